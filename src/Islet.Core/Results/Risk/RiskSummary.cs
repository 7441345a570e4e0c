using Islet.Projects;
using Islet.Resources;
using Islet.Simulation;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace Islet.Results;

/// <summary>Works out what the cases of one design say about a new year.</summary>
internal static class RiskSummary
{
    private const double Doubt = 0.05;

    /// <param name="model">The plant.</param>
    /// <param name="results">The result of each case.</param>
    /// <param name="ranked">The cases from the easiest to the hardest.</param>
    /// <param name="independent">How many of them are different years.</param>
    /// <param name="isSearched">Whether the design was fitted to these years.</param>
    public static RiskResult Of(PlantModel model, Result[] results, int[] ranked, int independent, bool isSearched)
    {
        RiskCases cases = model.Cases!;
        RiskYear[] years = [.. results.Select((result, i) => YearOf(result, cases.All[i], LabelOf(model, i)))];
        int met = years.Count(year => year.Met);

        // A new year is as likely to take any rank among n others, so it is harder than the k-th with chance (n + 1 − k) / (n + 1).
        // The low end is Clopper and Pearson's.
        double share = (double)met / years.Length * independent;
        var risk = new RiskResult
        {
            Confidence = model.Project.Risk!.Confidence,
            Years = years.Length,
            YearsRequired = cases.Required,
            YearsMet = met,
            Synthetic = model.Site.IsSynthetic,
            NewYearChance = independent == 1 ? null : share / (independent + 1),
            NewYearChanceLow = independent == 1 ? null : met == 0 ? 0 : Beta.InvCDF(share, independent - share + 1, Doubt),
            Statement = "",
            P50 = NotExceededIn(0.5, years),
            P90 = NotExceededIn(0.9, years),
            WorstYear = years[ranked[^1]],
            DesignYear = years[ranked[cases.Required - 1]].Label,
            ByYear = years,
        };
        return risk with { Statement = RiskWords.Statement(risk, independent, isSearched) };
    }

    /// <summary>The calendar year of a year on record, or its number where they have no dates of their own.</summary>
    public static string NameOf(Site site, int year) => Invariant($"{(IsDated(site) ? site.CalendarYears[year] : year + 1)}");

    private static bool IsDated(Site site) => site.CalendarYears.Distinct().Count() == site.YearsOnRecord;

    private static string LabelOf(PlantModel model, int index)
    {
        (Site site, int onRecord) = (model.Site, model.Site.YearsOnRecord);
        return !IsDated(site) || onRecord == 1 ? Invariant($"{index + 1}")
            : model.Cases!.All.Length <= onRecord ? NameOf(site, index)
            : Invariant($"{NameOf(site, index % onRecord)} ({(index / onRecord) + 1})");
    }

    private static RiskYear YearOf(Result result, RiskCase drawn, string label) => new()
    {
        Label = label,
        Met = result.Feasible,
        DemandFactor = drawn.DemandFactor,
        FuelPriceFactor = drawn.FuelPriceFactor,
        Limits = result.Limits,
        UnmetKwh = result.Reliability.LoeeKwh,
        Lpsp = result.Reliability.Lpsp,
        FuelLiters = result.Operation.FuelLiters,
        Total = result.Cost.Total,
        Lcoe = result.Cost.Lcoe,
    };

    /// <summary>Each figure is that of a real year, counted as the confidence is, so a limit holds at 0.9 if P90 is within it.</summary>
    private static RiskFigures NotExceededIn(double share, RiskYear[] years)
    {
        double Of(Func<RiskYear, double> figure) => years.Select(figure).Order().ElementAt(Risk.YearsFor(share, years.Length) - 1);
        return new()
        {
            UnmetKwh = Of(year => year.UnmetKwh),
            Lpsp = Of(year => year.Lpsp),
            FuelLiters = Of(year => year.FuelLiters),
            Total = Of(year => year.Total),
            Lcoe = Of(year => year.Lcoe ?? double.PositiveInfinity) is var lcoe && double.IsFinite(lcoe) ? lcoe : null,
        };
    }
}
