using System.Runtime.CompilerServices;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Reliability;

/// <summary>
/// The <c>states</c> method. Each step is dispatched in every likely state of the sources and the converter, one state in each lane,
/// from the same levels; the levels move on to their probability-weighted mean.
/// </summary>
internal sealed class StateEnumeration(PlantModel model, double[] design, CancellationToken cancellation) : IOutageReplay
{
    private readonly OutageStates _states = new(model, design);
    private readonly Kernel<Lane512> _kernel = Kernel<Lane512>.For(model.Features, Pass.Record);
    private Levels<double>? _start;
    private Levels<double> _levels;
    private StartSearch _projectStart;

    public RecordedYear Replay(RecordedYear expected)
    {
        _levels.Battery = Math.Min(_levels.Battery, expected.Plant.BatteryCapacity);
        Levels<double>? start = expected.Year == 0 ? _start : _levels;
        RecordedYear year = start is null ? RunPeriodic(expected) : Run(expected, start.Value);
        _levels = year.End;
        return year;
    }

    public bool TryLowerStart()
    {
        Levels<double> start = _start.GetValueOrDefault();
        bool moved = _projectStart.TryMove(ref start, _levels);
        _start = start;
        return moved;
    }

    private static TWide Broadcast<TWide, TOne>(TOne one)
        where TWide : unmanaged
        where TOne : unmanaged
    {
        TWide wide = default;
        for (int lane = 0; lane < Lane512.Count; lane++)
        {
            Fields.SetLane(ref wide, lane, one);
        }

        return wide;
    }

    private RecordedYear RunPeriodic(RecordedYear expected)
    {
        // The start of several years may lie below the first year's periodic level, so its rise says nothing about that level.
        Levels<double> start = expected.Start;
        var search = new StartSearch(
            model, expected.Plant, model.Years > 1 ? default : (expected.End.Battery - start.Battery, expected.End.Tank - start.Tank));
        RecordedYear year;
        do
        {
            year = Run(expected, start);
        }
        while (search.TryMove(ref start, year.End));

        (_start, _projectStart) = (start, StartSearch.Below(start, model, expected.Plant));
        return year;
    }

    private RecordedYear Run(RecordedYear expected, Levels<double> start)
    {
        Plant<double> up = expected.Plant with { ConverterAvailability = 1 };
        ConverterState[] converterStates =
        [
            new(Broadcast<Plant<Lane512>, Plant<double>>(up), expected.Plant.ConverterAvailability),
            new(Broadcast<Plant<Lane512>, Plant<double>>(up with { ConverterKw = 0 }), 1 - expected.Plant.ConverterAvailability),
        ];
        converterStates = Array.FindAll(converterStates, state => state.Probability > 0);
        (double[] Series, double Factor)[][] outputs =
            [.. _states.Units.Select((units, i) => Array.ConvertAll(units, count => model.OutputOf(i, expected.Year, design, count)))];

        var flows = new StepFlows<double>[expected.Flows.Length];
        double[][] sourcesKw = Array.ConvertAll(outputs, _ => new double[flows.Length]);
        double[][] stateKw = Array.ConvertAll(outputs, source => new double[source.Length]);
        (Levels<double> levels, Totals<double> totals) = (start, default);
        for (int t = 0; t < flows.Length; t++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < outputs.Length; i++)
            {
                for (int pick = 0; pick < stateKw[i].Length; pick++)
                {
                    stateKw[i][pick] = outputs[i][pick].Series[t] * outputs[i][pick].Factor * expected.SourcePerformance[i];
                }
            }

            StepMeans<double> mean = Step(model.DemandIn(expected.Year), t, converterStates, stateKw, sourcesKw, levels);
            flows[t] = mean.Flows;
            levels = mean.Levels with { Charging = Math.Round(mean.Levels.Charging) };
            Fields.Add(ref totals, mean.Totals);
        }

        return expected with { Plant = up, Start = start, End = levels, Totals = totals, Flows = flows, SourcesKw = sourcesKw };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe StepMeans<double> Step(
        Demand demand, int t, ConverterState[] converter, double[][] stateKw, double[][] meanKw, Levels<double> from)
    {
        (double demandKw, double perDemandKw) = (demand.Kw[t], demand.PerKw[t]);
        Levels<Lane512> start = Broadcast<Levels<Lane512>, Levels<double>>(from);
        StepMeans<Lane512> sums = default, one = default;
        for (int first = 0; first < _states.Probabilities.Length; first += Lane512.Count)
        {
            Lane512 dc = default, ac = default, reserve = default, probability = default;
            int count = Math.Min(Lane512.Count, _states.Probabilities.Length - first);
            _states.Probabilities.AsSpan(first, count).CopyTo(Fields.Of(ref probability));
            for (int i = 0; i < stateKw.Length; i++)
            {
                Lane512 output = default;
                double weighted = 0;
                for (int lane = 0; lane < count; lane++)
                {
                    double kw = ((double*)&output)[lane] = stateKw[i][_states.Picks[((first + lane) * stateKw.Length) + i]];
                    weighted += kw * _states.Probabilities[first + lane];
                }

                meanKw[i][t] += weighted;
                (model.IsOnAcBus(model.Sources[i]) ? ref ac : ref dc) += output;
                reserve += output * Lane512.Of(model.ReserveShareOf(model.Sources[i]));
            }

            var step = new Steps<Lane512>
            {
                Count = 1,
                DemandKw = &demandKw,
                PerDemandKw = &perDemandKw,
                DcKw = &dc,
                AcKw = &ac,
                ReserveKw = &reserve,
                Flows = &one.Flows,
            };
            foreach (ConverterState state in converter)
            {
                (one.Levels, one.Totals) = (start, default);
                _kernel.Run(state.Plant, step, ref one.Levels, ref one.Totals);
                Lane512 weight = probability * Lane512.Of(state.Probability);
                for (int field = 0; field < sizeof(StepMeans<double>) / sizeof(double); field++)
                {
                    ((Lane512*)&sums)[field] += ((Lane512*)&one)[field] * weight;
                }
            }
        }

        StepMeans<double> mean = default;
        for (int lane = 0; lane < Lane512.Count; lane++)
        {
            Fields.GetLane(ref sums, lane, out StepMeans<double> part);
            Fields.Add(ref mean, part);
        }

        return mean;
    }

    private sealed class ConverterState(Plant<Lane512> plant, double probability)
    {
        // A field, so that the kernel reads it in place.
        public readonly Plant<Lane512> Plant = plant;

        public double Probability => probability;
    }

    private struct StepMeans<T>
        where T : unmanaged
    {
        public Levels<T> Levels;
        public Totals<T> Totals;
        public StepFlows<T> Flows;
    }
}
