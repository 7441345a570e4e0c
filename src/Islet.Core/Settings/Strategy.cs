namespace Islet.Projects;

/// <summary>A rule for running the stores and the generator.</summary>
public enum Strategy
{
    /// <summary>Battery, then fuel cell, then generator, each giving only what the load needs.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    LoadFollowing,

    /// <summary>A started generator also charges the battery, up to a set point.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    CycleCharging,

    /// <summary>The fuel cell starts and stops by the level of the battery, and charges it.</summary>
    [Allows(Proofs.Linear, Brings = "the thresholds strategy")]
    Thresholds,
}
