using Islet.Simulation;

namespace Islet.Optimization.Auto;

/// <summary>
/// The search where the cuts are not exact. Short independent evolutions each find a valley. Their points then evolve together, which
/// picks the deepest. One more evolution around the best point and a polish find its bottom.
/// </summary>
internal sealed class GlobalSearch(Problem problem, Search search)
{
    private const int Restarts = 3;
    private const int PointsPerVariable = 6;
    private const int LeastVariables = 3;
    private const int LeastPopulation = 24;
    private const int MostPopulation = 256;

    // Generations for each variable.
    private const int JointGenerations = 8;
    private const int FinalGenerations = 15;

    // The most that each stage may take of the budget.
    private const double ShareOfRestarts = 0.5;
    private const double ShareOfJoining = 0.3;
    private const double ShareOfRefining = 0.15;

    // How closely the points of an evolution must agree: to mark a valley, to have picked the deepest, and to have found its bottom.
    private const double Roughly = 2e-2;
    private const double Closely = 3e-4;
    private const double Finely = 1e-5;

    // How far from the best point an evolution starts, as a share of each value: in a valley that is new, and in one that was searched.
    private const double NearbyShare = 0.08;
    private const double FinalShare = 0.02;

    private const int NearbyPopulation = 32;
    private const int NearbyEvaluations = 3000;

    /// <summary>
    /// The most designs that a search tries; fewer where one design takes many years or short steps. Most need far fewer.
    /// </summary>
    public static int BudgetFor(Problem problem)
    {
        double years = problem.Model.EachCase.Length * problem.Model.Years * problem.Model.Site.Steps / 8760.0;
        return (int)(Math.Max(problem.Space.Variables.Length, LeastVariables) * 10_000 / Math.Clamp(Math.Sqrt(years), 1, 3));
    }

    /// <summary>The best design that a short search finds near a good one. Some of the run's budget must be left.</summary>
    public static Candidate Around(Problem problem, SearchRun run, Candidate found, string stage) =>
        Candidate.Better(found, problem.BestOf(run.Search(problem, stage, NearbyEvaluations, nearby =>
        {
            nearby.Evaluate([problem.Space.PointOf(found.Design)]);
            Refine(nearby, NearbyPopulation, nearby.Budget * 9 / 10);
            Polish.Run(nearby);
        })));

    /// <summary>Evolves points drawn around the best one, for some evaluations or until their totals agree to a share.</summary>
    public static void Refine(Search search, int population, int evaluations, double precision = Finely) =>
        new Evolution(search, precision).Run(Near(search, population, NearbyShare), evaluations);

    public void Run(params double[][] knownDesigns)
    {
        search.Evaluate(Array.ConvertAll(knownDesigns, problem.Space.PointOf));

        // A user who allows more designs than usual gets a wider search.
        double points = PointsPerVariable * search.Variables.Count * Math.Max((double)search.Budget / BudgetFor(problem), 1);
        int population = InWholeLanes((int)Math.Clamp(points, LeastPopulation, MostPopulation));
        List<double[]> valleys = [];
        for (int restart = 0; restart < Restarts && !search.IsOver; restart++)
        {
            valleys.AddRange(new Evolution(search, Roughly).Run(
                [.. Enumerable.Range(0, population).Select(Spread)], (int)(search.Budget * ShareOfRestarts / Restarts)));
        }

        if (!search.IsOver)
        {
            new Evolution(search, Closely).Run([.. valleys], Evaluations(Restarts * JointGenerations, ShareOfJoining));
        }

        new Evolution(search, Finely).Run(Near(search, population, FinalShare), Evaluations(FinalGenerations, ShareOfRefining));
        Polish.Run(search);

        int Evaluations(int generations, double mostShare) =>
            (int)Math.Min(population * generations * Math.Max(search.Variables.Count, LeastVariables), search.Budget * mostShare);
    }

    // The widest lanes of any machine, so that a seed gives the same search on all.
    private static int InWholeLanes(int designs) => designs / 8 * 8;

    /// <summary>The best point, and others drawn around it.</summary>
    private static double[][] Near(Search search, int population, double share)
    {
        double[] best = [.. search.BestPoint];
        return [best, .. Enumerable.Range(1, population - 1).Select(_ => best.Select(Moved).ToArray())];

        double Moved(double position, int i)
        {
            double leastReach = search.Variables[i].Levels is long levels ? 2.0 / levels : share * share;
            return Math.Clamp(position + (((share * position) + leastReach) * ((2 * search.Random.NextDouble()) - 1)), 0, 1);
        }
    }

    /// <summary>Three points in four keep to the sizes that the load would usually call for, however wide the ranges are.</summary>
    private double[] Spread(int index)
    {
        double[] point = search.RandomPoint();
        for (int i = 0; i < point.Length && index % 4 != 0; i++)
        {
            int place = problem.Space.Searched[i];
            if (problem.Model.Layout.Slots[place].Role == SlotRole.Size)
            {
                Variable range = search.Variables[i];
                double oneLevel = (1.0 / range.Levels) ?? 0;
                point[i] *= Math.Min(1, range.PositionOf(range.Min + problem.Space.UsualMax[place]) + oneLevel);
            }
        }

        return point;
    }
}
