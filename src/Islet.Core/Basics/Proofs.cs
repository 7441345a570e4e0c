namespace Islet.Projects;

/// <summary>The methods that give a lower bound. Trying every design needs no permission: it holds for any project.</summary>
[Flags]
internal enum Proofs
{
    None = 0,

    /// <summary>Cutting planes over the sizes.</summary>
    Cuts = 1,

    /// <summary>The whole-year linear program.</summary>
    WholeYear = 2,

    /// <summary>Both of those. Each holds for any dispatch that the physical limits allow.</summary>
    Linear = Cuts | WholeYear,

    /// <summary>Bounds on the simulated dispatch over boxes of sizes. They must follow every rule that a key changes.</summary>
    Boxes = 4,

    LinearAndBoxes = Linear | Boxes,
}

/// <summary>
/// Declares the proofs that stay valid when a key is given, or when one of its choices is taken. Without it, a project that uses the
/// key gets no bound.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
internal sealed class AllowsAttribute(Proofs proofs) : Attribute
{
    public Proofs Proofs => proofs;

    /// <summary>What the key brings into the plant, to follow "with" in a sentence that says why there is no bound.</summary>
    public string? Brings { get; init; }

    /// <summary>The linear proofs leave it out. That keeps them valid, but may leave a gap.</summary>
    public bool Loosely { get; init; }
}

/// <summary>
/// Declares that a key, or each key of a record, acts only before the dispatch or outside it: on a series, a label or the search.
/// Simulation and proof then see the same problem, so every proof stays valid, a future one too.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Class, Inherited = false)]
internal sealed class OutsideDispatchAttribute : Attribute;
