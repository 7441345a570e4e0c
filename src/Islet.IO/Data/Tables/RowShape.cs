using Islet.IO.Data.Time;

namespace Islet.IO.Data.Tables;

/// <summary>Which columns of a table hold dates and numbers, judged by a sample of its rows. It tells those rows from any others.</summary>
internal sealed class RowShape
{
    private const int SampleRows = 15;

    private readonly CellSheet _cells;
    private readonly List<int> _clockColumns = [];

    public RowShape(CellSheet cells, Block block)
    {
        _cells = cells;
        int count = block.End - block.Start;
        int[] sample = new int[Math.Min(count, SampleRows)];
        int width = 0;
        for (int i = 0; i < sample.Length; i++)
        {
            sample[i] = block.Start + (count <= sample.Length ? i : (int)((long)count * (i + 4) / (sample.Length + 4)));
            width = Math.Max(width, cells.Width(sample[i]));
        }

        for (int column = 0; column < width; column++)
        {
            (int numbers, int times, int clocks, int words) = (0, 0, 0, 0);
            foreach (int row in sample)
            {
                ReadOnlySpan<char> cell = cells.Cell(row, column);
                if (NumberText.IsNumber(cell))
                {
                    numbers++;
                }
                else if (DateText.TryParse(cell, out DateText date))
                {
                    (times, clocks) = (times + 1, clocks + (date.HasTime ? 1 : 0));
                }
                else if (!NumberText.IsMissing(cell))
                {
                    words++;
                }
            }

            if (2 * clocks > sample.Length)
            {
                _clockColumns.Add(column);
            }

            // A date that is written only once a day does not mark every row of data.
            if (times > numbers + words && 4 * times > sample.Length && TimeColumn < 0)
            {
                TimeColumn = column;
            }
            else if (numbers > 0 && numbers >= times + words)
            {
                NumberColumns.Add(column);
            }
        }
    }

    /// <summary>The first column with a date or a time in most rows; -1 if there is none.</summary>
    public int TimeColumn { get; } = -1;

    public List<int> NumberColumns { get; } = [];

    public bool IsData(int row)
    {
        if (TimeColumn >= 0)
        {
            return DateText.TryParse(_cells.Cell(row, TimeColumn), out _);
        }

        return NumberColumns.Count > 0 && !_cells.Cell(row, NumberColumns[0]).IsEmpty && !IsWord(row, NumberColumns[0])
            && 2 * NumberColumns.FindAll(column => IsWord(row, column)).Count <= NumberColumns.Count
            && (NumberColumns.Count == 1 || _cells.FilledWidth(row) > NumberColumns[0] + 1 || _cells.Width(row) > NumberColumns[^1]);
    }

    /// <summary>Whether a row of data has all its times of day and some numbers, which a dated title lacks.</summary>
    public bool IsFull(int row) => IsData(row)
        && _clockColumns.TrueForAll(column => DateText.TryParse(_cells.Cell(row, column), out DateText time) && time.HasTime)
        && HasNumber(row)
        && 2 * NumberColumns.FindAll(column => IsWord(row, column)).Count < NumberColumns.Count;

    public bool IsHeadingRow(int row) =>
        NumberColumns.Count + (TimeColumn < 0 ? 0 : 1) > 1 && !IsData(row) && NumberColumns.TrueForAll(column => IsWord(row, column));

    public bool HasNumber(int row) => NumberColumns.Exists(column => NumberText.IsNumber(_cells.Cell(row, column)));

    /// <summary>Whether a word stands where a number belongs.</summary>
    public bool HasWord(int row) => NumberColumns.Exists(column => IsWord(row, column));

    private bool IsWord(int row, int column) =>
        !NumberText.IsNumber(_cells.Cell(row, column)) && !NumberText.IsMissing(_cells.Cell(row, column));
}
