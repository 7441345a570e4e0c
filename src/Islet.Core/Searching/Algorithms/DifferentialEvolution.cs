namespace Islet.Optimization.Algorithms;

/// <summary>Storn and Price's differential evolution, DE/rand/1/bin.</summary>
internal sealed class DifferentialEvolution(AlgorithmSettings settings) : PublishedAlgorithm(settings)
{
    private readonly int _population = settings.Count("population", 70, min: 4);
    private readonly int _iterations = settings.Iterations(200);
    private readonly double _weight = settings.Number("weight", 0.5, 0, 2);
    private readonly double _crossover = settings.Share("crossover", 0.9);

    protected override double PublishedEvaluations => _population * (1.0 + _iterations);

    protected override void Explore(Search search)
    {
        Individual[] population = search.Try(search.RandomPoints(_population));
        while (!search.IsOver)
        {
            Individual[] trials = search.Try(Enumerable.Range(0, _population).Select(target => Trial(search.Random, population, target)));
            population = [.. population.Zip(trials, (target, trial) => trial.Score <= target.Score ? trial : target)];
        }
    }

    private double[] Trial(Random random, Individual[] population, int target)
    {
        int a = random.IndexExcept(_population, target);
        int b = random.IndexExcept(_population, target, a);
        int c = random.IndexExcept(_population, target, a, b);
        double[] trial = [.. population[target].Point];
        int certain = random.Next(trial.Length);
        for (int j = 0; j < trial.Length; j++)
        {
            if (j == certain || random.Chance(_crossover))
            {
                trial[j] = population[a].Point[j] + (_weight * (population[b].Point[j] - population[c].Point[j]));
            }
        }

        return trial;
    }
}
