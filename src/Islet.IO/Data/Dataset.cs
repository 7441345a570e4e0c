using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;

namespace Islet.IO.Data;

/// <summary>A file as its format describes it: the table, its times, its place, and which column holds what.</summary>
/// <param name="Format">The format's name, as users know it.</param>
/// <param name="Table">The table.</param>
/// <param name="Stamps">Null for rows without times.</param>
/// <param name="Channels">The columns whose meaning the format knows.</param>
internal sealed record Dataset(string Format, Table Table, Stamps? Stamps, IReadOnlyList<Channel> Channels)
{
    public double? Latitude { get; init; }

    public double? Longitude { get; init; }

    public double? ElevationM { get; init; }

    /// <summary>The site's standard time, which need not be the clock of the stamps.</summary>
    public double? SiteUtcOffsetHours { get; init; }

    /// <summary>The plane of in-plane irradiance; azimuth clockwise from north.</summary>
    public (double Tilt, double Azimuth)? Plane { get; init; }

    /// <summary>No publisher's format: the meaning of each column is a guess from its heading.</summary>
    public bool IsPlain { get; init; }

    /// <summary>The format puts remarks, such as "Ice", in the place of values that it lacks.</summary>
    public bool WordsAreMissing { get; init; }

    /// <summary>The format leaves a cell empty where the value is 0.</summary>
    public bool BlanksAreZero { get; init; }

    /// <summary>Rows with the same time are parts of one series.</summary>
    public bool AddsRows { get; init; }

    /// <summary>The columns that say which site or station a row is of; -1 for one that the table lacks.</summary>
    public IReadOnlyList<int> SiteColumns { get; init; } = [];

    /// <summary>A column's values in Islet's own unit, with NaN for the usual marks of a missing value.</summary>
    public double[] Read(Channel channel, Unit unit, TimeAxis axis, Reading reading)
    {
        double[] values = Marked(channel.Column, channel, reading);
        foreach (int column in channel.AddedColumns)
        {
            values = [.. values.Zip(Marked(column, channel, reading), (a, b) => a + b)];
        }

        if (channel.NorthwardColumn is int northward)
        {
            values = [.. values.Zip(Marked(northward, channel, reading), double.Hypot)];
        }

        for (int row = 0; row < values.Length; row++)
        {
            // Adding 0 turns -0 into 0.
            values[row] = unit.Convert(values[row], axis.SecondsOf(row) / (double)Clock.Hour) + 0.0;
        }

        return values;
    }

    /// <summary>Without time stamps, a missing value may as well be a fault in the count of rows.</summary>
    public void RequireNoGaps(double[] values, Table table, int column, Reading reading)
    {
        if (Stamps is null && reading.Options.FillGaps is null && Array.FindIndex(values, double.IsNaN) is int gap and >= 0)
        {
            throw table.Error(gap, column, $"is not a value. Supply one, or set {reading.KeyOf("fill_gaps")} = \"nearby-days\".", reading);
        }
    }

    private double[] Marked(int column, Channel channel, Reading reading)
    {
        double[] marks = [.. (reading.Options.MissingValue ?? []).Select(mark => NumberText.Loose(mark.Trim())).OfType<double>()];
        double[] values = Table.Numbers(column, reading, WordsAreMissing);
        for (int row = 0; row < values.Length; row++)
        {
            double value = values[row];
            bool missing = value is -99 or -99.9 or -999 or -999.9 or -999.99 or -9900 or -9999 or -9999.9 or -99_999 or -999_999
                || value >= channel.MissingFrom || marks.Contains(value);
            values[row] = BlanksAreZero && Table.Cell(row, column).IsEmpty ? 0 : missing ? double.NaN : value;
        }

        return values;
    }
}
