namespace Islet.Components;

/// <summary>How diffuse light reaches a tilted plane.</summary>
public enum SkyModel
{
    /// <summary>Perez et al. 1990.</summary>
    Perez,

    /// <summary>Hay, Davies, Klucher and Reindl.</summary>
    Hdkr,

    /// <summary>An evenly bright sky.</summary>
    Isotropic,
}
