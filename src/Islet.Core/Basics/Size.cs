namespace Islet.Projects;

/// <summary>A quantity that is fixed, searched over a range, or chosen from a list. A number converts to a fixed size.</summary>
public sealed class Size
{
    private Size(double min, double max, double? step, IReadOnlyList<double>? choices) =>
        (Min, Max, Step, Choices) = (min, max, step, choices);

    /// <summary>The least value.</summary>
    public double Min { get; }

    /// <summary>The greatest value.</summary>
    public double Max { get; }

    /// <summary>The spacing of a range's values, counted from <see cref="Min"/>; null where any value will do.</summary>
    public double? Step { get; }

    /// <summary>The listed values in rising order; null for a range or a fixed size.</summary>
    public IReadOnlyList<double>? Choices { get; }

    /// <summary>Whether only one value is possible.</summary>
    public bool IsFixed => Min == Max;

    /// <summary>A fixed size.</summary>
    public static implicit operator Size(double value) => Fixed(value);

    /// <summary>A fixed size.</summary>
    public static Size Fixed(double value) => new(value, value, null, null);

    /// <summary>A size searched from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public static Size Range(double min, double max, double? step = null) => new(min, max, step, null);

    /// <summary>A size chosen from a list of at least one value.</summary>
    public static Size OneOf(params IEnumerable<double> choices)
    {
        double[] sorted = [.. choices.Distinct().Order()];
        ArgumentOutOfRangeException.ThrowIfZero(sorted.Length, nameof(choices));
        return new(sorted[0], sorted[^1], null, sorted);
    }
}
