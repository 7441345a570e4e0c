namespace Islet.Results;

/// <summary>What one of several listed strategies came to.</summary>
public sealed record StrategyResult
{
    /// <summary>As the project file names it, such as <c>cycle-charging</c>.</summary>
    public required string Strategy { get; init; }

    /// <summary>The total of its best design; null where that does not meet the limits.</summary>
    public double? Total { get; init; }

    /// <summary>No design under it has a lower total; null where no bound was computed.</summary>
    public double? LowerBound { get; init; }
}
