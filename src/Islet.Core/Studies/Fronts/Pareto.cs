using Islet.Components;
using Islet.Optimization;
using Islet.Optimization.Algorithms;
using Islet.Projects;
using Islet.Reliability;
using static System.FormattableString;

namespace Islet.Studies;

/// <summary>Traces the least total cost against reliability, CO₂, excess energy or the renewable fraction.</summary>
public static class Pareto
{
    /// <summary>The most limits that a front can be traced with.</summary>
    public const int MostPoints = 1000;

    private const int DefaultPoints = 11;
    private const double DefaultLostShare = 0.1;

    /// <summary>Runs the study. Canceling returns the front of what has been found.</summary>
    /// <exception cref="InputException">The options clash, or the project has no such trade-off.</exception>
    public static ParetoResult Run(
        Study study, ParetoOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        options ??= new ParetoOptions();
        OptimizeOptions search = options.Search ?? study.Project.Search.ToOptions();
        var quantity = TradedQuantity.Of(options.Against);
        if (Fault(study.Project, options, quantity, search) is string fault)
        {
            throw new InputException(fault);
        }

        var run = new StudyRun(study, search.Threads, progress, cancellation);
        Variant free = quantity.Freed(study.Project, options.KeepLimits);
        if (free.Settings.Keys.Where(key => key != quantity.Key).ToArray() is [_, ..] lifted)
        {
            run.Warnings.Add($"The front sets aside {string.Join(", ", lifted)}, which would cut it short. Each total is an NPC.");
        }

        double? max = options.Max ?? (quantity.IsReliability ? DefaultLostShare : null);
        var colony = search.Algorithm as ArtificialBeeColony;
        var sweep = new LimitSweep(run, free, quantity, search);
        List<ParetoPoint> tried = run.Hoisted(
            colony is not null ? new ColonyFront(run, free, quantity, search).UpTo(max, options.Points, colony)
            : options.Limits is { } limits ? sweep.At(limits)
            : sweep.UpTo(max, options.Points ?? DefaultPoints));
        return run.Finish(search, new ParetoResult
        {
            Version = Product.Version,
            Currency = study.Project.Economics.Currency,
            Interrupted = colony is not null && cancellation.IsCancellationRequested,
            Against = options.Against,
            Label = quantity.Label,
            Unit = quantity.Unit,
            Algorithm = search.Algorithm?.Name ?? SearchSettings.Auto,
            Points = NonDominated(tried.Where(point => point.Feasible), quantity.MoreIsBetter),
            Unreached = [.. tried.Where(point => !point.Feasible).OrderBy(point => quantity.MoreIsBetter ? -point.Limit : point.Limit)],
        });
    }

    internal static List<ParetoPoint> NonDominated(IEnumerable<ParetoPoint> points, bool moreIsBetter = false)
    {
        var front = new List<ParetoPoint>();
        foreach (ParetoPoint point in points.OrderBy(point => moreIsBetter ? -point.Value : point.Value).ThenBy(point => point.Cost!.Total))
        {
            if (front.Count == 0 || point.Cost!.Total < front[^1].Cost!.Total)
            {
                front.Add(point);
            }
        }

        return front;
    }

    private static string? Fault(Project project, ParetoOptions options, TradedQuantity quantity, OptimizeOptions search)
    {
        double[] values = [.. options.Limits ?? [], options.Max ?? 0];
        return options switch
        {
            { Against: TradeOff.Co2 } when !project.Has(Role.Backup) && project.Grid is not { Co2KgPerKwh: > 0 } =>
                $"Only a {ComponentKinds.Section(Role.Backup)}, or a [grid] with co2_kg_per_kwh, emits CO₂. The project has neither.",
            { Against: TradeOff.Renewable } when !project.Has(Role.Utility) && project.Components.All(one => one.FuelBought is null) =>
                "The project buys no fuel, so the renewable fraction of every design is 100%.",
            _ when !quantity.IsReliability && project.Economics.LostLoadCost == 0
                && !Array.Exists(new LimitSet(project, demandKwh: 0).Active, limit => limit.IsOnReliability) =>
                $"Against {quantity.Name}, a front needs a limit on reliability or a lost_load_cost, or it would build nothing.",
            { Limits: not null } and ({ Points: not null } or { Max: not null }) => "Give either the limits, or points and max.",
            { Limits: not null } when search.Algorithm is ArtificialBeeColony => "abc chooses its own points, so it takes no limits.",
            _ when search.Algorithm is ArtificialBeeColony && project.Dispatch.Strategies.Count > 1 =>
                "abc traces the front of one strategy. Set dispatch.strategy to one, or use another algorithm.",
            _ when search.Algorithm is ArtificialBeeColony && ProductOffers.Choices(project).Count > 1 =>
                "abc traces the front of one choice of products. Name one with product = \"NAME\", or use another algorithm.",
            { Points: < 2 or > MostPoints } or { Limits.Count: < 1 or > MostPoints } =>
                Invariant($"A front takes from 2 to {MostPoints} points."),
            _ when !values.All(value => value >= 0 && double.IsFinite(value)) => $"A limit on {quantity.Name} must be 0 or more.",
            _ when quantity.Unit == "fraction" && values.Max() > 1 =>
                Invariant($"{quantity.Label} is a fraction from 0 to 1. For {values.Max()}%, write {values.Max() / 100}."),
            _ => null,
        };
    }
}
