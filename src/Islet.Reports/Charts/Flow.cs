using Islet.Results;
using Islet.Simulation;

namespace Islet.Reports.Charts;

/// <summary>A series of power with its name and color. The supplies less the uses equal the demand.</summary>
internal sealed record Flow(string Label, string Color, IReadOnlyList<double> Kw)
{
    public static bool Runs(IReadOnlyList<double> kw) => kw.Any(value => value > Power.RunningKw);

    /// <summary>The sources and the generator, as far as they ever run.</summary>
    public static IEnumerable<Flow> Producers(Result result, TimeSeries series) =>
        Sources(result, series).Concat(Part(result, "generator", series.GeneratorKw));

    /// <summary>In the order of dispatch, with the lost load last.</summary>
    public static IEnumerable<Flow> Supplies(Result result, TimeSeries series) =>
    [
        .. Sources(result, series),
        .. Part(result, "battery", series.BatteryDischargeKw),
        .. Part(result, "fuel_cell", series.FuelCellKw),
        .. Part(result, "generator", series.GeneratorKw),
        .. Running("Lost load", Palette.Lost, series.LostKw),
    ];

    public static IEnumerable<Flow> Uses(Result result, TimeSeries series) =>
    [
        .. Running("Converter loss", Palette.OfKind("converter"), series.ConverterLossKw),
        .. Part(result, "battery", series.BatteryChargeKw),
        .. Part(result, "electrolyzer", series.ElectrolyzerKw),
        .. Running("Compressor", Palette.Compressor, series.CompressorKw),
        .. Running("Dumped", Palette.Dumped, series.DumpedKw),
    ];

    private static IEnumerable<Flow> Sources(Result result, TimeSeries series) =>
        result.Components.SelectMany(component => Part(result, component.Id, series.SourcesKw.GetValueOrDefault(component.Id)));

    private static IEnumerable<Flow> Part(Result result, string id, IReadOnlyList<double>? kw) =>
        result.Components.Where(component => component.Id == id).SelectMany(part => Running(part.Label, Palette.Of(result, part), kw));

    private static Flow[] Running(string label, string color, IReadOnlyList<double>? kw) =>
        kw is not null && Runs(kw) ? [new(label, color, kw)] : [];
}

/// <summary>A battery or tank that was built, with its level at the end of each step.</summary>
internal sealed record StorageLevels(string Label, string Color, double Size, string Unit, IReadOnlyList<double> Levels)
{
    public static IEnumerable<StorageLevels> Of(Result result, TimeSeries series) =>
        from component in result.Components
        let levels = component.Kind switch { "battery" => series.BatteryLevelKwh, "tank" => series.TankLevelKg, _ => null }
        where levels is not null && component.Size > 0
        select new StorageLevels(component.Label, Palette.Of(result, component), component.Size, component.Unit, levels);
}
