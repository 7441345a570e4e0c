using Islet.IO.Data;
using Islet.IO.Data.Formats;
using Islet.IO.Data.Readers;
using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;

namespace Islet.IO.Tariffs;

/// <summary>Reads a series of prices, or a record of when a utility's supply was up. Times and gaps are handled as for a load.</summary>
internal static class UtilitySeriesReader
{
    private const double MostPrice = 1e15;

    private static readonly string[] PriceWords = ["price", "preis", "prix", "precio", "tariff", "rate", "cost"];

    // A hundredth of a currency.
    private static readonly string[] CentWords =
    [
        "ct", "cts", "cent", "cents", "usc", "ceur", "eurocent", "eurocents", "centime", "centimes", "centavo", "centavos", "céntimo",
        "céntimos", "centimos", "centesimi", "pence", "paisa", "paise", "öre", "øre", "ore", "snt", "rappen", "kobo",
    ];

    private static readonly string[] UpWords = ["grid", "avail", "mains", "status", "supply"];
    private static readonly string[] DownWords = ["outage", "blackout", "down", "shedding", "unavail", "fail"];

    public static SeriesRecord Prices(DataFile file, SeriesFile series, double? siteUtcOffsetHours, Reading reading) =>
        Read(file, series, siteUtcOffsetHours, reading, PriceWords, (table, column, values) =>
        {
            if (Array.FindIndex(values, price => Math.Abs(price) > MostPrice) is int row and >= 0)
            {
                throw table.Error(row, column, "is too large for a price.", reading);
            }

            return Series.Scale(values, PerKwh(table, column, series.Unit, reading));
        });

    public static SeriesRecord Availability(DataFile file, SeriesFile series, double? siteUtcOffsetHours, Reading reading) =>
        Read(file, series, siteUtcOffsetHours, reading, [.. UpWords, .. DownWords], (table, column, values) =>
        {
            if (Array.FindIndex(values, share => share is < 0 or > 1) is int row and >= 0)
            {
                throw table.Error(row, column, "is not from 0 to 1. Write 1 where the supply was up, and 0 in a blackout.", reading);
            }

            bool marksBlackouts = series.Unit?.ToLowerInvariant() switch
            {
                "up" => false,
                "down" => true,
                null when table.Headings[column].Mentions(DownWords) => throw reading.Error(
                    $"In {table.NameOf(column)}, 1 may mean a blackout. Set {reading.KeyOf("unit")} to \"down\" if so, or else to \"up\".",
                    "unit"),
                null => false,
                _ => throw reading.Error("Must be \"up\" or \"down\": what a 1 in the file means.", "unit"),
            };
            reading.DoubtOnGaps = "A logger that is off in a blackout leaves such gaps, and \"zero\" counts them as blackouts. ";
            reading.Found(
                "Blackouts", $"{table.NameOf(column)}, in which 1 means {(marksBlackouts ? "a blackout" : "that the grid is up")}");
            return marksBlackouts ? Array.ConvertAll(values, share => 1 - share) : values;
        });

    private static double PerKwh(Table table, int column, string? unit, Reading reading)
    {
        Heading heading = unit is null ? table.Headings[column] : new(unit);
        bool perMwh = heading.Mentions("mwh"), perKwh = heading.Mentions("kwh");
        bool inCents = heading.HasWord(CentWords) || heading.Text.Contains('¢', StringComparison.Ordinal)
            || (perKwh && heading.HasWord("c", "p"));
        if (unit is not null && perMwh == perKwh)
        {
            throw reading.Error("Must be \"/kWh\", \"cents/kWh\" or \"/MWh\".", "unit");
        }

        if (!perMwh && !perKwh)
        {
            reading.Warn(
                $"No unit is given for {table.NameOf(column)}, so {(inCents ? "cents" : "the project's currency")} per kWh is assumed. "
                + $"If not, set {reading.KeyOf("unit")}.");
        }

        reading.Found(
            "Price", $"{table.NameOf(column)}, in {(inCents ? "cents" : "the project's currency")} per {(perMwh ? "MWh" : "kWh")}");
        return (perMwh ? 1e-3 : 1) * (inCents ? 0.01 : 1);
    }

    private static SeriesRecord Read(
        DataFile file, SeriesFile series, double? siteUtcOffsetHours, Reading reading, string[] words,
        Func<Table, int, double[], double[]> converted)
    {
        Dataset data = DataFormats.Read(file, reading);
        Table table = data.Table;
        int column = series.Column is string wanted ? table.Resolve(wanted, "column", reading) : Find(data, words, reading);
        var axis = new TimeAxis(data.Stamps ?? CountedTimes.Of(table, column, mayBeDaily: false, reading), table, [column], reading);
        double[] values = data.Read(new(Quantity.Power, column, null), Units.Kw, axis, reading);
        data.RequireNoGaps(values, table, column, reading);
        List<CutYear> years =
            new YearCutter(axis, table, reading).Cut([new(column, converted(table, column, values), Rhythm.Daily)], series.Year);
        int shift = axis.ShiftTo(SeriesReader.SiteClock(data, axis, "series", siteUtcOffsetHours, reading));
        return new(
            [.. years.Select(year => YearCutter.Shift(year.Values[0], axis.StepSeconds, shift))],
            [new InputFile(reading.Path, data.Format, file.Sha256)],
            reading.Warnings)
        {
            FirstCalendarYear = years[0].Label,
            Weekdays = SeriesReader.WeekdaysOf(years),
        };
    }

    private static int Find(Dataset data, string[] words, Reading reading)
    {
        Table table = data.Table;
        List<int> numeric = table.Where(column => table.IsNumeric(column) && data.Stamps?.Columns.Contains(column) != true);
        List<int> named = numeric.FindAll(column => table.Headings[column].Mentions(words));
        return (named.Count > 0 ? named : numeric) is [int only]
            ? only
            : throw reading.Error(
                $"It is not clear which column to read. Set {reading.KeyOf("column")} to one of {table.AllNames()}.", "column");
    }
}
