using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.CompilerServices.Unsafe;

namespace Islet.Simulation.Lanes;

[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lane256(Vector256<double> values) : ILane<Lane256>
{
    private readonly Vector256<double> _v = values;

    public static int Count => Vector256<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Lane256 operator +(Lane256 a, Lane256 b) => BitCast<Vector256<double>, Lane256>(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane256 operator -(Lane256 a, Lane256 b) => BitCast<Vector256<double>, Lane256>(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane256 operator *(Lane256 a, Lane256 b) => BitCast<Vector256<double>, Lane256>(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane256 Of(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane256 Abs(Lane256 a) => BitCast<Vector256<double>, Lane256>(Vector256.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane256 Min(Lane256 a, Lane256 b) => BitCast<Vector256<double>, Lane256>(Vector256.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane256 Max(Lane256 a, Lane256 b) => BitCast<Vector256<double>, Lane256>(Vector256.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane256 MultiplyAdd(Lane256 a, Lane256 b, Lane256 c) =>
        BitCast<Vector256<double>, Lane256>(Vector256.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane256 IfAbove(Lane256 a, Lane256 b, Lane256 value) =>
        BitCast<Vector256<double>, Lane256>(Vector256.GreaterThan(a._v, b._v) & value._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane256 Select(Lane256 a, Lane256 b, Lane256 ifAbove, Lane256 otherwise) =>
        BitCast<Vector256<double>, Lane256>(Vector256.ConditionalSelect(Vector256.GreaterThan(a._v, b._v), ifAbove._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static bool AnyAbove(Lane256 a, Lane256 b) => Vector256.GreaterThanAny(a._v, b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane256 AddIfAbove(Lane256 a, Lane256 b, Lane256 sum, Lane256 value) => sum + IfAbove(a, b, value);
}
