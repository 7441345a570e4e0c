using Islet.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using static Islet.Reports.Workbooks.BusinessSheet;
using static Islet.Reports.Workbooks.Cells;

namespace Islet.Reports.Workbooks;

/// <summary>
/// The owner's accounts in today's money, a row for each year. The formulas state the rules of <c>OwnerAccounts</c> again.
/// </summary>
internal sealed class YearByYearSheet(FinanceResult finance, Projects.Economics economics, CashFlowSheet plant, CashFlowSheet? baseline)
{
    public const char Served = 'B', Project = 'J', Equity = 'O', Cover = 'P', CoverAfterReplacements = 'Q', Discount = 'R';
    public const char Baseline = 'X', Saved = 'Y', Crossing = 'Z';

    private const string Name = "Year by year";

    private int LastRow => finance.Years.Count + 1;

    private double Growth => 1 + (economics.InflationRate ?? 0);

    /// <summary>The columns of which a rate of return is taken, with their figures.</summary>
    public IEnumerable<(char Column, string Label, double[] Flows)> Flows =>
    [
        (Project, "Project", [.. finance.Years.Select(year => year.ProjectCashFlow)]),
        (Equity, "Equity", [.. finance.Years.Select(year => year.EquityCashFlow)]),
        .. baseline is null ? [] : new[] { (Saved, "Savings", finance.Years.Select(year => year.Savings ?? 0).ToArray()) },
    ];

    public string Column(char column, int fromYear = 0) => $"'{Name}'!${column}${fromYear + 2}:${column}${LastRow}";

    public static string First(char column) => $"'{Name}'!${column}$2";

    public string PresentValue(char column) => $"SUMPRODUCT({Column(column)},{Column(Discount)})";

    public Sheet ToSheet(Cells cells) => new(Name, [6, .. Enumerable.Repeat(13, 25)], Rows(cells));

    private IEnumerable<Cell[]> Rows(Cells cells)
    {
        yield return cells.Headings(
        [
            "Year", "Served (kWh)", "Revenue", "Grant and fees", "Capital and replacement", "O&M", "Fuel", "Salvage",
            "Tax without the loan",
            "Project cash flow", "Loan drawn", "Interest", "Principal", "Tax", "Equity cash flow", "DSCR",
            "DSCR after replacements", "Discount factor", "Loan left", "To depreciate (nominal)", "Depreciation",
            "Tax losses without the loan", "Tax losses",
            .. baseline is null ? [] : (string[])["Baseline's costs", "Savings", "Paid back at"],
        ]);

        var carried = new Carried();
        foreach (FinanceYear year in finance.Years)
        {
            double savedBefore = carried.Saved;
            carried = After(carried, year);
            yield return [.. year.Year == 0 ? Start(year, cells) : Later(year, carried, cells), .. Compared(year, savedBefore, cells)];
        }
    }

    private Carried After(Carried before, FinanceYear year)
    {
        double profit = year.Revenue - year.Om - year.Fuel + year.Salvage - year.Depreciation;
        return new(
            year.Loan + (before.Loan / Growth) - year.Principal,
            Math.Max(0, (before.ProjectLosses / Growth) - profit),
            Math.Max(0, (before.Losses / Growth) - profit + year.Interest),
            before.Saved + (year.Savings ?? 0));
    }

    private Cell[] Start(FinanceYear year, Cells cells) =>
    [
        new(0), new(0), new(0), Formula($"{Grant}+{GrantShare}*E2+{Connections}*{Fee}", year.GrantAndFees, cells.Whole),
        Formula($"{plant.SumIn("A2")}", year.Capital, cells.Whole), new(0), new(0), new(0), new(0),
        Formula($"D2-E2", year.ProjectCashFlow, cells.Bold), Formula($"{LoanShare}*T2", year.Loan, cells.Whole), new(0), new(0), new(0),
        Formula($"J2+K2", year.EquityCashFlow, cells.Bold), default, default, new(1, cells.Fine), Formula($"K2", year.Loan, cells.Whole),
        Formula($"MAX(0,E2-D2)", Math.Max(0, -year.ProjectCashFlow), cells.Whole), new(0), new(0), new(0),
    ];

    private Cell[] Later(FinanceYear year, Carried carried, Cells cells)
    {
        (int r, int p) = (year.Year + 2, year.Year + 1);
        string level = $"(1+{Inflation})^A{r}", profit = $"(C{r}-F{r}-G{r}+H{r}-U{r})", debt = $"(L{r}+M{r})";
        string Before(char column) => $"{column}{p}/(1+{Inflation})";
        Cell Money(FormattableString formula, double value, StyleId? style = null) => Formula(formula, value, style ?? cells.Whole);
        Cell Ratio(string income, double? value) => Formula($"IF({debt}>1E-9,({income})/{debt},\"\")", value, "", cells.Decimals);

        // What is left of each purchase when the project ends is written off then.
        string depreciation = r < LastRow
            ? $"SUMIFS($T$2:T{p},$A$2:A{p},\">=\"&(A{r}-{Depreciation}))/{Depreciation}"
            : $"(SUM($T$2:T{r})-SUMPRODUCT($U$2:U{p},(1+{Inflation})^$A$2:A{p}))";
        return
        [
            new(year.Year), Money($"Years!D{p}", year.ServedKwh), Money($"{Tariff}*{Collected}*B{r}", year.Revenue), new(0),
            Money($"{plant.SumIn($"A{r}", "replacement")}", year.Replacement), Money($"{plant.SumIn($"A{r}")}-E{r}-G{r}+H{r}", year.Om),
            Money($"{plant.SumIn($"A{r}", "fuel")}", year.Fuel), Money($"-{plant.SumIn($"A{r}", "salvage")}", year.Salvage),
            Money($"{TaxRate}*MAX(0,{profit}-{Before('V')})", year.ProjectTax),
            Money($"C{r}-E{r}-F{r}-G{r}+H{r}-I{r}", year.ProjectCashFlow, cells.Bold), new(0),
            Money($"IF(A{r}<={LoanYears},{LoanRate}*{Before('S')},0)", year.Interest),
            Money($"IF(AND(A{r}>{Grace},A{r}<={LoanYears}),PMT({LoanRate},{LoanYears}-{Grace},-$K$2)/{level}-L{r},0)", year.Principal),
            Money($"{TaxRate}*MAX(0,{profit}-L{r}-{Before('W')})", year.Tax),
            Money($"J{r}+I{r}-N{r}-{debt}", year.EquityCashFlow, cells.Bold),
            Ratio($"C{r}-F{r}-G{r}-N{r}", year.Dscr),
            Ratio($"C{r}-F{r}-G{r}-N{r}-E{r}", year.Dscr - (year.Replacement / (year.Interest + year.Principal))),
            Formula($"1/(1+{SummarySheet.DiscountRate})^A{r}", Math.Pow(1 + economics.RealDiscountRate, -year.Year), cells.Fine),
            Money($"{Before('S')}-M{r}", carried.Loan), Money($"E{r}*{level}", year.Replacement * Math.Pow(Growth, year.Year)),
            Money($"{depreciation}/{level}", year.Depreciation),
            Money($"MAX(0,{Before('V')}-{profit})", carried.ProjectLosses), Money($"MAX(0,{Before('W')}-{profit}+L{r})", carried.Losses),
        ];
    }

    private Cell[] Compared(FinanceYear year, double savedBefore, Cells cells)
    {
        if (baseline is null)
        {
            return [];
        }

        (int r, double saved) = (year.Year + 2, year.Savings ?? 0);
        string before = $"SUM($Y$1:Y{r - 1})";
        return
        [
            Formula($"{baseline.SumIn($"A{r}")}", year.BaselineCost ?? 0, cells.Whole),
            Formula($"X{r}-(E{r}+F{r}+G{r}-H{r})", saved, cells.Bold),
            Formula(
                $"IF(AND({before}<-1E-6,{before}+Y{r}>=-1E-6),A{r}-1-{before}/Y{r},0)",
                savedBefore < -1e-6 && savedBefore + saved >= -1e-6 ? year.Year - 1 - (savedBefore / saved) : 0,
                cells.Decimals),
        ];
    }

    /// <summary>What one year hands on to the next.</summary>
    private readonly record struct Carried(double Loan, double ProjectLosses, double Losses, double Saved);
}
