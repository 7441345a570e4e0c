using System.Text.Json.Nodes;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>Charts of a plant's costs.</summary>
internal static class CostCharts
{
    public static Chart? ByKind(Result result)
    {
        CostKind[] kinds = [.. CostKind.In(result)];
        var chart = new ChartBuilder("Costs by kind", 60 + (28 * kinds.Length)) { Note = "Present values over the life of the project." };
        foreach (ComponentResult component in result.Components.Where(component => kinds.Any(kind => kind.Of(component) != 0)))
        {
            JsonArray amounts = Plot.Numbers(kinds.Select(kind => kind.Sign * kind.Of(component)));
            chart.Bars(component.Label, Palette.Of(result, component), amounts, Plot.Positions(kinds.Length)).With("orientation", "h");
        }

        if (result.CostItems.Count > 0)
        {
            JsonArray amounts = Plot.Numbers(kinds.Select(kind => kind.Sign * result.CostItems.Sum(kind.Of)));
            chart.Bars("Other costs", Palette.Neutral, amounts, Plot.Positions(kinds.Length)).With("orientation", "h");
        }

        chart.Axis("xaxis", $"Present value ({result.Currency})").With("showgrid", true).With("zeroline", true).With("hoverformat", ",.0f");
        chart.Categories("yaxis", kinds.Select(kind => kind.Label));
        chart.Layout["hovermode"] = "y unified";
        return kinds.Length > 0 ? chart.Build() : null;
    }

    public static Chart? CashFlow(Result result)
    {
        if (result.CashFlow.All(payment => payment.Kind is "capital" or "salvage"))
        {
            return null;
        }

        int count = CashYears.Last(result) + 1;
        var chart = new ChartBuilder("Cash flow by year", 240)
        {
            // On one scale with the initial capital, a year's O&M would be too thin to see.
            Note = $"Payments after the initial capital of {Show.Money(result.Cost.Capital)} {result.Currency}, in today's money, before "
                + "discounting." + (result.Cost.Salvage > 0
                    ? $" The salvage of {Show.Money(-Sum("salvage"))} {result.Currency} at the end is not drawn."
                    : ""),
        };
        foreach (CostKind kind in CostKind.In(result)
            .Where(kind => kind.Key is not ("capital" or "salvage")).OrderBy(kind => kind.Key == "replacement"))
        {
            IGrouping<int, Payment>[] paid =
                [.. result.CashFlow.Where(payment => payment.Kind == kind.Key).GroupBy(payment => payment.WholeYear)];
            chart.Bars(
                kind.Label,
                kind.Key switch { "om" => Palette.Accent, "fuel" => Palette.Emissions, _ => Palette.Neutral },
                Plot.Numbers(paid.Select(year => (double)year.Key)),
                Plot.Numbers(paid.Select(year => year.Sum(payment => payment.Amount))));
        }

        chart.Axis("xaxis", "Project year").With("range", Plot.Numbers(0.4, count - 0.4)).With("dtick", YearTick(count));
        chart.Axis("yaxis", $"Payments ({result.Currency})").With("hoverformat", ",.0f");
        chart.Layout["hovermode"] = "x unified";
        return chart.Build(legendOfOne: true);

        double Sum(string kind) => result.CashFlow.Where(payment => payment.Kind == kind).Sum(payment => payment.Amount);
    }

    /// <summary>A whole number of years between ticks.</summary>
    public static int YearTick(int years) => years <= 12 ? 1 : years <= 41 ? 5 : 10;
}
