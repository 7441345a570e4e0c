using Islet.Optimization.Auto;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Optimization;

/// <summary>
/// How far each size can move, with the others searched again, within 1% of the total. Each end is that of a simulated design that
/// meets the limits, so the true range can only be wider.
/// </summary>
internal static class Firmness
{
    private const double Allowance = 0.01;
    private const int Rounds = 2;
    private const int Population = 64;

    /// <summary>Null where the user stopped it.</summary>
    public static SizeRange[]? Of(Problem problem, Candidate best, SearchRun run)
    {
        double ceiling = best.Score.Total + (Allowance * Math.Abs(best.Score.Total));
        int[] places = [.. problem.Space.Searched.Where(place => problem.Model.Layout.Slots[place].Role != SlotRole.SetPoint)];
        var ranges = new SizeRange[places.Length];
        for (int i = 0; i < places.Length && !run.Cancellation.IsCancellationRequested; i++)
        {
            run.Report("Finding how far each size can change", (double)i / places.Length);
            ranges[i] = new(problem.Space.Ranges[places[i]].Key, Furthest(places[i], 1), Furthest(places[i], -1));
        }

        return run.Cancellation.IsCancellationRequested ? null : ranges;

        double Furthest(int place, int sign)
        {
            BatchObjective objective = problem.Objective((design, outcome) =>
            {
                double violation =
                    problem.ScoreOf(design, outcome).Violation + (Math.Max(0, outcome.Total - ceiling) / Math.Max(ceiling, 1));

                // Among designs with one whole count, the cheaper has more room to move on.
                return new((sign * design[place]) + (1e-6 * outcome.Total / Math.Max(ceiling, 1)), violation);
            }, run.Cancellation);
            var search = new Search(problem.Space.Variables, objective, GlobalSearch.BudgetFor(problem) / 4, run.Seed, run.Cancellation);
            search.Evaluate([problem.Space.PointOf(best.Design)]);
            for (int round = 0; round < Rounds; round++)
            {
                GlobalSearch.Refine(search, Population, search.Budget * 9 / 10 / Rounds);
            }

            Polish.Run(search);
            double found = search.Best.IsFeasible ? problem.BestOf(search).Design[place] : best.Design[place];
            return sign > 0 ? Math.Min(found, best.Design[place]) : Math.Max(found, best.Design[place]);
        }
    }
}
