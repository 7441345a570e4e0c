using Islet.IO.Data.Readers;
using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;

namespace Islet.IO.Data.Formats;

/// <summary>
/// Open-Meteo, as CSV or JSON. Wind and temperature are instants, but radiation is the mean of the step before its stamp. The clock
/// keeps one offset throughout, even in a zone with summer time.
/// </summary>
internal static class OpenMeteo
{
    public static Dataset? Read(DataFile file, Reading reading) =>
        file.Cells is CellSheet cells ? FromCsv(cells, reading) : FromJson(file.Json, reading);

    private static Dataset? FromCsv(CellSheet cells, Reading reading)
    {
        int names = cells.FindRow("utc_offset_seconds");
        int headings = names < 0 ? -1 : cells.FindHeading("time", below: names);
        if (headings < names + 2)
        {
            return null;
        }

        Table table = TableFinder.Below(cells, headings, cells.Cells(headings), reading);
        string[] keys = Array.ConvertAll(cells.Cells(names), Heading.KeyOf);
        string Header(string name) =>
            Array.IndexOf(keys, Heading.KeyOf(name)) is int at and >= 0 ? cells.Cell(names + 1, at).ToString() : "";
        return Describe(table, Header, reading);
    }

    private static Dataset? FromJson(JsonPart json, Reading reading)
    {
        // A request for a list of places is answered with a list.
        json = json.Items().Take(2).ToArray() is [JsonPart only] ? only : json;
        string? block = Array.Find(["hourly", "minutely_15", "daily"], name => json.At(name, "time").Exists);
        if (block is null)
        {
            return null;
        }

        string HeadingOf(string name) => json.At($"{block}_units", name).Text() is { Length: > 0 } unit ? $"{name} ({unit})" : name;
        Table table = JsonTables.FromColumns(
            [.. json.At(block).FirstMembers.Select(series => (HeadingOf(series.Name), series.Items().Select(value => value.Text())))],
            reading);
        return Describe(table, name => json.At(name).Text(), reading);
    }

    private static Dataset Describe(Table table, Func<string, string> header, Reading reading)
    {
        Stamps stamps = TimeColumns.Required(table, reading);
        double offsetHours = Math.Clamp((NumberText.Loose(header("utc_offset_seconds")) ?? 0) / Clock.Hour, -15, 15);

        // Unix times are UTC, but the record still begins at local midnight.
        long toLocal = stamps.UtcOffsetHours == 0 ? (long)(offsetHours * Clock.Hour) : 0;
        stamps = stamps with
        {
            Seconds = Array.ConvertAll(stamps.Seconds, second => second + toLocal),
            Convention = StampConvention.Instant,
            UtcOffsetHours = offsetHours,
        };
        string zone = header("timezone");
        return new Dataset("Open-Meteo", table, stamps, ChannelsOf(table))
        {
            Latitude = NumberText.Loose(header("latitude")),
            Longitude = NumberText.Loose(header("longitude")),
            ElevationM = NumberText.Loose(header("elevation")),
            SiteUtcOffsetHours = zone.Contains('/') ? ClockChanges.StandardOffsetHours(zone, stamps.Seconds[0]) : null,
        };
    }

    private static List<Channel> ChannelsOf(Table table)
    {
        string suffix = table.IndexOf("shortwaveradiation", "diffuseradiation", "globaltiltedirradiance") >= 0 ? "" : "instant";
        Channel Radiation(Quantity quantity, string name) =>
            Channel.Of(quantity, table, table.IndexOf(name + suffix), Units.WM2) with { EndsAtStamp = suffix == "" };

        // The heights are in the names; km/h is the service's default.
        return Channel.Present(
            [
                Radiation(Quantity.Ghi, "shortwaveradiation"),
                Radiation(Quantity.Dni, "directnormalirradiance"),
                Radiation(Quantity.Dhi, "diffuseradiation"),
                Radiation(Quantity.Beam, "directradiation"),
                Radiation(Quantity.InPlane, "globaltiltedirradiance"),
                Channel.Of(Quantity.Temperature, table, table.IndexOf("temperature2m"), Units.Celsius),
                Channel.Of(Quantity.Pressure, table, table.IndexOf("surfacepressure")),
                Channel.Of(Quantity.Flow, table, table.IndexOf("riverdischarge"), Units.M3s),
                .. table.Where(column => table.Headings[column].Name.StartsWith("windspeed", StringComparison.Ordinal)).Select(column =>
                    Channel.Of(Quantity.Wind, table, column, Units.KmH)
                        with { HeightM = WeatherHeadings.HeightIn(table.Headings[column]) }),
            ]);
    }
}
