namespace Islet.Results;

/// <summary>A limit, and the design's value in its worst year.</summary>
public sealed record LimitCheck
{
    /// <summary>The key under <c>[limits]</c>, such as <c>max_lpsp</c>; for one load's limit, its whole path.</summary>
    public required string Key { get; init; }

    /// <summary>A name for people, such as <c>LPSP</c>.</summary>
    public required string Label { get; init; }

    /// <summary><c>fraction</c>, <c>kWh</c>, <c>h</c> or <c>kg</c>.</summary>
    public required string Unit { get; init; }

    /// <summary>The most that is allowed.</summary>
    public required double Limit { get; init; }

    /// <summary>What the design reaches.</summary>
    public required double Value { get; init; }

    /// <summary>Whether the value is within the limit.</summary>
    public required bool Met { get; init; }
}
