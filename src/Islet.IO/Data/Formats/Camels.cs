using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;

namespace Islet.IO.Data.Formats;

/// <summary>CAMELS (US) streamflow: gauge, year, month, day, mean flow in ft³/s and a quality flag, without headings.</summary>
internal static class Camels
{
    public static Dataset? Read(DataFile file, Reading reading)
    {
        if (file.Cells is not { RowCount: > 2 } cells || !IsRecord(cells, cells.RowCount / 2) || !IsRecord(cells, (cells.RowCount / 2) + 1))
        {
            return null;
        }

        int first = Math.Max(0, cells.FindRow(row => IsRecord(cells, row)));
        Table table = TableFinder.Below(cells, first - 1, ["gauge", "year", "month", "day", "flow", "flag"], reading);
        Stamps stamps = NumberedTimes.FromParts(table, [1, 2, 3, -1, -1], reading) with { Convention = StampConvention.Start };
        return new Dataset("CAMELS", table, stamps, [new Channel(Quantity.Flow, 4, Units.Ft3s)]);
    }

    private static bool IsRecord(CellSheet cells, int row) =>
        cells.FilledWidth(row) == 6 && cells.Cell(row, 0).Length >= 7 && NumberText.IsNumber(cells.Cell(row, 0))
        && NumberText.Loose(cells.Cell(row, 1)) is >= Clock.FirstYear and <= Clock.LastYear
        && NumberText.Loose(cells.Cell(row, 2)) is >= 1 and <= 12 && NumberText.Loose(cells.Cell(row, 3)) is >= 1 and <= 31
        && cells.Cell(row, 5) is ['A' or 'M' or 'P' or 'a' or 'm' or 'p', ..] and { Length: <= 3 };
}
