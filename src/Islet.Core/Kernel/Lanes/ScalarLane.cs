using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation.Lanes;

[method: MethodImpl(AggressiveInlining)]
internal readonly struct ScalarLane(double value) : ILane<ScalarLane>
{
    private readonly double _v = value;

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane operator +(ScalarLane a, ScalarLane b) => new(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane operator -(ScalarLane a, ScalarLane b) => new(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane operator *(ScalarLane a, ScalarLane b) => new(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane Of(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane Abs(ScalarLane a) => new(double.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane Min(ScalarLane a, ScalarLane b) => new(double.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane Max(ScalarLane a, ScalarLane b) => new(double.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane MultiplyAdd(ScalarLane a, ScalarLane b, ScalarLane c) => new(double.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane IfAbove(ScalarLane a, ScalarLane b, ScalarLane value) => a._v > b._v ? value : default;

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane Select(ScalarLane a, ScalarLane b, ScalarLane ifAbove, ScalarLane otherwise) =>
        a._v > b._v ? ifAbove : otherwise;

    [MethodImpl(AggressiveInlining)]
    public static bool AnyAbove(ScalarLane a, ScalarLane b) => a._v > b._v;

    [MethodImpl(AggressiveInlining)]
    public static ScalarLane AddIfAbove(ScalarLane a, ScalarLane b, ScalarLane sum, ScalarLane value) => sum + IfAbove(a, b, value);
}
