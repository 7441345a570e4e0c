using Islet.IO.Output;
using Islet.Results;
using SpreadCheetah;

namespace Islet.Reports.Workbooks;

/// <summary>
/// <c>results.xlsx</c>. Money flows through live formulas: prices (Costs) → payments and their discounting (Cash flow) → sums
/// (Costs) → NPC and LCOE (Summary), and from the payments → Year by year → NPV, IRR and DSCR (Business case). Each formula is stored
/// with the result's own figure, for readers that do not calculate.
/// </summary>
internal static class ResultWorkbook
{
    public const string FileName = "results.xlsx";

    private const string WithoutSeries = "The run was interrupted, so this workbook has no time series. They are in timeseries.csv.";

    public static void Write(Result result, Stream stream, CancellationToken cancellation = default) =>
        Task.Run(() => WriteAsync(result, stream, cancellation), cancellation).GetAwaiter().GetResult();

    /// <summary>The time series take nearly all the time, so in a hurry the workbook is begun again without them.</summary>
    public static void WriteOrShorten(Result result, Stream stream, CancellationToken hurry)
    {
        try
        {
            Write(result, stream, hurry);
        }
        catch (OperationCanceledException)
        {
            stream.SetLength(0);
            Write(result with { TimeSeries = null, Warnings = [WithoutSeries, .. result.Warnings] }, stream, CancellationToken.None);
        }
    }

    private static async Task WriteAsync(Result result, Stream stream, CancellationToken cancellation)
    {
        // A cell's reference is optional in the format, but some readers cannot do without it.
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(
            stream,
            new() { CompressionLevel = SpreadCheetahCompressionLevel.Fastest, WriteCellReferenceAttributes = true },
            CancellationToken.None);
        var cells = new Cells(book);
        var costs = new CostsSheet(result);
        CostsSheet? baseline = result.Finance?.Baseline?.Whole is { } whole ? new(whole, costs) : null;
        BusinessSheet? business = result.Project is null ? null : new(costs, baseline);
        Sheet?[] sheets =
        [
            SummarySheet.Of(costs, cells),
            business?.ToSheet(cells),
            business?.Years.ToSheet(cells),
            costs.ToSheet(cells),
            costs.Payments.ToSheet(cells),
            baseline?.ToSheet(cells),
            baseline?.Payments.ToSheet(cells),
            GridSheet.Of(result, cells),
            YearsSheet.Of(result, cells),
            .. RiskSheet.Of(result, cells),
            business?.Rates.ToSheet(cells),
            .. result.TimeSeries is null ? [] : new[] { TimeSeriesSheet(result, result.TimeSeries, cells) },
        ];
        foreach (Sheet sheet in sheets.OfType<Sheet>())
        {
            await book.StartWorksheetAsync(sheet.Name, sheet.Options(), CancellationToken.None);
            foreach (Cell[] row in sheet.Rows)
            {
                cancellation.ThrowIfCancellationRequested();
                await book.AddRowAsync(row, CancellationToken.None);
            }
        }

        await book.FinishAsync(CancellationToken.None);
    }

    private static Sheet TimeSeriesSheet(Result result, TimeSeries series, Cells cells)
    {
        IReadOnlyList<(string Name, IReadOnlyList<double> Values)> columns = TimeSeriesTable.Columns(result, series);
        string[] names = ["time", "project_year", .. columns.Select(column => column.Name)];
        return new("Time series", [.. names.Select(name => Math.Max(name.Length + 2, name == "time" ? 14 : 11))], Rows());

        IEnumerable<Cell[]> Rows()
        {
            yield return cells.Headings(names);
            var row = new Cell[names.Length];
            for (int step = 0; step < series.DemandKw.Count; step++)
            {
                (row[0], row[1]) = (new(TimeSeriesTable.TimeOf(series, step), cells.Time), new(series.Year));
                for (int i = 0; i < columns.Count; i++)
                {
                    bool isShare = columns[i].Name is "elf" or "lpsp_to_date";
                    row[i + 2] = new(columns[i].Values[step], isShare ? cells.Percent : cells.Decimals);
                }

                yield return row;
            }
        }
    }
}
