using System.Diagnostics;
using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using Islet.IO;
using Islet.Results;

namespace Islet.Reports.Tests.Workbooks;

/// <summary>LibreOffice calculates the workbook from its formulas alone, and must come to Islet's own figures.</summary>
public class ModelWorkbookTests(Samples samples)
{
    private static readonly string Office = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "soffice")).FirstOrDefault(File.Exists);

    // A cell of the workbook, and the setting that means the same. The sheets are counted from 1.
    private static readonly Edit[] Dearer =
    [
        new(2, "B2", 0.55, "finance.tariff"), new(2, "B6", 20_000, "finance.grant"), new(2, "B9", 0.12, "finance.loan_rate"),
        new(2, "B10", 8, "finance.loan_years"), new(2, "B12", 0, "finance.tax_rate"), new(1, "B20", 0.04, "economics.fuel_escalation_rate"),
        new(4, "J4", 1.9, "generator.fuel_price"), new(4, "I4", 0.03, "generator.om_cost_per_hour"), new(4, "H4", 12, "generator.om_cost"),
        new(4, "H6", 12_000, "cost.Staff.om_cost"), new(4, "E6", 700, "cost.Staff.capital_cost"),
    ];

    private static readonly Edit[] Hopeless =
        [new(2, "B2", 0.01, "finance.tariff"), new(2, "B7", 1, "finance.grant_share"), new(4, "J4", 0.01, "generator.fuel_price")];

    private static readonly string[] Mixed =
    [
        "risk.years=3", "risk.confidence=0.6", "risk.fuel_price_range=[0.8, 1.5]", "risk.demand_range=[0.8, 1.2]",
        "load.growth_per_year=0.02", "battery.end_of_life_performance=0.8",
    ];

    [Fact]
    public void It_recalculates_to_the_result_and_after_a_change_to_what_a_new_simulation_gives()
    {
        TestScale.RequireFull();
        Repository.Require(Office is not null, "LibreOffice on the PATH");
        using var folder = new TempFolder();
        (Result business, Result plain) = (samples["business"].Result, samples["aging"].Result);

        // Means of cases and years that differ reach other formulas.
        Result mixed = ProjectFile.Open(samples["business"].PathOf("design.toml"), Mixed).Simulate();
        string[] onAGrid =
            ["grid.price=0.1", "grid.om_cost=50", "grid.availability=0.5", "grid.export_limit_kw=5", "grid.export_price=0.03"];
        Result connected = ProjectFile.Open(samples["business"].PathOf("design.toml"), onAGrid).Simulate();
        string[] files =
        [
            Written(folder, "connected", connected, []),
            Written(folder, "mixed", mixed, []),
            Written(folder, "same", business, []), Written(folder, "plain", plain, []), Written(folder, "dearer", business, Dearer),
            Written(folder, "hopeless", business, Hopeless),
        ];

        string[] options = [$"-env:UserInstallation={new Uri(folder.PathOf("profile"))}", "--headless", "--convert-to", "xlsx", "--outdir"];
        using (var office =
            Process.Start(new ProcessStartInfo(Office, [.. options, folder.PathOf("out"), .. files]) { RedirectStandardOutput = true }))
        {
            Assert.True(office.WaitForExit(TimeSpan.FromMinutes(5)));
        }

        AssertEveryFormula(business, folder.PathOf("out/same.xlsx"));
        AssertEveryFormula(connected, folder.PathOf("out/connected.xlsx"));
        AssertEveryFormula(plain, folder.PathOf("out/plain.xlsx"));
        AssertEveryFormula(mixed, folder.PathOf("out/mixed.xlsx"));
        AssertFigures(mixed, folder.PathOf("out/mixed.xlsx"));
        AssertFigures(business, folder.PathOf("out/same.xlsx"));
        AssertFigures(Simulated(Dearer), folder.PathOf("out/dearer.xlsx"));
        Result hopeless = Simulated(Hopeless);
        Assert.True(hopeless.Finance is { PaybackYears: null, Irr: < 0, ProjectIrr: null, MinDscr: null });
        AssertFigures(hopeless, folder.PathOf("out/hopeless.xlsx"));
    }

    private static MemoryStream BookOf(Result result)
    {
        var stream = new MemoryStream();
        Reports.Workbooks.ResultWorkbook.Write(result with { TimeSeries = null }, stream);
        return stream;
    }

    /// <summary>The workbook with some cells changed, and without the figures that are stored with its formulas.</summary>
    private static string Written(TempFolder folder, string name, Result result, Edit[] edits)
    {
        string path = folder.PathOf($"{name}.xlsx");
        File.WriteAllBytes(path, BookOf(result).ToArray());
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Update);
        foreach (ZipArchiveEntry entry in zip.Entries
            .Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal)))
        {
            using Stream stream = entry.Open();
            XElement sheet = XDocument.Load(stream).Root;
            XNamespace space = sheet.Name.Namespace;
            sheet.Descendants(space + "f").SelectMany(formula => formula.ElementsAfterSelf()).Remove();
            foreach (Edit edit in edits.Where(edit => entry.Name == $"sheet{edit.Sheet}.xml"))
            {
                sheet.Descendants(space + "c").Single(cell => cell.Attribute("r").Value == edit.Cell)
                    .SetElementValue(space + "v", edit.Value);
            }

            stream.SetLength(0);
            sheet.Save(stream);
        }

        return path;
    }

    private static void AssertEveryFormula(Result result, string path)
    {
        using XLWorkbook stored = new(BookOf(result)), calculated = new(path);

        // A value of 0, such as the NPV at the break-even tariff, is a difference of large sums, and a file keeps 15 digits of each.
        double rounding = 1e-12 * result.Cost.Npc;
        Assert.All(stored.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)), cell =>
        {
            (XLCellValue own, XLCellValue other) =
                (cell.CachedValue, calculated.Worksheet(cell.Worksheet.Name).Cell(cell.Address.ToString()).CachedValue);
            bool agree = own.IsNumber && other.IsNumber
                ? Math.Abs(own.GetNumber() - other.GetNumber()) <= (1e-7 * Math.Abs(own.GetNumber())) + rounding
                : own.ToString() == other.ToString();
            Assert.True(agree, $"{cell.Worksheet.Name}!{cell.Address}: {own} is stored, but {cell.FormulaA1} gives {other}");
        });
    }

    private static void AssertFigures(Result result, string path)
    {
        using var book = new XLWorkbook(path);
        FinanceResult finance = result.Finance;
        (string Label, double? Value)[] figures =
        [
            ("Net present cost", result.Cost.Npc), ("Cost of energy (LCOE)", result.Cost.Lcoe), ("Project NPV", finance.ProjectNpv),
            ("Project IRR", finance.ProjectIrr), ("Equity NPV", finance.EquityNpv), ("Equity IRR", finance.EquityIrr),
            ("Minimum debt service cover ratio (DSCR)", finance.MinDscr),
            ("Minimum DSCR after replacements", finance.MinDscrAfterReplacements),
            ("Break-even tariff", result.Project.Finance.TaxRate > 0 ? null : finance.BreakEvenTariff),
            ("Break-even distance to the grid", finance.GridBreakEvenKm), ("Net present cost of the baseline", finance.Baseline.Npc),
            ("Payback", finance.PaybackYears), ("IRR", finance.Irr),
        ];
        Assert.All(figures, figure =>
        {
            XLCellValue value = book.Worksheets.Take(2).SelectMany(sheet => sheet.Column(1).CellsUsed())
                .First(cell => cell.GetString() == figure.Label).CellRight().CachedValue;
            Assert.Equal((figure.Label, figure.Value is null), (figure.Label, value.IsText));
            Near.Equal(figure.Value ?? 0, value.IsText ? 0 : value.GetNumber(), 1e-6, figure.Label);
        });
    }

    private Result Simulated(Edit[] edits) =>
        ProjectFile.Open(
            samples["business"].PathOf("design.toml"),
            edits.Select(edit => FormattableString.Invariant($"{edit.Key}={edit.Value}"))).Simulate();

    private sealed record Edit(int Sheet, string Cell, double Value, string Key);
}
