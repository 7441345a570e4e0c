using Islet.IO.Data.Readers;
using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;

namespace Islet.IO.Data.Formats;

/// <summary>
/// The System Advisor Model's CSV, which the NSRDB also uses: a row of names and a row of values about the site, then the table. With a
/// column of minutes the rows are instants; without, hours that begin at their stamp.
/// </summary>
internal static class SamCsv
{
    public static Dataset? Read(DataFile file, Reading reading)
    {
        if (file.Cells is not CellSheet cells
            || cells.FindRow(row => row + 3 < cells.RowCount && NamesSite(cells, row)) is not (int names and >= 0))
        {
            return null;
        }

        string[] keys = Array.ConvertAll(cells.Cells(names), Heading.KeyOf);
        string Text(params string[] aliases) =>
            Array.FindIndex(keys, aliases.Contains) is int at and >= 0 ? cells.Cell(names + 1, at).ToString() : "";
        double? Number(params string[] aliases) => NumberText.Loose(Text(aliases));

        bool hasUnits = Text("hasunits", "units").ToLowerInvariant() is "yes" or "1" or "true";
        string[] headings = cells.Cells(names + 2);
        headings = hasUnits ? [.. headings.Select((heading, column) => $"{heading} [{cells.Cell(names + 3, column)}]")] : headings;
        Table table = TableFinder.Below(cells, names + (hasUnits ? 3 : 2), headings, reading);

        // NSRDB files in UTC give the site's own zone in a further field.
        double? zone = Number("timezone", "tz", "datatimezone");
        double? siteZone = Number("localtimezone", "sitetimezone") ?? zone;
        string source = Text("source", "src", "datasource").ToUpperInvariant();
        double? windHeight = source.Contains("TMY", StringComparison.Ordinal) && !source.Contains("NSRDB", StringComparison.Ordinal) ? 10
            : source.Contains("NSRDB", StringComparison.Ordinal) ? 2 : null;
        Stamps? stamps = TimeColumns.Read(table, reading);
        bool hasMinutes = table.IndexOf("minute", "min") >= 0;
        bool byHour = table.IndexOf("hour", "hr") >= 0;
        stamps = stamps is null ? null : (byHour && !hasMinutes ? stamps.SpreadOver(Clock.Hour) : stamps) with
        {
            Convention = stamps.Convention ?? (hasMinutes ? StampConvention.Instant : byHour ? StampConvention.Start : null),
            UtcOffsetHours = zone ?? stamps.UtcOffsetHours,
        };
        IEnumerable<Channel> channels = WeatherHeadings.Match(table, stamps).Select(channel => channel with
        {
            Unit = channel.Unit ?? Units.OwnOf(Channel.DimensionOf(channel.Quantity)),
            HeightM = channel.HeightM ?? windHeight,
        });
        return new Dataset(windHeight == 2 ? "NSRDB" : "SAM CSV", table, stamps, [.. channels])
        {
            Latitude = Number("latitude", "lat"),
            Longitude = Number("longitude", "lon", "long", "lng"),
            ElevationM = Number("elevation", "el", "elev", "siteelevation", "altitude"),
            SiteUtcOffsetHours = siteZone,
        };
    }

    // A plain table with columns of latitude and longitude has numbers two rows down, not further headings.
    private static bool NamesSite(CellSheet cells, int row) =>
        cells.Text(row).Contains("lat", StringComparison.OrdinalIgnoreCase)
        && Array.FindIndex(cells.Cells(row), cell => Heading.KeyOf(cell) is "lat" or "latitude") is int column and >= 0
        && NumberText.IsNumber(cells.Cell(row + 1, column))
        && !Array.Exists(cells.Cells(row + 2), cell => NumberText.IsNumber(cell));
}
