using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Islet.IO.Data.Tables;

/// <summary>Turns a sheet of an xlsx or xls workbook into cells, with a line for each row.</summary>
internal static partial class WorkbookReader
{
    // A cell with nothing but a format may lie a million rows below the data.
    private const int MostEmptyRows = 10_000;

    /// <summary>Whether the bytes begin as an xlsx (a zip archive) or an xls does.</summary>
    public static bool Recognizes(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static CellSheet Read(byte[] bytes, string? sheet, Reading reading)
    {
        try
        {
            bool from1904 = false;
            if (bytes is [(byte)'P', ..])
            {
                CheckArchive(bytes, reading);
                (bytes, from1904) = WithPlainCalendarFlag(bytes);
            }

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            int index = ChooseSheet(reader, sheet, reading);
            reader.Reset();
            for (int skipped = 0; skipped < index; skipped++)
            {
                reader.NextResult();
            }

            return new CellSheet(TextOf(reader, reading), '\t', reading.Path) { IsTyped = true, CountsFrom1904 = from1904 };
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
            throw reading.Error($"Unpacked, the workbook is larger than the limit of {DataLimits.Bytes / 1_000_000} MB. Export less.");
        }

        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
        {
            throw reading.Error("This is an archive, not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
        }
    }

    // The library knows date1904="1" but not date1904="true", which means the same.
    private static (byte[] Bytes, bool From1904) WithPlainCalendarFlag(byte[] bytes)
    {
        static ZipArchiveEntry? Part(ZipArchive archive) =>
            archive.Entries.FirstOrDefault(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase));

        using var original = new ZipArchive(new MemoryStream(bytes));
        using var part = new StreamReader(Part(original)?.Open() ?? Stream.Null);
        string xml = part.ReadToEnd();
        if (CalendarFlag().Match(xml) is not { Success: true } flag || flag.Groups[1].Value == "1")
        {
            return (bytes, CalendarFlag().IsMatch(xml));
        }

        using var copy = new MemoryStream();
        copy.Write(bytes);
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream stream = Part(archive)!.Open();
            stream.SetLength(0);
            stream.Write(Encoding.UTF8.GetBytes(CalendarFlag().Replace(xml, "date1904=\"1\"")));
        }

        return (copy.ToArray(), true);
    }

    private static int ChooseSheet(IExcelDataReader reader, string? wanted, Reading reading)
    {
        List<(int Index, string Name, int Rows)> sheets = [];
        do
        {
            int rows = reader.VisibleState is "hidden" or "veryhidden" || wanted is not null ? 0
                : reader.ResultsCount == 1 ? 1
                : FilledWidths(reader, reading).Where(width => width > 0).Take(2 * 8760).Count();
            sheets.Add((sheets.Count, reader.Name ?? "", rows));
        }
        while (reader.NextResult());

        if (wanted is not null)
        {
            int index = sheets.FindIndex(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
            index = index < 0 && int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) ? number - 1 : index;
            return index >= 0 && index < sheets.Count
                ? index
                : throw reading.Error($"There is no sheet {Wording.Quote(wanted)}. Choose from {Names(sheets)}.", "sheet");
        }

        int most = sheets.Max(sheet => sheet.Rows);
        var full = sheets.FindAll(sheet => sheet.Rows >= Math.Min(8760, (most + 1) / 2));
        return full.Count == 1 || most == 0
            ? full[0].Index
            : throw reading.Error($"Sheets {Names(full)} all hold data. Name one with {reading.KeyOf("sheet")}.", "sheet");

        static string Names(List<(int Index, string Name, int Rows)> list) => Wording.List(list.Select(sheet => Wording.Quote(sheet.Name)));
    }

    // Moves the reader from row to row, and gives each one's width without the empty cells at its end.
    private static IEnumerable<int> FilledWidths(IExcelDataReader reader, Reading reading)
    {
        int columns = Math.Min(reader.FieldCount, DataLimits.Columns);
        for (int rows = 1, empty = 0; empty < MostEmptyRows && reader.Read(); rows++)
        {
            // Cells that are only looked at cost far less than those that are kept.
            CellSheet.CheckSize(rows, (long)rows * reader.FieldCount / 20, reading.Path);
            int width = columns;
            while (width > 0 && reader.GetValue(width - 1) is null or "")
            {
                width--;
            }

            empty = width == 0 ? empty + 1 : 0;
            yield return width;
        }
    }

    private static string TextOf(IExcelDataReader reader, Reading reading)
    {
        var text = new CellTextBuilder(reading);
        int widest = 0;
        foreach (int width in FilledWidths(reader, reading))
        {
            widest = Math.Max(widest, width);
            for (int column = 0; width > 0 && column < widest; column++)
            {
                text.Add(Format(reader.GetValue(column)));
            }

            text.EndRow();
        }

        return text.ToString();
    }

    [GeneratedRegex("""date1904 ?= ?["'](true|1)["']""", RegexOptions.IgnoreCase)]
    private static partial Regex CalendarFlag();

    private static string? Format(object? value) => value switch
    {
        // A time of day is a date on the first day of the workbook's calendar.
        DateTime { Year: <= 1904 } time => Format(time.TimeOfDay + TimeSpan.FromDays(time is { Year: 1900, DayOfYear: 1 } ? 1 : 0)),
        DateTime time => time.AddSeconds(0.5).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        TimeSpan span when (long)Math.Round(span.TotalSeconds) is long s => $"{s / 3600:00}:{s / 60 % 60:00}:{s % 60:00}",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
