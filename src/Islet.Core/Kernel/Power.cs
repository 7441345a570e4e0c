using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>What counts as power, and arithmetic that several stages share.</summary>
internal static class Power
{
    /// <summary>A component runs, and load is unmet, above this power.</summary>
    public const double RunningKw = 1e-6;

    [MethodImpl(AggressiveInlining)]
    public static T Clamp<T>(T value, T least, T most)
        where T : unmanaged, ILane<T> => T.Min(T.Max(value, least), most);

    /// <summary>The power where it counts, and 0 elsewhere.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T IfRunning<T>(T kw)
        where T : unmanaged, ILane<T> => T.IfAbove(kw, T.Of(RunningKw), kw);

    /// <summary>A count of steps, with this one if the power counts.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T CountIfRunning<T>(T steps, T kw)
        where T : unmanaged, ILane<T> => T.AddIfAbove(kw, T.Of(RunningKw), steps, T.Of(1));
}
