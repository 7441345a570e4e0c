namespace Islet.Results;

/// <summary>How well one of several loads is served.</summary>
public sealed record LoadResult
{
    /// <summary>The path to its keys, such as <c>load.clinic</c>.</summary>
    public required string Id { get; init; }

    /// <summary>A name for people. It may hold the user's own text.</summary>
    public required string Label { get; init; }

    /// <summary>Loads with a lower number are served first.</summary>
    public int Priority { get; init; }

    /// <summary>Whether it has a tank and can wait.</summary>
    public bool Deferrable { get; init; }

    /// <summary>Its demand in a mean year.</summary>
    public double DemandKwh { get; init; }

    /// <summary>The part of that which is not served.</summary>
    public double UnmetKwh { get; init; }

    /// <summary>Its unmet energy as a share of its demand, in its worst year.</summary>
    public double Lpsp { get; init; }
}
