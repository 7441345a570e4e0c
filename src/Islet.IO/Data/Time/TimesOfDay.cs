using Islet.IO.Data.Tables;
using Islet.Projects;
using Islet.Resources;

namespace Islet.IO.Data.Time;

/// <summary>Adds to each row's date the time of day that another column gives.</summary>
internal static class TimesOfDay
{
    /// <summary>For times without dates: a new day begins whenever the clock goes round.</summary>
    public static Stamps OverDays(Stamps stamps, Table table, Reading reading)
    {
        int column = stamps.Columns[^1];
        long day = (long)NumberedTimes.PlainYear * Calendar365.Days;
        long previous = -1;
        for (int row = 0; row < table.Count; row++)
        {
            day += stamps.Seconds[row] < previous - Clock.Hour ? 1 : 0;
            previous = stamps.Seconds[row];
            stamps.Seconds[row] += day < Clock.LastYear * Calendar365.Days
                ? Clock.WithLeapDays(day * Clock.Day)
                : throw table.Error(row, column, "is out of order, and there are no dates to go by. Add a column of dates.", reading);
        }

        return stamps;
    }

    /// <summary>From a column of times such as 13:30 or 1:30 PM.</summary>
    public static Stamps FromClock(Stamps dates, Table table, int column, Reading reading)
    {
        long[] seconds = dates.Seconds;
        bool endsDays = false;
        (long previousDate, int midnights) = (-1, 0);
        List<int> lateMidnights = [];
        bool hasHalves = column + 1 < table.Headings.Length && table.Cell(0, column + 1) is "AM" or "PM" or "am" or "pm";
        for (int row = 0; row < seconds.Length; row++)
        {
            ReadOnlySpan<char> text = table.Cell(row, column);
            text = hasHalves ? string.Concat(text, table.Cell(row, column + 1)) : text;
            if (!DateText.TryParse(text, out DateText time) || !time.HasTime)
            {
                throw table.Error(row, column, "is not a time of day. Correct or remove this row.", reading);
            }

            if (time.SecondOfDay == 0 && previousDate > 0 && seconds[row] == previousDate
                && seconds[row - 1] - previousDate >= 23 * Clock.Hour)
            {
                lateMidnights.Add(row);
            }

            previousDate = seconds[row];
            seconds[row] += time.SecondOfDay;
            midnights += time.SecondOfDay == 0 ? 1 : 0;
            endsDays |= time.SecondOfDay == Clock.Day;
        }

        // Some exports, and spreadsheets that saved 24:00 again, end a day with 00:00 under its own date. Unsorted rows do so by chance.
        if (lateMidnights.Count > 0 && 2 * lateMidnights.Count >= midnights)
        {
            lateMidnights.ForEach(row => seconds[row] += Clock.Day);
            endsDays = true;
        }

        return dates with { Columns = [.. dates.Columns, column], Convention = endsDays ? StampConvention.End : null };
    }

    /// <summary>From a column of hours, and one of minutes if there is any.</summary>
    public static Stamps FromHours(Stamps dates, Table table, int column, Reading reading)
    {
        double[] hours = NumberedTimes.Hours(table, column, reading);
        int minuteColumn = table.IndexOf("minute", "min");
        double[]? minutes = minuteColumn < 0 ? null : table.Numbers(minuteColumn, reading);
        if (minutes is null && Array.IndexOf(hours, 25) >= 0)
        {
            RenumberByTheClock(hours, dates);
        }

        StampConvention? convention = NumberedTimes.SettleHours(hours, minutes);
        for (int row = 0; row < hours.Length; row++)
        {
            double hour = hours[row] + ((minutes?[row] ?? 0) / 60);
            dates.Seconds[row] += hour is >= 0 and <= 25
                ? (long)Math.Round(hour * Clock.Hour)
                : throw table.Error(row, column, "is not an hour of the day. Correct or remove this row.", reading);
        }

        return dates with
        {
            Columns = minutes is null ? [.. dates.Columns, column] : [.. dates.Columns, minuteColumn, column],
            Convention = convention,
        };
    }

    // Markets and many meters count a day's hours from 1, up to 23 or 25 when the clock changes.
    private static void RenumberByTheClock(double[] hours, Stamps dates)
    {
        for (int start = 0, run; start < hours.Length; start += run)
        {
            run = dates.RunFrom(start);
            bool isCounted = hours[start] == 1 && (run == 25 || (run == 23 && hours[start + run - 1] == 23));
            for (int i = 0; isCounted && i < run; i++)
            {
                hours[start + i] = (Stamps.OnClock(i * Clock.Hour, run * Clock.Hour) / Clock.Hour) + 1;
            }
        }
    }
}
