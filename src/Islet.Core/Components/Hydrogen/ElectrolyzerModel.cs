using Islet.Results;
using Islet.Simulation;

namespace Islet.Components;

internal sealed class ElectrolyzerModel : HydrogenModel
{
    private readonly Electrolyzer _unit;

    public ElectrolyzerModel(Electrolyzer unit, PlantBuilder plant)
        : base(unit, plant) => (_unit, Stage.PowerAt) = (unit, Stage.PowerAt with { In = SizeAt });

    public override double UsualSize(LoadScale load) => LoadScale.EnergyMultiple * load.PeakKw;

    public override void Rate(double size, double performance, Span<double> ratings)
    {
        ref StoreRatings<double> store = ref Stage.RatingsIn(ratings);
        double withCompressor = 1 + CompressorShare(performance);
        store.InKw = size * withCompressor;
        store.InYield = _unit.Efficiency * performance / withCompressor;
        store.PerInYield = 1 / store.InYield;
    }

    public override void TakeDown(Span<double> ratings) => Stage.RatingsIn(ratings).InKw = 0;

    public override Use UseIn(double size, Span<double> totals) => new(totals[Stage.ElectrolyzerStepsAt] * StepHours);

    public override IEnumerable<LedgerEntry> FlowsIn(RecordedYear year)
    {
        double compressor = CompressorShare(year.Performance[Index]);
        yield return Taking("electrolyzer", year.Flow(Stage.TakenColumn, 1 / (1 + compressor)));
        if (compressor > 0)
        {
            yield return Taking("compressor", year.Flow(Stage.TakenColumn, compressor / (1 + compressor))) with { Label = "Compressor" };
        }

        yield return Gas("hydrogen_made", Id, Stage.Holder!.Id, year.Kwh(Stage.TakenColumn) * Stage.RatingsIn(year.Ratings).InYield);
    }

    public override double FromFuelKwh(IReadOnlyList<LedgerEntry> ledger) => 0;

    public override void AddTo(IYearProgram program)
    {
        // The fuel cell adds the whole chain.
    }

    /// <summary>The compressor's power per kW that the electrolyzer takes in.</summary>
    private double CompressorShare(double performance) => _unit.CompressorKwhPerKg * _unit.Efficiency * performance / Stage.KwhPerKg;
}
