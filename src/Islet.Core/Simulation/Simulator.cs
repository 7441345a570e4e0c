using System.Runtime.Intrinsics;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>Takes designs through the project's years with expected outages, allocating nothing. It serves one thread at a time.</summary>
internal abstract class Simulator
{
    /// <summary>The most lanes that this machine's hardware has.</summary>
    public static int WidestLanes =>
        Vector512.IsHardwareAccelerated ? Lane512.Count
        : Vector256.IsHardwareAccelerated ? Lane256.Count
        : Vector128.IsHardwareAccelerated ? Lane128.Count
        : ScalarLane.Count;

    public static Simulator For(PlantModel model, int lanes) => lanes switch
    {
        8 => new Simulator<Lane512>(model),
        4 => new Simulator<Lane256>(model),
        2 => new Simulator<Lane128>(model),
        _ => new Simulator<ScalarLane>(model),
    };

    public abstract void Run(ReadOnlySpan<double[]> designs, Span<Outcome> outcomes);
}

internal sealed class Simulator<TLane> : Simulator
    where TLane : unmanaged, ILane<TLane>
{
    private readonly PlantModel _model;
    private readonly Kernel<TLane> _kernel;
    private readonly LaneYear<TLane> _year;
    private readonly PeriodicStart<TLane> _periodic;
    private readonly Lifetime[] _lanes = new Lifetime[TLane.Count];
    private readonly StartSearch[] _searches = new StartSearch[TLane.Count];
    private readonly PassedYear[] _passed;
    private Levels<TLane> _start;

    public Simulator(PlantModel model)
    {
        (_model, _kernel, _year) = (model, Kernel<TLane>.For(model.Features, Pass.Total), new(model));
        _periodic = new(model, _year);
        _passed = new PassedYear[model.Years];
        for (int lane = 0; lane < _lanes.Length; lane++)
        {
            _lanes[lane] = new(model);
        }
    }

    public override void Run(ReadOnlySpan<double[]> designs, Span<Outcome> outcomes)
    {
        for (int first = 0; first < designs.Length; first += TLane.Count)
        {
            int count = Math.Min(TLane.Count, designs.Length - first);
            Levels<TLane> levels = RunProject(designs.Slice(first, count));
            for (int lane = 0; lane < count; lane++)
            {
                Fields.GetLane(ref levels, lane, out Levels<double> end);
                outcomes[first + lane] = _lanes[lane].End(_year.Plants[lane], end);
            }
        }
    }

    /// <summary>The levels that a design's first year starts from.</summary>
    public Levels<TLane> StartOf(double[] design)
    {
        RunProject([design]);
        return _start;
    }

    /// <summary>
    /// Runs from the first year's periodic start. A store that ends the project lower has given energy that it never got back, so
    /// the years are run again from a lower start.
    /// </summary>
    private Levels<TLane> RunProject(ReadOnlySpan<double[]> designs)
    {
        Begin(designs);
        Book(_periodic.RunFirstYear(_kernel, out _start, out Levels<TLane> levels));
        if (_model.Years == 1)
        {
            return levels;
        }

        for (int lane = 0; lane < _lanes.Length; lane++)
        {
            Fields.GetLane(ref _start, lane, out Levels<double> start);
            _searches[lane] = StartSearch.Below(start, _model, _year.Plants[lane]);
        }

        RunLaterYears(ref levels, again: false);
        while (StartSearch.TryMoveAll(_searches, ref _start, ref levels))
        {
            Begin(designs);
            levels = _start;
            Book(_year.Run(_kernel, .., ref levels));
            RunLaterYears(ref levels, again: true);
        }

        return levels;
    }

    private void Begin(ReadOnlySpan<double[]> designs)
    {
        for (int lane = 0; lane < _lanes.Length; lane++)
        {
            _lanes[lane].Begin(designs[Math.Min(lane, designs.Length - 1)]);
        }

        _year.Load(_lanes);
    }

    private void RunLaterYears(ref Levels<TLane> levels, bool again)
    {
        for (int year = 1; year < _model.Years; year++)
        {
            _year.Load(_lanes);
            _year.Carry(ref levels);

            // Stores soon forget their start. A year that begins exactly as it did in the last run ends as it did.
            ref PassedYear passed = ref _passed[year];
            if (!again || !Fields.AreEqual(ref passed.Start, ref levels) || !Fields.AreEqual(ref passed.Plant, ref _year.Plant))
            {
                (passed.Plant, passed.Start, passed.End) = (_year.Plant, levels, levels);
                passed.Totals = _year.Run(_kernel, .., ref passed.End);
            }

            levels = passed.End;
            Book(passed.Totals);
        }
    }

    private void Book(Totals<TLane> totals)
    {
        for (int lane = 0; lane < _lanes.Length; lane++)
        {
            Fields.GetLane(ref totals, lane, out Totals<double> one);
            _lanes[lane].Add(new(_model, _lanes[lane].Design, _lanes[lane].Year, one, _year.Plants[lane].ConverterAvailability));
        }
    }

    private struct PassedYear
    {
        public Plant<TLane> Plant;
        public Levels<TLane> Start;
        public Levels<TLane> End;
        public Totals<TLane> Totals;
    }
}
