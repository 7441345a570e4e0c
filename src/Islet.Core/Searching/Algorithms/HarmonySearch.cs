namespace Islet.Optimization.Algorithms;

/// <summary>Geem's harmony search. Each harmony may change the memory that the next is drawn from, so they are scored one by one.</summary>
internal sealed class HarmonySearch(AlgorithmSettings settings) : PublishedAlgorithm(settings)
{
    private readonly int _population = settings.Count("population", 20, min: 1);
    private readonly int _iterations = settings.Iterations(14_000);
    private readonly double _memoryRate = settings.Share("memory_rate", 0.9);
    private readonly double _pitchRate = settings.Share("pitch_rate", 0.3);
    private readonly double _bandwidth = settings.Share("bandwidth", 0.01);

    protected override double PublishedEvaluations => _population + _iterations;

    protected override void Explore(Search search)
    {
        Individual[] memory = search.Try(search.RandomPoints(_population));
        while (!search.IsOver)
        {
            Individual harmony = search.Try([Improvise(search.Random, memory)])[0];
            int worst = Enumerable.Range(0, _population).MaxBy(i => memory[i].Score);
            memory[worst] = harmony.Score < memory[worst].Score ? harmony : memory[worst];
        }
    }

    private double[] Improvise(Random random, Individual[] memory)
    {
        double[] notes = new double[memory[0].Point.Length];
        for (int j = 0; j < notes.Length; j++)
        {
            notes[j] = random.Chance(_memoryRate)
                ? memory[random.Next(memory.Length)].Point[j] + (random.Chance(_pitchRate) ? random.Between(-_bandwidth, _bandwidth) : 0)
                : random.NextDouble();
        }

        return notes;
    }
}
