using Islet.IO.Data.Time;

namespace Islet.IO.Data.Tables;

/// <summary>Finds the table among titles, notes and footers. Its rows have the same shape as those in the middle of the sheet.</summary>
internal sealed class TableFinder
{
    private readonly CellSheet _cells;
    private readonly int _top;
    private readonly List<int> _numberColumns = [];
    private readonly int _timeColumn = -1;

    private TableFinder(CellSheet cells, int top)
    {
        (_cells, _top) = (cells, top);
        int count = cells.RowCount - top;
        int[] sample = new int[Math.Min(count, 15)];
        int width = 0;
        for (int i = 0; i < sample.Length; i++)
        {
            sample[i] = top + (count <= sample.Length ? i : (int)((long)count * (i + 4) / (sample.Length + 4)));
            width = Math.Max(width, cells.Width(sample[i]));
        }

        for (int column = 0; column < width; column++)
        {
            (int numbers, int times, int words) = (0, 0, 0);
            foreach (int row in sample)
            {
                ReadOnlySpan<char> cell = cells.Cell(row, column);
                if (NumberText.IsNumber(cell))
                {
                    numbers++;
                }
                else if (DateText.TryParse(cell, out _))
                {
                    times++;
                }
                else if (!NumberText.IsMissing(cell))
                {
                    words++;
                }
            }

            // A date that is written only once a day does not mark every row of data.
            if (times > numbers + words && 4 * times > sample.Length && _timeColumn < 0)
            {
                _timeColumn = column;
            }
            else if (numbers > 0 && numbers >= times + words)
            {
                _numberColumns.Add(column);
            }
        }
    }

    /// <summary>The table of a sheet whose layout is unknown.</summary>
    public static Table Find(CellSheet cells, Reading reading)
    {
        var finder = new TableFinder(cells, 0);
        List<int> rows = finder.DataRows(reading);

        // A Campbell logger's file has names and units, and then a row that says how each value was sampled.
        if (rows[0] == 4 && cells.Cell(0, 0) is "TOA5")
        {
            return new Table(cells, rows, finder.Headings(1, rows[0])) { HeadingRow = 1 };
        }

        int count = finder.HasUnitRow(rows[0]) ? 2 : Math.Min(rows[0], 1);
        string[] headings = count == 0 ? [] : finder.Headings(rows[0] - count, rows[0]);
        return new Table(cells, rows, headings) { HeadingRow = rows[0] - (headings.Length == 0 ? 0 : count) };
    }

    /// <summary>The table that follows a known row.</summary>
    public static Table Below(CellSheet cells, int row, string[] headings, Reading reading) =>
        new(cells, new TableFinder(cells, row + 1).DataRows(reading), headings);

    private List<int> DataRows(Reading reading)
    {
        int first = _top;
        int limit = Math.Min(_cells.RowCount, _top + DataLimits.TitleRows);
        while (first < limit && !StartsTable(first))
        {
            first++;
        }

        if (first >= limit)
        {
            throw _top >= _cells.RowCount
                ? reading.Error(_top == 0 ? "The file is empty." : "The file has a header but no data.")
                : reading.Error(
                    $"No table of numbers was found. A row reads {Wording.Quote(_cells.Text((_top + _cells.RowCount) / 2))}.",
                    line: _cells.LineOf((_top + _cells.RowCount) / 2));
        }

        first -= IsSpoiledFirstRow(first - 1) ? 1 : 0;
        int last = _cells.RowCount - 1;
        while (!IsData(last))
        {
            last--;
        }

        // Joined exports repeat their heading. Any other odd row stays, to be reported with its line.
        ReadOnlySpan<char> heading = first > 0 ? _cells.Text(first - 1) : [];
        var rows = new List<int>(last - first + 1);
        int totals = 0;
        for (int row = first; row <= last; row++)
        {
            ReadOnlySpan<char> text = _cells.Text(row);
            if (row > first && IsLabeledTotal(row))
            {
                totals++;
            }
            else if (row == first || !(text.SequenceEqual(heading) || (text is ['#', ..] && !NumberText.IsMissing(_cells.Cell(row, 0)))))
            {
                rows.Add(row);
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

    // Taken for the headings, it would hide the real ones and their units. As data it is reported with its line.
    private bool IsSpoiledFirstRow(int row) => row > _top && _numberColumns.Count > 0 && IsHeadingRow(row - 1)
        && _numberColumns.Exists(column => NumberText.IsNumber(_cells.Cell(row, column)))
        && (_timeColumn < 0 || _cells.Cell(row, _timeColumn).ContainsAnyInRange('0', '9'));

    private bool IsLabeledTotal(int row) =>
        _cells.Cell(row, Math.Max(_timeColumn, 0)) is not [>= '0' and <= '9', ..] && !IsData(row)
        && new Heading(_cells.Text(row).ToString()) is var label && (label.NamesATotal || label.Words is ["average" or "mean", ..]);

    // One row more than a year has, which is the sum of the others.
    private bool EndsWithBareTotal(List<int> rows)
    {
        if (_timeColumn >= 0 || rows.Count < 366 || (rows.Count % 365 != 1 && rows.Count % 366 != 1))
        {
            return false;
        }

        double Value(int row) => NumberText.Loose(_cells.Cell(row, _numberColumns[^1])) ?? 0;
        double total = Value(rows[^1]);
        return Math.Abs(rows.Sum(Value) - (2 * total)) < 0.001 * total;
    }

    // A row of values in a preamble has a row of headings after it.
    private bool StartsTable(int row) => IsData(row) && _cells.Text(row).ContainsAnyExcept('-', ' ', _cells.Separator)
        && !(row + 2 < _cells.RowCount && IsHeadingRow(row + 1));

    private bool IsHeadingRow(int row) =>
        _numberColumns.Count + (_timeColumn < 0 ? 0 : 1) > 1 && !IsData(row) && _numberColumns.TrueForAll(column => IsWord(row, column));

    private bool IsWord(int row, int column) =>
        !NumberText.IsNumber(_cells.Cell(row, column)) && !NumberText.IsMissing(_cells.Cell(row, column));

    private bool IsData(int row)
    {
        if (_timeColumn >= 0)
        {
            return DateText.TryParse(_cells.Cell(row, _timeColumn), out _);
        }

        return _numberColumns.Count > 0 && !_cells.Cell(row, _numberColumns[0]).IsEmpty && !IsWord(row, _numberColumns[0])
            && 2 * _numberColumns.FindAll(column => IsWord(row, column)).Count <= _numberColumns.Count
            && (_numberColumns.Count == 1 || _cells.FilledWidth(row) > _numberColumns[0] + 1 || _cells.Width(row) > _numberColumns[^1]);
    }

    private string[] Headings(int row, int first)
    {
        string[] names = _cells.Cells(row);
        for (int column = 0; row + 1 < first && column < names.Length; column++)
        {
            ReadOnlySpan<char> unit = _cells.Cell(row + 1, column).Trim("[]()-");
            names[column] += unit.IsEmpty ? "" : $" [{unit}]";
        }

        int width = _cells.FilledWidth(first);

        // R puts no heading over the names of the rows.
        if (names.Length == width - 1 && _cells.Text(first) is ['"', '1', '"', ..])
        {
            return ["", .. names];
        }

        if (_cells.Separator == ' ' && names.Length != width)
        {
            // One heading may stand over a date and a time. Otherwise there is no telling which word belongs to which column.
            bool splitStamp = names.Length == width - 1 && _timeColumn >= 0 && _cells.Cell(first, _timeColumn + 1).Contains(':');
            return splitStamp ? [.. names[..(_timeColumn + 1)], names[_timeColumn], .. names[(_timeColumn + 1)..]] : [];
        }

        bool isTitle = width > 1 && _numberColumns is not [0] && Array.FindLastIndex(names, name => name != "") == 0;
        return isTitle ? [] : names;
    }

    // Units, or a rule of dashes, between the names and the data.
    private bool HasUnitRow(int first)
    {
        if (first < 2 || _cells.FilledWidth(first - 2) < _cells.FilledWidth(first - 1))
        {
            return false;
        }

        List<string> cells = _numberColumns.ConvertAll(column => _cells.Cell(first - 1, column).ToString()).FindAll(cell => cell != "");
        int units = cells.FindAll(cell => Units.IsUnit(cell) || Heading.KeyOf(cell) == "" || cell[0] is '[' or '(').Count;
        return units > 0 && 2 * units >= cells.Count && (!NamesTime(first - 1) || NamesTime(first - 2));
    }

    private bool NamesTime(int row) => _timeColumn >= 0 && TimeColumns.IsTimeHeading(new Heading(_cells.Cell(row, _timeColumn).ToString()));
}
