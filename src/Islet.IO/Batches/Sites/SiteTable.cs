using System.Globalization;
using System.Security.Cryptography;
using Islet.IO.Data;
using Islet.IO.Data.Tables;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Results;

namespace Islet.IO.Batches;

/// <summary>The table of sites. It keeps only its text, and makes a row when asked for one. Safe on many threads.</summary>
internal sealed class SiteTable
{
    private readonly CellSheet _cells;
    private readonly int[] _rows;
    private readonly SiteColumn[] _columns;
    private readonly SiteNumbers _numbers;
    private readonly int _nameColumn;

    /// <param name="bytes">The file.</param>
    /// <param name="name">What it is called in errors.</param>
    /// <param name="headings">Knows the project's keys.</param>
    /// <param name="sheet">Of a workbook; null for the first.</param>
    /// <exception cref="InputException">The table as a whole cannot be used.</exception>
    public SiteTable(byte[] bytes, string name, SiteHeadings headings, string? sheet = null)
    {
        File = new InputFile(name, "table of sites", Convert.ToHexStringLower(SHA256.HashData(bytes)));
        _cells = SiteCells.Read(bytes, name, sheet, Warnings);
        int header = _cells.FindRow(row => _cells.Cells(row).Contains(SiteHeadings.Name, StringComparer.OrdinalIgnoreCase));
        if (header < 0)
        {
            throw new InputException(
                "There is no column headed \"name\". Head the table with name and keys of the project, such as load.peak_kw.",
                file: name);
        }

        _columns = headings.Read(_cells.Cells(header).Take(_cells.FilledWidth(header)), new Place(name, _cells.LineOf(header)));
        _nameColumn = Array.FindIndex(_columns, column => column.Role == ColumnRole.Name);
        _rows = [.. Enumerable.Range(header + 1, _cells.RowCount - header - 1).Where(IsSite)];
        if (_rows.Length == 0)
        {
            throw new InputException("There are no sites under the headings. Add a row for each.", file: name, line: _cells.LineOf(header));
        }

        int[] numeric = [.. Enumerable.Range(0, _columns.Length).Where(column => _columns[column].HoldsNumbers)];
        _numbers = new SiteNumbers(_cells, _rows.SelectMany(row => numeric.Select(column => (row, column))));
        Warnings.AddRange(Doubts().Select(doubt => $"{name}: {doubt}"));
    }

    public InputFile File { get; }

    public IReadOnlyList<SiteColumn> Columns => _columns;

    public int Count => _rows.Length;

    public List<string> Warnings { get; } = [];

    public string NameOf(int index) => _cells.Cells(_rows[index]).ElementAtOrDefault(_nameColumn) ?? "";

    public SiteRow Row(int index)
    {
        int row = _rows[index];
        var place = new Place(File.Path, _cells.LineOf(row));
        string[] written = _cells.Cells(row);
        string[] cells = new string[_columns.Length];
        List<InputError> errors = [];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = i < written.Length ? written[i] : "";
            try
            {
                cells[i] = Plain(cells[i], _columns[i]);
            }
            catch (InputException fault)
            {
                errors.Add(place.Error(fault.Message, _columns[i].Heading));
            }
        }

        if (ShapeFault(row) is string shape)
        {
            errors = [place.Error(shape)];
        }

        return new(place, cells[_nameColumn], cells, [.. SettingsOf(cells, place)])
        {
            Errors = errors,
            Coordinates = errors.Count == 0 && (Degrees(ColumnRole.Latitude), Degrees(ColumnRole.Longitude)) is (double north, double east)
                ? new(north, east)
                : null,
        };

        double? Degrees(ColumnRole role) =>
            Array.FindIndex(_columns, column => column.Role == role) is int at and >= 0 ? SiteNumbers.Degrees(cells[at]) : null;
    }

    private static string Quoted(string[] texts) => Wording.List(texts.Select(text => Wording.Quote(text)));

    private bool IsSite(int row) => _cells.FilledWidth(row) > 0 && !_cells.Text(row).StartsWith("# ");

    private string Plain(string cell, SiteColumn column)
    {
        if (column.IsCoordinate && NumberText.IsMissing(cell))
        {
            return "";
        }

        if (column.IsCoordinate)
        {
            int most = column.Role == ColumnRole.Latitude ? 90 : 180;
            return SiteNumbers.Degrees(cell) is double degrees && Math.Abs(degrees) <= most
                ? degrees.ToString(CultureInfo.InvariantCulture)
                : throw new InputException($"Must be decimal degrees from -{most} to {most}, not {Wording.Quote(cell)}.");
        }

        return column.HoldsNumbers ? _numbers.Plain(cell) : column.Kind == KeyKind.Boolean ? cell.ToLowerInvariant() : cell;
    }

    private string? ShapeFault(int row) => row switch
    {
        _ when _cells.FilledWidth(row) > _columns.Length =>
            $"The row has {_cells.FilledWidth(row)} cells under {Wording.Count(_columns.Length, "heading")}. "
            + $"Put quotes around a cell that holds {Wording.Quote([_cells.Separator])}.",

        // A footer must not be sized as a site that changes nothing.
        _ when _cells.Width(row) == 1 && _columns.Length > 1 =>
            $"The row has 1 cell under {_columns.Length} headings. Give each column a cell, or start a remark with \"# \".",
        _ when _cells.Cell(row, _nameColumn).IsEmpty => "The site has no name.",
        _ => null,
    };

    // A whole section is set before the keys inside it, and removed after them, so the order of the columns does not matter.
    private IEnumerable<Setting> SettingsOf(string[] cells, Place place) => _columns.Zip(cells)
        .Where(cell => cell.First.Role == ColumnRole.Key && cell.Second != "")
        .Select(cell => new Setting(cell.First.Heading, cell.Second, place))
        .OrderBy(setting => setting.Value == Setting.None ? int.MaxValue : KeyPath.Split(setting.Key).Length);

    private IEnumerable<string> Doubts()
    {
        if (_numbers.Warning is string mark)
        {
            yield return mark;
        }

        string[] notes =
        [
            .. _columns.Where(column => column.Role == ColumnRole.Note).Select(column => column.Heading)
                .Where(heading => !heading.StartsWith(SiteColumn.NotePrefix, StringComparison.OrdinalIgnoreCase)),
        ];
        if (notes.Length > 0)
        {
            yield return $"These columns are not keys of the project, so they are only copied to the results: {Quoted(notes)}.";
        }

        if (_columns.Count(column => column.IsCoordinate) == 1)
        {
            yield return "A site needs both a latitude and a longitude column to be placed on the map.";
        }

        // Spreadsheets leave out empty cells at the end, but a cell that was lost in the middle shifts the rest.
        string[] lines =
            [.. _rows.Where(row => _cells.Width(row) > 1 && _cells.Width(row) < _columns.Length).Select(row => $"{_cells.LineOf(row)}")];
        if (lines.Length > 0)
        {
            yield return $"Too few cells on line {Wording.List(lines)}. The last ones are taken as empty, and keep the project's values.";
        }

        if (NameOf(Count - 1).TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "sum" or "grand total")
        {
            yield return $"The last row, {Wording.Quote(NameOf(Count - 1))}, is sized like any site. If it adds up the others, remove it.";
        }

        HashSet<string> names = [];
        string[] shared = [.. Enumerable.Range(0, Count).Select(NameOf).Where(name => name != "" && !names.Add(name)).Distinct()];
        if (shared.Length > 0)
        {
            yield return $"Several rows are named {Quoted(shared)}. Each is a site of its own.";
        }
    }
}
