namespace Islet.Results;

/// <summary>How a design was found, and how far from the best it can be.</summary>
public sealed record SearchSummary
{
    /// <summary>The algorithm's name.</summary>
    public required string Algorithm { get; init; }

    /// <summary>The seed that repeats the run.</summary>
    public required int Seed { get; init; }

    /// <summary>Designs simulated.</summary>
    public required int Evaluations { get; init; }

    /// <summary>Time taken.</summary>
    public required double Seconds { get; init; }

    /// <summary>No feasible design in the ranges has a lower total; null where no bound was computed.</summary>
    public double? LowerBound { get; init; }

    /// <summary>(total − lower bound) / total.</summary>
    public double? Gap { get; init; }

    /// <summary><c>cuts</c>, <c>boxes</c>, <c>lp</c> or <c>enumeration</c>.</summary>
    public string? BoundMethod { get; init; }

    /// <summary>Why there is no bound, or why a gap remains. It is part of the statement.</summary>
    internal string? BoundNote { get; init; }

    /// <summary>No design in the ranges can meet the limits.</summary>
    public bool ProvenInfeasible { get; init; }

    /// <summary>The search was stopped early.</summary>
    public bool Interrupted { get; init; }

    /// <summary>What is proven, or why nothing is, in plain words.</summary>
    public required string Statement { get; init; }

    /// <summary>The range searched for each key.</summary>
    public required IReadOnlyList<SizeRange> Ranges { get; init; }

    /// <summary>On request: how far each size can move within 1% of the total, if the other sizes are adjusted.</summary>
    public IReadOnlyList<SizeRange>? Firmness { get; init; }

    /// <summary>The best total and the bound as the search went on.</summary>
    public required IReadOnlyList<ConvergencePoint> History { get; init; }
}
