namespace Islet.Results;

/// <summary>A span of values of a size, tilt or set point.</summary>
/// <param name="Key">The project key, such as <c>pv.count</c>.</param>
/// <param name="Min">The least value.</param>
/// <param name="Max">The greatest value.</param>
public sealed record SizeRange(string Key, double Min, double Max)
{
    /// <summary>The spacing of the values searched, counted from <see cref="Min"/>; null for any value, or for a list.</summary>
    public double? Step { get; init; }

    /// <summary>The listed values that were searched; null for a range.</summary>
    public IReadOnlyList<double>? Choices { get; init; }

    /// <summary>For a range that Islet chose: whether the proof holds for larger sizes too. Null for the project's own range.</summary>
    public bool? ProvenBeyond { get; init; }
}
