using Islet.IO.Data.Tables;

namespace Islet.IO.Data.Time;

/// <summary>Finds the clock of a table whose stamps do not carry it: in a heading, a column of its own or a row above the table.</summary>
internal static class ZoneNotes
{
    /// <summary>The offset in hours in "time (UTC)" or "Date Time, GMT-05:00"; null if the text names none.</summary>
    public static double? OffsetIn(string text)
    {
        int at = Math.Max(text.IndexOf("utc", StringComparison.OrdinalIgnoreCase), text.IndexOf("gmt", StringComparison.OrdinalIgnoreCase));
        if (at < 0)
        {
            return null;
        }

        ReadOnlySpan<char> rest = text.AsSpan(at + 3);
        return (ZoneText.OffsetMinutes(rest[..^rest.TrimStart("+-−0123456789:. ").Length].TrimEnd(". ")) ?? 0) / 60.0;
    }

    /// <summary>The stamps with the clock that a column or a title gives, unless they or the user give one.</summary>
    public static Stamps Apply(Stamps stamps, Table table, Reading reading)
    {
        if (stamps is not { UtcOffsetHours: null, OffsetsMinutes: null } || reading.Options.TimeZone is not null
            || Array.TrueForAll(stamps.Seconds, second => second % Clock.Day == 0))
        {
            return stamps;
        }

        int column = table.IndexOf("timezone", "tz", "tzcd", "zeitzone");
        IEnumerable<string> notes =
            Enumerable.Range(0, table.HeadingRow).Select(row => table.Cells.Text(row).ToString()).Where(IsOnTheClock);
        string? note = column >= 0 ? table.Cell(0, column).ToString() : notes.FirstOrDefault(text => OffsetIn(text) is not null);
        if (note is null || (OffsetIn(note) ?? (ZoneText.OffsetMinutes(note) / 60.0)) is not double offset)
        {
            return stamps;
        }

        // A column that changes, as from PST to PDT, gives each row its own offset.
        if (column >= 0 && Enumerable.Range(0, table.Count).Any(row => !table.Cell(row, column).SequenceEqual(note)))
        {
            int?[] minutes = [.. Enumerable.Range(0, table.Count).Select(row => ZoneText.OffsetMinutes(table.Cell(row, column)))];
            return minutes.Contains(null) ? stamps : stamps with { OffsetsMinutes = Array.ConvertAll(minutes, each => (short)each!) };
        }

        reading.Warn(
            $"The times are taken as {Wording.Zone(offset)}, from {Wording.Quote(note)}. If not, set {reading.KeyOf("time_zone")}.");
        return stamps with { UtcOffsetHours = offset, MayKeepSummerTime = true };
    }

    // Not "Exported at 10:00 UTC", nor "Local times, converted from UTC".
    private static bool IsOnTheClock(string row) => new Heading(row) is var note
        && (note.HasWord("times", "timestamps", "zeitzone") || note.Mentions("timezone", "timereference", "timestamps"))
        && !note.HasWord("from", "not");
}
