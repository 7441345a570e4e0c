using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islet.Simulation.Lanes;

/// <summary>Treats a struct whose fields are all doubles, or all lanes, as a row of numbers.</summary>
internal static class Fields
{
    public static Span<double> Of<T>(ref T value)
        where T : unmanaged => MemoryMarshal.CreateSpan(ref Unsafe.As<T, double>(ref value), Unsafe.SizeOf<T>() / sizeof(double));

    /// <summary>Whether the two hold the same bits.</summary>
    public static bool AreEqual<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
        where T : unmanaged => MemoryMarshal.AsBytes(a).SequenceEqual(MemoryMarshal.AsBytes(b));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] a, double[] b)
    {
        (Vector<double> sums, int t) = (default, 0);
        for (; t <= a.Length - Vector<double>.Count; t += Vector<double>.Count)
        {
            sums += new Vector<double>(a, t) * new Vector<double>(b, t);
        }

        double sum = Vector.Sum(sums);
        for (; t < a.Length; t++)
        {
            sum += a[t] * b[t];
        }

        return sum;
    }

    /// <summary>The sum of a series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Total(ReadOnlySpan<double> series)
    {
        // Four sums at once keep the adder busy. Their number is fixed, so that every machine gives the same bits.
        (double a, double b, double c, double d, int t) = (0, 0, 0, 0, 0);
        for (; t <= series.Length - 4; t += 4)
        {
            (a, b, c, d) = (a + series[t], b + series[t + 1], c + series[t + 2], d + series[t + 3]);
        }

        for (; t < series.Length; t++)
        {
            a += series[t];
        }

        return a + b + c + d;
    }

    /// <summary>Copies one design's fields into its lane.</summary>
    public static void SetLane<TWide, TOne>(ref TWide wide, int lane, TOne one)
        where TWide : unmanaged
        where TOne : unmanaged => SetLane(new Span<TWide>(ref wide), lane, Of(ref one));

    /// <summary>Copies one design's fields out of its lane.</summary>
    public static void GetLane<TWide, TOne>(ref TWide wide, int lane, out TOne one)
        where TWide : unmanaged
        where TOne : unmanaged
    {
        one = default;
        GetLane(new Span<TWide>(ref wide), lane, Of(ref one));
    }

    /// <summary>Copies one design's row into its lane.</summary>
    public static void SetLane<TWide>(Span<TWide> wide, int lane, ReadOnlySpan<double> one)
        where TWide : unmanaged
    {
        Span<double> to = MemoryMarshal.Cast<TWide, double>(wide);
        for (int i = 0, width = to.Length / one.Length; i < one.Length; i++)
        {
            to[(i * width) + lane] = one[i];
        }
    }

    /// <summary>Copies one design's row out of its lane.</summary>
    public static void GetLane<TWide>(Span<TWide> wide, int lane, Span<double> one)
        where TWide : unmanaged
    {
        Span<double> from = MemoryMarshal.Cast<TWide, double>(wide);
        for (int i = 0, width = from.Length / one.Length; i < one.Length; i++)
        {
            one[i] = from[(i * width) + lane];
        }
    }

    /// <summary>Adds weight × each field of the terms to the sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add<T>(Span<T> sums, ReadOnlySpan<T> terms, double weight = 1)
        where T : unmanaged
    {
        Span<double> to = MemoryMarshal.Cast<T, double>(sums);
        ReadOnlySpan<double> from = MemoryMarshal.Cast<T, double>(terms);
        int i = 0;
        for (; i <= to.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(to[i..]) + (new Vector<double>(from[i..]) * weight)).CopyTo(to[i..]);
        }

        for (; i < to.Length; i++)
        {
            to[i] += from[i] * weight;
        }
    }

    /// <summary>The sum of each field over the terms, times a factor.</summary>
    public static T Sum<T>(ReadOnlySpan<T> terms, double factor)
        where T : unmanaged
    {
        T sum = default;
        for (int i = 0; i < terms.Length; i++)
        {
            Add(new Span<T>(ref sum), terms.Slice(i, 1), factor);
        }

        return sum;
    }

    public static void Add<T>(ref T sum, T term, double weight = 1)
        where T : unmanaged => Add(new Span<T>(ref sum), new ReadOnlySpan<T>(in term), weight);
}
