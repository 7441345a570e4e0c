using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.CompilerServices.Unsafe;

namespace Islet.Simulation.Lanes;

[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lane128(Vector128<double> values) : ILane<Lane128>
{
    private readonly Vector128<double> _v = values;

    public static int Count => Vector128<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Lane128 operator +(Lane128 a, Lane128 b) => BitCast<Vector128<double>, Lane128>(a._v + b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane128 operator -(Lane128 a, Lane128 b) => BitCast<Vector128<double>, Lane128>(a._v - b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane128 operator *(Lane128 a, Lane128 b) => BitCast<Vector128<double>, Lane128>(a._v * b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane128 Of(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lane128 Abs(Lane128 a) => BitCast<Vector128<double>, Lane128>(Vector128.Abs(a._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane128 Min(Lane128 a, Lane128 b) => BitCast<Vector128<double>, Lane128>(Vector128.MinNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane128 Max(Lane128 a, Lane128 b) => BitCast<Vector128<double>, Lane128>(Vector128.MaxNative(a._v, b._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane128 MultiplyAdd(Lane128 a, Lane128 b, Lane128 c) =>
        BitCast<Vector128<double>, Lane128>(Vector128.MultiplyAddEstimate(a._v, b._v, c._v));

    [MethodImpl(AggressiveInlining)]
    public static Lane128 IfAbove(Lane128 a, Lane128 b, Lane128 value) =>
        BitCast<Vector128<double>, Lane128>(Vector128.GreaterThan(a._v, b._v) & value._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane128 Select(Lane128 a, Lane128 b, Lane128 ifAbove, Lane128 otherwise) =>
        BitCast<Vector128<double>, Lane128>(Vector128.ConditionalSelect(Vector128.GreaterThan(a._v, b._v), ifAbove._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static bool AnyAbove(Lane128 a, Lane128 b) => Vector128.GreaterThanAny(a._v, b._v);

    [MethodImpl(AggressiveInlining)]
    public static Lane128 AddIfAbove(Lane128 a, Lane128 b, Lane128 sum, Lane128 value) => sum + IfAbove(a, b, value);
}
