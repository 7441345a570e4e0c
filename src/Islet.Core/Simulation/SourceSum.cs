using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>A sum of series, each with its own weight in each lane. Lanes that differ in tilt each weigh their own series.</summary>
internal sealed class SourceSum<TLane>(int sources)
    where TLane : unmanaged, ILane<TLane>
{
    private readonly double[][] _series = new double[sources * TLane.Count][];
    private readonly TLane[] _weights = new TLane[sources * TLane.Count];
    private readonly int[] _owners = new int[sources * TLane.Count];
    private readonly TLane[] _limits = new TLane[sources * TLane.Count];
    private int _count;
    private bool _hasLimits;

    public void Clear() => (_count, _hasLimits) = (0, false);

    /// <summary>Sources must come in one order, so that a lane's sum does not depend on its neighbors.</summary>
    public void Add(int source, double[] series, int lane, double weight, double mostKw)
    {
        int term = _count - 1;
        while (term >= 0 && (_owners[term] != source || _series[term] != series))
        {
            term--;
        }

        if (term < 0)
        {
            term = _count++;
            (_owners[term], _series[term], _weights[term], _limits[term]) = (source, series, default, default);
        }

        Fields.Of(ref _weights[term])[lane] = weight;
        Fields.Of(ref _limits[term])[lane] = mostKw;
        _hasLimits |= double.IsFinite(mostKw);
    }

    /// <summary>Writes the sum for <paramref name="count"/> steps, two series at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Fill(TLane* target, int from, int count)
    {
        if (_count == 0 || _hasLimits)
        {
            FillWithinLimits(new(target, count), from);
            return;
        }

        if (_count == 1)
        {
            FillWithOne(target, target + count, from);
            return;
        }

        for (int term = 0; term < _count; term += 2)
        {
            int other = Math.Min(term + 1, _count - 1);
            TLane firstWeight = _weights[term], secondWeight = other == term ? default : _weights[other];
            fixed (double* first = &_series[term][from], second = &_series[other][from])
            {
                for (nint t = 0; term == 0 && t < count; t++)
                {
                    target[t] = TLane.MultiplyAdd(TLane.Of(second[t]), secondWeight, TLane.Of(first[t]) * firstWeight);
                }

                for (nint t = 0; term > 0 && t < count; t++)
                {
                    TLane sum = TLane.MultiplyAdd(TLane.Of(first[t]), firstWeight, target[t]);
                    target[t] = TLane.MultiplyAdd(TLane.Of(second[t]), secondWeight, sum);
                }
            }
        }
    }

    /// <summary>Most plants have PV alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe void FillWithOne(TLane* target, TLane* end, int from)
    {
        TLane weight = _weights[0];
        fixed (double* series = &_series[0][from])
        {
            for (double* value = series; target < end; target++, value++)
            {
                *target = TLane.Of(*value) * weight;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillWithinLimits(Span<TLane> target, int from)
    {
        target.Clear();
        for (int term = 0; term < _count; term++)
        {
            (TLane weight, TLane limit) = (_weights[term], _limits[term]);
            ReadOnlySpan<double> series = _series[term].AsSpan(from, target.Length);
            for (int t = 0; t < series.Length; t++)
            {
                target[t] += TLane.Min(TLane.Of(series[t]) * weight, limit);
            }
        }
    }
}
