using Islet.Optimization;
using Islet.Projects;
using Islet.Results;

namespace Islet.Studies;

/// <summary>Changes a project's assumptions, and optimizes again or simulates a fixed design at each point.</summary>
public static class Sensitivity
{
    /// <summary>The most points that a study can have.</summary>
    public const int MostPoints = 100_000;

    /// <summary>Runs the study. It goes on past points that are invalid or infeasible; canceling returns the finished ones.</summary>
    /// <exception cref="InputException">A key cannot be varied, or there are too many points.</exception>
    public static SensitivityResult Run(
        Study study, SensitivityOptions options, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        var plan = new SensitivityPlan(study.Project, options);
        OptimizeOptions search = options.Search ?? study.Project.Search.ToOptions();
        var run = new StudyRun(study, search.Threads, progress, cancellation);
        StudyPoint? basePoint = options.OneAtATime || options.FixedDesign
            ? run.Alone("The project as it stands", () => run.PointOf(new Variant(study.Project), BaseResult(run, options, search)))
            : null;
        Project start = options.FixedDesign && basePoint is not null
            ? FixedAs(study, basePoint)
            : study.Project;
        if (options.FixedDesign && basePoint is { Feasible: false })
        {
            run.Warnings.Add($"The fixed design misses a limit even in the project as it stands. {basePoint.Reason}");
        }

        bool variesSearch = plan.Axes.Any(axis => KeyPath.Split(axis.Key)[0] == "search");

        Result Solve(Study variant) => options.FixedDesign
            ? variant.Simulate(cancellation: cancellation)
            : run.Optimize(variant, (variesSearch ? variant.Project.Search.ToOptions() : search) with { Threads = 1 });

        List<StudyPoint> points = run.Hoisted(
            run.Each("Points", [.. Enumerable.Range(0, plan.Count)], (int index) => run.Attempt(plan.At(start, index), Solve)));
        run.Warnings.AddRange(plan.Axes.Where(axis => HasNoEffect(axis, points))
            .Select(axis => $"{axis.Key} changes neither cost nor reliability at any point. Check that the plant depends on it."));
        var result = new SensitivityResult
        {
            Version = Product.Version,
            Currency = study.Project.Economics.Currency,
            OneAtATime = options.OneAtATime,
            FixedDesign = options.FixedDesign,
            Axes = plan.Axes,
            Base = basePoint is null ? null : basePoint with { Warnings = [.. basePoint.Warnings.Except(run.Warnings)] },
            Points = points,
        };
        return run.Finish(search, options.OneAtATime ? result with { Swings = Swings(result) } : result);
    }

    /// <summary>The number that a key's value is, if it is one.</summary>
    internal static double? NumberIn(object? value) => value switch
    {
        double number => number,
        int whole => whole,
        Size { IsFixed: true } size => size.Min,
        _ => null,
    };

    /// <summary>The project with the strategy, the products, the sizes and the baseline of one of its designs.</summary>
    private static Project FixedAs(Study study, StudyPoint point) => (point.Products ?? new Dictionary<string, string>()).Aggregate(
        ProjectKeys.With(Baseline.Kept(study.Under(point.Strategy).Project, point.Finance), point.Design!.Values),
        (project, product) => ProjectKeys.With(project, $"{product.Key}.product", product.Value));

    private static Result BaseResult(StudyRun run, SensitivityOptions options, OptimizeOptions search) =>
        options.FixedDesign
        && run.Study.Slots.All(slot => slot is { Declared.IsFixed: true } or { Declared: null, Usual: not null })
            ? run.Study.Simulate(cancellation: run.Cancellation)
            : run.Optimize(run.Study, search);

    private static bool HasNoEffect(SensitivityAxis axis, List<StudyPoint> points)
    {
        // Points in one line differ in this key alone.
        StudyPoint[][] lines =
        [
            .. points.Where(point => point.Cost is not null && point.Settings.ContainsKey(axis.Key))
                .GroupBy(point => string.Join('\n', point.Settings.Where(pair => pair.Key != axis.Key).Select(pair => pair.Value)))
                .Select(line => line.ToArray())
                .Where(line => line.Length > 1),
        ];
        return lines.Length > 0 && lines.All(line => line.All(point => AreAlike(point, line[0])));
    }

    private static bool AreAlike(StudyPoint one, StudyPoint other)
    {
        static double[] Figures(StudyPoint point) =>
        [
            (double)point.Status, point.Cost!.Total, point.Reliability!.LoeeKwh, point.Reliability.CapacityShortage,
            point.Operation!.Co2Kg, point.Operation.DumpedShare,
            point.Finance?.EquityNpv ?? 0, point.Finance?.BreakEvenTariff ?? 0, point.Finance?.MinDscr ?? 0,
            point.Finance?.NpcSaved ?? 0, point.Finance?.GridBreakEvenKm ?? 0,
        ];

        return Figures(one).Zip(Figures(other)).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9 * (1 + Math.Abs(pair.First)));
    }

    // A bar starts from the project as it stands. An infeasible optimum is only the nearest miss, and its total means little;
    // a fixed design costs what it costs.
    private static List<SensitivitySwing> Swings(SensitivityResult result)
    {
        bool Counts(StudyPoint? point) => result.FixedDesign ? point?.Cost is not null : point is { Feasible: true };

        var swings = new List<SensitivitySwing>();
        foreach (SensitivityAxis axis in result.Axes)
        {
            StudyPoint[] varied = [.. result.Points.Where(point => point.Settings.ContainsKey(axis.Key))];
            (string Value, double Total)[] ends =
            [
                .. varied.Append(result.Base).Where(Counts)
                    .Select(point => (point!.Settings.GetValueOrDefault(axis.Key) ?? axis.BaseValue ?? Variant.None, point.Cost!.Total))
                    .OrderBy(end => end.Total),
            ];
            if (ends.Length > 0 && varied.Length > 0)
            {
                swings.Add(new(axis.Key, ends[0].Value, ends[0].Total, ends[^1].Value, ends[^1].Total, varied.Count(one => !Counts(one))));
            }
        }

        return [.. swings.OrderByDescending(swing => swing.HighTotal - swing.LowTotal)];
    }
}
