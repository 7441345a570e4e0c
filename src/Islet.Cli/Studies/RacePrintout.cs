using Islet.Cli.Frame;
using Islet.Reports;
using Islet.Studies;
using static System.FormattableString;

namespace Islet.Cli.Studies;

internal static class RacePrintout
{
    public static void Print(Screen screen, RaceResult result)
    {
        screen.Title(result, $"{Show.Count(result.Seeds, "seed")} of {Show.Count(result.Evaluations, "evaluation")} each");
        if (result.Reference?.Cost is { } cost)
        {
            screen.Paragraph($"{(result.Proven ? "Optimum" : "Best known")}: {Show.Money(cost.Total)} {result.Currency}");
        }

        screen.Paragraph(result.Statement);
        if (result.Algorithms.Count == 0)
        {
            return;
        }

        screen.Heading($"Total cost of the feasible runs, in {result.Currency}");
        screen.Table(
            "lrrrrrr",
            ["algorithm", "feasible", "best", "median", "mean", "std. dev.", "worst"],
            result.Algorithms.Select(Cell[] (entry) =>
            [
                entry.Algorithm, Invariant($"{entry.FeasibleRuns}/{entry.Runs.Count}"),
                .. new[] { entry.Best, entry.Median, entry.Mean, entry.StandardDeviation, entry.Worst }.Select(Show.Money),
            ]));

        screen.Heading("Gap, time and rank");
        screen.Table(
            "lrrrrrr",
            ["algorithm", "best gap", "median gap", "mean gap", "time a run", "mean rank", "p"],
            result.Algorithms.Select(Cell[] (entry) =>
            [
                entry.Algorithm, .. new[] { entry.BestGap, entry.MedianGap, entry.MeanGap }.Select(PointTables.Share),
                Show.Duration(entry.MeanSeconds), Invariant($"{entry.MeanRank:0.0}"), Probability(entry.PValue),
            ]));

        if (result.RankTest is { } test)
        {
            string finding = test.PValue < 0.05 ? "the algorithms differ" : "no difference is shown";
            screen.Gap();
            screen.Paragraph(
                Invariant($"{test.Name}: H = {test.Statistic:0.00}, df = {test.DegreesOfFreedom}, p {(test.PValue < 1e-3 ? "" : "= ")}")
                + $"{Probability(test.PValue)}. At the 5% level, {finding}. "
                + $"Column p is a Wilcoxon rank-sum test against {result.Algorithms[0].Algorithm}, with Holm's adjustment.");
        }
    }

    private static string Probability(double? p) => p is null ? Show.None : p < 1e-3 ? "< 0.001" : Invariant($"{p:0.000}");
}
