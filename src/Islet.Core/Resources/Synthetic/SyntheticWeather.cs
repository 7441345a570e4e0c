using Islet.Projects;
using static System.FormattableString;

namespace Islet.Resources.Synthetic;

/// <summary>Hourly weather drawn from monthly means: one typical year, or many that differ as real years do.</summary>
internal static class SyntheticWeather
{
    private const double WarmestHour = 15;

    /// <summary>About the furthest that a real clock is from the sun, in western China.</summary>
    private const double WidestZoneHours = 3.2;

    /// <summary>The weather that was read, if any, with each quantity that the monthly means give put in its place.</summary>
    public static WeatherRecord Complete(WeatherRecord? read, Weather section, MonthlyWeather monthly, SiteInputs inputs)
    {
        WeatherRecord record = read ?? new()
        {
            Years = [new()],
            Latitude = section.Latitude,
            Longitude = section.Longitude,
            ElevationM = section.ElevationM,
            UtcOffsetHours = section.UtcOffsetHours ?? (section.Longitude is double east ? Math.Round(east / 15) : null),
        };
        bool drawsMany = inputs.Risk is not null && (monthly.GhiKwhM2Day ?? monthly.WindMS) is not null;
        YearDraw[] draws = drawsMany
            ? [.. Enumerable.Range(0, inputs.Risk!.YearsToDraw(record.Years.Count)).Select(year => YearDraw.OneOfMany(monthly.Seed, year))]
            : [YearDraw.Typical(monthly.Seed)];
        record = drawsMany ? record with { Years = [.. draws.Select((_, i) => record.Years[i % record.Years.Count])] } : record;
        var drawn = new List<string>();
        if (monthly.GhiKwhM2Day is { } ghi)
        {
            record = WithSun(record, ghi, draws, inputs);
            drawn.Add("sun");
        }

        if (monthly.WindMS is { } wind)
        {
            double[][] windMS = Array.ConvertAll(draws, draw => SyntheticWind.SpeedsMS(wind, monthly, draw, inputs));
            record =
                Change(record, (year, i) => year with { WindMS = windMS[i % draws.Length] }) with { WindHeightM = section.WindHeightM };
            drawn.Add("wind");
        }

        if (monthly.TemperatureC is { } temperature)
        {
            double[] airC = TemperatureC(temperature, monthly.TemperatureSwingC);
            record = Change(record, (year, _) => year with { TemperatureC = airC });
            drawn.Add("temperature");
        }

        string origin = Invariant($"{string.Join(", ", drawn)} drawn from monthly means with seed {monthly.Seed}");
        inputs.Warn(drawsMany
            ? $"The weather years are synthetic: {origin}. Check the design against measured years before building."
            : $"The weather year is synthetic: {origin}. "
                + "Check the design against measured hours before building. To draw another year, change weather.monthly.seed.");
        return record;
    }

    private static WeatherRecord WithSun(WeatherRecord record, IReadOnlyList<double> ghiKwhM2Day, YearDraw[] draws, SiteInputs inputs)
    {
        double latitude = record.Latitude
            ?? throw new InputException("Drawing hours of sun from monthly means needs the latitude. Add it.", "weather.latitude");

        // Without a longitude the site lies on its time zone's meridian, so that the sun is highest near 12:00.
        double longitude = record.Longitude ?? 15 * (record.UtcOffsetHours ?? 0);
        double offsetHours = record.UtcOffsetHours ?? Math.Round(longitude / 15);
        double noonShiftHours = Math.IEEERemainder(offsetHours - longitude / 15, 24);
        if (Math.Abs(noonShiftHours) > WidestZoneHours)
        {
            inputs.Warn(
                Invariant($"At longitude {longitude} and UTC{offsetHours:+0.##;-0.##} the sun is highest ")
                + Invariant($"at about {12 + noonShiftHours:0}:00. ")
                + "Check the signs of weather.longitude and weather.utc_offset_hours: east is positive.");
        }

        DateTime[] timesUtc = SyntheticSun.MidHoursUtc(offsetHours);
        var sun = new SyntheticSun(timesUtc, latitude, longitude);
        double[][] ghiWM2 = Array.ConvertAll(draws, draw => sun.GhiWM2(ghiKwhM2Day, draw, inputs));
        return Change(
            record with { Longitude = longitude, Plane = null },
            (year, i) =>
                year with { SunTimesUtc = timesUtc, GhiWM2 = ghiWM2[i % draws.Length], DniWM2 = null, DhiWM2 = null, InPlaneWM2 = null });
    }

    private static double[] TemperatureC(IReadOnlyList<double> meansC, double swingC)
    {
        double[] hoursC = Series.Resample(Series.DaysOfMonths(meansC), Calendar365.Hours);
        return [.. hoursC.Select((meanC, hour) => meanC + swingC / 2 * Series.DailyCycle(hour, WarmestHour))];
    }

    private static WeatherRecord Change(WeatherRecord record, Func<WeatherYear, int, WeatherYear> change) =>
        record with { Years = [.. record.Years.Select(change)] };
}
