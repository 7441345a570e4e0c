using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islet.Simulation.Lanes;

/// <summary>Treats a struct whose fields are all doubles, or all lanes, as a row of numbers.</summary>
internal static class Fields
{
    public static Span<double> Of<T>(ref T value)
        where T : unmanaged => MemoryMarshal.CreateSpan(ref Unsafe.As<T, double>(ref value), Unsafe.SizeOf<T>() / sizeof(double));

    public static bool AreEqual<T>(ref T a, ref T b)
        where T : unmanaged => MemoryMarshal.AsBytes(Of(ref a)).SequenceEqual(MemoryMarshal.AsBytes(Of(ref b)));

    /// <summary>Copies one design's fields into its lane.</summary>
    public static void SetLane<TWide, TOne>(ref TWide wide, int lane, TOne one)
        where TWide : unmanaged
        where TOne : unmanaged
    {
        Span<double> from = Of(ref one);
        Span<double> to = Of(ref wide);
        int width = to.Length / from.Length;
        for (int i = 0; i < from.Length; i++)
        {
            to[(i * width) + lane] = from[i];
        }
    }

    /// <summary>Copies one design's fields out of its lane.</summary>
    public static void GetLane<TWide, TOne>(ref TWide wide, int lane, out TOne one)
        where TWide : unmanaged
        where TOne : unmanaged
    {
        one = default;
        Span<double> from = Of(ref wide);
        Span<double> to = Of(ref one);
        int width = from.Length / to.Length;
        for (int i = 0; i < to.Length; i++)
        {
            to[i] = from[(i * width) + lane];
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
