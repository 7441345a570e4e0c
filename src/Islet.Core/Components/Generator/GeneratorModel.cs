using Islet.Results;
using Islet.Simulation;

namespace Islet.Components;

internal sealed class GeneratorModel : ComponentModel
{
    private readonly Generator _unit;
    private readonly GeneratorStage _stage;

    public GeneratorModel(Generator unit, PlantBuilder plant)
        : base(unit, plant) => (_unit, plant.Stages.Backup) = (unit, _stage = new(plant.Stages.Rows, unit));

    public override double UsualSize(LoadScale load) => load.RatingKw;

    public override void Rate(double size, double performance, Span<double> ratings) =>
        (ratings[_stage.KwAt], ratings[_stage.MinKwAt]) = (size, size * _unit.MinLoad);

    public override void TakeDown(Span<double> ratings) => ratings[_stage.KwAt] = 0;

    public override Use UseIn(double size, Span<double> totals)
    {
        double steps = totals[_stage.StepsAt];
        double liters = ((_unit.FuelIntercept * size * steps) + (_unit.FuelSlope * totals[_stage.OutputAt])) * StepHours;
        return new(steps * StepHours, FuelCost: liters * _unit.FuelPrice, FuelLiters: liters, Co2Kg: liters * _unit.Co2KgPerLiter);
    }

    public override IEnumerable<LedgerEntry> FlowsIn(RecordedYear year) => [Giving(Kind.Name, year.Flow(_stage.FlowsAt))];

    public override double FromFuelKwh(IReadOnlyList<LedgerEntry> ledger) => ledger.KwhFrom(Id);

    // A kWh burns least, and wears least, at full load.
    public override void AddTo(IYearProgram program)
    {
        double litersPerKwh = _unit.FuelIntercept + _unit.FuelSlope;
        int size = program.ColumnOf(this);
        int[] output = program.AddFlow(new(size, 1), (litersPerKwh * _unit.FuelPrice) + _unit.OmCostPerHour);
        program.Feed(Bus.Ac, output, 1);
        program.AddWear(_unit, size, output, 1 / _unit.LifeHours);
        program.AddEmissions(output, litersPerKwh * _unit.Co2KgPerLiter);
    }
}
