using Islet.Components;
using Islet.Projects;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>Finds the levels that a year starts from: the project's own, or the highest from which the year ends no lower.</summary>
internal sealed class PeriodicStart<TLane>(PlantModel model, LaneYear<TLane> year)
    where TLane : unmanaged, ILane<TLane>
{
    private readonly Kernel<TLane> _kernel = Kernel<TLane>.For(model.Features, Pass.Settle);
    private readonly Battery? _battery = model.Project.Battery;
    private readonly Tank? _tank = model.Project.Tank;
    private readonly StartSearch[] _searches = new StartSearch[TLane.Count];

    private bool SettlesBattery => _battery is { InitialLevel: null };

    private bool SettlesTank => _tank is { InitialLevel: null };

    public Levels<TLane> Find()
    {
        Levels<TLane> start = WithInitialLevels(year.Full());
        if (!SettlesBattery && !SettlesTank)
        {
            return start;
        }

        if (model.Features.Steering)
        {
            return Iterate(_kernel, out _, out _);
        }

        // Runs from full and from empty usually merge in the year's last weeks, and then the rest of it cannot matter.
        (TLane? battery, TLane? tank) = SettleTail(year.Steps / 12);
        if ((SettlesBattery && battery is null) || (SettlesTank && tank is null))
        {
            (battery, tank) = SettleTail(year.Steps / 4);
        }

        start.Battery = SettlesBattery ? battery ?? SettleYear(start).Battery : start.Battery;
        start.Tank = SettlesTank ? tank ?? SettleYear(start).Tank : start.Tank;
        return start;
    }

    /// <summary>Passes the first year through a kernel from those levels.</summary>
    public Totals<TLane> RunFirstYear(Kernel<TLane> kernel, out Levels<TLane> start, out Levels<TLane> end)
    {
        // The pass that confirms a steered start is that very year.
        if (model.Features.Steering && (SettlesBattery || SettlesTank))
        {
            start = Iterate(kernel, out end, out Totals<TLane> totals);
            return totals;
        }

        end = start = Find();
        return year.Run(kernel, .., ref end);
    }

    private static bool AreEqual(TLane a, TLane b) => Fields.Of(ref a).SequenceEqual(Fields.Of(ref b));

    /// <summary>Each store's level at the year's end, if its last steps decide that in every lane.</summary>
    private (TLane? Battery, TLane? Tank) SettleTail(int steps)
    {
        // The tank gets what the battery leaves, so its two runs begin only once the battery's have merged.
        Levels<TLane> end = year.Full();
        bool batteryWasKnown = true;
        if (_battery is not null && SettlesTank)
        {
            year.Run(_kernel, ^(steps + (steps / 3))..^steps, ref end);
            batteryWasKnown = AreEqual(end.Battery, end.BatteryFromEmpty);
            (end.Tank, end.TankFromEmpty) = (year.Full().Tank, default);
        }

        year.Run(_kernel, ^steps.., ref end);
        return (
            AreEqual(end.Battery, end.BatteryFromEmpty) ? end.Battery : null,
            batteryWasKnown && AreEqual(end.Tank, end.TankFromEmpty) ? end.Tank : null);
    }

    /// <summary>The fixed point of each store that starts full.</summary>
    private Levels<TLane> SettleYear(Levels<TLane> start)
    {
        Levels<TLane> end = start;
        year.Run(_kernel, .., ref end);
        for (int lane = 0; lane < TLane.Count; lane++)
        {
            Fields.GetLane(ref end, lane, out Levels<double> one);
            double keep = Math.Pow(year.Plants[lane].BatteryKeep, year.Steps);
            double battery = GreedyStore.PeriodicLevel(one.Battery, one.BatteryFromEmpty, one.BatteryDrift, keep);
            Fields.SetLane(ref end, lane, new Levels<double>
            {
                Battery = model.Features.Steering ? one.Battery : battery,
                Tank = GreedyStore.PeriodicLevel(one.Tank, one.TankFromEmpty, one.TankDrift, 1),
                Charging = one.Charging,
            });
        }

        return end;
    }

    /// <summary>A steered year is run until every lane's start stands. One that does is kept, so no design depends on another.</summary>
    private Levels<TLane> Iterate(Kernel<TLane> kernel, out Levels<TLane> end, out Totals<TLane> totals)
    {
        Levels<TLane> start = WithInitialLevels(FirstGuess());
        for (int lane = 0; lane < TLane.Count; lane++)
        {
            _searches[lane] = new(model, year.Plants[lane]);
        }

        do
        {
            end = start;
            totals = year.Run(kernel, .., ref end);
        }
        while (StartSearch.TryMoveAll(_searches, ref start, ref end));

        return start;
    }

    /// <summary>A battery forgets its start within weeks; a tank may need the whole year.</summary>
    private Levels<TLane> FirstGuess()
    {
        Levels<TLane> levels = WithInitialLevels(year.Full());
        if (SettlesTank)
        {
            return SettleYear(levels);
        }

        year.Run(_kernel, ^(year.Steps / 12).., ref levels);
        return levels;
    }

    private Levels<TLane> WithInitialLevels(Levels<TLane> levels)
    {
        for (int lane = 0; lane < TLane.Count && (_battery?.InitialLevel ?? _tank?.InitialLevel) is not null; lane++)
        {
            Fields.GetLane(ref levels, lane, out Levels<double> one);
            ref readonly Plant<double> plant = ref year.Plants[lane];
            if (_battery?.InitialLevel is double battery)
            {
                one.Battery = plant.BatteryCapacity * ((battery - _battery.MinLevel) / (1 - _battery.MinLevel));
                bool belowStart = one.Battery < plant.StartLevel - PlantModel.RunningKw;
                one.Charging = model.Features.Strategy == Strategy.Thresholds && belowStart ? 1 : 0;
            }

            if (_tank?.InitialLevel is double tank)
            {
                one.Tank = plant.TankCapacity * ((tank - _tank.MinLevel) / (1 - _tank.MinLevel));
            }

            Fields.SetLane(ref levels, lane, one);
        }

        return levels;
    }
}
