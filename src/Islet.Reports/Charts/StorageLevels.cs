using Islet.Components;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>What one built storage holds at the end of each step, in the unit of its size.</summary>
internal sealed record StorageLevels(string Title, string Color, double Size, string Unit, IReadOnlyList<double> Levels)
{
    public static IEnumerable<StorageLevels> Of(Result result, TimeSeries series) =>
        OfComponents(result, series).Concat(OfLoads(result, series));

    private static IEnumerable<StorageLevels> OfLoads(Result result, TimeSeries series) =>
        from load in series.Loads.Index()
        let sizeKwh = result.Project?.Loads[load.Index].Deferrable?.StorageKwh ?? 0
        where sizeKwh > 0
        select new StorageLevels($"{result.Loads[load.Index].Label} tank level", Palette.Accent, sizeKwh, "kWh", load.Item.LevelKwh!);

    private static IEnumerable<StorageLevels> OfComponents(Result result, TimeSeries series) =>
        from part in result.Components
        where part.Size > 0 && series.Levels.ContainsKey(part.Id)
        let title = $"{part.Label} {(part.Traits.Role == Role.Storage ? "state of charge" : "level")}"
        select new StorageLevels(title, Palette.Of(result, part), part.Size, part.Unit, series.Levels[part.Id]);
}
