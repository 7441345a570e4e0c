using System.Text.Json;
using static Islet.Tests.Support.PlainWeather;

namespace Islet.Tests.Support;

/// <summary>Writes <see cref="PlainWeather"/> as each publisher would: in its layout, its units and on its clock.</summary>
internal static class WeatherFiles
{
    /// <summary>PVGIS gives the light at the moment of the satellite's scan.</summary>
    public const int PvgisMinute = 15;

    public static string Of(string format) => format switch
    {
        "tmy2" => Tmy2(),
        "tmy3" => Tmy3(),
        "epw" => Epw("", Year()),
        "nsrdb" => Nsrdb(),
        "nsrdb-utc" => NsrdbFile(0, InUtc(Year())),
        "nasa" => Nasa(),
        "open-meteo" => OpenMeteo(),
        "pvgis-csv" => PvgisCsv(),
        "pvgis-json" => PvgisJson(),
        "pvgis-epw" => Epw($"Irradiance Time Offset (h):{(PvgisMinute / 60.0) - 1}", InUtc(Year(PvgisMinute))),
        "pvgis-hourly" => PvgisHourly(),
        "ninja" => Ninja(),
        "srw" => Srw(),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };

    public static string Tmy3(int zone = Zone) => Lines(
        $"1,\"PAMPA, WEST\",XX,{zone:0.0},{Latitude},{Longitude},{ElevationM}\n"
        + "Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Dew-point (C),"
        + "Pressure (mbar),Wspd (m/s)",
        Year().Select(h => $"{h.Start:MM/dd/yyyy},{h.Start.Hour + 1:00}:00,1400,{h.Ghi},1,{h.Dni},{h.Dhi},{h.Air},-9,{h.Hpa},{h.Wind}"));

    /// <summary>A year with 365 days, whose wind is so many m/s stronger.</summary>
    public static string Nsrdb(int year = 2021, int moreWind = 0) =>
        NsrdbFile(Zone, Year().Select(h => h with { Start = h.Start.AddYears(year - 2021), Wind = h.Wind + moreWind }));

    private static string NsrdbFile(int zone, IEnumerable<PlainHour> hours) => Lines(
        "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\n"
        + $"NSRDB,1,{Latitude},{Longitude},{zone},{ElevationM},{Zone}\n"
        + "Year,Month,Day,Hour,Minute,Clearsky GHI,DHI,DNI,GHI,Temperature,Pressure,Wind Speed",
        hours.Select(h => $"{h.Start:yyyy,M,d,H},30,{2 * h.Ghi},{h.Dhi},{h.Dni},{h.Ghi},{h.Air},{h.Hpa},{h.Wind}"));

    // Counted from 1, GHI begins in column 18, DNI in 24, DHI in 30, temperature in 68, pressure in 85 and wind in 96.
    private static string Tmy2() => Lines(
        " 00001 PAMPA                  XX  -4 S 32 30 W  63 15   120",
        Year().Select(h => ($" 85{h.Start:MMdd}{h.Start.Hour + 1:00}14001400{h.Ghi:0000}A1{h.Dni:0000}A1{h.Dhi:0000}A1".PadRight(67, '7')
            + $"{h.Air * 10:0000;-000}A7".PadRight(17, '7') + $"{h.Hpa:0000}A7180A7{h.Wind * 10:000}A7").PadRight(142, '7')));

    private static string Epw(string comment, IEnumerable<PlainHour> hours) => Lines(
        $"LOCATION,Pampa,-,XXX,made up,1,{Latitude},{Longitude},{Zone},{ElevationM}\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\n"
        + $"GROUND TEMPERATURES,0\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\nCOMMENTS 1,\nCOMMENTS 2,{comment}\n"
        + "DATA PERIODS,1,1,Data,Friday,1/1,12/31",
        hours.Select(h => $"{h.Start:yyyy,M,d},{h.Start.Hour + 1},0,?,{h.Air},-9,50,{h.Hpa * 100},0,1400,300,"
            + $"{h.Ghi},{h.Dni},{h.Dhi},0,0,0,0,180,{h.Wind}"));

    private static string Nasa() => Lines(
        "-BEGIN HEADER-\nNASA/POWER Hourly Data\nDates (month/day/year): 01/01/2021 through 12/31/2021 in UTC\n"
        + $"Location: Latitude {Latitude} Longitude {Longitude}\nParameter(s):\nALLSKY_SFC_SW_DWN  Global (Wh/m^2)\n"
        + "PS  Pressure (kPa)\n-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DNI,ALLSKY_SFC_SW_DIFF,T2M,PS,WS10M,WS50M",
        InUtc(Year()).Select(h => $"{h.Start:yyyy,M,d,H},{h.Ghi},{h.Dni},{h.Dhi},{h.Air},{h.Hpa / 10},{h.Wind},{h.Wind + 2}"));

    // Its light is that of the hour before the stamp, and the rest is at the stamp.
    private static string OpenMeteo()
    {
        PlainHour[] hours = InUtc(Year()), before = [hours[^1], .. hours[..^1]];
        (string Name, string Unit, object Values)[] columns =
        [
            ("time", "iso8601", hours.Select(h => $"{h.Start:yyyy-MM-ddTHH:mm}")),
            ("shortwave_radiation", "W/m²", before.Select(h => h.Ghi)),
            ("direct_normal_irradiance", "W/m²", before.Select(h => h.Dni)),
            ("diffuse_radiation", "W/m²", before.Select(h => h.Dhi)),
            ("temperature_2m", "°C", hours.Select(h => h.Air)),
            ("surface_pressure", "hPa", hours.Select(h => h.Hpa)),
            ("wind_speed_10m", "km/h", hours.Select(h => h.Wind * 3.6)),
        ];
        return JsonSerializer.Serialize(new
        {
            latitude = Latitude,
            longitude = Longitude,
            utc_offset_seconds = 0,
            hourly_units = columns.ToDictionary(column => column.Name, column => column.Unit),
            hourly = columns.ToDictionary(column => column.Name, column => column.Values),
        });
    }

    private static string PvgisPlace => $"Latitude (decimal degrees): {Latitude}\nLongitude (decimal degrees): {Longitude}\n";

    private static string[] PvgisColumns => ["time(UTC)", "T2m", "G(h)", "Gb(n)", "Gd(h)", "WS10m", "SP"];

    // A typical year takes its months from different years.
    private static IEnumerable<object[]> PvgisRows() => InUtc(Year(PvgisMinute)).Select(h =>
        new object[] { $"{2005 + (4 * (h.Start.Month % 3))}{h.Start:MMdd:HHmm}", h.Air, h.Ghi, h.Dni, h.Dhi, h.Wind, h.Hpa * 100 });

    private static string PvgisCsv() => Lines(
        $"{PvgisPlace}Irradiance Time Offset (h): {PvgisMinute / 60.0}\n{string.Join(',', PvgisColumns)}",
        [.. PvgisRows().Select(row => string.Join(',', row)), "", "T2m: air temperature"]);

    private static string PvgisJson() => JsonSerializer.Serialize(new
    {
        inputs = new { location = new { latitude = Latitude, longitude = Longitude, irradiance_time_offset = PvgisMinute / 60.0 } },
        outputs = new { tmy_hourly = PvgisRows().Select(row => PvgisColumns.Zip(row).ToDictionary()) },
    });

    // PVGIS counts the azimuth from the south, so -170 is 10° east of north.
    private static string PvgisHourly() => Lines(
        $"{PvgisPlace}Slope: 25 deg.\nAzimuth: -170 deg.\ntime,G(i),T2m,WS10m",
        InUtc(Year()).Select(h => $"{h.Start:yyyyMMdd:HH}30,{h.OnPlane(25, 10)},{h.Air},{h.Wind}"));

    // Its azimuth of 180° faces the equator, which is north here.
    private static string Ninja() => Lines(
        $"# Renewables.ninja Solar PV (Point API) - {Latitude}, {Longitude}\n"
        + "# Units: time in UTC, electricity in kW, irradiance_direct in kW/m², irradiance_diffuse in kW/m², temperature in ºC\n# "
        + JsonSerializer.Serialize(new { @params = new { lat = $"{Latitude}", lon = $"{Longitude}", tilt = "25", azim = "190" } })
        + "\ntime,electricity,irradiance_direct,irradiance_diffuse,temperature",
        InUtc(Year()).Select(h =>
            $"{h.Start:yyyy-MM-dd HH:mm},{h.PvKw(25, 10)},{h.OnPlane(25, 10) * 0.0007},{h.OnPlane(25, 10) * 0.0003},{h.Air}"));

    private static string Srw() => Lines(
        $"1,Pampa,XX,XXX,2021,{Latitude},{Longitude},{ElevationM},{Zone},8760\nMade up\n"
        + "Temperature,Pressure,Direction,Speed,Temperature,Pressure,Direction,Speed\nC,atm,degrees,m/s,C,atm,degrees,m/s\n"
        + "40,40,40,40,90,90,90,90",
        Year().Select(h => $"{h.Air},{h.Hpa / 1013.25},180,{h.Wind},{h.Air},{h.Hpa / 1013.25},180,{h.Wind + 2}"));

    // The year in UTC begins with the last hours of the local one.
    private static PlainHour[] InUtc(PlainHour[] local) =>
        [.. local.Select((h, i) => local[(i + Zone + local.Length) % local.Length] with { Start = h.Start })];

    private static string Lines(string header, IEnumerable<string> rows) => $"{header}\n{string.Join('\n', rows)}\n";
}
