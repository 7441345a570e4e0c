namespace Islet.Optimization;

/// <summary>How to search.</summary>
public sealed record OptimizeOptions
{
    /// <summary>The algorithm; null for <c>auto</c>, which proves its result where it can.</summary>
    public ISearchAlgorithm? Algorithm { get; init; }

    /// <summary>Repeats a run, at any number of threads.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most designs to simulate; null leaves it to the algorithm.</summary>
    public int? Evaluations { get; init; }

    /// <summary>The most threads to use; null for one on each core.</summary>
    public int? Threads { get; init; }

    /// <summary>Also solve the whole-year linear program for a lower bound. It takes seconds to minutes.</summary>
    public bool WholeYearBound { get; init; }

    /// <summary>Also find how far each size can move within 1% of the total.</summary>
    public bool Firmness { get; init; }
}
