using Islet.Components;
using Islet.Optimization.Auto;
using Islet.Projects;
using Islet.Simulation;
using static System.FormattableString;

namespace Islet.Optimization;

/// <summary>Looks briefly around the best design under load following, to see whether cycle charging would be cheaper.</summary>
internal static class StrategyHint
{
    private const double NotableSaving = 0.01;
    private const int Population = 32;
    private const int ShareOfBudget = 25;

    private static readonly double[] SetPoints = [0, 0.2, 0.4, 0.6, 0.8, 1];

    public static IEnumerable<string> For(Problem problem, Candidate best, SearchRun run)
    {
        Project project = problem.Model.Project;
        bool IsBuilt(Role role) => problem.Model.With(role).Any(component => best.Design[component.SizeAt] > 0);
        if (project is not { Dispatch.Strategy: Strategy.LoadFollowing, Outages.Method: OutageMethod.Expected } || run.HasBudget
            || !StrategyStage.RolesNeededBy(Strategy.CycleCharging).All(IsBuilt))
        {
            return [];
        }

        Dispatch cycling = project.Dispatch with { Strategy = Strategy.CycleCharging, SetPoint = null };
        PlantModel model = problem.Model.Of(project with { Dispatch = cycling });
        var other = new Problem(model, problem.Evaluator.Threads);
        other = other with { Space = other.Space.Reaching(problem.Space.MaxAt) };
        Search search = other.NewSearch(GlobalSearch.BudgetFor(other) / ShareOfBudget, run.Seed, cancellation: run.Cancellation);
        search.Evaluate([.. SetPoints.Select(setPoint => other.Space.PointOf([.. best.Design, setPoint]))]);
        GlobalSearch.Refine(search, Population, search.Budget, precision: NotableSaving);
        double saving = 1 - (search.Best.Total / best.Score.Total);
        return !search.Best.IsFeasible || best.Score.Total <= 0 || saving < NotableSaving ? [] :
        [
            Invariant($"Cycle charging would be at least {Math.Floor(saving * 100)}% cheaper. To let the search choose, set ")
                + "dispatch.strategy = [\"load-following\", \"cycle-charging\"].",
        ];
    }
}
