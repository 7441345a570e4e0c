using System.Globalization;
using Islet.IO.Data;
using Islet.IO.Data.Tables;
using Islet.Projects;

namespace Islet.IO.Batches;

/// <summary>
/// Reads the numbers of a table of sites. 1,234 and 1.234 go by the decimal mark that the table's other numbers show. Unlike a column of
/// measurements, these are typed by hand, so their sizes and digits are no evidence, and a doubtful one fails only its own row.
/// </summary>
internal sealed class SiteNumbers
{
    private readonly CellSheet _sheet;
    private readonly bool _showsPoint;
    private readonly bool _showsComma;

    public SiteNumbers(CellSheet sheet, IEnumerable<(int Row, int Column)> cells)
    {
        _sheet = sheet;
        string? doubtful = null;
        foreach ((int row, int column) in cells)
        {
            (double? point, double? comma) = Readings(sheet.Cell(row, column));
            _showsPoint |= point is not null && comma is null;
            _showsComma |= comma is not null && point is null;
            doubtful ??= point is not null && comma is not null && point != comma ? sheet.Cell(row, column).ToString() : null;
        }

        if (doubtful is not null && !_showsPoint && !_showsComma && sheet.Separator == ';')
        {
            Warning = $"The mark in {Wording.Quote(doubtful)} is taken as the decimal mark. If it groups thousands, remove it.";
        }
    }

    /// <summary>What had to be assumed.</summary>
    public string? Warning { get; }

    /// <summary>Degrees have no thousands, so either mark is the decimal one.</summary>
    public static double? Degrees(string cell) => NumberText.Loose(cell.TrimEnd('°'));

    /// <summary>A number as TOML writes it; any other text as it is.</summary>
    /// <exception cref="InputException">The number can be read in two ways.</exception>
    public string Plain(string cell)
    {
        (double? point, double? comma) = Readings(cell);
        double? number = point is null || comma is null || point == comma
            ? point ?? comma
            : MarkOf(cell) == DecimalMark.Point ? point : comma;
        return number?.ToString(CultureInfo.InvariantCulture) ?? cell;
    }

    private static (double? Point, double? Comma) Readings(ReadOnlySpan<char> cell) => (
        NumberText.TryParse(cell, DecimalMark.Point, out double point) ? point : null,
        NumberText.TryParse(cell, DecimalMark.Comma, out double comma) ? comma : null);

    private DecimalMark MarkOf(string cell) => (cell.Contains(','), _showsPoint, _showsComma) switch
    {
        (false, _, _) when _sheet.IsTyped => DecimalMark.Point,
        (_, true, false) => DecimalMark.Point,
        (false, false, false) => DecimalMark.Point,
        (true, false, true) => DecimalMark.Comma,
        (false, false, true) when _sheet.Separator != ',' => DecimalMark.Comma,
        (true, false, false) when _sheet.Separator == ';' => DecimalMark.Comma,
        _ => throw new InputException(
            $"The mark in {Wording.Quote(cell)} may be a decimal mark or group thousands. "
            + $"Write {cell.Replace(",", "").Replace(".", "")} or {cell.Replace(',', '.')}0."),
    };
}
