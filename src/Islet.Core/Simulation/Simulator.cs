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
    private readonly double[] _laneTotals;
    private Levels<TLane> _start;

    public Simulator(PlantModel model)
    {
        (_model, _kernel, _year) = (model, Kernel<TLane>.For<Pass.Total>(model.Stages), new(model));
        _periodic = new(model, _year);
        _passed = [.. Enumerable.Range(1, model.Years - 1).Select(_ => new PassedYear(model.Stages.Rows))];
        _laneTotals = new double[model.Stages.Rows.Totals];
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
                outcomes[first + lane] = _lanes[lane].End(_year.RatingsByLane[lane], end);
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
        _periodic.RunFirstYear(_kernel, out _start, out Levels<TLane> levels);
        Book(_year.Totals);
        if (_model.Years == 1)
        {
            return levels;
        }

        for (int lane = 0; lane < _lanes.Length; lane++)
        {
            Fields.GetLane(ref _start, lane, out Levels<double> start);
            _searches[lane] = StartSearch.Below(start, _model, _year.RatingsByLane[lane]);
        }

        RunLaterYears(ref levels, again: false);
        while (StartSearch.TryMoveAll(_searches, ref _start, ref levels))
        {
            Begin(designs);
            levels = _start;
            _year.Run(_kernel, .., ref levels);
            Book(_year.Totals);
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
            PassedYear passed = _passed[year - 1];
            if (!again || !Fields.AreEqual<TLane>(passed.Ratings, _year.Ratings)
                || !Fields.AreEqual<double>(Fields.Of(ref passed.Start), Fields.Of(ref levels)))
            {
                passed.End = passed.Start = levels;
                _year.Run(_kernel, .., ref passed.End);
                _year.Ratings.CopyTo(passed.Ratings, 0);
                _year.Totals.CopyTo(passed.Totals, 0);
            }

            levels = passed.End;
            Book(passed.Totals);
        }
    }

    private void Book(Span<TLane> totals)
    {
        for (int lane = 0; lane < _lanes.Length; lane++)
        {
            Fields.GetLane(totals, lane, _laneTotals);
            _lanes[lane].Add(_year.RatingsByLane[lane], _laneTotals);
        }
    }

    private sealed class PassedYear(RowLayout rows)
    {
        public Levels<TLane> Start;
        public Levels<TLane> End;

        public TLane[] Ratings { get; } = new TLane[rows.Ratings];

        public TLane[] Totals { get; } = new TLane[rows.Totals];
    }
}
