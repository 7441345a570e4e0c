using System.Runtime.CompilerServices;

namespace Islet.IO.Data.Tables;

/// <summary>
/// A text split once into rows and cells, without its blank rows. Unlike a CSV parser it expects ragged title rows, stray quotes and
/// runs of spaces, and it keeps only offsets, so a cell costs four bytes.
/// </summary>
internal sealed class CellSheet
{
    public const int LongestQuotedCell = 4000;

    private readonly string _text;

    // For each row: where each of its cells starts, then where a further cell would.
    private readonly List<int> _cellStarts;
    private readonly List<int> _rowStarts;
    private readonly List<int> _lines;

    /// <param name="text">The text.</param>
    /// <param name="separator">A space stands for any run of blanks; a line feed, for no separator.</param>
    /// <param name="path">The file, for messages.</param>
    public CellSheet(string text, char separator, string path)
    {
        int rows = Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')) + 1;
        long cells = separator is ' ' or '\n' ? rows : (long)text.AsSpan().Count(separator) + rows;
        CheckSize(rows, cells, path);
        (_text, Separator) = (text, separator);
        (_cellStarts, _rowStarts, _lines) = (new List<int>((int)cells + rows), new List<int>(rows + 1), new List<int>(rows));
        Split(path);
    }

    public char Separator { get; }

    /// <summary>False where the text was made from JSON, whose lines mean nothing.</summary>
    public bool HasLines { get; init; } = true;

    /// <summary>For a text that was rearranged from a file: the file's line for each row.</summary>
    public List<int>? SourceLines { get; init; }

    /// <summary>The numbers were written by Islet from typed cells, so a point in them is a decimal point.</summary>
    public bool IsTyped { get; init; }

    /// <summary>The workbook numbers its days from 1904, not from 1900.</summary>
    public bool CountsFrom1904 { get; init; }

    public int RowCount => _lines.Count;

    public long SizeBytes => (2L * _text.Length) + (4L * (_cellStarts.Capacity + _rowStarts.Capacity + _lines.Capacity));

    public static void CheckSize(long rows, long cells, string path)
    {
        if (rows > DataLimits.Rows || cells > DataLimits.Cells)
        {
            throw new InputException(
                $"The file is over the limit of {DataLimits.Rows:N0} rows or {DataLimits.Cells:N0} cells. Export less of it.", file: path);
        }
    }

    public int? LineOf(int row) => HasLines ? (SourceLines ?? _lines)[row] : null;

    public int Width(int row) => Math.Min(_rowStarts[row + 1] - _rowStarts[row] - 1, DataLimits.Columns);

    /// <summary>The width without empty cells at the end.</summary>
    public int FilledWidth(int row)
    {
        int width = Width(row);
        while (width > 0 && Cell(row, width - 1).IsEmpty)
        {
            width--;
        }

        return width;
    }

    /// <summary>A cell without its blanks and quotes; empty past the end of the row.</summary>
    public ReadOnlySpan<char> Cell(int row, int column)
    {
        int index = _rowStarts[row] + column;
        if (index + 1 >= _rowStarts[row + 1])
        {
            return [];
        }

        ReadOnlySpan<char> cell = _text.AsSpan(_cellStarts[index], _cellStarts[index + 1] - _cellStarts[index] - 1).Trim();

        // Exports write ="…" to keep a spreadsheet from converting a cell.
        return cell is ['"', .., '"'] ? cell[1..^1].Trim() : cell is ['=', '"', .., '"'] ? cell[2..^1].Trim() : cell;
    }

    public string[] Cells(int row)
    {
        string[] cells = new string[Width(row)];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = Cell(row, column).ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        }

        return cells;
    }

    /// <summary>The row as it was written, trimmed.</summary>
    public ReadOnlySpan<char> Text(int row)
    {
        int start = _cellStarts[_rowStarts[row]];
        return _text.AsSpan(start, _cellStarts[_rowStarts[row + 1] - 1] - 1 - start).Trim();
    }

    /// <summary>The first row near the top that passes a test; -1 if none does.</summary>
    public int FindRow(Func<int, bool> test)
    {
        for (int row = 0; row < Math.Min(RowCount, DataLimits.TitleRows); row++)
        {
            if (test(row))
            {
                return row;
            }
        }

        return -1;
    }

    /// <summary>The first row near the top that holds a text, in any letter case; -1 if none does.</summary>
    public int FindRow(string text) => FindRow(row => Text(row).Contains(text, StringComparison.OrdinalIgnoreCase));

    /// <summary>The first row near the top with a cell that is this name, in any letter case; -1 if none has.</summary>
    public int FindHeading(string name, int below = -1) => FindRow(row => row > below
        && Text(row).Contains(name, StringComparison.OrdinalIgnoreCase)
        && Array.Exists(Cells(row), cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(string path)
    {
        string text = _text;
        char separator = Separator;
        for (int at = 0, line = 1; at < text.Length; at++, line++)
        {
            int firstCell = _cellStarts.Count;
            int firstLine = line;
            bool rowIsBlank = true;
            bool cellIsBlank = true;
            _cellStarts.Add(at);
            for (; at < text.Length && text[at] is not ('\n' or '\r'); at++)
            {
                char c = text[at];
                if (separator == ' ' ? c is ' ' or '\t' && !cellIsBlank && StartsCell(at + 1) : c == separator)
                {
                    _cellStarts.Add(at + 1);
                    cellIsBlank = true;
                }
                else if (c == '"' && cellIsBlank && ClosingQuote(at) is int close and > 0)
                {
                    line += text.AsSpan(at, close - at).Count('\n');
                    rowIsBlank &= close == at + 1;
                    cellIsBlank = false;
                    at = close;
                }
                else if (c > ' ')
                {
                    rowIsBlank = cellIsBlank = false;
                }
            }

            _cellStarts.Add(at + 1);
            if (rowIsBlank)
            {
                _cellStarts.RemoveRange(firstCell, _cellStarts.Count - firstCell);
            }
            else
            {
                _rowStarts.Add(firstCell);
                _lines.Add(firstLine);
                CheckSize(_lines.Count, _cellStarts.Count - _lines.Count, path);
            }

            at += at + 1 < text.Length && text[at] == '\r' && text[at + 1] == '\n' ? 1 : 0;
        }

        _rowStarts.Add(_cellStarts.Count);
    }

    // Between spaces, a unit in brackets belongs to the heading before it.
    private bool StartsCell(int at) => at < _text.Length && _text[at] is > ' ' and not ('(' or '[');

    // A quote that is not closed at the end of a cell is an ordinary character.
    private int ClosingQuote(int open)
    {
        int end = Math.Min(_text.Length, open + LongestQuotedCell);
        for (int at = open + 1; at < end; at++)
        {
            if (_text[at] != '"')
            {
                continue;
            }

            char next = at + 1 < _text.Length ? _text[at + 1] : '\n';
            if (next != '"')
            {
                return next == Separator || next <= ' ' ? at : -1;
            }

            at++;
        }

        return -1;
    }
}
