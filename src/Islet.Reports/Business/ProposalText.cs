using System.Text.RegularExpressions;
using Islet.Components;
using Islet.Projects;
using Islet.Results;

namespace Islet.Reports;

/// <summary>The sentences of a proposal, for a reader who does not know Islet.</summary>
internal static partial class ProposalText
{
    private const string Proven = "It is proven that no design that meets the limits, with these components and ranges of size, is";

    /// <summary>What is built, what it gives, what it costs and what it earns.</summary>
    public static IEnumerable<string> Summary(Result result) =>
        new[] { $"{Plant(result)} {Service(result)}", $"{Costs(result)} {Savings(result)}", Earnings(result) }
            .Select(paragraph => paragraph.Trim()).Where(paragraph => paragraph != "");

    /// <summary>How close to the optimum the design is, without the reasons of the search.</summary>
    public static string Optimality(Result result) => result.Search switch
    {
        null => result.Optimality,
        { ProvenInfeasible: true } => "It is proven that no design from these components, in the sizes searched, meets the limits.",
        _ when !result.Feasible => "No design that meets the limits was found, but it is not proven that there is none.",
        { Gap: 0 } => $"{Proven} cheaper.",
        { Gap: double gap } => $"{Proven} more than {Show.Percent(Math.Max(Math.Ceiling((gap * 1e4) - 1e-9), 1) / 1e4, 5)} cheaper.",
        _ => "This is the cheapest design that the search found. It is not proven that there is no cheaper one.",
    };

    /// <summary>A warning without the sentences that tell Islet's user which option or key to change.</summary>
    public static string WithoutAdvice(string warning) =>
        string.Join(' ', SentenceEnd().Split(warning).Where(sentence => !IsAdvice(sentence)));

    public static bool NamesAnOption(string text) => Option().IsMatch(text);

    /// <summary>Over which years the figures of money are taken; null where there is only one course of years.</summary>
    public static string? MeanOfYears(Result result) => result is { Finance: not null, Risk.Years: int years and > 1 }
        ? $"The business case is the mean of {Show.Count(years, "year")} of weather. "
            + "Its P90 figures hold if every year of the project is like a bad one, which nine years in ten match or beat."
        : null;

    /// <summary>A note without the advice on keys that follows it.</summary>
    public static string FirstSentence(string note) => SentenceEnd().Split(note)[0];

    /// <summary>What the figures rest on, and what could make them worse.</summary>
    public static IEnumerable<string> Risks(Result result)
    {
        if (result.Project is not { } project)
        {
            yield break;
        }

        if (result.Cost.Fuel > 0)
        {
            yield return $"Fuel is {Show.Percent(result.Cost.Fuel / result.Cost.Npc, 2)} of the net present cost. "
                + $"If it costs 20% more, the cost of energy rises by {Show.Percent(0.2 * result.Cost.Fuel / result.Cost.Npc, 2)}.";
        }

        IEnumerable<Payment> replacements = result.CashFlow.Where(payment => payment.Kind == "replacement");
        if (replacements.GroupBy(payment => payment.WholeYear).ToArray() is [_, ..] years)
        {
            IGrouping<int, Payment> largest = years.MaxBy(year => Math.Round(year.Sum(payment => payment.Amount), 2))!;
            yield return "Equipment is bought again at today's prices. The largest such payment is "
                + $"{Money(result, largest.Sum(payment => payment.Amount))}, in year {largest.Key}.";
        }

        if (result.Finance is { MinDscr: < 1 } or { MinDscrAfterReplacements: < 1 })
        {
            yield return result.Finance.MinDscr < 1
                ? "In at least one year, the income after running costs does not cover the payments on the loan."
                : "In at least one year, the income does not cover both the loan and the replacements. That needs a reserve or new money.";
        }

        if (MeanOfYears(result) is string mean)
        {
            yield return mean;
        }

        yield return (project.Loads.All(load => load.GrowthPerYear == 0) ? "The demand does not grow. " : "")
            + (result.Finance is null ? "A higher demand than assumed leaves more of it unmet."
                : "A lower demand than assumed lowers the revenue, and a higher one leaves more of it unmet.");
        if (project.Weather is { Monthly: not null })
        {
            yield return "The hourly weather is synthetic, made from monthly means. Real spells of cloud or calm may be longer.";
        }

        if (project.Sources.Count > 0 && ProductOffers.Applied(project).Components.All(component => component.PerformanceAtEndOfLife == 1))
        {
            yield return "The equipment performs as new throughout its life.";
        }
    }

    /// <summary>The economic assumptions, in the field's words.</summary>
    public static IEnumerable<(string Label, string Value)> Assumptions(Result result)
    {
        if (result.Project is not { Economics: { } economics } project)
        {
            return [];
        }

        Finance terms = project.Finance ?? new();
        string grace = terms.LoanGraceYears > 0 ? $", {Show.Count(terms.LoanGraceYears, "year")} of grace" : "";
        (string Label, string? Value)[] rows =
        [
            ("Project life", Show.Count(economics.Years, "year")),
            ("Real discount rate", Show.Percent(result.Cost.DiscountRate)),
            ("Inflation", economics.InflationRate is double inflation ? Show.Percent(inflation) : null),
            .. from component in ProductOffers.Applied(project).Components
               where component.FuelBought is not null
               let fuel = component.FuelBought!.Value
               select ($"Fuel for {KeyLabels.Lowered(component.Kind.LabelOf(component.GivenName))}",
                   $"{Money(result, fuel.Price)}/{fuel.Unit}"),
            ("Real rise of the fuel price", result.Cost.Fuel > 0 ? $"{Show.Percent(economics.FuelEscalationRate)} a year" : null),
            ("Energy that is paid for", project.Finance is null ? null : Show.Percent(terms.CollectedShare)),
            ("Connection fees", terms.ConnectionFee > 0
                ? $"{Show.Number(project.Connections)} customers, at {Money(result, terms.ConnectionFee)} each"
                : null),
            ("Loan", terms is { LoanShare: > 0, LoanYears: int years }
                ? $"{Show.Count(years, "year")} at {Show.Percent(terms.LoanRate)} "
                    + $"{(economics.InflationRate is null ? "real" : "nominal")}{grace}"
                : null),
            ("Tax on profit", project.Finance is null ? null : Show.Percent(terms.TaxRate)),
            ("Straight-line depreciation", terms.TaxRate > 0 ? Show.Count(terms.DepreciationYears ?? economics.Years, "year") : null),
            ("Line from the grid", terms.GridExtension is { } line ? $"{Money(result, line.CapitalCostPerKm)}/km" : null),
            ("Energy from the grid", terms.GridExtension is { } grid ? $"{Money(result, grid.EnergyPrice)}/kWh" : null),
        ];
        return rows.Where(row => row.Value is not null).Select(row => (row.Label, row.Value!));
    }

    private static bool IsAdvice(string sentence) =>
        NamesAnOption(sentence) || (Request().IsMatch(sentence) && PlainMessage.Of(sentence).Exists(part => part.Path is not null));

    private static string Money(Result result, double? amount) => Show.Money(amount, result.Currency);

    private static string Plant(Result result)
    {
        string[] parts =
        [
            .. from component in result.Components
               where component.Size > 0
               let size = component.RatedKw is double kw ? Show.Quantity(kw, "kW") : Show.Quantity(component.Size, component.Unit)
               select component.Traits.Role == Role.Utility ? "a grid connection" : $"{KeyLabels.Lowered(component.Label)} ({size})",
        ];
        return parts.Length == 0
            ? "Nothing is built."
            : $"The plant consists of {(parts.Length == 1 ? parts[0] : $"{string.Join(", ", parts[..^1])} and {parts[^1]}")}.";
    }

    private static string Service(Result result)
    {
        (string unit, double kwh) = Show.EnergyUnit(result.EnergyKwh.Demand);
        double served = result.EnergyKwh.Demand > 0 ? result.EnergyKwh.Served / result.EnergyKwh.Demand : 1;
        return $"In a mean year it serves {(served > 1 - 1e-9 ? "all" : Show.Percent(served))} of a demand of "
            + Show.Quantity(result.EnergyKwh.Demand / kwh, unit)
            + result.Operation.RenewableFraction switch
            {
                null or < 1e-9 => ".",
                > 1 - 1e-9 => ", entirely from renewable sources.",
                double fraction => $", and {Show.Percent(fraction)} of that energy is renewable.",
            };
    }

    private static string Costs(Result result) =>
        $"It costs {Money(result, result.Cost.Capital)} to build (CAPEX) and {Money(result, result.Cost.OpexPerYear)} a year to run (OPEX)."
        + (result.Cost.Lcoe is null ? ""
            : $" Over {Show.Count(CashYears.Last(result), "year")}, a kWh costs {Money(result, result.Cost.Lcoe)}.");

    private static string Savings(Result result)
    {
        if (result.Finance is not { Baseline: { } baseline } finance)
        {
            return "";
        }

        string fuel = finance.FuelSavedLiters >= 1
            ? $"The plant saves {Show.Quantity(finance.FuelSavedLiters, "L")} of fuel and "
                + $"{Show.Quantity(finance.Co2SavedKg / 1000, "t")} of CO₂ a year. "
            : "";
        string missed = baseline.Feasible ? "" : ", which misses the limits";
        return $"With the baseline ({baseline.Architecture} alone{missed}), a kWh would cost "
            + $"{Money(result, baseline.Lcoe)}. {fuel}" + finance.PaybackYears switch
            {
                null => finance.PaybackNote,
                0 => "Its costs so far are lower at every point in its life.",
                double years => $"Its extra cost is paid back in {FinanceFigure.Payback(years)}"
                    + (finance.Irr is null ? "." : $", a return (IRR) of {FinanceFigure.Rate(finance.Irr)} a year."),
            };
    }

    private static string Earnings(Result result)
    {
        if (result.Finance is not { BreakEvenTariff: double breakEven } finance)
        {
            return "";
        }

        string even = $"The owner breaks even at a tariff of {Money(result, breakEven)}/kWh"
            + (finance.TotalGrant > 0 ? $", with a grant of {Money(result, finance.TotalGrant)}." : ".");
        return finance.Tariff is null ? even
            : $"{even} At {Money(result, finance.Tariff)}/kWh, the owner's net present value is {Money(result, finance.EquityNpv)}"
                + (finance.EquityIrr is null ? "." : $" and the return on equity (IRR) is {FinanceFigure.Rate(finance.EquityIrr)}.")
                + (finance.EquityNpv < 0 ? $" Breaking even at that tariff takes a grant of {Money(result, finance.GrantNeeded)} in all."
                    : "");
    }

    [GeneratedRegex(@"(?<=\.) +")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"(^|[ (])--[a-z]")]
    private static partial Regex Option();

    [GeneratedRegex(@"(^|^Or |, )(add|change|enter|give|lower|raise|remove|set|try|use) ", RegexOptions.IgnoreCase)]
    private static partial Regex Request();
}
