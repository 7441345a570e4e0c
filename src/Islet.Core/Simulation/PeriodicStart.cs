using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>Finds the levels that a year starts from: the project's own, or the highest from which the year ends no lower.</summary>
internal sealed class PeriodicStart<TLane>(PlantModel model, LaneYear<TLane> year)
    where TLane : unmanaged, ILane<TLane>
{
    private readonly Kernel<TLane> _kernel = Kernel<TLane>.For<Pass.Settle>(model.Stages);
    private readonly StartSearch[] _searches = new StartSearch[TLane.Count];
    private readonly StoreStage[] _periodic = Array.FindAll(model.Stores, store => store.IsPeriodic);
    private readonly StoreStage[] _given = Array.FindAll(model.Stores, store => store.Holder?.InitialLevel is not null);
    private readonly bool _byTrial = model.Stages.DependOnLevels;

    // For each store: whether the year's last steps decided its level in every lane.
    private readonly bool[] _decided = new bool[model.Stores.Length];

    public Levels<TLane> Find()
    {
        Levels<TLane> start = WithInitialLevels(year.Full());
        if (_periodic.Length == 0)
        {
            return start;
        }

        if (_byTrial)
        {
            return Iterate(_kernel, out _);
        }

        // Runs from full and from empty usually merge in the year's last weeks, and then the rest of it cannot matter.
        if (!TrySettleTail(year.Steps / 12, out Levels<TLane> tail))
        {
            TrySettleTail(year.Steps / 4, out tail);
        }

        foreach (StoreStage store in _periodic)
        {
            Levels<TLane> settled = _decided[store.Index] ? tail : SettleYear(start);
            start[store.Index].Level = settled[store.Index].Level;
        }

        return start;
    }

    /// <summary>Passes the first year through a kernel from those levels.</summary>
    public void RunFirstYear(Kernel<TLane> kernel, out Levels<TLane> start, out Levels<TLane> end)
    {
        // The pass that confirms a start found by trial is that very year.
        if (_byTrial && _periodic.Length > 0)
        {
            start = Iterate(kernel, out end);
            return;
        }

        end = start = Find();
        year.Run(kernel, .., ref end);
    }

    private static bool HasMerged(ref StoreLevel<TLane> store) => Fields.Of(ref store.Level).SequenceEqual(Fields.Of(ref store.FromEmpty));

    /// <summary>Runs the year's last steps from full and from empty. True if that decides every periodic store.</summary>
    private bool TrySettleTail(int steps, out Levels<TLane> end)
    {
        // A store gets what those before it leave, so its two runs begin only once theirs have merged.
        Levels<TLane> full = end = year.Full();
        (int lead, int last, bool earlierMerged) = (steps / 3, _periodic[^1].Index, true);
        _decided[0] = true;
        for (int store = 1; store <= last; store++)
        {
            int after = steps + ((last - store) * lead);
            year.Run(_kernel, ^(after + lead)..^after, ref end);
            _decided[store] = earlierMerged &= HasMerged(ref end[store - 1]);
            end[store] = full[store];
        }

        year.Run(_kernel, ^steps.., ref end);
        bool all = true;
        foreach (StoreStage store in _periodic)
        {
            all &= _decided[store.Index] &= HasMerged(ref end[store.Index]);
        }

        return all;
    }

    /// <summary>The fixed point of each store that starts full.</summary>
    private Levels<TLane> SettleYear(Levels<TLane> start)
    {
        Levels<TLane> end = start;
        year.Run(_kernel, .., ref end);
        for (int lane = 0; lane < TLane.Count; lane++)
        {
            Fields.GetLane(ref end, lane, out Levels<double> levels);
            foreach (StoreStage store in model.Stores)
            {
                // The formula is only a guess where a trial follows. For a store that soon forgets its start, its end is a better one.
                ref StoreLevel<double> one = ref levels[store.Index];
                double keep = Math.Pow(store.RatingsIn(year.RatingsByLane[lane]).Keep, year.Steps);
                double periodic = GreedyStore.PeriodicLevel(one.Level, one.FromEmpty, one.Drift, keep);
                one.Level = _byTrial && !store.IsSeasonal ? one.Level : periodic;
            }

            Fields.SetLane(ref end, lane, levels);
        }

        return end;
    }

    /// <summary>Runs the year until every lane's start stands.</summary>
    private Levels<TLane> Iterate(Kernel<TLane> kernel, out Levels<TLane> end)
    {
        Levels<TLane> start = WithInitialLevels(FirstGuess());
        for (int lane = 0; lane < TLane.Count; lane++)
        {
            _searches[lane] = new(model, year.RatingsByLane[lane]);
        }

        do
        {
            end = start;
            year.Run(kernel, .., ref end);
        }
        while (StartSearch.TryMoveAll(_searches, ref start, ref end));

        return start;
    }

    private Levels<TLane> FirstGuess()
    {
        Levels<TLane> levels = WithInitialLevels(year.Full());
        if (Array.Exists(_periodic, static store => store.IsSeasonal))
        {
            return SettleYear(levels);
        }

        year.Run(_kernel, ^(year.Steps / 12).., ref levels);
        return levels;
    }

    private Levels<TLane> WithInitialLevels(Levels<TLane> levels)
    {
        for (int lane = 0; lane < TLane.Count && _given.Length > 0; lane++)
        {
            Fields.GetLane(ref levels, lane, out Levels<double> one);
            foreach (StoreStage store in _given)
            {
                ref StoreRatings<double> ratings = ref store.RatingsIn(year.RatingsByLane[lane]);
                one[store.Index] = StoreStage.StartingAt(ratings.Capacity * store.Holder!.InitialShare!.Value, ratings);
            }

            Fields.SetLane(ref levels, lane, one);
        }

        return levels;
    }
}
