using Islet.Optimization.Auto;
using Islet.Reliability;
using Islet.Simulation;

namespace Islet.Optimization;

/// <summary>Sets the sizes that do nothing to 0, so that a result does not report them as built.</summary>
internal static class IdleSizes
{
    // Below this share of what the load usually calls for, a size is a leftover of the search.
    private const double NegligibleShare = 1e-5;

    // Below this share it may be one, since an evolution stops before it has settled what hardly changes the total.
    private const double DoubtfulShare = 1e-3;

    // The share by which the total may rise when the other sizes take over from such a leftover.
    private const double Allowance = 1e-5;

    private static readonly double[] Raises = [0, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4];

    /// <param name="problem">What was searched.</param>
    /// <param name="run">The run that a further search counts against.</param>
    /// <param name="best">What was found.</param>
    /// <param name="negligibleOnly">Leave larger idle sizes, where removing them would flatter the algorithm that left them.</param>
    public static Candidate Removed(Problem problem, SearchRun run, Candidate best, bool negligibleOnly)
    {
        Variable[] ranges = problem.Space.Ranges;
        for (Candidate? before = null; before != best;)
        {
            // One removal can make the next possible: a tank is idle once its fuel cell is gone.
            before = best;
            foreach (int place in problem.Model.Layout.Sizes.Where(place => ranges[place].Min == 0 && best.Design[place] > 0))
            {
                double share = ranges[place].Levels is null ? best.Design[place] / problem.Space.UsualMax[place] : 1;
                Candidate? without = share < NegligibleShare ? WithoutLeftover(problem, best, place)
                    : negligibleOnly ? null
                    : WithoutIdle(problem, best, place);
                without ??= share < DoubtfulShare && !negligibleOnly ? SearchedWithout(problem, run, best, place) : null;
                best = without ?? best;
            }
        }

        return best;
    }

    private static Candidate? WithoutIdle(Problem problem, Candidate best, int place)
    {
        double[] design = [.. best.Design];
        design[place] = 0;
        Outcome[] outcomes = problem.Evaluator.Run([best.Design, design]);
        Score score = problem.ScoreOf(design, outcomes[1]);
        return score <= best.Score && Indices.Worse(outcomes[0].Worst, outcomes[1].Worst) == outcomes[0].Worst ? new(design, score) : null;
    }

    /// <summary>A limit is usually met exactly, so even a leftover's few watts must be made up by the other sizes.</summary>
    private static Candidate? WithoutLeftover(Problem problem, Candidate best, int place)
    {
        double[][] designs = Array.ConvertAll(Raises, raise =>
        {
            double[] raised = problem.Space.Raised(best.Design, raise);
            raised[place] = 0;
            return raised;
        });
        return Array.Find(problem.Score(designs), candidate => IsAsGood(candidate.Score, best.Score));
    }

    private static Candidate? SearchedWithout(Problem problem, SearchRun run, Candidate best, int place)
    {
        Problem without = problem with { Space = problem.Space.Without(place) };
        if (run.IsOver || !best.Score.IsFeasible || without.Space.Variables.Length == 0)
        {
            return null;
        }

        double[] design = [.. best.Design];
        design[place] = 0;
        Candidate found = GlobalSearch.Around(without, run, without.Score(design)[0], "Searching");
        return IsAsGood(found.Score, best.Score) ? found : null;
    }

    private static bool IsAsGood(Score score, Score best) =>
        score.Violation <= best.Violation * (1 + Allowance) && score.Total <= best.Total + (Allowance * Math.Abs(best.Total));
}
