using Islet.IO;
using Islet.IO.Output;
using Islet.Results;

namespace Islet.Reports.Tests;

public class ResultFolderTests(Samples samples)
{
    private const string Small = Plants.Site + Plants.Pv + Plants.Battery;
    private static readonly string[] Files =
        ["cashflow.csv", "design.toml", "report.html", "result.json", "results.xlsx", "timeseries.csv"];

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void Writes_six_files_with_a_page_under_8_MB(string name)
    {
        Assert.Equal(Files, Directory.GetFileSystemEntries(samples[name].Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.InRange(new FileInfo(samples[name].PathOf("report.html")).Length, 1, 8_000_000);
    }

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void The_design_runs_from_where_it_is_written_and_gives_the_same_figures(string name)
    {
        Result written = ResultJson.Read(File.ReadAllText(samples[name].PathOf("result.json")));
        Result again = ProjectFile.Open(samples[name].PathOf("design.toml")).Simulate();

        Assert.Equal(written.Design.Values, again.Design.Values);
        Assert.Equal((written.Name, written.Cost), (again.Name, again.Cost));
        Assert.Equal((written.Reliability, written.EnergyKwh), (again.Reliability, again.EnergyKwh));
    }

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void The_cash_flow_discounts_to_the_NPC(string name)
    {
        Cost cost = samples[name].Result.Cost;
        OrderedDictionary<string, string[]> csv = Csv.Columns(samples[name].PathOf("cashflow.csv"));

        Assert.Equal(["year", "component", "kind", "amount", "present_value"], csv.Keys);
        Assert.Equal(samples[name].Result.CashFlow.Select(payment => payment.Component), csv["component"]);
        Near.Equal(cost.Npc, csv["present_value"].Numbers().Sum());
        Near.Equal(cost.Npc, csv["amount"].Numbers()
            .Zip(csv["year"].Numbers(), (amount, year) => amount / Math.Pow(1 + cost.DiscountRate, year)).Sum());
    }

    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void Every_row_of_the_time_series_balances(string name)
    {
        string[] takers = ["demand_kw", "battery_charge_kw", "electrolyzer_kw", "compressor_kw", "converter_loss_kw", "dumped_kw"];
        OrderedDictionary<string, string[]> csv = Csv.Columns(samples[name].PathOf("timeseries.csv"));
        (int Sign, double[] Kw)[] powers =
            [.. csv.Where(column => column.Key.EndsWith("_kw", StringComparison.Ordinal))
                .Where(column => !column.Key.StartsWith("load_", StringComparison.Ordinal))
                .Select(column => (takers.Contains(column.Key) ? -1 : 1, column.Value.Numbers()))];

        Assert.Equal(525_600 / samples[name].Result.Project.StepMinutes, csv["time"].Length);
        Near.Equal(0, csv["time"].Select((_, row) => Math.Abs(powers.Sum(power => power.Sign * power.Kw[row]))).Max());
    }

    [Theory]
    [InlineData("everything", "2001-12-31T23:00:00")]
    [InlineData("five-minutes", "2001-12-31T23:55:00")]
    [InlineData("daily", "2001-12-31T00:00:00")]
    public void The_time_series_adds_up_to_the_year(string name, string lastTime)
    {
        Result result = samples[name].Result;
        OrderedDictionary<string, string[]> csv = Csv.Columns(samples[name].PathOf("timeseries.csv"));
        double Kwh(string column) => csv[column].Numbers().Average() * 8760;

        Assert.Equal(("2001-01-01T00:00:00", lastTime), (csv["time"][0], csv["time"][^1]));
        Near.Equal(result.EnergyKwh.Demand, Kwh("demand_kw"));
        Near.Equal(result.EnergyKwh.Pv, Kwh("pv_kw"));
        Near.Equal(result.EnergyKwh.FuelCell, Kwh("fuel_cell_kw"));
        Near.Equal(result.EnergyKwh.Dumped, Kwh("dumped_kw"));
        Near.Equal(result.Reliability.LoeeKwh, Kwh("lost_kw"));
    }

    [Fact]
    public void The_columns_of_the_loads_add_up_to_those_of_the_plant()
    {
        OrderedDictionary<string, string[]> csv = Csv.Columns(samples["hybrid"].PathOf("timeseries.csv"));
        double Sum(string column) => csv[column].Numbers().Sum();
        string[] loads = ["load_homes", "load_clinic", $"load_{Plants.Hostile}"];

        Near.Equal(Sum("demand_kw"), loads.Sum(load => Sum($"{load}_demand_kw")));
        Near.Equal(Sum("lost_kw"), loads.Sum(load => Sum($"{load}_unmet_kw")));
        Near.Equal(samples["hybrid"].Result.Loads[1].UnmetKwh, Sum("load_clinic_unmet_kw"));
        Near.Equal(40, csv[$"{loads[2]}_level_kwh"].Numbers().Max());
    }

    [Fact]
    public void A_name_never_begins_a_CSV_cell()
    {
        Assert.Contains($"pv_{Plants.Hostile}_kw", Csv.Columns(samples["hostile"].PathOf("timeseries.csv")).Keys);
        Assert.All(Csv.Columns(samples["hostile"].PathOf("cashflow.csv"))["component"], cell => Assert.True(char.IsAsciiLetter(cell[0])));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_earlier_files()
    {
        using var folder = new TempFolder();
        Array.ForEach(Files, file => folder.Write(file, "earlier"));
        Result broken = samples["daily"].Result with { Design = new([new("pv.no_such_size", 1)]) };

        Assert.Throws<InputException>(() => ResultFolder.Write(broken, folder.Root, folder.PathOf("project")));

        Assert.Equal(Files.Select(_ => "earlier"), Directory.GetFiles(folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void A_full_disk_is_reported_as_that_by_every_writer()
    {
        Result result = samples["everything"].Result;
        Action<Stream>[] writers =
        [
            stream => HtmlReport.Write(result, stream),
            stream => Reports.Workbooks.ResultWorkbook.Write(result, stream),
            stream => ResultCsv.WriteTimeSeries(result, result.TimeSeries, stream),
            stream => ResultCsv.WriteCashFlow(result.CashFlow, stream),
        ];

        Assert.All(writers, write => Assert.Throws<IOException>(() => write(new FullDisk())));
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_is_named_and_the_others_stay()
    {
        using var folder = new TempFolder();
        folder.Write("result.json", "earlier");
        Directory.CreateDirectory(folder.PathOf("results.xlsx"));

        var fault = Assert.Throws<InputException>(() => ResultFolder.Write(samples["daily"].Result, folder.Root, folder.PathOf("project")));

        Assert.Contains("results.xlsx", fault.Message);
        Assert.Equal(["earlier"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("design.toml", "data/load.csv", ".", "design.toml")]
    [InlineData("project.toml", "data/timeseries.csv", "data", "timeseries.csv")]
    [InlineData("project.toml", "data/timeseries.csv", "link", "timeseries.csv")]
    public void An_input_is_never_overwritten(string projectFile, string loadFile, string output, string endangered)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Symbolic links need a privilege on Windows.");
        using var folder = new TempFolder();
        folder.Write("data/timeseries.csv", "load_kw\n" + string.Concat(Enumerable.Repeat("5\n", 8760)));
        Directory.CreateSymbolicLink(folder.PathOf("link"), "data");
        Study study = Samples.Open(folder, projectFile, Small, $"load.file={loadFile}");
        string before = File.ReadAllText(folder.PathOf($"{output}/{endangered}"));

        Assert.Throws<InputException>(() => ResultFolder.Check(study, folder.PathOf(output), folder.Root));
        var fault = Assert.Throws<InputException>(() => ResultFolder.Write(study.Simulate(), folder.PathOf(output), folder.Root));

        Assert.Contains(endangered, fault.Message);
        Assert.Equal(before, File.ReadAllText(folder.PathOf($"{output}/{endangered}")));
        Assert.False(File.Exists(folder.PathOf($"{output}/report.html")));
    }

    [Fact]
    public void A_design_written_through_a_link_runs_by_either_path()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Symbolic links need a privilege on Windows.");
        using var folder = new TempFolder();
        Result result = Samples.Open(folder, "project.toml", Small, "step_minutes=1440").Simulate();
        Directory.CreateSymbolicLink(folder.PathOf("out"), Directory.CreateDirectory(folder.PathOf("far/away/down")).FullName);

        ResultFolder.Write(result, folder.PathOf("out"), folder.Root);

        Assert.Equal(result.Cost, ProjectFile.Open(folder.PathOf("out/design.toml")).Simulate().Cost);
        Assert.Equal(result.Cost, ProjectFile.Open(folder.PathOf("far/away/down/design.toml")).Simulate().Cost);
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Position + count > 3000)
            {
                throw new IOException("No space left on device.");
            }

            base.Write(buffer, offset, count);
        }
    }
}
