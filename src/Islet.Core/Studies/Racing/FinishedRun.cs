using System.Diagnostics;
using Islet.Optimization;
using Islet.Optimization.Algorithms;
using Islet.Results;

namespace Islet.Studies;

/// <summary>One finished run of a race.</summary>
/// <param name="Lane">Which of the race's algorithms made it.</param>
/// <param name="Run">What it found.</param>
/// <param name="Curve">Its best feasible total at each checkpoint; infinite before there is one.</param>
/// <param name="Warning">What the algorithm has to say about it.</param>
internal sealed record FinishedRun(int Lane, RaceRun Run, double[] Curve, string? Warning)
{
    private const int MostCheckpoints = 100;

    /// <summary>What it is ranked by: infeasible runs tie for last.</summary>
    public double Standing => Run.Feasible ? Run.Total : double.PositiveInfinity;

    public static int[] Checkpoints(int budget) =>
        [.. Enumerable.Range(1, MostCheckpoints).Select(i => (int)Math.Ceiling((double)budget * i / MostCheckpoints)).Distinct()];

    /// <exception cref="OperationCanceledException">The run was cut short, so it cannot be compared.</exception>
    public static FinishedRun Of(StudyRun run, Study track, int lane, int seed, RaceOptions options)
    {
        var clock = Stopwatch.StartNew();
        if (options.Algorithms[lane] is not { } algorithm)
        {
            Result result = run.Optimize(track, new OptimizeOptions { Seed = seed, Evaluations = options.Evaluations, Threads = 1 });
            var auto = new RaceRun(
                seed, result.Feasible, result.Cost.Total, result.Search!.Evaluations, clock.Elapsed.TotalSeconds, result.Design);
            return new FinishedRun(lane, auto, Sampled(result.Search.History, options.Evaluations), null);
        }

        var problem = new Problem(track.Model, threads: 1);
        Search search = problem.NewSearch(options.Evaluations, seed, cancellation: run.Cancellation);
        algorithm.Run(search);
        run.Cancellation.ThrowIfCancellationRequested();
        if (search.Evaluations == 0)
        {
            throw new InputException($"The algorithm {algorithm.Name} tried no design.");
        }

        Design design = problem.DesignOf(search.ValuesAt(search.BestPoint));
        var found = new RaceRun(seed, search.Best.IsFeasible, search.Best.Total, search.Evaluations, clock.Elapsed.TotalSeconds, design);
        string? warning = (algorithm as PublishedAlgorithm)?.WarningFor(search);
        return new FinishedRun(lane, found, Sampled(search.History, options.Evaluations), warning);
    }

    private static double[] Sampled(IReadOnlyList<ConvergencePoint> history, int budget) =>
        Array.ConvertAll(
            Checkpoints(budget),
            spent => history.LastOrDefault(point => point.Evaluations <= spent)?.Total ?? double.PositiveInfinity);
}
