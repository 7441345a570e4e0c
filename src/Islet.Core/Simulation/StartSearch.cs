using Islet.Projects;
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

    // Shares of the year's demand: what counts as the same level, and how closely a level that never repeats is found.
    private const double Tolerance = 1e-9;
    private const double Resolution = 1e-5;

    // What a year of additions can leave in a level, as a share of the capacity.
    private const double Rounding = 1e-11;

    private readonly double _resolution;
    private readonly double _fuelCellStart;
    private Store _battery;
    private Store _tank;
    private LevelBracket _bracket;
    private Turn _turn;
    private int _rounds;
    private int _turns;
    private double _stride = 1;

    /// <param name="model">The study.</param>
    /// <param name="plant">The design's first year.</param>
    /// <param name="rise">How far each store is already known to end above its periodic level.</param>
    public StartSearch(PlantModel model, in Plant<double> plant, (double Battery, double Tank) rise = default)
    {
        double demand = model.DemandIn(0).SumKw;
        _battery = new(model.Project.Battery is { InitialLevel: null }, plant.BatteryCapacity, demand) { Rise = rise.Battery };
        _tank = new(model.Project.Tank is { InitialLevel: null }, plant.TankCapacity, demand) { Rise = rise.Tank };
        _resolution = Resolution * demand;
        _fuelCellStart = model.Features.Strategy == Strategy.Thresholds ? plant.StartLevel - PlantModel.RunningKw : 0;
    }

    private enum Turn
    {
        None,
        Battery,
        Tank,
    }

    /// <summary>A search for the highest start that a whole project restores. It never goes above the first year's start.</summary>
    public static StartSearch Below(Levels<double> ceiling, PlantModel model, in Plant<double> plant)
    {
        var search = new StartSearch(model, plant);
        (search._battery.Ceiling, search._tank.Ceiling) = (ceiling.Battery, ceiling.Tank);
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

    /// <summary>Moves the start on, given where its run ended. Returns false, then and ever after, once the start stands.</summary>
    public bool TryMove(ref Levels<double> start, Levels<double> end)
    {
        (end.Battery, end.Tank) = (Math.Min(end.Battery, _battery.Ceiling), Math.Min(end.Tank, _tank.Ceiling));
        while (true)
        {
            if (_turn != Turn.None && TryBracket(ref start, end))
            {
                return true;
            }

            (bool batteryStands, bool tankStands) = (_battery.Stands(start.Battery, end.Battery), _tank.Stands(start.Tank, end.Tank));
            if (batteryStands && tankStands)
            {
                return false;
            }

            if (_rounds++ < RoundsToRepeat)
            {
                (start.Battery, start.Charging) = batteryStands ? (start.Battery, start.Charging) : (end.Battery, end.Charging);
                start.Tank = tankStands ? start.Tank : end.Tank;
                return true;
            }

            if (_turns++ >= MostTurns)
            {
                return TryLower(ref start, end);
            }

            // The tank gets what the battery leaves, so the battery goes first.
            _turn = batteryStands ? Turn.Tank : Turn.Battery;
            Store store = batteryStands ? _tank : _battery;
            _bracket = new(Math.Min(store.Capacity, store.Ceiling), Math.Max(_resolution, store.Slack));
            if (_turn == Turn.Battery && start.Charging != ChargingAt(start.Battery))
            {
                start.Charging = ChargingAt(start.Battery);
                return true;
            }
        }
    }

    /// <summary>Within a bracket the level alone decides the year, as an initial level does.</summary>
    private readonly double ChargingAt(double battery) => battery < _fuelCellStart ? 1 : 0;

    private bool TryBracket(ref Levels<double> start, in Levels<double> end)
    {
        ref Store store = ref _turn == Turn.Battery ? ref _battery : ref _tank;
        ref double level = ref _turn == Turn.Battery ? ref start.Battery : ref start.Tank;
        double reached = _turn == Turn.Battery ? end.Battery : end.Tank;
        double next = Math.Abs(reached - level) <= store.Slack ? level : _bracket.Next(level, reached);
        if (next == level)
        {
            (store.Rise, _turn) = (reached - level, Turn.None);
            return false;
        }

        level = next;
        start.Charging = _turn == Turn.Battery ? ChargingAt(next) : start.Charging;
        return true;
    }

    /// <summary>Where the stores keep upsetting each other, one that falls is lowered in growing strides, at the latest to empty.</summary>
    private bool TryLower(ref Levels<double> start, in Levels<double> end)
    {
        (bool batteryFell, bool tankFell) = (_battery.Fell(start.Battery, end.Battery), _tank.Fell(start.Tank, end.Tank));
        start.Battery = batteryFell ? Math.Max(start.Battery - ((start.Battery - end.Battery) * _stride), 0) : start.Battery;
        start.Tank = tankFell ? Math.Max(start.Tank - ((start.Tank - end.Tank) * _stride), 0) : start.Tank;
        _stride *= 4;
        return batteryFell || tankFell;
    }

    private struct Store(bool isPeriodic, double capacity, double demand)
    {
        public readonly double Capacity => capacity;

        public double Ceiling { get; set; } = double.PositiveInfinity;

        public readonly double Slack => Math.Max(Tolerance * Math.Min(capacity, demand), Rounding * capacity);

        /// <summary>How much higher the year ended from the level that its last bracket found.</summary>
        public double Rise { get; set; }

        public readonly bool Fell(double start, double end) => isPeriodic && end < start - Slack;

        public readonly bool Stands(double start, double end) =>
            !isPeriodic || (end >= start - Slack && end <= start + Math.Max(Rise, 0) + Slack);
    }
}
