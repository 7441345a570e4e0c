using Islet.Optimization.Proof;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Components;

internal sealed class BatteryModel : ComponentModel
{
    private const double UsualDays = 3;

    private readonly Battery _battery;
    private readonly BatteryStage _stage;

    public BatteryModel(Battery battery, PlantBuilder plant)
        : base(battery, plant)
    {
        _battery = battery;
        _stage = new(plant.Stages, battery, StepHours)
        {
            Holder = new(Id, SizeAt, battery.MinLevel, battery.InitialLevel),
            PowerAt = (SizeAt, SizeAt),
        };
    }

    public override double UsualSize(LoadScale load) =>
        Math.Max(UsualDays * load.DayKwh / (1 - _battery.MinLevel), load.RatingKw / _battery.MaxDischargeRate);

    public override void Rate(double size, double performance, Span<double> ratings)
    {
        ref StoreRatings<double> store = ref _stage.RatingsIn(ratings);
        store.FullCapacity = size * performance / StepHours;
        store.Capacity = store.FullCapacity * (1 - _battery.MinLevel);
        (store.InKw, store.OutKw) = (size * _battery.MaxChargeRate, size * _battery.MaxDischargeRate);
    }

    public override void TakeDown(Span<double> ratings) => (_stage.RatingsIn(ratings).InKw, _stage.RatingsIn(ratings).OutKw) = (0, 0);

    public override Use UseIn(double size, Span<double> totals) =>
        size > 0 ? new(Cycles: totals[_stage.ThroughputAt] * StepHours / (2 * size)) : default;

    public override IEnumerable<LedgerEntry> FlowsIn(RecordedYear year) =>
        [Giving("battery_discharge", year.Flow(_stage.DischargeColumn)), Taking("battery_charge", year.Flow(_stage.ChargeColumn))];

    public override double[] LevelsIn(RecordedYear year) =>
        year.Series(_stage.LevelColumn, StepHours, offset: year.Design[SizeAt] * year.Performance[Index] * _battery.MinLevel);

    public override ComponentResult Describe(ComponentResult result, in Use use, double meanDemandKw) =>
        result with { Cycles = use.Cycles, AutonomyHours = result.Size * (1 - _battery.MinLevel) / meanDemandKw };

    public override double FromFuelKwh(IReadOnlyList<LedgerEntry> ledger) => 0;

    public override void AddTo(IYearProgram program)
    {
        StoreColumns store = program.ColumnsOf(_stage);
        (int[] charge, int[] discharge) = (program.AddFlow(store.InKw), program.AddFlow(store.OutKw));
        program.AddStore(store, charge, discharge);
        program.AddWear(_battery, store.InKw.Column, [.. charge, .. discharge], 1 / (2 * _battery.LifeCycles));
    }
}
