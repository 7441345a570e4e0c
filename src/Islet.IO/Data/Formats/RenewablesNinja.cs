using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;

namespace Islet.IO.Data.Formats;

/// <summary>
/// Renewables.ninja point data: hours that begin at their stamp, in UTC, below comments that repeat the request. Its irradiance is in
/// the plane of the array, and its wind at the hub.
/// </summary>
internal static class RenewablesNinja
{
    public static Dataset? Read(DataFile file, Reading reading)
    {
        if (file.Cells is not CellSheet cells || cells.FindRow("Renewables.ninja") is not (int title and >= 0)
            || cells.FindHeading("time", below: title) is not (int headings and > 0))
        {
            return null;
        }

        Table table = TableFinder.Below(cells, headings, cells.Cells(headings), reading);
        double? Parameter(string name) => table.NumberAfter($"\"{name}\"");
        (double? latitude, double? tilt) = (Parameter("lat"), Parameter("tracking") > 0 ? null : Parameter("tilt"));
        int diffuse = table.IndexOf("irradiancediffuse");
        List<Channel> channels = Channel.Present(
            new Channel(tilt == 0 ? Quantity.Ghi : Quantity.InPlane, diffuse < 0 ? -1 : table.IndexOf("irradiancedirect"), Units.KwM2)
            {
                AddedColumns = [diffuse],
            },
            new Channel(Quantity.Dhi, tilt == 0 ? diffuse : -1, Units.KwM2),
            new Channel(Quantity.Ghi, table.IndexOf("irradiancesurface", "radiationsurface", "swgdn"), Units.WM2),
            new Channel(Quantity.Wind, table.IndexOf("windspeed"), Units.MS) { HeightM = Parameter("height") },
            new Channel(Quantity.Temperature, table.IndexOf("temperature", "t2m"), Units.Celsius),
            new Channel(Quantity.Power, table.IndexOf("electricity", "output"), Units.Kw));
        Stamps stamps = TimeColumns.FromDate(table, table.IndexOf("time"), reading) with
        {
            Convention = StampConvention.Start,
            UtcOffsetHours = 0,
        };
        string? zone = table.TextAfter("local_time in ")?.Split([',', ';', '\t', '"', ' '])[0];
        return new Dataset("Renewables.ninja", table, stamps, channels)
        {
            Latitude = latitude,
            Longitude = Parameter("lon"),
            SiteUtcOffsetHours = zone is null ? null : ClockChanges.StandardOffsetHours(zone, stamps.Seconds[0]),

            // Its azimuth of 180 faces the equator in either hemisphere.
            Plane = tilt > 0 && Parameter("azim") is double azimuth ? (tilt.Value, latitude < 0 ? (azimuth + 180) % 360 : azimuth) : null,
        };
    }
}
