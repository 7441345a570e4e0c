namespace Islet.Components;

/// <summary>A power curve given by a formula.</summary>
public enum CurveShape
{
    /// <summary>Cubic from cut-in to rated speed, then flat.</summary>
    Cubic,

    /// <summary>A power law from cut-in to rated speed, then linear to the furled output.</summary>
    Furling,
}
