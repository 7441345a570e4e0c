using Islet.Components;
using Islet.Financing;
using Islet.Optimization;
using Islet.Projects;
using Islet.Results;

namespace Islet.Studies;

/// <summary>Optimizes each sensible combination of a project's components, and ranks them by total.</summary>
public static class Comparison
{
    // Totals this close differ only by rounding.
    private const double SameTotal = 1e-9;

    /// <summary>Runs the comparison. Canceling returns the combinations that are finished.</summary>
    /// <param name="study">The project with all its components.</param>
    /// <param name="options">How to search each combination; null for the project's own settings.</param>
    /// <param name="progress">Told of each finished combination.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">No combination can be optimized.</exception>
    public static CompareResult Run(
        Study study, OptimizeOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default) =>
        Compare(study, options, alternatives: false, progress, cancellation);

    /// <summary>Runs the comparison, and also looks for <see cref="CompareResult.Alternatives"/>.</summary>
    /// <inheritdoc cref="Run"/>
    public static CompareResult RunWithAlternatives(
        Study study, OptimizeOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default) =>
        Compare(study, options, alternatives: true, progress, cancellation);

    private static CompareResult Compare(
        Study study, OptimizeOptions? options, bool alternatives, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        options ??= study.Project.Search.ToOptions();
        var run = new StudyRun(study, options.Threads, progress, cancellation);
        List<Combination> combinations = Combination.AllOf(study.Project);
        if (combinations.Count == 0)
        {
            throw new InputException("Every size is fixed at 0, so there is nothing to compare. Give the components sizes or ranges.");
        }

        List<Outcome> outcomes = run.Each("Combinations", combinations, combination =>
        {
            Result Solve(Study variant) => run.Optimize(variant, options with { Threads = 1 });

            // What is wrong with the whole project is the user's to mend, not a finding.
            return new Outcome(combination, combination == combinations[0]
                ? run.PointOf(combination.Variant, Solve(study.With(combination.Variant.Project)))
                : WithoutIdleSettings(run.Attempt(combination.Variant, Solve)));
        });

        // Twice, since a design may pass from a larger combination to a smaller one, and from there to a third.
        for (int pass = 0; pass < 2; pass++)
        {
            List<Outcome> found = outcomes;
            List<Outcome> improved = run.Each("Sharing designs", found, outcome => BestFor(run, outcome, found));
            outcomes = improved.Count == found.Count ? improved : found;
        }

        List<ComparePoint> points = run.Hoisted(Ranked(outcomes));
        StudyPoint? baseline = study.Baseline is { } given
            ? run.Alone("Sizing the baseline", () => SizedBaseline(run, given, options))
            : points.Where(point => point.Feasible).MinBy(point => point.Cost!.Capital);
        List<ComparePoint>? near = !alternatives ? null : points is [{ Feasible: true } best, ..] ? NearOptimal.Of(run, best, options) : [];
        return run.Finish(options, new CompareResult
        {
            Version = Product.Version,
            Currency = study.Project.Economics.Currency,
            Points = points.ConvertAll(point => point.Feasible && baseline is not null ? Against(point, baseline) : point),
            Alternatives = near?.Select(WithoutIdleSettings).Select(point => baseline is null ? point : Against(point, baseline)).ToList(),
            Baseline = baseline?.Architecture,
            BaselineIsGiven = study.Baseline is not null,
        });
    }

    // The comparison itself left out what these settings act on, so the user has nothing to mend.
    private static T WithoutIdleSettings<T>(T point)
        where T : StudyPoint => point.Project is { } project
        ? (T)(point with { Warnings = [.. point.Warnings.Except(ProjectWarnings.OfIdleSettings(ProductOffers.Applied(project)))] })
        : point;

    private static StudyPoint SizedBaseline(StudyRun run, Baseline baseline, OptimizeOptions options)
    {
        Result result = baseline.Sized(options, run.Cancellation);
        run.Warnings.AddRange(Baseline.WarningOf(result) is string warning ? [warning] : []);
        return run.PointOf(new(result.Project!), result);
    }

    private static ComparePoint Against(ComparePoint point, StudyPoint baseline)
    {
        (_, Finding payback, Finding irr) = Savings.Of(point.CostByYear, baseline.CostByYear);
        return point with { PaybackYears = payback.Value, PaybackNote = payback.Note, Irr = irr.Value, IrrNote = irr.Note };
    }

    // A search may miss a design that another combination found and that this one allows too. Without this step, offering more
    // components could seem to raise the cost.
    private static Outcome BestFor(StudyRun run, Outcome own, List<Outcome> all)
    {
        if (own.Point.Design is null)
        {
            return own;
        }

        foreach (Outcome other in all.Where(other => other.Total < own.Total).OrderBy(other => other.Total))
        {
            if (Transferred(other.Point, own.Point) is { } design
                && run.Attempt(own.Combination.Variant, variant => variant.Simulate(design, run.Cancellation)) is { Feasible: true } point
                && point.Cost!.Total < own.Total)
            {
                double? bound = own.Point.Cost!.Total * (1 - own.Point.Gap);
                double? gap = bound is double least && point.Cost.Total > 0 ? Math.Max(0, 1 - (least / point.Cost.Total)) : null;
                return own with { Point = point with { Gap = gap, Warnings = other.Point.Warnings } };
            }
        }

        return own;
    }

    // The same plant in the other's keys; null where that lacks something that is built, or must build something that is not.
    private static Design? Transferred(StudyPoint from, StudyPoint to)
    {
        Dictionary<string, Component> target = BySizeKey(to.Project!);
        IReadOnlyDictionary<string, double> values = from.Design!.Values;
        bool fits = BySizeKey(from.Project!).Keys.All(key => target.ContainsKey(key) || values[key] == 0)
            && target.All(pair => values.ContainsKey(pair.Key) || pair.Value.DeclaredSize is null or { Min: 0 });

        // Of several strategies, the set points tell which one a design runs by.
        Design strategyOwner = to.Project!.Dispatch.Strategies.Any(one => Variant.Text(one) == from.Strategy) ? from.Design : to.Design!;
        return fits
            ? new Design(to.Design!.Values.Where(pair => !IsSetPoint(pair)).Concat(strategyOwner.Values.Where(IsSetPoint)).Select(pair =>
                KeyValuePair.Create(pair.Key, values.GetValueOrDefault(pair.Key, target.ContainsKey(pair.Key) ? 0 : pair.Value))))
            : null;

        static bool IsSetPoint(KeyValuePair<string, double> pair) => KeyPath.Split(pair.Key)[0] == "dispatch";
    }

    private static Dictionary<string, Component> BySizeKey(Project project) =>
        project.Components.ToDictionary(component => KeyPath.Append(project.IdOf(component), component.Kind.SizeKey));

    private static List<ComparePoint> Ranked(List<Outcome> outcomes)
    {
        List<Outcome> sorted = [.. outcomes.OrderBy(one => one.Total).ThenBy(one => one.Point.Status).ThenBy(one => one.Combination.Count)];
        var points = new List<ComparePoint>();
        int rank = 0;
        foreach ((int place, Outcome outcome) in sorted.Index())
        {
            var point = new ComparePoint(outcome.Point) { Combination = outcome.Combination.Label, Note = outcome.Combination.Note };
            if (point.Feasible)
            {
                rank += place > 0 && Ties(sorted[place - 1], outcome) ? 0 : 1;
                point = point with
                {
                    Rank = rank,
                    AboveBest = sorted[0].Total > 0 ? (outcome.Total / sorted[0].Total) - 1 : null,
                    SameAs = sorted.Find(other => other != outcome && other.Combination.Label == point.Architecture && Ties(other, outcome))
                        ?.Combination.Label,
                };
            }

            points.Add(point);
        }

        return points;
    }

    private static bool Ties(Outcome one, Outcome feasible) => Math.Abs(one.Total - feasible.Total) <= SameTotal * Math.Abs(feasible.Total);

    private sealed record Outcome(Combination Combination, StudyPoint Point)
    {
        public double Total => Point.Feasible ? Point.Cost!.Total : double.PositiveInfinity;
    }
}
