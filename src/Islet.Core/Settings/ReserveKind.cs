namespace Islet.Projects;

/// <summary>What counts toward the operating reserve.</summary>
public enum ReserveKind
{
    /// <summary>Every generator that may run counts, and only a lack of energy starts one.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    Standing,

    /// <summary>Only running generators count, so a lack of reserve starts one.</summary>
    [Allows(Proofs.LinearAndBoxes)]
    Spinning,
}
