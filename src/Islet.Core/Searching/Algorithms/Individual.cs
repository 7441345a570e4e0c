namespace Islet.Optimization.Algorithms;

/// <summary>A point of the unit cube that has been scored. Nobody changes the point afterwards.</summary>
internal readonly record struct Individual(double[] Point, Score Score)
{
    /// <summary>Nearer to the limits; or within them, no worse in total or trade-off, and better in one.</summary>
    public bool Dominates(Individual other) =>
        Score.IsFeasible && other.Score.IsFeasible
            ? Score.Total <= other.Score.Total && Score.TradeOff <= other.Score.TradeOff && Score != other.Score
            : Score < other.Score;

    /// <summary>The best few, best first; of equals, the earlier.</summary>
    public static Individual[] Fittest(IEnumerable<Individual> individuals, int count) =>
        [.. individuals.OrderBy(one => one.Score).Take(count)];
}
