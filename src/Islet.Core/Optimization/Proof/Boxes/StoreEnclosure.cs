using System.Runtime.CompilerServices;
using static Islet.Optimization.Proof.Interval;

namespace Islet.Optimization.Proof;

/// <summary>A store's ratings over a box, and the rules of the kernel's stores on intervals.</summary>
internal readonly struct StoreEnclosure(StoreColumns store, Box box)
{
    public readonly Interval Capacity = box[store.Capacity.Column] * store.Capacity.Factor;
    public readonly Interval InKw = box[store.InKw.Column] * store.InKw.Factor;
    public readonly Interval OutKw = box[store.OutKw.Column] * store.OutKw.Factor;
    public readonly double InYield = store.InYield;
    public readonly double OutYield = store.OutYield;
    public readonly double PerInYield = 1 / store.InYield;
    public readonly double PerOutYield = 1 / store.OutYield;
    public readonly double Keep = store.Keep;
    public readonly double? InitialShare = store.InitialShare;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval CanGive(Interval level) => Min(OutKw, level * OutYield);

    /// <summary>How far an offer moves the level before that is clamped. This does not depend on the level, so errors only add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Move(Interval offeredKw)
    {
        Interval kw = Clamp(offeredKw, -OutKw, InKw);
        return Min(kw * InYield, kw * PerOutYield);
    }

    /// <summary>What it leaves of an offer. That rises with the offer, so each end comes from the same end of the offer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Leaves(Interval offeredKw, Interval canGive, Interval room) =>
        Max(offeredKw - Min(InKw, room * PerInYield), 0) + Min(offeredKw + canGive, 0);
}
