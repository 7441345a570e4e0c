namespace Islet.Components;

/// <summary>A side of the converter.</summary>
public enum Bus
{
    /// <summary>With the battery, electrolyzer and fuel cell.</summary>
    Dc,

    /// <summary>With the load and backup power.</summary>
    Ac,
}
