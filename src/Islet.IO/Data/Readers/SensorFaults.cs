using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Resources;
using Islet.Resources.Solar;

namespace Islet.IO.Data.Readers;

/// <summary>Finds the numbers that a meter or a sensor writes when it has measured nothing.</summary>
internal static class SensorFaults
{
    private const int StandstillSeconds = 5 * Clock.Day;

    // The day's mean of the sine of the sun's elevation. Below this, as around the polar night, a day may well have no light.
    private const double SunWellUp = 0.03;

    /// <summary>Sets values below zero to 0. The caller has refused those that are too low to be noise.</summary>
    public static void ZeroNoise(double[] values, Table table, int column, Reading reading)
    {
        (int count, int first) = (0, Array.FindIndex(values, value => value < 0));
        for (int row = first; row >= 0 && row < values.Length; row++)
        {
            (count, values[row]) = values[row] < 0 ? (count + 1, 0) : (count, values[row]);
        }

        if (count > 0)
        {
            reading.Warn(
                $"Took {Wording.Count(count, "value")} a little below zero in {table.NameOf(column)} as 0, "
                + $"such as {table.CellAndPlace(first, column)}.");
        }
    }

    /// <summary>Points out a peak that few rows come near, unless by having the very same value, as a mark such as 9999 does.</summary>
    public static void WarnOfSpike(double[] values, Table table, int column, Reading reading)
    {
        double peak = values.Max();
        int near = values.Count(value => value >= peak / 10);
        bool isMark = near <= values.Length / 20 && near == values.Count(value => value == peak)
            && Array.Exists(values, value => value > 0 && value < peak);
        if (peak > 0 && (isMark || near <= values.Length / 1000))
        {
            reading.Warn(
                $"{table.CellAndPlace(Array.IndexOf(values, peak), column)} is over ten times nearly all other values. "
                + $"If it is a fault of the meter, leave the cell empty, or name it in {reading.KeyOf("missing_value")}.");
        }
    }

    /// <summary>Points out days on end with one value, in a column that otherwise changes all the time.</summary>
    public static void WarnOfStandstill(double[] values, Table table, int column, TimeAxis axis, Reading reading)
    {
        (int runs, long longest, int longestAt, long seconds, int start) = (0, 0, 0, 0, axis.Order.FirstOrDefault());
        foreach (int row in axis.Order)
        {
            (runs, seconds, start) = values[row] == values[start] ? (runs, seconds, start) : (runs + 1, 0, row);
            seconds += axis.SecondsOf(row);
            (longest, longestAt) = seconds > longest ? (seconds, start) : (longest, longestAt);
        }

        if (longest >= StandstillSeconds && runs > (long)values.Length * axis.StepSeconds / Clock.Day)
        {
            reading.Warn(
                $"{Wording.Capital(table.NameOf(column))} stays for {Wording.Duration(longest)} at "
                + $"{table.CellAndPlace(longestAt, column)}. If nothing was measured then, empty these cells and set "
                + $"{reading.KeyOf("fill_gaps")}.");
        }
    }

    /// <summary>Points out the days, in any of these years, that have no light although the sun is well up.</summary>
    public static void WarnOfDarkDays(List<WeatherYear> years, WeatherPlace place, Reading reading)
    {
        List<(WeatherYear Year, DateTime NoonUtc)> dark =
            [.. years.SelectMany(year => DarkDaysOf(year, place), (year, noon) => (year, noon))];
        if (dark is [var first, ..])
        {
            DateTime date = first.NoonUtc.AddHours(place.UtcOffsetHours ?? 0).Date;
            reading.Warn(
                $"There is no light at all on {Wording.Count(dark.Count, "day")} with the sun up, "
                + $"first on {Clock.Format(date.Ticks / TimeSpan.TicksPerSecond, withYear: first.Year.CalendarYear is not null)}. "
                + $"If nothing was measured then, empty these cells and set {reading.KeyOf("fill_gaps")}.");
        }
    }

    // The middle of each such day.
    private static IEnumerable<DateTime> DarkDaysOf(WeatherYear year, WeatherPlace place)
    {
        if ((year.GhiWM2 ?? year.InPlaneWM2, year.SunTimesUtc, place.Latitude, place.Longitude)
            is not (double[] light, DateTime[] times, double latitude, double longitude))
        {
            yield break;
        }

        int perDay = light.Length / Calendar365.Days;
        for (int start = 0; start < light.Length; start += perDay)
        {
            if (!light.AsSpan(start, perDay).ContainsAnyExcept(0)
                && times[start..(start + perDay)].Average(time => Math.Max(SunPosition.At(time, latitude, longitude).Up, 0)) > SunWellUp)
            {
                yield return times[start + (perDay / 2)];
            }
        }
    }
}
