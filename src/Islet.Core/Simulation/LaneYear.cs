using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>One year of as many designs as there are lanes, ready to be passed through a kernel.</summary>
internal sealed class LaneYear<TLane>(PlantModel model)
    where TLane : unmanaged, ILane<TLane>
{
    // The sources are summed for this many steps at a time, which then stay in the fastest cache.
    private const int BlockSteps = 256;
    private const int CacheLineBytes = 64;

    private readonly Mix<TLane> _dc = new(model.Sources.Length);
    private readonly Mix<TLane> _ac = new(model.Sources.Length);
    private readonly Mix<TLane> _reserve = new(model.Sources.Length);
    private Plant<TLane> _plant;
    private Demand _demand = model.DemandIn(0);

    public int Steps => _demand.Kw.Length;

    /// <summary>The plants of all lanes, as the kernel reads them.</summary>
    public ref Plant<TLane> Plant => ref _plant;

    /// <summary>Each lane's plant.</summary>
    public Plant<double>[] Plants { get; } = new Plant<double>[TLane.Count];

    /// <summary>Sets each lane to the year that its design has to come.</summary>
    public void Load(ReadOnlySpan<Lifetime> lanes)
    {
        int year = lanes[0].Year;
        _demand = model.DemandIn(year);
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            Plants[lane] = model.PlantOf(lanes[lane].Design, lanes[lane].Performance);
            Fields.SetLane(ref _plant, lane, Plants[lane]);
        }

        _dc.Clear();
        _ac.Clear();
        _reserve.Clear();
        for (int i = 0; i < model.Sources.Length; i++)
        {
            Source source = model.Sources[i];
            (Mix<TLane> bus, double reserveShare) = (model.IsOnAcBus(source) ? _ac : _dc, model.ReserveShareOf(source));
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                double[] design = lanes[lane].Design;
                (double[] series, double factor) = model.OutputOf(i, year, design, design[model.Layout.Sizes[i]]);
                factor *= source.Availability * lanes[lane].PerformanceOf(i);
                bus.Add(i, series, lane, factor);
                if (reserveShare > 0)
                {
                    _reserve.Add(i, series, lane, factor * reserveShare);
                }
            }
        }
    }

    /// <summary>Dispatches some of the year's steps. A recording kernel needs flows for the whole year.</summary>
    [SkipLocalsInit]
    public unsafe Totals<TLane> Run(Kernel<TLane> kernel, Range range, ref Levels<TLane> levels, Span<StepFlows<TLane>> flows = default)
    {
        byte* memory = stackalloc byte[(3 * BlockSteps * sizeof(TLane)) + CacheLineBytes];
        var aligned = (TLane*)(((nuint)memory + CacheLineBytes - 1) & ~(nuint)(CacheLineBytes - 1));
        var block = new Steps<TLane> { DcKw = aligned, AcKw = aligned + BlockSteps, ReserveKw = aligned + (2 * BlockSteps) };
        Totals<TLane> totals = default;
        int end = range.End.GetOffset(Steps);
        fixed (double* demand = _demand.Kw, perDemand = _demand.PerKw)
        fixed (StepFlows<TLane>* recorded = flows)
        {
            for (int from = range.Start.GetOffset(Steps); from < end; from += BlockSteps)
            {
                block.Count = Math.Min(BlockSteps, end - from);
                block.DemandKw = demand + from;
                block.PerDemandKw = perDemand + from;
                block.Flows = recorded + from;
                _dc.Fill(block.DcKw, from, block.Count);
                if (model.Features.AcSources)
                {
                    _ac.Fill(block.AcKw, from, block.Count);
                }

                if (model.Features.Reserve)
                {
                    _reserve.Fill(block.ReserveKw, from, block.Count);
                }

                kernel.Run(_plant, block, ref levels, ref totals);
            }
        }

        return totals;
    }

    /// <summary>Spills what no longer fits into a battery that has lost capacity since the year before.</summary>
    public void Carry(ref Levels<TLane> levels) => levels.Battery = TLane.Min(levels.Battery, _plant.BatteryCapacity);

    public Levels<TLane> Full() => new() { Battery = _plant.BatteryCapacity, Tank = _plant.TankCapacity };
}
