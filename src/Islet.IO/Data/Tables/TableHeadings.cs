using Islet.IO.Data.Time;

namespace Islet.IO.Data.Tables;

/// <summary>Reads the headings of a table whose layout is unknown.</summary>
internal sealed class TableHeadings(CellSheet cells, RowShape shape)
{
    /// <summary>The table of these rows, with the headings that stand directly above them.</summary>
    public Table Above(List<int> rows)
    {
        // A Campbell logger's file has names and units, and then a row that says how each value was sampled.
        if (rows[0] == 4 && cells.Cell(0, 0) is "TOA5")
        {
            return new Table(cells, rows, Read(1, rows[0])) { HeadingRow = 1 };
        }

        int count = HasUnitRow(rows[0]) ? 2 : Math.Min(rows[0], 1);
        string[] headings = count == 0 ? [] : Read(rows[0] - count, rows[0]);
        return new Table(cells, rows, headings) { HeadingRow = rows[0] - (headings.Length == 0 ? 0 : count) };
    }

    /// <summary>The names in a row, with the units of the next unless that is the first row of data.</summary>
    public string[] Read(int row, int first)
    {
        string[] names = cells.Cells(row);
        for (int column = 0; row + 1 < first && column < names.Length; column++)
        {
            ReadOnlySpan<char> unit = cells.Cell(row + 1, column).Trim("[]()-");
            names[column] += unit.IsEmpty ? "" : $" [{unit}]";
        }

        int width = cells.FilledWidth(first);

        // R puts no heading over the names of the rows.
        if (names.Length == width - 1 && cells.Text(first) is ['"', '1', '"', ..])
        {
            return ["", .. names];
        }

        if (cells.Separator == ' ' && names.Length != width)
        {
            // One heading may stand over a date and a time. Otherwise there is no telling which word belongs to which column.
            bool splitStamp = names.Length == width - 1 && shape.TimeColumn >= 0 && cells.Cell(first, shape.TimeColumn + 1).Contains(':');
            return splitStamp ? [.. names[..(shape.TimeColumn + 1)], names[shape.TimeColumn], .. names[(shape.TimeColumn + 1)..]] : [];
        }

        bool isTitle = width > 1 && shape.NumberColumns is not [0] && Array.FindLastIndex(names, name => name != "") == 0;
        return isTitle ? [] : names;
    }

    // Units, or a rule of dashes, between the names and the data.
    private bool HasUnitRow(int first)
    {
        if (first < 2 || cells.FilledWidth(first - 2) < cells.FilledWidth(first - 1))
        {
            return false;
        }

        List<string> texts = shape.NumberColumns.ConvertAll(column => cells.Cell(first - 1, column).ToString()).FindAll(cell => cell != "");
        int units = texts.FindAll(cell => Units.IsUnit(cell) || Heading.KeyOf(cell) == "" || cell[0] is '[' or '(').Count;
        return units > 0 && 2 * units >= texts.Count && (!NamesTime(first - 1) || NamesTime(first - 2));
    }

    // "Time zone" begins a title.
    private bool NamesTime(int row) => shape.TimeColumn >= 0 && new Heading(cells.Cell(row, shape.TimeColumn).ToString()) is var heading
        && TimeColumns.IsTimeHeading(heading) && !heading.IsNamed("timezone", "zeitzone");
}
