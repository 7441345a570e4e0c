using Islet.Projects;
using Islet.Reports;
using Islet.Results;

namespace Islet.Web.Running;

/// <summary>A line of a table with one cell for each scenario.</summary>
internal sealed record ScenarioRow(string Label, string[] Cells);

/// <summary>Projects side by side: where their inputs differ, what each builds, and what that costs.</summary>
internal static class ScenarioTable
{
    private const int LongestValue = 120;

    /// <summary>A section that some of them lack has one row, and not one for each of its keys.</summary>
    public static IEnumerable<ScenarioRow> Differences(IReadOnlyList<Project> projects)
    {
        Dictionary<string, InputValue>[] inputs =
        [
            .. from project in projects
               select InputSection.Of(project).SelectMany(section => section.Values).DistinctBy(PathOf).ToDictionary(PathOf),
        ];
        HashSet<string>[] sections = [.. inputs.Select(input => input.Keys.Select(SectionOf).ToHashSet())];
        foreach (IGrouping<string, string> section in inputs.SelectMany(input => input.Keys).Distinct().Except(["name"]).GroupBy(SectionOf))
        {
            int[] having = [.. Enumerable.Range(0, projects.Count).Where(i => sections[i].Contains(section.Key))];
            if (having.Length < projects.Count)
            {
                yield return new(KeyLabels.OfPath(section.Key), [.. sections.Select(own => own.Contains(section.Key) ? "yes" : "no")]);
            }

            foreach (string path in section.Where(path => having.DistinctBy(i => Text(inputs[i].GetValueOrDefault(path))).Count() > 1))
            {
                yield return new(KeyLabels.OfPath(path), [.. inputs.Select(input => Shortened(Text(input.GetValueOrDefault(path))))]);
            }
        }
    }

    /// <param name="results">Null for a scenario that has not been run.</param>
    public static IEnumerable<ScenarioRow> Sizes(IReadOnlyList<Result?> results) =>
        from key in results.SelectMany(result => result?.Design.Values.Keys ?? []).Distinct()
        select Row(
            results,
            Names.OfDesignKey(key).Label,
            result => result.Design.Values.TryGetValue(key, out double size) ? Names.SizeOf(key, size) : Show.None);

    /// <inheritdoc cref="Sizes"/>
    public static IEnumerable<ScenarioRow> Figures(IReadOnlyList<Result?> results) => new[]
    {
        Row(results, "Limits", result => result.Feasible ? "✓ met" : "✕ not met"),
        Row(results, "Cost of energy (LCOE)", result => Money(result, result.Cost.Lcoe, "/kWh")),
        Row(results, "Net present cost", result => Money(result, result.Cost.Npc)),
        Row(results, "CAPEX", result => Money(result, result.Cost.Capital)),
        Row(results, "OPEX", result => Money(result, result.Cost.OpexPerYear, "/year")),
        Row(results, "Unmet load (LPSP)", result => Show.Percent(result.Reliability.Lpsp)),
        Row(results, "Renewable fraction", result => Show.Percent(result.Operation.RenewableFraction)),
        Row(results, "Fuel", result => result.Operation.FuelLiters > 0 ? Show.Quantity(result.Operation.FuelLiters, "L/year") : Show.None),
        Row(results, "Payback", result => result.Finance is { Baseline: { } } own ? FinanceFigure.Payback(own.PaybackYears) : Show.None),
        Row(results, "Break-even tariff", result => Money(result, result.Finance?.BreakEvenTariff, "/kWh")),
        Row(results, "Proven gap to the optimum", result => result.Search is { Gap: null } ? "not proven" : Show.Gap(result.Search?.Gap)),
    }.Where(row => row.Cells.Any(cell => cell is not ("" or Show.None)));

    private static ScenarioRow Row(IReadOnlyList<Result?> results, string label, Func<Result, string> cell) =>
        new(label, [.. results.Select(result => result is null ? "" : cell(result))]);

    private static string Money(Result result, double? amount, string per = "") =>
        amount is null ? Show.None : Show.Money(amount, result.Currency + per);

    private static string PathOf(InputValue value) => value.Entry.Path;

    private static string SectionOf(string path) => KeyPath.Join(KeyPath.Split(path)[..^1]);

    private static string Text(InputValue? value) => value is null ? Show.None : $"{value.InWords} {value.Unit}".Trim();

    private static string Shortened(string text) => text.Length > LongestValue ? $"{text[..LongestValue]}…" : text;
}
