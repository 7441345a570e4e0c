using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;

namespace Islet.IO.Data.Formats;

/// <summary>PVGIS typical years and hourly series, as CSV or JSON: instants in UTC. The hourly series are in the plane asked for.</summary>
internal static class Pvgis
{
    public static Dataset? Read(DataFile file, Reading reading) =>
        file.Cells is CellSheet cells ? FromCsv(cells, reading) : FromJson(file.Json, reading);

    /// <summary>The stamps moved to the moment at which the satellite saw the site.</summary>
    public static Stamps AtInstants(Stamps stamps, double offsetHours) => stamps with
    {
        Seconds = Array.ConvertAll(stamps.Seconds, second => second + (long)Math.Round(Math.Clamp(offsetHours, -2, 2) * Clock.Hour)),
        Convention = StampConvention.Instant,
        UtcOffsetHours = 0,
    };

    private static Dataset? FromCsv(CellSheet cells, Reading reading)
    {
        int headings = cells.FindRow(row => cells.Text(row).Contains("time", StringComparison.OrdinalIgnoreCase)
            && Array.Exists(cells.Cells(row), cell => new Heading(cell).Words is ["g", "h" or "i"] or ["gb", "i"]));
        if (headings < 0)
        {
            return null;
        }

        Table table = TableFinder.Below(cells, headings, cells.Cells(headings), reading);
        bool tracks = table.TextAfter("axis") is not null || table.TextAfter("tracking") is not null;
        Dataset data = Describe(
            table, table.NumberAfter("Time Offset"), tracks ? null : table.NumberAfter("Slope"), table.NumberAfter("Azimuth"), reading);
        return data with
        {
            Latitude = table.NumberAfter("Latitude"),
            Longitude = table.NumberAfter("Longitude"),
            ElevationM = table.NumberAfter("Elevation"),
        };
    }

    private static Dataset? FromJson(JsonPart json, Reading reading)
    {
        JsonPart rows = json.At("outputs", "tmy_hourly") is var typical && typical.Exists ? typical : json.At("outputs", "hourly");
        if (!rows.Exists)
        {
            return null;
        }

        JsonPart place = json.At("inputs", "location");
        JsonPart mount = json.At("inputs", "mounting_system", "fixed");
        Dataset data = Describe(
            JsonTables.FromRecords(rows.Items(), reading),
            place.At("irradiance_time_offset").Number(),
            mount.At("slope", "value").Number(),
            mount.At("azimuth", "value").Number(),
            reading);
        return data with
        {
            Latitude = place.At("latitude").Number(),
            Longitude = place.At("longitude").Number(),
            ElevationM = place.At("elevation").Number(),
        };
    }

    private static Dataset Describe(Table table, double? offsetHours, double? slope, double? azimuthFromSouth, Reading reading)
    {
        int Column(string key) => Array.FindIndex(table.Headings, heading => heading.Key == key);
        bool isLevel = slope == 0;
        bool inParts = Column("gi") < 0 && Column("gdi") >= 0;
        List<Channel> channels = Channel.Present(
            new Channel(Quantity.Ghi, Column("gh"), Units.WM2),
            new Channel(Quantity.Dni, Column("gbn"), Units.WM2),
            new Channel(Quantity.Dhi, Column(isLevel ? "gdi" : "gdh"), Units.WM2),
            new Channel(isLevel ? Quantity.Ghi : Quantity.InPlane, Column(inParts ? "gbi" : "gi"), Units.WM2)
            {
                AddedColumns = inParts ? [.. new[] { Column("gdi"), Column("gri") }.Where(column => column >= 0)] : [],
            },
            new Channel(Quantity.Wind, Column("ws10m"), Units.MS) { HeightM = 10 },
            new Channel(Quantity.Temperature, Column("t2m"), Units.Celsius),
            new Channel(Quantity.Pressure, Column("sp"), Units.Pa),
            new Channel(Quantity.Power, Column("p"), Units.Watt));
        Stamps stamps = AtInstants(TimeColumns.Required(table, reading), offsetHours ?? 0);
        return new Dataset(Column("gh") >= 0 ? "PVGIS TMY" : "PVGIS hourly", table, stamps, channels)
        {
            Plane = slope is double tilt && azimuthFromSouth is double azimuth && !isLevel ? (tilt, (azimuth + 540) % 360) : null,
        };
    }
}
