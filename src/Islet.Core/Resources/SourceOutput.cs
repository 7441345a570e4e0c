namespace Islet.Resources;

/// <summary>
/// A source's output when new and in working order. It may come in variants: a fixed PV array has one for each tilt, giving kW per
/// unit; turbines that share a river have one for each count, giving the kW of them all.
/// </summary>
/// <param name="years">The number of years on record.</param>
/// <param name="compute">The series, never negative, for a year on record and a variant.</param>
internal sealed class SourceOutput(int years, Func<int, double, double[]> compute)
{
    // Room for every whole degree of tilt in thirty hourly years, or for two tilts in a hundred years of 5-minute steps.
    private const long CacheBytes = 200_000_000;

    private readonly SeriesCache _series = new(CacheBytes, compute);

    public int Years => years;

    public OutputVariant VariesWith { get; init; }

    /// <summary>The tilt to use where the project gives none.</summary>
    public double DefaultTilt { get; init; }

    /// <summary>For a shared river: the count beyond which a further unit never gets water.</summary>
    public int UsefulCount { get; init; } = int.MaxValue;

    /// <summary>The rating of one unit; null for a series read as it is.</summary>
    public double? UnitKw { get; init; }

    public static SourceOutput PerUnit(params IReadOnlyList<double[]> years) => new(years.Count, (year, _) => years[year]);

    /// <summary>The series for a weather year (from 0). A short record starts again. The variant is ignored where there are none.</summary>
    public double[] Kw(int weatherYear, double variant)
    {
        variant = VariesWith switch
        {
            OutputVariant.Tilt => variant,
            OutputVariant.Count => Math.Min(variant, UsefulCount),
            _ => 0,
        };
        return _series.Get(weatherYear % years, variant);
    }
}

internal enum OutputVariant
{
    None,
    Tilt,
    Count,
}
