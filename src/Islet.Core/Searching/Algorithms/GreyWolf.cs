namespace Islet.Optimization.Algorithms;

/// <summary>Mirjalili's grey wolf optimizer, as in Ansari Nezhad and Najafi 2020, equations 32 to 38.</summary>
internal sealed class GreyWolf(AlgorithmSettings settings) : PublishedAlgorithm(settings)
{
    private const int Leaders = 3;

    private readonly int _population = settings.Count("population", 50, min: Leaders);
    private readonly int _iterations = settings.Iterations(100);
    private readonly double _aStart = settings.Number("a_start", 2, 0, 10);

    protected override double PublishedEvaluations => (double)_population * _iterations;

    protected override void Explore(Search search)
    {
        Individual[] pack = search.Try(search.RandomPoints(_population));
        Individual[] leaders = [];
        while (!search.IsOver)
        {
            leaders = Individual.Fittest([.. leaders, .. pack], Leaders);
            double a = _aStart * (1 - search.Spent());
            pack = search.Try(pack.Select(wolf => Encircle(search.Random, wolf.Point, leaders, a)));
        }
    }

    private static double[] Encircle(Random random, double[] wolf, Individual[] leaders, double a)
    {
        double[] next = new double[wolf.Length];
        for (int j = 0; j < next.Length; j++)
        {
            foreach (Individual leader in leaders)
            {
                double distance = Math.Abs((random.Between(0, 2) * leader.Point[j]) - wolf[j]);
                next[j] += (leader.Point[j] - (random.Between(-a, a) * distance)) / Leaders;
            }
        }

        return next;
    }
}
