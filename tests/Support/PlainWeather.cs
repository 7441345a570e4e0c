namespace Islet.Tests.Support;

/// <summary>A made-up year south and west of Greenwich, so that a lost sign shows. It shares no code with the product.</summary>
internal static class PlainWeather
{
    public const double Latitude = -32.5, Longitude = -63.25, ElevationM = 120;
    public const int Zone = -4;

    /// <summary>The 8,760 hours of 2021 in local standard time, with the light at this minute of each.</summary>
    public static PlainHour[] Year(int minute = 30) => [.. Enumerable.Range(0, 8760).Select(hour => At(hour, minute))];

    // Whole numbers and tenths, which every format can hold. Hills hide the lowest 10°, where refraction would matter.
    private static PlainHour At(int hour, int minute)
    {
        DateTime start = new DateTime(2021, 1, 1).AddHours(hour);
        (double east, double north, double up) = Sun(start.AddHours(-Zone).AddMinutes(minute));
        int cloud = hour / 24 % 4;
        double dni = up > 0.174 ? 850 - (250 * cloud) : 0, dhi = up > 0.174 ? Math.Round((100 + (60 * cloud)) * up) : 0;
        return new(start, Math.Round((dni * up) + dhi), dni, dhi, (20 + (hour % 71)) / 10.0, ((hour % 293) - 40) / 10.0, 990 + (hour % 17))
        {
            Sun = (east, north, up),
        };
    }

    // The sun's ecliptic longitude to two terms of the equation of center, good to about 0.01°.
    private static (double East, double North, double Up) Sun(DateTime utc)
    {
        double days = (utc - new DateTime(2000, 1, 1, 12, 0, 0)).TotalDays, anomaly = 357.528 + (0.9856003 * days);
        double ecliptic = 280.46 + (0.9856474 * days) + (1.915 * Sin(anomaly)) + (0.02 * Sin(2 * anomaly));
        double sidereal = 280.46061837 + (360.98564736629 * days) + Longitude;
        (double x, double y, double pole) = (Cos(ecliptic), Sin(ecliptic) * Cos(23.436), Sin(ecliptic) * Sin(23.436));
        double meridian = (x * Cos(sidereal)) + (y * Sin(sidereal));
        return (
            (y * Cos(sidereal)) - (x * Sin(sidereal)),
            (pole * Cos(Latitude)) - (meridian * Sin(Latitude)),
            (pole * Sin(Latitude)) + (meridian * Cos(Latitude)));
    }

    public static double Sin(double degrees) => double.SinPi(degrees / 180);

    public static double Cos(double degrees) => double.CosPi(degrees / 180);
}
