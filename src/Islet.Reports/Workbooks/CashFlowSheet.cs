using Islet.Results;
using SpreadCheetah;
using static Islet.Reports.Workbooks.Cells;

namespace Islet.Reports.Workbooks;

/// <summary>Every payment, with the formulas that give its time, amount and present value.</summary>
internal static class CashFlowSheet
{
    /// <summary>A column with its heading, so that the range exists even without a payment.</summary>
    public static string Column(char column, Result result) => $"'Cash flow'!${column}$1:${column}${result.CashFlow.Count + 1}";

    public static Sheet Of(Result result, Cells cells) => new("Cash flow", [9, 5, 26, 13, 12, 14, 10, 15, 10, 16], Rows(result, cells));

    private static IEnumerable<Cell[]> Rows(Result result, Cells cells)
    {
        yield return cells.Headings(
            [
                "Year", "No.", "Component", "Kind", "Size", "Price per unit", "Share of life left", $"Amount ({result.Currency})",
                "Discount factor", $"Present value ({result.Currency})",
            ],
            2,
            3);

        List<string> ids = [.. result.Components.Select(component => component.Id)];
        int[] replacements = new int[ids.Count];
        foreach ((int i, Payment payment) in result.CashFlow.Index())
        {
            (int row, int part) = (i + 2, ids.IndexOf(payment.Component));
            replacements[part] += payment.Kind == "replacement" ? 1 : 0;
            var entry = new PaymentRow(payment, row, result.Components[part], part + 2, replacements[part]);
            yield return
            [
                YearOf(entry, cells), new(part + 1), Text(entry.Component.Label),
                Text(CostKind.All.First(kind => kind.Key == payment.Kind).Label),
                .. AmountOf(entry, result, cells),
                Formula($"1/(1+{SummarySheet.DiscountRate})^A{row}", Math.Pow(1 + result.Cost.DiscountRate, -payment.Year), cells.Fine),
                Formula($"H{row}*I{row}", payment.PresentValue, cells.Whole),
            ];
        }

        yield return
        [
            .. new Cell[2], Text("Net present cost", cells.Bold), .. new Cell[6],
            Formula($"SUM(J1:J{result.CashFlow.Count + 1})", result.Cost.Npc, cells.Bold),
        ];
    }

    /// <summary>
    /// The nth replacement falls after n lives, unless the use changes from year to year. Then its time is the simulation's.
    /// </summary>
    private static Cell YearOf(PaymentRow entry, Cells cells) =>
        entry.Payment.Kind == "replacement" && entry.Replacements * entry.Component.LifeYears - entry.Payment.Year is > -1e-7 and < 1e-7
            ? Formula($"{entry.Replacements}*Costs!$G${entry.CostsRow}", entry.Payment.Year, cells.Decimals)
            : new(entry.Payment.Year, cells.Decimals);

    /// <summary>Size, price, share of life left and amount. O&amp;M and fuel come from the simulation, so they are plain numbers.</summary>
    private static Cell[] AmountOf(PaymentRow entry, Result result, Cells cells)
    {
        (Payment payment, int row, ComponentResult component, int costsRow, int replacements) = entry;
        if (payment.Kind is "om" or "fuel" || CostsSheet.PricesOf(result, component) is not { } prices)
        {
            return [default, default, default, new(payment.Amount, cells.Whole)];
        }

        Cell size = Formula($"Costs!$C${costsRow}", component.Size, cells.StyleOf(component.Unit));
        Cell price = payment.Kind == "capital"
            ? Formula($"Costs!$E${costsRow}", prices.New, cells.Decimals)
            : Formula($"Costs!$F${costsRow}", prices.Replacement, cells.Decimals);
        if (payment.Kind != "salvage")
        {
            return [size, price, default, Formula($"E{row}*F{row}", payment.Amount, cells.Whole)];
        }

        double share = -payment.Amount / (component.Size * prices.Replacement);
        Cell lifeLeft = component.LifeYears is null
            ? new(share, cells.Percent)
            : Formula($"{replacements + 1}-{SummarySheet.ProjectYears}/Costs!$G${costsRow}", share, cells.Percent);
        return [size, price, lifeLeft, Formula($"-E{row}*F{row}*G{row}", payment.Amount, cells.Whole)];
    }

    /// <summary>A payment with its row, and how often its component has been replaced up to and including it.</summary>
    private sealed record PaymentRow(Payment Payment, int Row, ComponentResult Component, int CostsRow, int Replacements);
}
