using Islet.IO.Data.Tables;

namespace Islet.IO.Data.Formats;

/// <summary>
/// The System Advisor Model's srw: rows for the site, a description, and each column's quantity, unit and height; then a year of values
/// without times.
/// </summary>
internal static class SamWind
{
    public static Dataset? Read(DataFile file, Reading reading)
    {
        if (file.Cells is not CellSheet cells
            || cells.FindRow(row => row + 3 < cells.RowCount && NamesQuantities(cells, row)) is not (int names and >= 0))
        {
            return null;
        }

        string[] quantities = cells.Cells(names);
        string[] headings = [.. quantities.Select((name, column) => $"{name} at {cells.Cell(names + 2, column)} m")];
        Table table = TableFinder.Below(cells, names + 2, headings, reading);
        List<Channel> channels = [];
        for (int column = 0; column < quantities.Length; column++)
        {
            if (QuantityOf(quantities[column]) is Quantity quantity)
            {
                Unit? unit = Units.In(new Heading(cells.Cell(names + 1, column).ToString()), Channel.DimensionOf(quantity));
                channels.Add(new Channel(quantity, column, unit) { HeightM = NumberText.Loose(cells.Cell(names + 2, column)) });
            }
        }

        // Identifier, city, state, country, year, latitude, longitude, elevation. Any of them may be a placeholder.
        int site = cells.FindRow(row => row >= names - 2 && row < names && cells.FilledWidth(row) >= 7);
        double? Site(int column) => site < 0 ? null : NumberText.Loose(cells.Cell(site, column));
        return new Dataset("SAM wind", table, Stamps: null, channels) { Latitude = Site(5), Longitude = Site(6), ElevationM = Site(7) };
    }

    private static Quantity? QuantityOf(string name) => Heading.KeyOf(name) switch
    {
        "speed" or "velocity" or "windspeed" => Quantity.Wind,
        "temperature" or "temp" => Quantity.Temperature,
        "pressure" or "pres" => Quantity.Pressure,
        _ => null,
    };

    private static bool NamesQuantities(CellSheet cells, int row) =>
        cells.Cell(row, 0) is [>= 'A', ..] && cells.Cells(row) is var names
        && Array.TrueForAll(names, name => QuantityOf(name) is not null || Heading.KeyOf(name) is "" or "direction" or "dir")
        && Array.FindIndex(names, name => QuantityOf(name) == Quantity.Wind) is int speed and >= 0
        && Units.IsUnit(cells.Cell(row + 1, speed).ToString())
        && Array.TrueForAll(cells.Cells(row + 2), height => height == "" || NumberText.Loose(height) is >= 0 and <= 500)
        && row > 0;
}
