namespace Islet.Components;

/// <summary>How a PV array is mounted.</summary>
public enum Tracking
{
    /// <summary>It does not move.</summary>
    Fixed,

    /// <summary>It turns about a horizontal north-south axis.</summary>
    SingleAxis,

    /// <summary>It faces the sun.</summary>
    DualAxis,
}
