using Islet.Results;

namespace Islet.Reports;

/// <summary>A figure of the business case in words, for the terminal and the report. One that does not exist says why.</summary>
internal sealed record FinanceFigure(string Label, string Value, string? Note = null)
{
    public const string None = "none";

    public static string Payback(double? years) => years switch
    {
        null => None,
        0 => "at once",
        _ => Show.Quantity(years, "years", years < 10 ? 2 : 3),
    };

    public static string Rate(double? irr) => irr is null ? None : Show.Percent(Math.Round(irr.Value, 3));

    public static string Cover(double? ratio) =>
        ratio is null ? Show.None : FormattableString.Invariant($"{ratio:0.00}").Replace('-', '−');

    /// <summary>What the plant gains against the baseline; nothing without one.</summary>
    public static IEnumerable<FinanceFigure> AgainstBaseline(Result result)
    {
        if (result.Finance is not { Baseline: { } baseline } finance)
        {
            return [];
        }

        FinanceFigure?[] figures =
        [
            new("Extra initial capital", Money(result, result.Cost.Capital - baseline.Capital)),
            new("Net present cost saved", Money(result, finance.NpcSaved)),
            finance.FuelSavedLiters == 0 ? null : new("Fuel saved a year", Show.Quantity(finance.FuelSavedLiters, "L")),
            finance.Co2SavedKg == 0 ? null : new("CO₂ saved a year", Show.Quantity(finance.Co2SavedKg / 1000, "t")),
            new("Payback", Payback(finance.PaybackYears), finance.PaybackNote),
            new("Internal rate of return (IRR)", Rate(finance.Irr), finance.IrrNote),
        ];
        return figures.OfType<FinanceFigure>();
    }

    /// <summary>Where the initial capital comes from.</summary>
    public static IEnumerable<FinanceFigure> Funding(Result result)
    {
        FinanceResult finance = result.Finance!;
        (string Label, double Amount)[] sources =
            [("Grant", finance.TotalGrant), ("Connection fees", finance.ConnectionFees), ("Loan", finance.Loan),
                ("Equity", finance.Equity)];
        return sources.Where(source => source.Amount > 0).Select(source => new FinanceFigure(source.Label, Money(result, source.Amount)));
    }

    /// <summary>
    /// What the owner earns. Without a tariff the returns are those that the break-even tariff is made to give, so they are left out.
    /// </summary>
    public static IEnumerable<FinanceFigure> OfOwner(Result result)
    {
        FinanceResult finance = result.Finance!;
        bool hasTariff = finance.Tariff is not null, hasLoan = finance.Loan > 0;
        string? atBreakEven = hasTariff ? null : "At the break-even tariff.";
        FinanceFigure?[] figures =
        [
            hasTariff ? new("Tariff", PerKwh(result, finance.Tariff)) : null,
            finance.BreakEvenTariff is null
                ? new("Break-even tariff", None, "No energy is served.")
                : new("Break-even tariff", PerKwh(result, finance.BreakEvenTariff)),
            hasTariff ? new("Project NPV", Money(result, finance.ProjectNpv)) : null,
            hasTariff ? new("Project IRR", Rate(finance.ProjectIrr), finance.ProjectIrrNote) : null,
            hasTariff && hasLoan ? new("Equity NPV", Money(result, finance.EquityNpv)) : null,
            hasTariff && hasLoan ? new("Equity IRR", Rate(finance.EquityIrr), finance.EquityIrrNote) : null,
            hasLoan ? new("Minimum debt service cover ratio (DSCR)", Cover(finance.MinDscr), atBreakEven) : null,
            finance.MinDscrAfterReplacements < finance.MinDscr
                ? new("Minimum DSCR after replacements", Cover(finance.MinDscrAfterReplacements), atBreakEven)
                : null,
            finance.MinDscrP90 is null ? null : new("Minimum DSCR, P90", Cover(finance.MinDscrP90), atBreakEven),
            finance.EquityNpvP90 is null
                ? null
                : new(hasLoan ? "Equity NPV, P90" : "Project NPV, P90", Money(result, finance.EquityNpvP90), atBreakEven),
            finance.GrantNeeded is double grant ? new("Grant needed at this tariff", Money(result, grant), OnGrant(result, grant)) : null,
            finance.GridBreakEvenKm is double km ? new("Break-even distance to the grid", Show.Quantity(km, "km"), OnGrid(km)) : null,
        ];
        return figures.OfType<FinanceFigure>();
    }

    private static string Money(Result result, double? amount) => Show.Money(amount, result.Currency);

    private static string PerKwh(Result result, double? price) => $"{Money(result, price)}/kWh";

    private static string? OnGrant(Result result, double grant) =>
        grant == 0 ? null
        : grant > result.Cost.Capital - result.Finance!.ConnectionFees
            ? "That is more than it takes to build: the tariff does not pay for running."
        : $"{Show.Percent(grant / result.Cost.Capital, 2)} of the initial capital.";

    private static string OnGrid(double km) =>
        km > 0 ? "A shorter line is cheaper than the plant." : "The plant is cheaper at any distance.";
}
