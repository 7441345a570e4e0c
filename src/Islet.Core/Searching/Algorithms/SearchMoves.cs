namespace Islet.Optimization.Algorithms;

/// <summary>The steps that most population algorithms have in common.</summary>
internal static class SearchMoves
{
    /// <summary>Brings points back to the nearest face of the unit cube, and scores them as one batch.</summary>
    public static Individual[] Try(this Search search, IEnumerable<double[]> points)
    {
        double[][] batch = [.. points.Select(Clamped)];
        return [.. batch.Zip(search.Evaluate(batch), (point, score) => new Individual(point, score))];
    }

    public static IEnumerable<double[]> RandomPoints(this Search search, int count) =>
        Enumerable.Range(0, count).Select(_ => search.RandomPoint());

    /// <summary>The share of the budget that is spent. It stands for iteration / iterations, so a schedule ends with any budget.</summary>
    public static double Spent(this Search search) => (double)search.Evaluations / search.Budget;

    public static double Between(this Random random, double low, double high) => low + (random.NextDouble() * (high - low));

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    /// <summary>An index below <paramref name="count"/> that is none of those taken.</summary>
    public static int IndexExcept(this Random random, int count, params ReadOnlySpan<int> taken)
    {
        int index;
        do
        {
            index = random.Next(count);
        }
        while (taken.Contains(index));
        return index;
    }

    public static double[] Clamped(double[] point) => Array.ConvertAll(point, position => Math.Clamp(position, 0, 1));

    public static double SquaredDistance(double[] from, double[] to)
    {
        double sum = 0;
        for (int i = 0; i < from.Length; i++)
        {
            sum += (to[i] - from[i]) * (to[i] - from[i]);
        }

        return sum;
    }
}
