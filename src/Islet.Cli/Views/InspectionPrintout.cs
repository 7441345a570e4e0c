using System.Globalization;
using Islet.Cli.Frame;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.Reports;

namespace Islet.Cli.Views;

/// <summary>What <c>islet inspect</c> shows: how the file was read, its totals, its months and its typical day.</summary>
internal static class InspectionPrintout
{
    private const int BarWidth = 24;

    public static void Print(Inspection inspection)
    {
        var screen = new Screen();
        screen.Heading(inspection.File.Path);
        screen.Table("ll", null, inspection.Findings.Select(finding => Row(finding.Subject, finding.Text)));
        screen.Heading(inspection.Year is int year ? $"The year {year}" : "The year");
        screen.Table("ll", null, Totals(inspection).Where(row => row[1].Text != Show.None));
        PrintMonths(screen, inspection.Series);
        if (inspection is not FlowInspection)
        {
            DayChart.Draw(screen, inspection.Series[0], (inspection as WeatherInspection)?.SolarNoonHour);
        }

        if (inspection.Series.Skip(1).FirstOrDefault(series => series.HourlyUnit == "m/s") is InspectedSeries wind)
        {
            DayChart.Draw(screen, wind, noonHour: null);
        }
    }

    private static Cell[] Row(string label, string text) => [new Cell(label, Tone.Faint), text];

    private static Cell[][] Totals(Inspection inspection) => inspection switch
    {
        WeatherInspection weather =>
        [
            Row("Place", Place(weather)),
            Row("Standard time", weather.UtcOffsetHours is double offset ? Wording.Zone(offset) : Show.None),
            Row("GHI", Show.Quantity(weather.GhiKwhM2, "kWh/m²", 4)),
            Row(
                "In plane",
                Show.Quantity(weather.PoaKwhM2, "kWh/m²", 4)
                + (weather.Tilt is null ? "" : $" at tilt {Show.Number(weather.Tilt)}°, azimuth {Show.Number(weather.Azimuth)}°")),
            Row(
                "Mean wind",
                Show.Quantity(weather.MeanWindMS, "m/s")
                + (weather.MeanWindMS is null ? "" : weather.WindHeightM is double height ? $" at {height} m" : " at an unknown height")),
            Row("Mean temperature", Show.Quantity(weather.MeanTemperatureC, "°C")),
        ],
        LoadInspection load =>
        [
            Row("Energy", Show.Quantity(load.AnnualKwh, "kWh") + (load.Normalized ? " (shares of a total, still to be scaled)" : "")),
            Row("Mean", Show.Quantity(load.MeanKw, "kW")),
            Row("Peak", Show.Quantity(load.PeakKw, "kW")),
        ],
        FlowInspection flow =>
        [
            Row("Mean", Show.Quantity(flow.MeanM3s, "m³/s")),
            Row("Lowest", Show.Quantity(flow.MinM3s, "m³/s")),
            Row("Highest", Show.Quantity(flow.MaxM3s, "m³/s")),
        ],
        _ => [Row("Mean", Show.Quantity(inspection.Series[0].Annual, inspection.Series[0].MonthlyUnit))],
    };

    private static string Place(WeatherInspection weather) => weather is { Latitude: double north, Longitude: double east }
        ? $"{Math.Abs(north):0.###}° {(north < 0 ? 'S' : 'N')}, {Math.Abs(east):0.###}° {(east < 0 ? 'W' : 'E')}"
            + (weather.ElevationM is double meters ? $", {meters:0} m above the sea" : "")
        : Show.None;

    private static void PrintMonths(Screen screen, IReadOnlyList<InspectedSeries> series)
    {
        double highest = series[0].Monthly.Max();
        Cell[] Month(int month) =>
        [
            CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames[month],
            new string('█', highest > 0 ? (int)Math.Round(Math.Max(series[0].Monthly[month], 0) / highest * BarWidth) : 0),
            .. series.Select(one => (Cell)InColumn(one, month)),
        ];

        screen.Heading("By month");
        Cell[] units = ["", "", .. series.Select(one => new Cell(one.MonthlyUnit, Tone.Faint))];
        string[] headings = ["", "", .. series.Select(one => one.Name)];
        screen.Table("ll" + new string('r', series.Count), headings, [units, .. Enumerable.Range(0, 12).Select(Month)]);
    }

    // One number of decimals for a column, so that its digits line up.
    private static string InColumn(InspectedSeries series, int month)
    {
        double largest = series.Monthly.Max(Math.Abs);
        int decimals = largest > 0 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(largest)), 0, 8) : 0;
        return series.Monthly[month].ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }
}
