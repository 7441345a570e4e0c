using Islet.Results;
using nietras.SeparatedValues;

namespace Islet.IO.Output;

/// <summary>
/// A result's tables as comma-separated UTF-8, at full precision. A user's name only ever follows a word of Islet's own, so no cell
/// can begin a spreadsheet formula.
/// </summary>
internal static class ResultCsv
{
    public static void WriteTimeSeries(Result result, TimeSeries series, Stream stream)
    {
        IReadOnlyList<(string Name, IReadOnlyList<double> Values)> columns = TimeSeriesTable.Columns(result, series);
        using SepWriter writer = CsvText.Open(stream, ["time", "project_year", .. columns.Select(column => column.Name)]);
        for (int step = 0; step < series.DemandKw.Count; step++)
        {
            using SepWriter.Row row = writer.NewRow();
            row[0].Format(TimeSeriesTable.TimeOf(series, step), "s");
            row[1].Format(series.Year);
            for (int i = 0; i < columns.Count; i++)
            {
                // Adding 0 turns a negative zero into a plain one.
                row[i + 2].Format(columns[i].Values[step] + 0.0);
            }
        }
    }

    public static void WriteCashFlow(IEnumerable<Payment> payments, Stream stream)
    {
        using SepWriter writer = CsvText.Open(stream, ["year", "component", "kind", "amount", "present_value"]);
        foreach (Payment payment in payments)
        {
            using SepWriter.Row row = writer.NewRow();
            row[0].Format(payment.Year);
            row[1].Set(payment.Component);
            row[2].Set(payment.Kind);
            row[3].Format(payment.Amount);
            row[4].Format(payment.PresentValue);
        }
    }
}
