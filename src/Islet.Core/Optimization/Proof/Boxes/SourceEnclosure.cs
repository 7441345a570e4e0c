using System.Runtime.CompilerServices;

namespace Islet.Optimization.Proof;

/// <summary>The sums of the sources on each bus over a box, step by step. One instance serves one thread.</summary>
internal sealed class SourceEnclosure(BoxPlant plant)
{
    private readonly double[] _demandKw = plant.Demand.Kw;
    private readonly double _withReserve = 1 + plant.Dispatch.ReserveLoadShare;
    private readonly double _peakReserveKw = plant.Dispatch.ReservePeakShare * plant.Demand.PeakKw;
    private readonly Sum _dc = new(plant.Steps);
    private readonly Sum _ac = new(plant.Steps);

    // The same, less the reserve that each source calls for.
    private readonly Sum _firmDc = new(plant.Steps);
    private readonly Sum _firmAc = new(plant.Steps);

    public void Fill(Box box)
    {
        foreach (BoxSource source in plant.Sources)
        {
            (source.Model.IsOnAcBus ? _ac : _dc).Clear();
            (source.Model.IsOnAcBus ? _firmAc : _firmDc).Clear();
        }

        foreach (BoxSource source in plant.Sources)
        {
            (Sum all, Sum firm) = source.Model.IsOnAcBus ? (_ac, _firmAc) : (_dc, _firmDc);
            all.Add(source, box, 1);
            if (plant.Dispatch.HasReserve)
            {
                firm.Add(source, box, 1 - source.Model.ReserveShare);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval DcKw(int t) => _dc.At(t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval FirmDcKw(int t) => _firmDc.At(t);

    /// <summary>What the AC sources leave of the demand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval RestKw(int t) => _demandKw[t] - _ac.At(t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval RestWithReserveKw(int t) => (_demandKw[t] * _withReserve) + _peakReserveKw - _firmAc.At(t);

    private sealed class Sum(int steps)
    {
        private readonly double[] _low = new double[steps];
        private readonly double[] _high = new double[steps];
        private bool _isEmpty = true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Interval At(int t) => new(_low[t], _high[t]);

        public void Add(BoxSource source, Box box, double factor)
        {
            source.AddTo(_low, _high, box, factor);
            _isEmpty = false;
        }

        public void Clear()
        {
            if (!_isEmpty)
            {
                Array.Clear(_low);
                Array.Clear(_high);
            }

            _isEmpty = true;
        }
    }
}
