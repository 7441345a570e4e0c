using Islet.Projects;
using Islet.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using static Islet.Reports.Workbooks.Cells;

namespace Islet.Reports.Workbooks;

/// <summary>One row for each component and cost item: its quantity, prices and life, and the sums of its discounted payments.</summary>
internal sealed class CostsSheet
{
    private readonly CostsSheet? _plant;

    /// <param name="result">The plant, or its baseline.</param>
    /// <param name="plant">For a baseline, the plant's sheet. A price that both have is taken from there.</param>
    public CostsSheet(Result result, CostsSheet? plant = null)
    {
        (Result, _plant) = (result, plant);
        Project? project = result.Project is null ? null : ProductOffers.Applied(result.Project);
        Lines =
        [
            .. result.Components.Select((part, i) => PriceLine.Of(part, i + 2, project?.Components[i])),
            .. result.CostItems.Select((item, i) => PriceLine.Of(item, result.Components.Count + i + 2, project?.CostItems[i])),
        ];
        Payments = new(this, plant is null ? "Cash flow" : "Baseline cash flow");
    }

    public Result Result { get; }

    public IReadOnlyList<PriceLine> Lines { get; }

    public CashFlowSheet Payments { get; }

    /// <summary>The net present costs of the components, without the cost items.</summary>
    public string NpcOfComponents =>
        $"'{Name}'!{ColumnOf(CostKind.All.Count)}2:{ColumnOf(CostKind.All.Count)}{Result.Components.Count + 1}";

    public bool IsBaseline => _plant is not null;

    private string Name => IsBaseline ? "Baseline costs" : "Costs";

    public string CellOf(char column, PriceLine line) => $"'{Name}'!${column}${line.Row}";

    /// <summary>The sum of a kind of payment, in the order of <see cref="CostKind.All"/>; one further is the net present cost.</summary>
    public string TotalOf(int kind) => $"'{Name}'!{ColumnOf(kind)}{Lines.Count + 2}";

    public Sheet ToSheet(Cells cells) =>
        new(Name, [5, 30, 12, 8, 14, 14, 10, 14, 14, 11, 6, .. CostKind.All.Select(_ => 14), 16], Rows(cells));

    private static char ColumnOf(int kind) => (char)('L' + kind);

    private IEnumerable<Cell[]> Rows(Cells cells)
    {
        IEnumerable<string> money =
            CostKind.All.Select(kind => kind.Heading).Append("Net present cost").Select(name => $"{name} ({Result.Currency})");
        yield return cells.Headings(
            [
                "No.", "Component", "Quantity", "Unit", "Price per unit", "Replacement price", "Life (years)", "O&M per unit and year",
                "O&M per unit and running hour", "Fuel price", "per", .. money,
            ],
            1, 3, 10);

        // Payments are matched by number, since SUMIFS would read a name as a pattern.
        foreach (PriceLine line in Lines)
        {
            PriceLine? same = _plant?.Lines.FirstOrDefault(other => other.Part.Label == line.Part.Label && other.Unit == line.Unit);
            Cell Input(char column, Func<PriceLine, double?> price, StyleId style) =>
                price(line) is double own && same is not null && Math.Abs(own - price(same) ?? 1) <= 1e-12 * own
                    ? Formula($"{_plant!.CellOf(column, same)}", own, cells.Decimals)
                    : new(price(line), style);

            string ownPayments = $"{Payments.Column('J')},{Payments.Column('B')},$A{line.Row}";
            yield return
            [
                new(line.Row - 1), Text(line.Part.Label),
                new(line.Quantity, double.IsInteger(line.Quantity) ? cells.Whole : cells.Decimals),
                Text(line.Unit), Input('E', one => one.New, cells.InputPrice),
                line is { ReplacesAtNewPrice: true, Replacement: double again } && (same?.Replacement != again || !same.ReplacesAtNewPrice)
                    ? Formula($"E{line.Row}", again, cells.InputPrice)
                    : Input('F', one => one.Replacement, line.Replacement > 0 ? cells.InputPrice : cells.Decimals),
                new(line.Part.LifeYears, cells.Decimals), Input('H', one => one.Om, cells.InputPrice),
                Input('I', one => one.OmPerHour, cells.InputFine), Input('J', one => one.Fuel?.Price, cells.InputPrice),
                Text(line.Fuel?.Unit),
                .. CostKind.All.Select(kind => Formula(
                    $"{(kind.Sign < 0 ? "-" : "")}SUMIFS({ownPayments},{Payments.Column('D')},\"{kind.Label}\")",
                    kind.Of(line.Part),
                    cells.Whole)),
                Formula($"SUMIFS({ownPayments})", line.Part.Npc, cells.Bold),
            ];
        }

        double[] totals = [.. CostKind.All.Select(kind => kind.TotalOf(Result.Cost)), Result.Cost.Npc];
        yield return
        [
            default, Text("All", cells.Bold), .. new Cell[9],
            .. totals.Select((total, i) => Formula($"SUM({ColumnOf(i)}1:{ColumnOf(i)}{Lines.Count + 1})", total, cells.Bold)),
        ];
    }
}
