using Islet.IO.Data.Tables;
using Islet.Projects;

namespace Islet.IO.Data.Time;

/// <summary>Finds the columns that give a table's times, and reads them.</summary>
internal static class TimeColumns
{
    private static readonly string[] HourNames =
        ["hour", "hr", "hh", "he", "hourending", "hourbeginning", "hourofday", "stunde", "heure", "hora"];

    public static bool IsTimeHeading(Heading heading) =>
        heading.Mentions("time", "date", "datum", "zeit", "fecha", "epoch", "unix") || heading.IsNamed(HourNames)
        || heading.IsNamed("year", "month", "day", "minute", "ts", "dt", "start", "end", "data", "period");

    /// <summary>The table's stamps; null if it has none.</summary>
    public static Stamps? Read(Table table, Reading reading)
    {
        int date = reading.Options.TimeColumn is string wanted ? table.Resolve(wanted, "time_column", reading) : FindDate(table);
        Stamps? stamps = date < 0 ? FromParts(table, reading) : FromDate(table, date, reading);
        return stamps is null
            ? null
            : ZoneNotes.FromHeadings(
                stamps with { Convention = stamps.Convention ?? ConventionOf(table.Headings[stamps.Columns[^1]]) }, table);
    }

    /// <summary>The stamps of a format that always has them.</summary>
    public static Stamps Required(Table table, Reading reading) =>
        Read(table, reading) ?? throw NoDates(table, reading);

    public static InputException NoDates(Table table, Reading reading) => reading.Error(
        $"No dates were found in {table.AllNames()}. Set {reading.KeyOf("time_column")} to their column.", line: table.LineOf(0));

    private static StampConvention? ConventionOf(Heading heading) =>
        heading.HasWord("start", "begin", "beginning", "from", "von", "ab", "début") || heading.Mentions("start") ? StampConvention.Start
        : heading.HasWord("end", "ending", "he", "to", "bis", "ende", "fin")
            || heading.Mentions("ending", "endtime", "enddate", "periodend")
            ? StampConvention.End
            : null;

    private static DateText Sample(Table table, int column, int row) =>
        DateText.TryParse(table.Cell(Math.Min(row, table.Count - 1), column), out DateText date) ? date : default;

    private static int FindDate(Table table)
    {
        List<int> found = table.Where(column =>
        {
            if (NumberText.Loose(table.Cell(0, column)) is not double number)
            {
                return Sample(table, column, 0).HasDate || Sample(table, column, 1).HasDate;
            }

            // A number is a time only under such a heading, or in front of the values: with no heading, or rising like a clock.
            Heading heading = table.Headings[column];
            bool isDate = Sample(table, column, 0).HasDate;
            bool placed = IsTimeHeading(heading) || (column == 0 && table.Headings.Length > 1
                && (heading.Text == "" || (Units.In(heading) is null && (isDate || Ticks(table, column)))));
            return placed && (isDate || NumberedTimes.IsSerial(number)) && (Advances(table, column) || IsShuffled(table, column));
        });

        // A date that never changes is that of the export.
        List<int> changing = found.FindAll(column => !table.Cell(0, column).SequenceEqual(table.Cell(table.Count - 1, column)));
        found = changing.Count > 0 ? changing : found;
        return PreferStart(table, found);
    }

    // Of a start and an end, the start is the plainer. -1 if there is neither.
    private static int PreferStart(Table table, List<int> columns) => columns.Count == 0
        ? -1
        : columns[Math.Max(0, columns.FindIndex(column => ConventionOf(table.Headings[column]) != StampConvention.End))];

    // Even steps, but not those of a row number.
    private static bool Ticks(Table table, int column)
    {
        double? Step(int row) => NumberText.Loose(table.Cell(row, column)) - NumberText.Loose(table.Cell(row - 1, column));
        return table.Count > 24 && Step(1) is double step and not (0 or 1 or -1)
            && Enumerable.Range(2, 23).All(row => Step(row) / step is > 0.9 and < 1.1);
    }

    private static bool Advances(Table table, int column)
    {
        (int up, int down) = (0, 0);
        for (int row = 1; row < Math.Min(table.Count, 200); row++)
        {
            double? change = NumberText.Loose(table.Cell(row, column)) - NumberText.Loose(table.Cell(row - 1, column));
            (up, down) = (up + (change > 0 ? 1 : 0), down + (change < 0 ? 1 : 0));
        }

        return up + down > 0 && Math.Min(up, down) <= (up + down) / 50;
    }

    // Numbers out of order are times only under a heading that can mean nothing else.
    private static bool IsShuffled(Table table, int column) =>
        table.Headings[column].IsNamed("time", "timestamp", "datetime", "date", "epoch", "unix", "unixtime", "ts")
        && Enumerable.Range(0, Math.Min(table.Count, 200)).All(row =>
            Sample(table, column, row).HasDate || NumberedTimes.IsSerial(NumberText.Loose(table.Cell(row, column)) ?? 0));

    private static int FindTimeOfDay(Table table)
    {
        List<int> found = table.Where(column => Sample(table, column, 0) is { HasDate: false, HasTime: true }
            && !table.Headings[column].Mentions("duration", "length", "sunrise", "sunset"));
        return PreferStart(table, found);
    }

    /// <summary>The stamps of a column of dates, with the time of day from another column if it has none.</summary>
    public static Stamps FromDate(Table table, int column, Reading reading)
    {
        bool isSerial = !Sample(table, column, 0).HasDate
            && NumberText.Loose(table.Cell(0, column)) is double n && NumberedTimes.IsSerial(n);
        Stamps stamps = isSerial ? NumberedTimes.FromSerials(table, column, reading) : DateColumn.Read(table, column, reading);
        if (Array.Exists(stamps.Seconds, second => second % Clock.Day != 0))
        {
            return stamps;
        }

        if (FindTimeOfDay(table) is int time and >= 0)
        {
            return TimesOfDay.FromClock(stamps, table, time, reading);
        }

        if (table.IndexOf(HourNames) is int hour and >= 0)
        {
            return TimesOfDay.FromHours(stamps, table, hour, reading);
        }

        return DaySlots.Place(stamps, table, reading);
    }

    private static Stamps? FromParts(Table table, Reading reading)
    {
        int month = table.IndexOf("month", "mo", "mon", "mm", "monat", "mois", "mes");
        int day = month >= 0 ? table.IndexOf("day", "dy", "dd", "tag", "jour", "dia", "día") : table.IndexOf("doy", "dayofyear");
        int time = FindTimeOfDay(table);
        int hour = table.IndexOf(HourNames);
        if (day < 0)
        {
            var undated = new Stamps(new long[table.Count], []) { HasYears = false };
            return time >= 0 ? TimesOfDay.OverDays(TimesOfDay.FromClock(undated, table, time, reading), table, reading)
                : hour >= 0 && StartsWithinTheDay(table, hour)
                    ? TimesOfDay.OverDays(TimesOfDay.FromHours(undated, table, hour, reading), table, reading)
                : null;
        }

        int year = table.IndexOf("year", "yr", "yyyy", "jahr", "année", "año", "ano");
        if (time >= 0)
        {
            return TimesOfDay.FromClock(NumberedTimes.FromParts(table, [year, month, day, -1, -1], reading), table, time, reading);
        }

        int minute = hour < 0 ? -1 : table.IndexOf("minute", "min", "mn", "mi");
        Stamps stamps = NumberedTimes.FromParts(table, [year, month, day, hour, minute], reading);
        return hour < 0 ? DaySlots.Place(stamps, table, reading) : stamps;
    }

    // Hours that begin at 0 or 1, or run on past 24, only number the rows.
    private static bool StartsWithinTheDay(Table table, int column) =>
        NumberText.Loose(table.Cell(0, column)) is double first and > 1 and <= 24
        && NumberText.Loose(table.Cell(Math.Min(1, table.Count - 1), column)) == first + 1
        && NumberText.Loose(table.Cell(table.Count - 1, column)) <= 24;
}
