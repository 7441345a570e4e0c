using Islet.IO.Data.Time;
using Islet.Projects;

namespace Islet.IO.Data.Tables;

/// <summary>Tells whether 1,234 and 1.234 are about one or about a thousand.</summary>
internal static class DecimalMarks
{
    private const int RowsOfOtherColumns = 200;

    public static DecimalMark Of(Table table, int column, Reading reading)
    {
        if (Proven(table, column, table.Count) is DecimalMark proven)
        {
            return proven;
        }

        // Every mark in the column is followed by exactly three digits.
        int doubtful = -1;
        bool hasPlainHundreds = false;
        for (int row = 0; row < table.Count; row++)
        {
            ReadOnlySpan<char> cell = table.Cell(row, column);
            doubtful = doubtful < 0 && cell.ContainsAny('.', ',') && NumberText.IsNumber(cell) ? row : doubtful;
            hasPlainHundreds |= cell.Length == 3 && !cell.ContainsAnyExceptInRange('0', '9') && cell is not "999";
        }

        if (doubtful < 0)
        {
            return DecimalMark.Point;
        }

        bool isComma = table.Cell(doubtful, column).Contains(',');
        string mark = isComma ? "comma" : "point";
        if (!isComma && table.Cells.IsTyped)
        {
            return DecimalMark.Point;
        }

        for (int other = 0; other < table.Headings.Length; other++)
        {
            if (Proven(table, other, RowsOfOtherColumns) is DecimalMark shown)
            {
                return shown;
            }
        }

        // Beside 987, 1,234 can only be a larger whole number: a fixed three decimals would have given 987,000.
        // Between commas, though, a point is hardly ever anything but the decimal mark.
        bool betweenCommas = table.Cells.Separator == ',';
        if (hasPlainHundreds && (isComma || !betweenCommas))
        {
            if (!betweenCommas)
            {
                reading.Warn(
                    $"The {mark} in {Wording.Quote(table.Cell(doubtful, column))} is taken to group thousands. "
                    + $"If it is the decimal mark, set {reading.KeyOf("decimal_mark")} = \"{mark}\".");
            }

            return isComma ? DecimalMark.Point : DecimalMark.Comma;
        }

        // Semicolons and dates such as 31.12.2021 come mostly from countries where a point groups thousands.
        if (table.Cells.Separator == ';' ? !isComma && HasDottedDates(table) : isComma)
        {
            throw table.Error(
                doubtful,
                column,
                $"may have a decimal {mark} or a {mark} between thousands. Set {reading.KeyOf("decimal_mark")} to \"comma\" or \"point\".",
                reading,
                "decimal_mark");
        }

        if (table.Cells.Separator == ';' || hasPlainHundreds || HasDottedDates(table))
        {
            reading.Warn(
                $"The {mark} in {Wording.Quote(table.Cell(doubtful, column))} is taken as the decimal mark. "
                + $"If it groups thousands, set {reading.KeyOf("decimal_mark")} = \"{(isComma ? "point" : "comma")}\".");
        }

        return isComma ? DecimalMark.Comma : DecimalMark.Point;
    }

    private static bool HasDottedDates(Table table) =>
        table.Where(column => table.Cell(0, column).Count('.') >= 2 && DateText.TryParse(table.Cell(0, column), out _)).Count > 0;

    // The mark shown by most of the first cells that can be read in only one way.
    private static DecimalMark? Proven(Table table, int column, int rows)
    {
        const int Enough = 10;
        int lead = 0;
        for (int row = 0; row < Math.Min(rows, table.Count) && Math.Abs(lead) < Enough; row++)
        {
            ReadOnlySpan<char> cell = table.Cell(row, column);
            if (cell.ContainsAny('.', ','))
            {
                lead += NumberText.TryParse(cell, DecimalMark.Point, out _) ? 1 : 0;
                lead -= NumberText.TryParse(cell, DecimalMark.Comma, out _) ? 1 : 0;
            }
        }

        return lead == 0 ? null : lead > 0 ? DecimalMark.Point : DecimalMark.Comma;
    }
}
