using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.CompilerServices.Unsafe;

namespace Islet.Simulation.Lanes;

[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lane512(Vector512<double> values) : ILane<Lane512>
{
    private readonly Vector512<double> _v = values;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator +(Lane512 a, Lane512 b) => BitCast<Vector512<double>, Lane512>(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator -(Lane512 a, Lane512 b) => BitCast<Vector512<double>, Lane512>(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 operator *(Lane512 a, Lane512 b) => BitCast<Vector512<double>, Lane512>(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Of(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Abs(Lane512 a) => BitCast<Vector512<double>, Lane512>(Vector512.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Min(Lane512 a, Lane512 b) => BitCast<Vector512<double>, Lane512>(Vector512.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Max(Lane512 a, Lane512 b) => BitCast<Vector512<double>, Lane512>(Vector512.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 MultiplyAdd(Lane512 a, Lane512 b, Lane512 c) =>
        BitCast<Vector512<double>, Lane512>(Vector512.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 IfAbove(Lane512 a, Lane512 b, Lane512 value) =>
        BitCast<Vector512<double>, Lane512>(
            Vector512.ConditionalSelect(Vector512.GreaterThan(a._v, b._v), value._v, Vector512<double>.Zero));

    [MethodImpl(AggressiveInlining)]
    public static Lane512 Select(Lane512 a, Lane512 b, Lane512 ifAbove, Lane512 otherwise) =>
        BitCast<Vector512<double>, Lane512>(Vector512.ConditionalSelect(Vector512.GreaterThan(a._v, b._v), ifAbove._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static bool AnyAbove(Lane512 a, Lane512 b) => Vector512.GreaterThanAny(a._v, b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane512 AddIfAbove(Lane512 a, Lane512 b, Lane512 sum, Lane512 value) =>
        BitCast<Vector512<double>, Lane512>(Vector512.ConditionalSelect(Vector512.GreaterThan(a._v, b._v), sum._v + value._v, sum._v));
}
