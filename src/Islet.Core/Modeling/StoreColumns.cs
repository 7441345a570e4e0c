using Islet.Simulation;

namespace Islet.Optimization.Proof;

/// <summary>A store in the columns of a linear program. Units are those of the kernel.</summary>
/// <param name="Capacity">What it holds above its floor.</param>
/// <param name="InKw">The most it takes.</param>
/// <param name="OutKw">The most it gives.</param>
/// <param name="InYield">Stored per unit taken.</param>
/// <param name="OutYield">Given per unit withdrawn.</param>
/// <param name="Keep">The share of its level that a step leaves.</param>
/// <param name="InitialShare">Its start as a share of the capacity; null where it must end the year no lower than it began.</param>
internal sealed record StoreColumns(
    Term Capacity, Term InKw, Term OutKw, double InYield, double OutYield, double Keep, double? InitialShare)
{
    public static StoreColumns None { get; } = new(new(-1, 0), new(-1, 0), new(-1, 0), 1, 1, 1, null);

    /// <param name="store">The store.</param>
    /// <param name="perUnit">The ratings with every size at 1. Powers and capacities are linear in the sizes.</param>
    /// <param name="columnOf">The column of the size at a place of the design, or -1.</param>
    /// <param name="mustEndNoLower">Whether the project sets that limit for stores with an initial level.</param>
    public static StoreColumns Of(StoreStage store, double[] perUnit, Func<int, int> columnOf, bool mustEndNoLower)
    {
        StoreRatings<double> unit = store.RatingsIn(perUnit);
        return new(
            new(columnOf(store.Holder?.SizeAt ?? -1), unit.Capacity),
            new(columnOf(store.PowerAt.In), unit.InKw),
            new(columnOf(store.PowerAt.Out), unit.OutKw),
            unit.InYield,
            unit.OutYield,
            unit.Keep,
            mustEndNoLower ? null : store.Holder?.InitialShare);
    }
}
