using Islet.Financing;
using Islet.Projects;
using Islet.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using static Islet.Reports.Workbooks.Cells;

namespace Islet.Reports.Workbooks;

/// <summary>The terms of the business case as input cells, and its figures as formulas. A project without terms gets blank ones.</summary>
internal sealed class BusinessSheet
{
    // The cells of the terms, in the order of Inputs.
    public const string Tariff = Own + "2", Collected = Own + "3", Connections = Own + "4", Fee = Own + "5", Grant = Own + "6";
    public const string GrantShare = Own + "7", LoanShare = Own + "8", LoanRate = Own + "9", LoanYears = Own + "10", Grace = Own + "11";
    public const string TaxRate = Own + "12", Depreciation = Own + "13", Inflation = Own + "14";

    private const string Own = "'Business case'!$B$";
    private const string NoIrr = "no single IRR", NoPayback = "no payback", NoLoan = "no loan", NoFormula = "use Goal Seek";

    private readonly CostsSheet _costs;
    private readonly CostsSheet? _baseline;
    private readonly Result _result;
    private readonly Finance _terms;
    private readonly FinanceResult _finance;

    public BusinessSheet(CostsSheet costs, CostsSheet? baseline)
    {
        (_costs, _baseline, _result) = (costs, baseline, costs.Result);
        _terms = _result.Project!.Finance ?? new();
        _finance = _result.Finance ?? BusinessCase.Of(_result with { Project = _result.Project with { Finance = _terms } });
        Years = new(_finance, _result.Project.Economics, costs.Payments, baseline?.Payments);
        Rates = new(Years);
    }

    public YearByYearSheet Years { get; }

    public RatesSheet Rates { get; }

    private string Currency => _result.Currency;

    public Sheet ToSheet(Cells cells) =>
        new("Business case", [44, 18, 60], [.. Inputs(cells), .. OfOwner(cells), .. AgainstBaseline(cells), .. Notes(cells)],
            IsTable: false);

    private static Cell[] Row(string label, Cell value, string? unit = null) => [Text(label), value, Text(unit)];

    private Cell[][] Inputs(Cells cells)
    {
        int years = _result.Project!.Economics.Years;
        Cell[][] terms =
        [
            cells.Headings(["Terms", "Value", "Unit"], 0, 2),
            Row("Tariff", new(_finance.Tariff ?? _finance.BreakEvenTariff ?? 0, cells.InputFine),
                $"{Currency}/kWh{(_finance.Tariff is null ? ", set to the break-even tariff" : "")}"),
            Row("Share of the energy that is paid for", new(_terms.CollectedShare, cells.InputPercent)),
            Row("Connections", new(_result.Project.Connections, cells.InputWhole)),
            Row("Connection fee", new(_terms.ConnectionFee, cells.InputPrice), Currency),
            Row("Grant", new(_terms.Grant, cells.InputWhole), Currency),
            Row("Further grant", new(_terms.GrantShare, cells.InputPercent), "of the initial capital"),
            Row("Loan", new(_terms.LoanShare, cells.InputPercent), "of the initial capital, less grant and fees"),
            Row("Interest on the loan", new(_terms.LoanRate ?? 0, cells.InputPercent), "nominal"),
            Row("Term of the loan", new(_terms.LoanYears ?? years, cells.InputWhole), "whole years, at most the project's life"),
            Row("Years of grace", new(_terms.LoanGraceYears, cells.InputWhole), "whole years, fewer than the term"),
            Row("Tax on profit", new(_terms.TaxRate, cells.InputPercent)),
            Row("Straight-line depreciation", new(_terms.DepreciationYears ?? years, cells.InputWhole), "whole years"),
            Row("Inflation", new(_result.Project.Economics.InflationRate ?? 0, cells.InputPercent),
                "wears down the loan and the depreciation"),
        ];
        return _terms.GridExtension is not { } line ? terms :
        [
            .. terms,
            Row("Line from the grid", new(line.CapitalCostPerKm, cells.InputWhole), $"{Currency}/km"),
            Row("Its O&M", new(line.OmCostPerKm, cells.InputWhole), $"{Currency}/km a year"),
            Row("Its connection", new(line.ConnectionCost, cells.InputWhole), Currency),
            Row("Energy from the grid", new(line.EnergyPrice, cells.InputFine), $"{Currency}/kWh"),
        ];
    }

    private IEnumerable<Cell[]> OfOwner(Cells cells)
    {
        string kwh = Years.PresentValue(YearByYearSheet.Served), equity = Years.PresentValue(YearByYearSheet.Equity);
        Cell Lowest(char column, double? value) =>
            Formula($"IF(COUNT({Years.Column(column)})=0,\"{NoLoan}\",MIN({Years.Column(column)}))", value, NoLoan, cells.Decimals);

        yield return [];
        yield return cells.Headings(["For the owner", "Value", "Unit"], 0, 2);
        yield return Row(
            "Terms are possible",
            Formula($"IF(OR({LoanYears}>{SummarySheet.ProjectYears},{Grace}>={LoanYears}),\"NO: check the loan's years\",\"yes\")", null,
                "yes", cells.Bold));
        yield return Row("Project NPV", Npv(Years.PresentValue(YearByYearSheet.Project), _finance.ProjectNpv, cells.Bold), Currency);
        yield return Row("Project IRR", Irr(YearByYearSheet.Project, _finance.ProjectIrr, cells), "real, after grant, fees and tax");
        yield return Row("Equity NPV", Npv(equity, _finance.EquityNpv, cells.Bold), Currency);
        yield return Row("Equity IRR", Irr(YearByYearSheet.Equity, _finance.EquityIrr, cells), "real, after the loan too");
        yield return Row("Minimum debt service cover ratio (DSCR)", Lowest(YearByYearSheet.Cover, _finance.MinDscr));
        yield return Row(
            "Minimum DSCR after replacements", Lowest(YearByYearSheet.CoverAfterReplacements, _finance.MinDscrAfterReplacements));
        if (_finance.BreakEvenTariff is not null)
        {
            yield return Row(
                "Break-even tariff",
                Formula(
                    $"IF({TaxRate}>0,\"{NoFormula}\",MAX(0,{Tariff}-{equity}/({Collected}*{kwh})))",
                    _terms.TaxRate > 0 ? null : _finance.BreakEvenTariff, NoFormula, cells.Fine),
                $"{Currency}/kWh; with tax, seek the tariff at which the equity NPV is 0");
        }

        if (_finance.GridBreakEvenKm is double km)
        {
            string plant = $"SUM({_costs.NpcOfComponents})", annuity = $"(SUM({Years.Column(YearByYearSheet.Discount)})-1)";
            yield return Row(
                "Break-even distance to the grid", Formula($"MAX(0,{plant}-B17-B18*{kwh})/(B15+B16*{annuity})", km, cells.Decimals), "km");
        }

        static Cell Npv(string formula, double value, StyleId style) => Formula($"{formula}", value, style);
    }

    private IEnumerable<Cell[]> AgainstBaseline(Cells cells)
    {
        if (_baseline is null)
        {
            return [];
        }

        (string saved, string other) = (Years.Column(YearByYearSheet.Saved), Years.Column(YearByYearSheet.Baseline));
        string same = FormattableString.Invariant($"SUMPRODUCT((ABS({saved})>{Savings.SamePlant}*ABS({other}))*1)=0");
        string npc = _baseline.TotalOf(CostKind.All.Count);
        return
        [
            [],
            cells.Headings([$"Against the baseline: {_finance.Baseline!.Architecture}", "Value", "Unit"], 0, 2),
            Row("Net present cost of the baseline", Formula($"{npc}", _finance.Baseline.Npc, cells.Whole), Currency),
            Row("Net present cost saved", Formula($"{npc}-{_costs.TotalOf(CostKind.All.Count)}", _finance.NpcSaved!.Value, cells.Whole),
                Currency),
            Row(
                "Payback",
                Formula(
                    $"IF(OR({same},SUM({saved})<-1E-6),\"{NoPayback}\",MAX({Years.Column(YearByYearSheet.Crossing)}))",
                    _finance.PaybackYears, NoPayback, cells.Decimals),
                "years"),
            Row("IRR", Formula($"IF({same},\"{NoIrr}\",{Rates.Irr(YearByYearSheet.Saved, NoIrr)})", _finance.Irr, NoIrr, cells.Percent),
                "real"),
        ];
    }

    private IEnumerable<Cell[]> Notes(Cells cells) =>
    [
        [],
        cells.Headings(["As Islet found them; these do not follow a change", "Value", "Unit"], 0, 2),
        Row("Tariff at which the owner breaks even", new(_finance.BreakEvenTariff, cells.Fine), $"{Currency}/kWh"),
        .. _finance.GrantNeeded is double grant ? [Row("Grant needed at the project's tariff", new(grant, cells.Whole), Currency)]
            : Array.Empty<Cell[]>(),
        .. _finance.EquityNpvP90 is double npv ? [Row("Equity NPV, P90", new(npv, cells.Whole), Currency)] : Array.Empty<Cell[]>(),
        .. _finance.MinDscrP90 is double cover ? [Row("Minimum DSCR, P90", new(cover, cells.Decimals))] : Array.Empty<Cell[]>(),
    ];

    private Cell Irr(char column, double? value, Cells cells) => Formula($"{Rates.Irr(column, NoIrr)}", value, NoIrr, cells.Percent);
}
