using System.Text;

namespace Islet.IO.Data.Tables;

/// <summary>Builds the tab-separated text of a sheet from a source that has cells but no separators.</summary>
internal sealed class CellTextBuilder(Reading reading)
{
    private readonly StringBuilder _text = new();

    public void Add(ReadOnlySpan<char> cell)
    {
        // As in a CSV file, quotes are doubled inside a pair of quotes. A pair around the whole cell is left for the sheet to remove.
        bool needsQuotes = cell.Contains('"') && !(cell is ['"', .. var inner, '"'] && !inner.Contains('"'));
        foreach (char c in needsQuotes ? Quoted(cell.ToString()) : cell)
        {
            _text.Append(c < ' ' ? ' ' : c);
        }

        // A small workbook can repeat one long shared text in millions of cells.
        if (_text.Append('\t').Length > DataLimits.Bytes)
        {
            throw reading.Error($"As a table, the data are larger than the limit of {DataLimits.Bytes / 1_000_000} MB. Export less.");
        }
    }

    public void EndRow() => _text.Append('\n');

    public override string ToString() => _text.ToString();

    // The sheet would not find the end of a longer one.
    private static string Quoted(string cell) =>
        $"\"{cell.Replace("\"", "\"\"")}\"" is { Length: <= CellSheet.LongestQuotedCell } quoted ? quoted : cell.Replace('"', ' ');
}
