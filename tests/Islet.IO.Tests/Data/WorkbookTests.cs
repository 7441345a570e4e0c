using System.IO.Compression;
using System.Text;
using Islet.IO.Batches;
using Islet.IO.Projects;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

public class WorkbookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Fact]
    public void The_sheet_with_the_data_is_found_and_its_dates_and_times_are_read()
    {
        Same(YearOfLoad, ReadLoad(Workbook(("Notes", Row(Text("Read me"))), ("Meter", Meter(1)))).Years[0]);

        byte[] two = Workbook(("East", Meter(1)), ("West", Meter(2)));
        Refused(() => ReadLoad(two), "load.sheet", "\"East\" and \"West\"");
        Assert.Equal(20, ReadLoad(two, new() { Sheet = "west" }).Years[0][0]);
        Refused(() => ReadLoad(two, new() { Sheet = "North" }), "no sheet \"North\"");
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused_by_its_directory()
    {
        byte[] bytes = Workbook(("Data", Row(Text("x"))));
        int lastEntry = bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.TryWriteBytes(bytes.AsSpan(lastEntry + 24), 200_000_001);
        Refused(() => ReadLoad(bytes), "Unpacked", "200 MB");
        Refused(() => ReadLoad(bytes[..200]), "damaged");
    }

    [Theory]
    [InlineData("true", " s=\"1\"")]
    [InlineData("1", " s=\"1\"")]
    [InlineData("true", "")]
    public void Days_may_be_counted_from_1904(string flag, string style)
    {
        string rows = Row(Text("time") + Text("kW")) + string.Concat(Times(days: 7).Select(t =>
            Row($"<c{style}><v>{(t - new DateTime(1904, 1, 1)).TotalDays}</v></c><c><v>1</v></c>")));
        Assert.Equal(
            2021, ReadLoad(Workbook($"<workbookPr date1904=\"{flag}\"/>", ("Meter", rows)), new() { Repeat = true }).FirstCalendarYear);
    }

    [Fact]
    public void A_formatted_empty_cell_far_from_the_data_does_not_count()
    {
        const string Far = "<row r=\"1048576\"><c r=\"CA1048576\" s=\"1\"/></row>";
        Same(YearOfLoad, ReadLoad(Workbook(("Notes", Row(Text("Read me")) + Far), ("Meter", Meter(1) + Far))).Years[0]);
    }

    [Fact]
    public void A_site_s_cells_keep_their_quotes_and_their_length()
    {
        string customers = $"[{string.Join(", ", Enumerable.Repeat("{ kind = \"household\", count = 20 }", 12))}]";
        string[] cells = ["\"Old\" Mill, 6\" pipe", customers, new string('x', 5000)];
        string headings = Row(Text("name") + Text("load.customers") + Text("note.survey"));
        byte[] bytes = Workbook(("Sites", headings + Row(string.Concat(cells.Select(Text)))));

        SiteRow row = new SiteTable(bytes, "sites.xlsx", new(TomlDocument.Parse("", "project.toml").Root)).Row(0);

        Assert.Equal(cells, row.Cells);
    }

    private static string Text(string text) => $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";

    private static string Row(string cells) => $"<row>{cells}</row>";

    private static string Meter(double scale) =>
        Row(Text("Meter 7")) + Row(Text("Day") + Text("Time") + Text("Load\n(kW)")) + string.Concat(Times().Select(t => Row(
            $"<c s=\"1\"><v>{t.Date.ToOADate()}</v></c><c s=\"2\"><v>{t.Hour / 24.0}</v></c><c><v>{scale * LoadAt(t)}</v></c>")));

    private static byte[] Workbook(params (string Name, string Rows)[] sheets) => Workbook("", sheets);

    private static byte[] Workbook(string properties, params (string Name, string Rows)[] sheets)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using Stream part = zip.CreateEntry($"xl/{name}", CompressionLevel.Fastest).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }

            string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(1, sheets.Length).Select(xml));
            string names = Each(i => $"<sheet name=\"{sheets[i - 1].Name}\" sheetId=\"{i}\" r:id=\"r{i}\"/>");
            string links = Each(i => $"<Relationship Id=\"r{i}\" Type=\"{Links}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>");
            Add("workbook.xml", $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\">{properties}<sheets>{names}</sheets></workbook>");
            Add(
                "_rels/workbook.xml.rels",
                $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{links}</Relationships>");
            const string Formats = "<xf numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf numFmtId=\"20\"/>";
            Add("styles.xml", $"<styleSheet xmlns=\"{Main}\"><cellXfs>{Formats}</cellXfs></styleSheet>");
            for (int i = 0; i < sheets.Length; i++)
            {
                Add($"worksheets/sheet{i + 1}.xml", $"<worksheet xmlns=\"{Main}\"><sheetData>{sheets[i].Rows}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }
}
