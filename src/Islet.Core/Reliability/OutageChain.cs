using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Simulation;
using Islet.Simulation.Lanes;
using MathNet.Numerics.Random;

namespace Islet.Reliability;

/// <summary>One seeded history of failures and repairs, played through the dispatch a year at a time.</summary>
internal sealed class OutageChain
{
    private readonly PlantModel _model;
    private readonly Fleet?[] _fleets;

    public OutageChain(PlantModel model, double[] design, int seed)
    {
        _model = model;
        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        _fleets = Array.ConvertAll(model.Components, one => one.Component.Availability == 1
            ? null
            : new Fleet(one.Component, one is SourceModel ? (int)design[one.SizeAt] : 1, model.Site.StepHours, random));
    }

    /// <summary>Draws a year. Its flows and totals replace those in the buffers, and the sources' output adds to theirs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Run(RecordedYear expected, ref Levels<double> levels, Buffers buffers)
    {
        DrawSources(expected, buffers);
        DrawMachines(buffers.Down);
        Array.Clear(buffers.Totals);
        Demand demand = _model.DemandIn(expected.Year.Index);
        fixed (double* demandKw = demand.Kw, perDemandKw = demand.PerKw, dc = buffers.DcKw, ac = buffers.AcKw)
        fixed (double* dcReserve = buffers.DcReserveKw, acReserve = buffers.AcReserveKw)
        fixed (double* flows = buffers.Flows, ratings = buffers.Ratings, totals = buffers.Totals)
        fixed (Levels<double>* state = &levels)
        {
            for (int from = 0, count; from < buffers.Down.Length; from += count)
            {
                // The kernel runs up to the next failure or repair of a machine.
                int change = buffers.Down.AsSpan(from).IndexOfAnyExcept(buffers.Down[from]);
                count = change > 0 ? change : buffers.Down.Length - from;
                var steps = new StepBlock<ScalarLane>
                {
                    DcKw = (ScalarLane*)dc + from,
                    AcKw = (ScalarLane*)ac + from,
                    DcReserveKw = (ScalarLane*)dcReserve + from,
                    AcReserveKw = (ScalarLane*)acReserve + from,
                    Flows = new((ScalarLane*)flows + from, expected.Steps),
                };
                steps.MoveTo(demand, demandKw, perDemandKw, from, count);
                expected.Ratings.CopyTo(buffers.Ratings, 0);
                TakeDown(buffers.Down[from], buffers.Ratings);
                buffers.Kernel.Run(new((ScalarLane*)ratings, (ScalarLane*)totals, (Levels<ScalarLane>*)state), steps);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawSources(RecordedYear expected, Buffers buffers)
    {
        Array.Clear(buffers.DcKw);
        Array.Clear(buffers.AcKw);
        Array.Clear(buffers.DcReserveKw);
        Array.Clear(buffers.AcReserveKw);
        foreach (SourceModel source in _model.Sources)
        {
            double[] bus = source.IsOnAcBus ? buffers.AcKw : buffers.DcKw, sum = buffers.SourcesKw[source.Index];
            double[] reserve = source.IsOnAcBus ? buffers.AcReserveKw : buffers.DcReserveKw;
            double performance = expected.Performance[source.Index], reserveShare = source.ReserveShare;
            double mostKw = source.MostKw(expected.Design);
            (Fleet? fleet, int units) = (_fleets[source.Index], (int)expected.Design[source.SizeAt]);
            (double[] series, double factor) = source.OutputOf(expected.Year, expected.Design, units);
            for (int t = 0; t < bus.Length; t++)
            {
                if (fleet?.Next() is int up && up != units)
                {
                    units = up;
                    (series, factor) = source.SharesItsSupply ? source.OutputOf(expected.Year, expected.Design, units) : (series, units);
                }

                double kw = double.MinNative(series[t] * factor * performance, mostKw);
                bus[t] += kw;
                sum[t] += kw;
                reserve[t] += kw * reserveShare;
            }
        }
    }

    /// <summary>Sets one bit for each component after the sources, in the steps in which it is down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawMachines(int[] down)
    {
        Array.Clear(down);
        for (int i = _model.Sources.Length; i < _fleets.Length; i++)
        {
            for (int t = 0; _fleets[i] is Fleet fleet && t < down.Length; t++)
            {
                down[t] |= (1 - fleet.Next()) << (i - _model.Sources.Length);
            }
        }
    }

    private void TakeDown(int down, Span<double> ratings)
    {
        for (int i = _model.Sources.Length; down != 0; i++, down >>= 1)
        {
            if ((down & 1) == 1)
            {
                _model.Components[i].TakeDown(ratings);
            }
        }
    }

    /// <summary>One thread's working memory.</summary>
    public sealed class Buffers(PlantModel model)
    {
        public Kernel<ScalarLane> Kernel { get; } = Kernel<ScalarLane>.For<Pass.Record>(model.Stages);

        public double[] DcKw { get; } = new double[model.Site.Steps];

        public double[] AcKw { get; } = new double[model.Site.Steps];

        public double[] DcReserveKw { get; } = new double[model.Site.Steps];

        public double[] AcReserveKw { get; } = new double[model.Site.Steps];

        public int[] Down { get; } = new int[model.Site.Steps];

        public double[] Ratings { get; } = new double[model.Stages.Rows.Ratings];

        public double[] Totals { get; } = new double[model.Stages.Rows.Totals];

        public double[] Flows { get; } = new double[model.Stages.Rows.Flows * model.Site.Steps];

        public double[] FlowSums { get; } = new double[model.Stages.Rows.Flows * model.Site.Steps];

        public double[][] SourcesKw { get; } = Array.ConvertAll(model.Sources, _ => new double[model.Site.Steps]);
    }
}
