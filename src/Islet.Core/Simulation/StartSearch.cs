using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>
/// Finds one design's periodic levels by trial, for a year that has no formula for them. Most years repeat themselves once they start
/// where they ended. For the others, the stores take turns at a <see cref="LevelBracket"/>.
/// </summary>
internal struct StartSearch
{
    private const int RoundsToRepeat = 2;
    private const int MostTurns = 8;
    private const int Nobody = -1;

    // Shares of the year's demand: what counts as the same level, and how closely a level that never repeats is found.
    private const double Tolerance = 1e-9;
    private const double Resolution = 1e-5;

    // What a year of additions can leave in a level, as a share of the capacity.
    private const double Rounding = 1e-11;

    private readonly StoreStage[] _stores;
    private readonly double _resolution;
    private Trials _trials;
    private LevelBracket _bracket;
    private int _turn = Nobody;
    private int _rounds;
    private int _turns;
    private double _stride = 1;

    /// <param name="model">The study.</param>
    /// <param name="ratings">The design's first year.</param>
    public StartSearch(PlantModel model, Span<double> ratings)
    {
        double demand = model.DemandIn(0).SumKw;
        (_stores, _resolution) = (model.Stores, Resolution * demand);
        foreach (StoreStage store in _stores)
        {
            _trials[store.Index] = new(store.IsPeriodic, store.RatingsIn(ratings), demand);
        }
    }

    /// <summary>A search for the highest start that a whole project restores. It never goes above the first year's start.</summary>
    public static StartSearch Below(in Levels<double> ceiling, PlantModel model, Span<double> ratings)
    {
        var search = new StartSearch(model, ratings);
        for (int i = 0; i < model.Stores.Length; i++)
        {
            search._trials[i].Ceiling = ceiling[i].Level;
        }

        return search;
    }

    /// <summary>Moves each lane's start on by its own search, so that no design depends on another. False once all stand.</summary>
    public static bool TryMoveAll<TLane>(StartSearch[] searches, ref Levels<TLane> start, ref Levels<TLane> end)
        where TLane : unmanaged
    {
        bool moved = false;
        for (int lane = 0; lane < searches.Length; lane++)
        {
            Fields.GetLane(ref start, lane, out Levels<double> from);
            Fields.GetLane(ref end, lane, out Levels<double> to);
            moved |= searches[lane].TryMove(ref from, to);
            Fields.SetLane(ref start, lane, from);
        }

        return moved;
    }

    /// <summary>Accepts the rise of a year that is known to have started at its periodic levels.</summary>
    public void AllowRise(in Levels<double> start, in Levels<double> end)
    {
        for (int i = 0; i < _stores.Length; i++)
        {
            _trials[i].Rise = end[i].Level - start[i].Level;
        }
    }

    /// <summary>Moves the start on, given where its run ended. Returns false, then and ever after, once the start stands.</summary>
    public bool TryMove(ref Levels<double> start, Levels<double> end)
    {
        for (int i = 0; i < _stores.Length; i++)
        {
            end[i].Level = Math.Min(end[i].Level, _trials[i].Ceiling);
        }

        while (_turn == Nobody || !TryBracket(ref start[_turn], end[_turn].Level))
        {
            // A store gets what those before it leave, so the first that moves goes first.
            int moving = 0;
            while (moving < _stores.Length && _trials[moving].Stands(start[moving].Level, end[moving].Level))
            {
                moving++;
            }

            if (moving == _stores.Length)
            {
                return false;
            }

            if (_rounds++ < RoundsToRepeat)
            {
                Repeat(ref start, end);
                return true;
            }

            if (_turns++ >= MostTurns)
            {
                return TryLower(ref start, end);
            }

            if (BeginTurn(moving, ref start[moving]))
            {
                return true;
            }
        }

        return true;
    }

    private readonly void Repeat(ref Levels<double> start, in Levels<double> end)
    {
        for (int i = 0; i < _stores.Length; i++)
        {
            start[i] = _trials[i].Stands(start[i].Level, end[i].Level) ? start[i] : end[i];
        }
    }

    /// <summary>Within a bracket the level alone decides the year, as an initial level does. True if that changed the start.</summary>
    private bool BeginTurn(int store, ref StoreLevel<double> start)
    {
        Trial trial = _trials[_turn = store];
        _bracket = new(Math.Min(trial.Ratings.Capacity, trial.Ceiling), Math.Max(_resolution, trial.Slack));
        StoreLevel<double> before = start;
        start = StoreStage.StartingAt(start.Level, trial.Ratings);
        return (start.Refilling, start.Imbalance) != (before.Refilling, before.Imbalance);
    }

    private bool TryBracket(ref StoreLevel<double> start, double reached)
    {
        ref Trial trial = ref _trials[_turn];
        double next = Math.Abs(reached - start.Level) <= trial.Slack ? start.Level : _bracket.Next(start.Level, reached);
        if (next == start.Level)
        {
            (trial.Rise, _turn) = (reached - start.Level, Nobody);
            return false;
        }

        start = StoreStage.StartingAt(next, trial.Ratings);
        return true;
    }

    /// <summary>Where the stores keep upsetting each other, one that falls is lowered in growing strides, at the latest to empty.</summary>
    private bool TryLower(ref Levels<double> start, in Levels<double> end)
    {
        bool lowered = false;
        for (int i = 0; i < _stores.Length; i++)
        {
            if (_trials[i].Fell(start[i].Level, end[i].Level))
            {
                start[i].Level = Math.Max(start[i].Level - ((start[i].Level - end[i].Level) * _stride), 0);
                lowered = true;
            }
        }

        _stride *= 4;
        return lowered;
    }

    private struct Trial(bool isPeriodic, StoreRatings<double> ratings, double demand)
    {
        public readonly StoreRatings<double> Ratings = ratings;

        public double Slack { get; } = Math.Max(Tolerance * Math.Min(ratings.Capacity, demand), Rounding * ratings.Capacity);

        public double Ceiling { get; set; } = double.PositiveInfinity;

        /// <summary>How much higher the year ended from the level that its last bracket found.</summary>
        public double Rise { get; set; }

        public readonly bool Fell(double start, double end) => isPeriodic && end < start - Slack;

        public readonly bool Stands(double start, double end) =>
            !isPeriodic || (end >= start - Slack && end <= start + Math.Max(Rise, 0) + Slack);
    }

    [InlineArray(StoreStage.MostStores)]
    private struct Trials
    {
        private Trial _first;
    }
}
