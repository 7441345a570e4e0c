using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Islet.Optimization.Proof;

/// <summary>The least and the most that a quantity can be over a box. Both ends are worked out by one vector instruction.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Interval(Vector128<double> ends)
{
    private readonly Vector128<double> _ends = ends;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval(double low, double high)
        : this(Vector128.Create(low, high))
    {
    }

    public double Low
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _ends.ToScalar();
    }

    public double High
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _ends.GetElement(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Interval(double value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator +(Interval a, Interval b) => new(a._ends + b._ends);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval a, Interval b) => new(a._ends - Vector128.Shuffle(b._ends, Vector128.Create(1, 0)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval a) => default(Interval) - a;

    /// <summary>The factor must not be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator *(Interval a, double factor) => new(a._ends * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Min(Interval a, Interval b) => new(Vector128.MinNative(a._ends, b._ends));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Max(Interval a, Interval b) => new(Vector128.MaxNative(a._ends, b._ends));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Clamp(Interval value, Interval least, Interval most) => Min(Max(value, least), most);

    /// <summary>What holds whichever of the two does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Either(Interval a, Interval b) => new(Min(a, b).Low, Max(a, b).High);

    /// <summary>What holds where both do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Both(Interval a, Interval b) => new(Max(a, b).Low, Min(a, b).High);
}
