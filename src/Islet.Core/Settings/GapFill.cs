namespace Islet.Projects;

/// <summary>What takes the place of missing values.</summary>
public enum GapFill
{
    /// <summary>The same time of day on the days before and after the gap.</summary>
    NearbyDays,

    /// <summary>A straight line across the gap.</summary>
    Linear,

    /// <summary>Zero, as when a meter records nothing while nothing is drawn.</summary>
    Zero,
}
