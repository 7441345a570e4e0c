using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>The three sums over steps that the reliability indices come from.</summary>
internal struct UnmetTotals<T>
    where T : unmanaged
{
    public T Kw;

    /// <summary>Of unmet load over demand.</summary>
    public T Shares;
    public T Steps;
}

internal static class UnmetTotals
{
    /// <summary>Counts one step, and gives its unmet load: 0 where that is too small to count.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Add<T>(this ref UnmetTotals<T> sum, T kw, T perDemandKw)
        where T : unmanaged, ILane<T>
    {
        sum.Steps = Power.CountIfRunning(sum.Steps, kw);
        kw = Power.IfRunning(kw);
        sum.Kw += kw;
        sum.Shares = T.MultiplyAdd(kw, perDemandKw, sum.Shares);
        return kw;
    }

    // Field by field: copying a whole struct is a call, and no vector stays in its register across a call.
    [MethodImpl(AggressiveInlining)]
    public static void AddTo<T>(this in UnmetTotals<T> sum, ref UnmetTotals<T> totals)
        where T : unmanaged, ILane<T>
    {
        totals.Kw += sum.Kw;
        totals.Shares += sum.Shares;
        totals.Steps += sum.Steps;
    }
}
