namespace Islet.Optimization.Algorithms;

/// <summary>
/// The real-coded genetic algorithm of Rouhani, Kord and Mehrabi 2013: single-point crossover, mutation, and the best of parents and
/// children survive. They name no selection or mutation operator; these are a tournament of two and Michalewicz's non-uniform mutation.
/// </summary>
internal sealed class Genetic(AlgorithmSettings settings) : PublishedAlgorithm(settings)
{
    private readonly int _population = settings.Count("population", 30, min: 2);
    private readonly int _iterations = settings.Iterations(200);
    private readonly double _crossover = settings.Share("crossover", 0.4);
    private readonly double _mutation = settings.Share("mutation", 0.8);
    private readonly double _mutationDecay = settings.Number("mutation_decay", 5, 0, 100);

    protected override double PublishedEvaluations => _population * (1.0 + _iterations);

    protected override void Explore(Search search)
    {
        Individual[] parents = search.Try(search.RandomPoints(_population));
        while (!search.IsOver)
        {
            double reach = Math.Pow(1 - search.Spent(), _mutationDecay);
            var children = new List<double[]>();
            while (children.Count < _population)
            {
                children.AddRange(Mate(search.Random, parents).Select(child => Mutate(search.Random, child, reach)));
            }

            parents = Individual.Fittest([.. parents, .. search.Try(children.Take(_population))], _population);
        }
    }

    private static double[] Tournament(Random random, Individual[] parents)
    {
        (Individual one, Individual other) = (parents[random.Next(parents.Length)], parents[random.Next(parents.Length)]);
        return (other.Score < one.Score ? other : one).Point;
    }

    private double[][] Mate(Random random, Individual[] parents)
    {
        (double[] mother, double[] father) = (Tournament(random, parents), Tournament(random, parents));
        int cut = mother.Length > 1 && random.Chance(_crossover) ? random.Next(1, mother.Length) : mother.Length;
        return [[.. mother[..cut], .. father[cut..]], [.. father[..cut], .. mother[cut..]]];
    }

    // A gene moves a random part of the way to one end of its range; the part tends to 0 with the reach.
    private double[] Mutate(Random random, double[] genes, double reach) =>
        Array.ConvertAll(genes, gene => random.Chance(_mutation)
            ? gene + ((random.Next(2) - gene) * (1 - Math.Pow(random.NextDouble(), reach)))
            : gene);
}
