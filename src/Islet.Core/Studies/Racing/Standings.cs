using Islet.Optimization.Algorithms;
using Islet.Projects;
using MathNet.Numerics.Statistics;

namespace Islet.Studies;

/// <summary>Turns a race's runs into its table.</summary>
internal static class Standings
{
    /// <summary>The algorithms that finished a run, best mean rank first, and the test of whether they differ.</summary>
    public static (List<RaceEntry> Entries, RankTest? Test) Of(IEnumerable<FinishedRun> finished, RaceOptions options, double? reference)
    {
        FinishedRun[][] lanes = [.. finished.GroupBy(one => one.Lane).OrderBy(lane => lane.Key).Select(lane => lane.ToArray())];
        double[][] ranks = RankStatistics.Ranks([.. lanes.Select(lane => Array.ConvertAll(lane, one => one.Standing))]);
        int[] order = [.. Enumerable.Range(0, lanes.Length).OrderBy(lane => ranks[lane].Average())];
        bool testable = lanes.Length > 1 && lanes.All(lane => lane.Length > 1);
        double[] pValues = testable
            ? RankStatistics.Holm([.. order.Skip(1).Select(lane => RankStatistics.RankSum(ranks[order[0]], ranks[lane]))])
            : [];
        List<RaceEntry> entries =
        [
            .. order.Select((lane, place) => Entry(lanes[lane], options, reference) with
            {
                MeanRank = ranks[lane].Average(),
                PValue = testable && place > 0 ? pValues[place - 1] : null,
            }),
        ];
        return (entries, testable ? RankStatistics.KruskalWallis(ranks) : null);
    }

    private static RaceEntry Entry(FinishedRun[] finished, RaceOptions options, double? reference)
    {
        double[] totals = [.. finished.Where(one => one.Run.Feasible).Select(one => one.Run.Total)];
        (double? best, double? median, double? worst) = Spread(totals);
        double? mean = totals.Length > 0 ? totals.Mean() : null;
        double? Gap(double? total) => reference > 0 ? (total - reference) / reference : null;
        return new RaceEntry
        {
            Algorithm = options.Algorithms[finished[0].Lane]?.Name ?? SearchSettings.Auto,
            Settings = (options.Algorithms[finished[0].Lane] as PublishedAlgorithm)?.Settings
                .Where(setting => setting.Key != AlgorithmSettings.IterationsName).ToDictionary() ?? [],
            FeasibleRuns = totals.Length,
            Best = best,
            Median = median,
            Mean = mean,
            StandardDeviation = totals.Length > 1 ? totals.Select(total => total - totals[0]).StandardDeviation() : null,
            Worst = worst,
            BestGap = Gap(best),
            MedianGap = Gap(median),
            MeanGap = Gap(mean),
            MeanSeconds = finished.Average(one => one.Run.Seconds),
            Runs = [.. finished.Select(one => one.Run)],
            Convergence = [.. FinishedRun.Checkpoints(options.Evaluations)
                .Select((spent, i) => CurvePoint(spent, finished.Select(one => one.Curve[i])))],
        };
    }

    private static RaceCurvePoint CurvePoint(int evaluations, IEnumerable<double> totals)
    {
        (double? best, double? median, double? worst) = Spread(totals);
        return new RaceCurvePoint(evaluations, best, median, worst);
    }

    private static (double? Best, double? Median, double? Worst) Spread(IEnumerable<double> totals)
    {
        double[] sorted = [.. totals.Order()];
        return sorted.Length == 0
            ? default
            : (Finite(sorted[0]), Finite((sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2), Finite(sorted[^1]));

        static double? Finite(double value) => double.IsFinite(value) ? value : null;
    }
}
