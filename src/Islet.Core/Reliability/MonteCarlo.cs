using Islet.Results;
using Islet.Simulation;
using Islet.Simulation.Lanes;
using MathNet.Numerics.Statistics;

namespace Islet.Reliability;

/// <summary>
/// The <c>monte-carlo</c> method. Independent chains each draw consecutive years, so that a store emptied by an outage stays empty
/// into the next. Years within a chain are therefore not independent, and standard errors come from the chains' means.
/// </summary>
internal sealed class MonteCarlo : IOutageReplay
{
    private const int Chains = 40;
    private const int MostLowerings = 3;

    // A fall of the stores over the sampled years counts from this many of its standard errors, and this share of the capacity.
    private const double NotableErrors = 3;
    private const double NotableShareOfCapacity = 1e-6;

    private readonly PlantModel _model;
    private readonly double[] _design;
    private readonly OutageChain[] _chains;
    private readonly OutageChain.Buffers[] _buffers;
    private readonly CancellationToken _cancellation;

    // Whether a store goes on from one sample of the first year to the next. One with an initial level begins there again.
    private readonly bool _carriesBattery;
    private readonly bool _carriesTank;

    // For each chain: the levels that its first sample began with, and those that each sample ended the last project year with.
    private readonly Levels<double>[] _starts = new Levels<double>[Chains];
    private readonly Levels<double>[][] _ends;

    // For each chain: the mean levels that its samples began the project with.
    private readonly Levels<double>[] _projectStarts = new Levels<double>[Chains];

    // No sample begins the project above these levels.
    private Levels<double> _ceiling = new() { Battery = double.PositiveInfinity, Tank = double.PositiveInfinity };
    private Plant<double> _firstPlant;
    private int _lowerings;

    public MonteCarlo(PlantModel model, double[] design, int threads, CancellationToken cancellation)
    {
        (_model, _design, _cancellation) = (model, design, cancellation);
        var seeds = new Random(model.Project.Outages.Seed);
        _chains = [.. Enumerable.Range(0, Chains).Select(_ => new OutageChain(model, design, seeds.Next()))];
        _ends = Array.ConvertAll(_chains, _ => new Levels<double>[(model.Project.Outages.SampleYears + Chains - 1) / Chains]);
        _buffers = [.. Enumerable.Range(0, Math.Min(threads, Chains)).Select(_ => new OutageChain.Buffers(model))];
        bool canFail = Array.Exists(model.Components, component => component.Availability < 1);
        _carriesBattery = canFail && model.Project.Battery is { InitialLevel: null };
        _carriesTank = canFail && model.Project.Tank is { InitialLevel: null };
    }

    public RecordedYear Replay(RecordedYear expected) => expected.Year == 0 ? DrawWithoutFreeEnergy(expected) : Draw(expected);

    /// <summary>A store that fell starts no higher than it ended on average, and if it keeps falling, empty.</summary>
    public bool TryLowerStart()
    {
        Levels<double>[] ends = Array.ConvertAll(_ends, samples => Fields.Sum<Levels<double>>(samples, 1.0 / samples.Length));
        Levels<double> lower = ++_lowerings < MostLowerings ? Fields.Sum<Levels<double>>(ends, 1.0 / Chains) : default;
        bool batteryFell = _carriesBattery && Fell(_projectStarts, ends, levels => levels.Battery, _firstPlant.BatteryCapacity);
        bool tankFell = _carriesTank && Fell(_projectStarts, ends, levels => levels.Tank, _firstPlant.TankCapacity);
        _ceiling.Battery = batteryFell ? lower.Battery : _ceiling.Battery;
        _ceiling.Tank = tankFell ? lower.Tank : _ceiling.Tank;
        return batteryFell || tankFell;
    }

    private static bool Fell(Levels<double>[] starts, Levels<double>[] ends, Func<Levels<double>, double> level, double capacity)
    {
        (double mean, double deviation) = starts.Zip(ends, (start, end) => level(start) - level(end)).MeanStandardDeviation();
        return mean > (NotableErrors * deviation / Math.Sqrt(Chains)) + (NotableShareOfCapacity * capacity);
    }

    /// <summary>
    /// Outages can drain a store that stays full without them, and a large one would then hide the loss for many years. So where a store
    /// falls, the years are drawn again from where it ended, and if it still falls, from empty.
    /// </summary>
    private RecordedYear DrawWithoutFreeEnergy(RecordedYear expected)
    {
        _firstPlant = expected.Plant;
        Array.Fill(_starts, expected.Start);
        for (int round = 0; ; round++)
        {
            RecordedYear year = Draw(expected);
            Levels<double>[] ends = Array.ConvertAll(_ends, samples => samples[^1]);
            bool batteryFell = _carriesBattery && Fell(_starts, ends, levels => levels.Battery, expected.Plant.BatteryCapacity);
            bool tankFell = _carriesTank && Fell(_starts, ends, levels => levels.Tank, expected.Plant.TankCapacity);
            if (round == 2 || !(batteryFell || tankFell))
            {
                return year;
            }

            for (int chain = 0; chain < Chains; chain++)
            {
                Levels<double> end = ends[chain];
                end.Battery = round == 1 && batteryFell ? 0 : end.Battery;
                end.Tank = round == 1 && tankFell ? 0 : end.Tank;
                _starts[chain] = Continuing(end, expected.Start);
            }
        }
    }

    private RecordedYear Draw(RecordedYear expected)
    {
        var means = new Sample[Chains];
        var flows = new StepFlows<double>[expected.Flows.Length];
        double[][] sourcesKw = Array.ConvertAll(expected.SourcesKw, series => new double[series.Length]);
        double weight = 1.0 / (Chains * _ends[0].Length);
        Sample mean = default;

        // Chains are added in their own order, so the sums do not depend on the number of threads.
        for (int first = 0; first < Chains; first += _buffers.Length)
        {
            int count = Math.Min(_buffers.Length, Chains - first);
            Parallel.For(0, count, i => means[first + i] = RunChain(first + i, expected, _buffers[i]));
            _cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < count; i++)
            {
                Fields.Add(ref mean, means[first + i], 1.0 / Chains);
                Fields.Add<StepFlows<double>>(flows, _buffers[i].FlowSums, weight);
                for (int source = 0; source < sourcesKw.Length; source++)
                {
                    Fields.Add<double>(sourcesKw[source], _buffers[i].SourcesKw[source], weight);
                }
            }
        }

        return expected with
        {
            Plant = expected.Plant with { ConverterAvailability = 1 },
            Start = mean.Start,
            End = mean.End,
            Totals = mean.Totals,
            Flows = flows,
            SourcesKw = sourcesKw,
            Spells = mean.Spells,
            StandardError = StandardErrors(means, expected.Year),
        };
    }

    private Sample RunChain(int chain, RecordedYear expected, OutageChain.Buffers buffers)
    {
        if (expected.Year == 0 && (_carriesBattery || _carriesTank))
        {
            // A year that is not counted brings the stores to levels that outages have had a part in.
            Levels<double> levels = _starts[chain];
            _chains[chain].Run(expected, ref levels, buffers);
            _starts[chain] = Continuing(levels, expected.Start);
        }

        Array.Clear(buffers.FlowSums);
        Array.ForEach(buffers.SourcesKw, series => Array.Clear(series));
        Levels<double>[] ends = _ends[chain];
        Sample mean = default;
        for (int i = 0; i < ends.Length && !_cancellation.IsCancellationRequested; i++)
        {
            Levels<double> levels = expected.Year > 0 ? ends[i] : Continuing(i > 0 ? ends[i - 1] : _starts[chain], expected.Start);
            levels.Battery = Math.Min(levels.Battery, expected.Plant.BatteryCapacity);
            Levels<double> start = levels;
            Totals<double> totals = _chains[chain].Run(expected, ref levels, buffers);
            ends[i] = levels;
            Fields.Add<StepFlows<double>>(buffers.FlowSums, buffers.Flows);
            Fields.Add(ref mean, new(totals, start, levels, Spells.Of(buffers.Flows, _model.Site.StepHours)), 1.0 / ends.Length);
        }

        _projectStarts[chain] = expected.Year == 0 ? mean.Start : _projectStarts[chain];
        return mean;
    }

    private Levels<double> Continuing(Levels<double> end, Levels<double> first) => new()
    {
        Battery = _carriesBattery ? Math.Min(end.Battery, _ceiling.Battery) : first.Battery,
        Charging = _carriesBattery ? end.Charging : first.Charging,
        Tank = _carriesTank ? Math.Min(end.Tank, _ceiling.Tank) : first.Tank,
    };

    private ReliabilityIndices StandardErrors(Sample[] chains, int year)
    {
        ReliabilityIndices[] means = Array.ConvertAll(chains, chain =>
            YearSummary.Reliability(new YearFigures(_model, _design, year, chain.Totals, converterUp: 1).Indices(), chain.Spells));
        return YearSummary.Combine(index => means.Select(index).StandardDeviation() / Math.Sqrt(Chains));
    }

    private readonly record struct Sample(Totals<double> Totals, Levels<double> Start, Levels<double> End, Spells Spells);
}
