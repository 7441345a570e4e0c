using Islet.Projects;

namespace Islet.IO.Data.Readers;

/// <summary>Where a weather record is, and its standard time: as the project says, or else as its files do.</summary>
internal sealed record WeatherPlace(double? Latitude, double? Longitude, double? ElevationM, double? UtcOffsetHours)
{
    private const double NearKm = 100;

    // The west of China is three hours from its clocks.
    private const double FarthestZoneHours = 3.5;

    /// <summary>The zone of the nearest 15° meridian.</summary>
    public static double ZoneOf(double longitude) => Math.Round(longitude / 15, MidpointRounding.AwayFromZero) + 0.0;

    public static WeatherPlace Of(Weather weather, IReadOnlyList<WeatherFile> files)
    {
        double? FromFiles(Func<WeatherFile, double?> pick) => files.Select(pick).FirstOrDefault(value => value is not null);
        double? latitude = weather.Latitude ?? FromFiles(file => InRange(file, file.Header.Latitude, -90, 90, "latitude"));
        double? longitude = weather.Longitude ?? FromFiles(file => InRange(file, file.Header.Longitude, -180, 360, "longitude"));
        longitude -= longitude > 180 ? 360 : 0;
        double? zone = weather.UtcOffsetHours ?? FromFiles(file => ZoneIn(file, latitude, longitude));
        Reading first = files[0].Reading;
        if (zone is null && longitude is double east)
        {
            zone = ZoneOf(east);
            first.Warn(
                $"The site's standard time is taken as {Wording.Zone(zone.Value)}, from its longitude. "
                + "If its clocks keep another, set weather.utc_offset_hours, so that the load lines up with the sun.");
        }
        else if (zone is null && FromFiles(file => file.Axis.UtcOffsetHours) is double clock)
        {
            zone = clock;
            first.Warn($"The site's time zone is unknown, so the weather stays in {Wording.Zone(clock)}. Set weather.utc_offset_hours.");
        }

        var place = new WeatherPlace(latitude, longitude, weather.ElevationM ?? FromFiles(ElevationIn), zone);
        foreach (WeatherFile file in files)
        {
            if (file.Header.SiteUtcOffsetHours is double own and not 0 && own != zone && file.Reading.Options.TimeZone is null)
            {
                file.Reading.Warn(
                    $"The file's zone is {Wording.Zone(own)}, so its hours were moved to the site's standard time. "
                    + $"If its header is wrong, set {file.Reading.KeyOf("time_zone")}.");
            }

            if (place.DistanceKm(file.Header.Latitude, file.Header.Longitude) is double km and > NearKm)
            {
                file.Reading.Warn($"The file is for a place {km:N0} km from the site.");
            }
        }

        return place;
    }

    // The zone of the header, or else a clock that the user or a plain table names, provided that the place could keep it.
    // Files in UTC often just say that their zone is 0.
    private static double? ZoneIn(WeatherFile file, double? latitude, double? longitude)
    {
        double? clock = file.Header.IsPlain || file.Reading.Options.TimeZone is not null ? file.Axis.UtcOffsetHours : null;
        bool headerIsWrong = clock is not (null or 0) && file.Header.SiteUtcOffsetHours == file.Header.StampsUtcOffsetHours;
        double?[] zones = [headerIsWrong ? null : file.Header.SiteUtcOffsetHours, clock == 0 ? null : clock];
        return Array.Find(zones, zone => zone is >= -12 and <= 14 && (longitude is not double east || Math.Abs(latitude ?? 0) > 85
            || (zone == 0 ? east is > -26 and < 7.5 : Math.Abs(Math.IEEERemainder(zone.Value - (east / 15), 24)) < FarthestZoneHours)));
    }

    private static double? ElevationIn(WeatherFile file)
    {
        if (file.Header.ElevationM is not (< -500 or > 9000))
        {
            return file.Header.ElevationM;
        }

        file.Reading.Warn(
            $"The header gives an impossible elevation, {file.Header.ElevationM} m, which is ignored. Set weather.elevation_m.");
        return null;
    }

    private static double? InRange(WeatherFile file, double? value, double least, double most, string key) =>
        value < least || value > most
            ? throw file.Reading.Error(
                $"The header gives {value}, which cannot be. Correct it, or set weather.{key}.", $"weather.{key}")
            : value;

    private double? DistanceKm(double? latitude, double? longitude)
    {
        const double KmPerDegree = 111.2;
        return (latitude - Latitude, longitude - Longitude) is (double north, double east)
            ? KmPerDegree * double.Hypot(north, Math.IEEERemainder(east, 360) * double.CosPi(Latitude!.Value / 180))
            : null;
    }
}
