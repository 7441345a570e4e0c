using Islet.Components;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>What one built storage holds at the end of each step, in the unit of its size.</summary>
internal sealed record StorageLevels(string Title, string Color, double Size, string Unit, IReadOnlyList<double> Levels)
{
    public static IEnumerable<StorageLevels> Of(Result result, TimeSeries series) =>
        from part in result.Components
        where part.Size > 0 && series.Levels.ContainsKey(part.Id)
        let title = $"{part.Label} {(part.Traits.Role == Role.Storage ? "state of charge" : "level")}"
        select new StorageLevels(title, Palette.Of(result, part), part.Size, part.Unit, series.Levels[part.Id]);
}
