using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Islet.IO.Data.Tables;

/// <summary>Turns a sheet of an xlsx or xls workbook into cells, with a line for each row.</summary>
internal static class WorkbookReader
{
    public static CellSheet Read(byte[] bytes, string? sheet, Reading reading)
    {
        try
        {
            if (bytes is [(byte)'P', ..])
            {
                CheckArchive(bytes, reading);
            }

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            int index = ChooseSheet(reader, sheet, reading);
            reader.Reset();
            for (int skipped = 0; skipped < index; skipped++)
            {
                reader.NextResult();
            }

            return new CellSheet(TextOf(reader, reading), '\t', reading.Path) { IsTyped = true };
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library reports a damaged file with whatever exception its parser happens to meet.
            throw reading.Error($"The workbook is damaged or has a password. Save it again as xlsx or CSV. ({error.Message})");
        }
    }

    // An entry never unpacks to more than its stated length, so the directory bounds the work.
    private static void CheckArchive(byte[] bytes, Reading reading)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > DataLimits.Bytes)
        {
            throw reading.Error($"Unpacked, the workbook is larger than the limit of {DataLimits.Bytes / 1_000_000} MB.");
        }

        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
        {
            throw reading.Error("This is an archive, not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
        }
    }

    private static int ChooseSheet(IExcelDataReader reader, string? wanted, Reading reading)
    {
        List<(int Index, string Name, int Rows)> sheets = [];
        do
        {
            sheets.Add((sheets.Count, reader.Name ?? "", reader.VisibleState is "hidden" or "veryhidden" ? 0 : reader.RowCount));
        }
        while (reader.NextResult());

        if (wanted is not null)
        {
            int index = sheets.FindIndex(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
            index = index < 0 && int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) ? number - 1 : index;
            return index >= 0 && index < sheets.Count
                ? index
                : throw reading.Error($"There is no sheet {Wording.Quote(wanted)}. The workbook has {Names(sheets)}.", "sheet");
        }

        int most = sheets.Max(sheet => sheet.Rows);
        var full = sheets.FindAll(sheet => sheet.Rows >= Math.Min(8760, (most + 1) / 2));
        return full.Count == 1 || most == 0
            ? full[0].Index
            : throw reading.Error($"Sheets {Names(full)} all hold data. Name one with {reading.KeyOf("sheet")}.", "sheet");

        static string Names(List<(int Index, string Name, int Rows)> list) => Wording.List(list.Select(sheet => Wording.Quote(sheet.Name)));
    }

    private static string TextOf(IExcelDataReader reader, Reading reading)
    {
        CellSheet.CheckSize(reader.RowCount, (long)reader.RowCount * reader.FieldCount, reading.Path);
        var text = new CellTextBuilder(reading);
        while (reader.Read())
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                text.Add(Format(reader.GetValue(column)));
            }

            text.EndRow();
        }

        return text.ToString();
    }

    private static string? Format(object? value) => value switch
    {
        // A time of day is a date on the first day of the workbook's calendar.
        DateTime { Year: <= 1904 } time => Format(time.TimeOfDay + TimeSpan.FromDays(time is { Year: 1900, DayOfYear: 1 } ? 1 : 0)),
        DateTime time => time.AddSeconds(0.5).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        TimeSpan span when (long)Math.Round(span.TotalSeconds) is long s => $"{s / 3600:00}:{s / 60 % 60:00}:{s % 60:00}",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
