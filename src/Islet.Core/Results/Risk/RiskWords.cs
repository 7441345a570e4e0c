using Islet.Components;
using Islet.Projects;
using Islet.Simulation;
using static System.FormattableString;

namespace Islet.Results;

/// <summary>Says what a number of years can prove, and what it cannot.</summary>
internal static class RiskWords
{
    /// <summary>For a result without cases; null where it needs no weather.</summary>
    public static string? WithoutCases(PlantModel model, bool isSearched) =>
        model.Sources.Length == 0 ? null
        : model.Years > 1 && model.Sources.Any(source => source.Output.Years > 1)
            ? "The years of weather are used one after another through the project. Add [risk] to treat each as a case, with P50 and P90."
        : (isSearched ? "The design fits one year of weather, and may miss its limits in another. " : "This is one year of weather only. ")
            + (model.Site.IsSynthetic ? "Add [risk] to use many synthetic years." : "Give several years, and add [risk] to use them all.");

    public static string Statement(RiskResult risk, int independentYears, bool isSearched)
    {
        string kind = risk.Synthetic ? "synthetic " : "";
        if (risk.WorstYear.Limits.Count == 0)
        {
            return $"The figures are for {Years(risk.Years, kind)}. The project sets no limit to meet in them.";
        }

        string counted = Invariant($"The design meets its limits in {risk.YearsMet} of {Years(risk.Years, kind)}. ");
        if (risk is not { NewYearChance: double chance, NewYearChanceLow: double low })
        {
            return counted + "There is only one year of weather, so this says nothing about the weather of a new year.";
        }

        // Rounded down, so that the words never promise more than the figures.
        (double percent, double lowPercent) = (Math.Floor((chance * 100) + 1e-9), Math.Floor(low * 100));
        return risk.YearsMet == 0 ? counted + "Expect it to miss them in a new year too." : counted
            + (isSearched
                ? "It was fitted to them, so a new year meets the limits with a chance of at best "
                : "A new year meets them with a chance of about ")
            + Invariant($"{percent}%. With only {Years(independentYears)} of weather, the true chance may be as low as {lowPercent}%.")
            + (risk.Synthetic ? " Real years may differ more than synthetic ones." : "");
    }

    public static IEnumerable<string> Warnings(PlantModel model, DistinctYears distinct)
    {
        (Risk risk, RiskCases cases, int onRecord) = (model.Project.Risk!, model.Cases!, model.Site.YearsOnRecord);
        (int years, int independent) = (cases.All.Length, distinct.Count);
        string asked = $"risk.confidence = {Written.Number(risk.Confidence)}";
        bool areDrawn = independent == years && (model.Site.IsSynthetic || model.Sources.Length == 0);
        string more = areDrawn ? "Raise risk.years." : "Give more years of weather.";
        if (independent == 1)
        {
            yield return $"There is only one year of weather, so {asked} says nothing about the weather of other years. "
                + (risk.Years == 1 ? "Raise risk.years." : "Give several years, or monthly means in [weather.monthly].");
        }
        else if (risk.Confidence < 1 && Math.Ceiling((risk.Confidence / (1 - risk.Confidence)) - 1e-9) is var needed
            && needed > independent)
        {
            yield return Invariant($"{Years(independent)} cannot support {asked}: a design that just meets the limits in all of them ")
                + Invariant($"still misses them in about 1 new year of {independent + 1}. It takes at least {needed:0} years. {more}");
        }

        if (years > 1 && Math.Abs((risk.Confidence * years) - cases.Required) > 1e-9)
        {
            yield return Invariant($"{asked} of {years} years is {risk.Confidence * years:0.####} years, which is rounded up: ")
                + Invariant($"the limits must hold in {cases.Required} of {years} ({100.0 * cases.Required / years:0.#}%).");
        }

        if (risk.Years is int wanted && wanted != onRecord && (wanted < onRecord || !risk.HasRanges))
        {
            yield return Invariant($"risk.years is {wanted}, but the data hold {Years(onRecord)}. ")
                + (wanted < onRecord ? "The rest are not used." : "Each is used once.");
        }

        foreach ((SourceModel source, int own) in model.Sources.Zip(distinct.OfSources).Where(one => one.Second < independent))
        {
            yield return own == 1
                ? $"{source.Id} has one year of data, so it gives the same in every year. Its own bad years are not counted."
                : $"{source.Id} has {Years(own)} of data, which are used again in the other years. Its own bad years may be worse.";
        }
    }

    private static string Years(int count, string kind = "") => Invariant($"{count} {kind}year{(count == 1 ? "" : "s")}");
}
