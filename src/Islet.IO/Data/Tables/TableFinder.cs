namespace Islet.IO.Data.Tables;

/// <summary>Finds the rows of a table among titles, notes and footers.</summary>
internal sealed class TableFinder
{
    private readonly CellSheet _cells;
    private readonly List<Block> _blocks;
    private readonly int _top;
    private readonly int _end;
    private readonly RowShape _shape;

    private TableFinder(CellSheet cells, List<Block> blocks)
    {
        (_cells, _blocks, _top, _end) = (cells, blocks, blocks[0].Start, blocks[0].End);
        _shape = new RowShape(cells, blocks.MaxBy(block => block.Count));
    }

    /// <summary>The table of a sheet whose layout is unknown.</summary>
    public static Table Find(CellSheet cells, Reading reading)
    {
        if (reading.Options.HeadingRow is int line)
        {
            return RowFilter.Apply(AtLine(cells, line, reading), reading);
        }

        var finder = new TableFinder(cells, TableBlocks.Main(cells, reading));
        return RowFilter.Apply(new TableHeadings(cells, finder._shape).Above(finder.DataRows(reading)), reading);
    }

    /// <summary>The table that follows a known row.</summary>
    public static Table Below(CellSheet cells, int row, string[] headings, Reading reading) => RowFilter.Apply(
        new Table(cells, new TableFinder(cells, TableBlocks.At(cells, row + 1, reading)).DataRows(reading), headings), reading);

    /// <summary>The row of a sheet that the user has named by its line; -1 for line 0.</summary>
    public static int RowAt(CellSheet cells, int line, Reading reading)
    {
        int row = Enumerable.Range(0, cells.RowCount).FirstOrDefault(each => cells.LineOf(each) == line, -1);
        return row >= 0 || line == 0 ? row : throw reading.Error(
            $"Line {line} is empty or past the end. Set {reading.KeyOf("heading_row")} to the line of the headings, counted from 1.",
            "heading_row");
    }

    private static Table AtLine(CellSheet cells, int line, Reading reading)
    {
        int row = RowAt(cells, line, reading);
        var finder = new TableFinder(cells, TableBlocks.At(cells, row + 1, reading));
        List<int> rows = finder.DataRows(reading);
        string[] headings = row < 0 ? [] : new TableHeadings(cells, finder._shape).Read(row, rows[0]);
        return new Table(cells, rows, headings) { HeadingRow = row < 0 ? rows[0] : row };
    }

    private List<int> DataRows(Reading reading)
    {
        int first = FirstRow(reading);

        // Joined exports repeat their heading. Any other odd row stays, to be reported with its line.
        ReadOnlySpan<char> heading = first > 0 ? _cells.Text(first - 1) : [];
        var rows = new List<int>(_blocks.Sum(block => block.Count)) { first };
        int totals = 0;
        foreach (Block block in _blocks)
        {
            int start = block.Start == _top ? first + 1 : block.FirstValue;
            for (int row = start, last = LastRow(start, block.End); row <= last; row++)
            {
                ReadOnlySpan<char> text = _cells.Text(row);
                if (IsLabeledTotal(row))
                {
                    totals++;
                }
                else if (!(text.SequenceEqual(heading) || (text is ['#', ..] && !NumberText.IsMissing(_cells.Cell(row, 0)))))
                {
                    rows.Add(row);
                }
            }
        }

        if (EndsWithBareTotal(rows))
        {
            rows.RemoveAt(rows.Count - 1);
            totals++;
        }

        if (totals > 0)
        {
            reading.Warn($"Left out {Wording.Count(totals, "row")} of totals.");
        }

        return rows;
    }

    private int FirstRow(Reading reading)
    {
        int limit = Math.Min(_end, _top + DataLimits.TitleRows);
        int first = _shape.TimeColumn < 0 ? _top : AfterDatedTitles(limit);
        while (first < limit && !StartsTable(first))
        {
            first++;
        }

        if (first < limit)
        {
            return first - (IsSpoiledFirstRow(first - 1) ? 1 : 0);
        }

        throw _top >= _cells.RowCount
            ? reading.Error($"The file {(_top == 0 ? "is empty" : "has a header but no data")}. Export or download it again.")
            : reading.Error(
                $"No table of numbers was found. A row reads {Wording.Quote(_cells.Text((_top + _end) / 2))}. "
                + $"If the file has one, set {reading.KeyOf("heading_row")} to the line of its headings.",
                line: _cells.LineOf((_top + _end) / 2));
    }

    // A title may have a date where the table has one, but not a time of day and the numbers too.
    private int AfterDatedTitles(int limit)
    {
        int row = _top;
        while (row < _end && !_shape.IsFull(row))
        {
            row++;
        }

        while (row > _top && row < _end && (_shape.IsData(row - 1) || IsSpoiled(row - 1)))
        {
            row--;
        }

        return row < limit ? row : _top;
    }

    // The titles of the next export may follow, with dates of their own.
    private int LastRow(int start, int end)
    {
        int last = end - 1;
        while (last >= start && !_shape.IsData(last))
        {
            last--;
        }

        int full = last;
        while (end < _cells.RowCount && _shape.TimeColumn >= 0 && full >= start && !_shape.IsFull(full))
        {
            full--;
        }

        while (full < last && _shape.IsData(full + 1) && !_shape.HasWord(full + 1))
        {
            full++;
        }

        return full;
    }

    // A row of the table with a faulty date, below a sound one.
    private bool IsSpoiled(int row) => row > _top && _shape.IsData(row - 1) && !TableBlocks.IsWordy(_cells, row)
        && _cells.Width(row) == _cells.Width(row + 1) && !_shape.HasWord(row)
        && _cells.Cell(row, _shape.TimeColumn) is [>= '0' and <= '9', ..];

    // Taken for the headings, it would hide the real ones and their units. As data it is reported with its line.
    private bool IsSpoiledFirstRow(int row) => row > _top && _shape.NumberColumns.Count > 0 && _shape.IsHeadingRow(row - 1)
        && _shape.HasNumber(row)
        && (_shape.TimeColumn < 0 || _cells.Cell(row, _shape.TimeColumn).ContainsAnyInRange('0', '9'));

    private bool IsLabeledTotal(int row) =>
        _cells.Cell(row, Math.Max(_shape.TimeColumn, 0)) is not [>= '0' and <= '9', ..] && !_shape.IsData(row)
        && new Heading(_cells.Text(row).ToString()) is var label && (label.NamesATotal || label.Words is ["average" or "mean", ..]);

    // One row more than a year has, which is the sum of the others.
    private bool EndsWithBareTotal(List<int> rows)
    {
        if (_shape.TimeColumn >= 0 || rows.Count < 366 || (rows.Count % 365 != 1 && rows.Count % 366 != 1))
        {
            return false;
        }

        double Value(int row) => NumberText.Loose(_cells.Cell(row, _shape.NumberColumns[^1])) ?? 0;
        double total = Value(rows[^1]);
        return Math.Abs(rows.Sum(Value) - (2 * total)) < 0.001 * total;
    }

    // A row of values in a preamble has a row of headings after it.
    private bool StartsTable(int row) => _shape.IsData(row) && _cells.Text(row).ContainsAnyExcept('-', ' ', _cells.Separator)
        && !(row + 2 < _cells.RowCount && _shape.IsHeadingRow(row + 1));
}
