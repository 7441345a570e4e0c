using System.Globalization;
using System.Text.Json;

namespace Islet.Cli.Tests.Commands;

public class BatchCommandTests
{
    private static readonly string Hydrogen = File.ReadAllText(Repository.PathOf("examples/shiraz.toml"));

    [Fact]
    public void It_writes_a_row_for_each_site_a_map_and_a_page_in_which_text_stays_text()
    {
        using var sample = new BatchSample("""
            name,id,status,lat,lon,load.peak_kw
            "=1+1, <script>alert(1)</script>",007,dark,-1.5,36.25,15
            Too large,008,dark,-2,37,50
            Nowhere,009,lit,,,-3

            """);

        Outcome run = Batch(sample, "--json", "--set", "generator.fuel_price=2").Exits(0, "No design for 2 sites");

        Assert.Equal([3, 1, 1, 1, 0], new[] { "sites", "ok", "infeasible", "error", "reused" }.Select(field => run[field].GetInt32()));
        List<Dictionary<string, string>> rows = sample.Rows();
        Assert.Equal(["ok", "infeasible", "error"], rows.Select(row => row["status"]));
        Assert.Equal(("'=1+1, <script>alert(1)</script>", "007", "dark"), (rows[0]["name"], rows[0]["id"], rows[0]["note.status"]));
        Assert.Equal(("20", ""), (rows[0]["design.generator.kw"], rows[0]["reason"]));
        Near.Equal(BatchSample.Total(15, 20, fuelPrice: 2), double.Parse(rows[0]["cost.total"], CultureInfo.InvariantCulture));
        Assert.StartsWith("villages.csv:4: load.peak_kw: ", rows[2]["reason"]);
        Assert.Equal("", rows[2]["cost.total"]);

        Dictionary<string, string> files = BatchSample.Written(sample.Out);
        JsonElement features = JsonElement.Parse(files["sites.geojson"]).GetProperty("features");
        Assert.Equal(2, features.GetArrayLength());
        Assert.Equal("[36.25,-1.5]", features[0].GetProperty("geometry").GetProperty("coordinates").GetRawText());
        Assert.Equal(20, features[0].GetProperty("properties").GetProperty("design.generator.kw").GetDouble());
        Assert.DoesNotContain("<script>alert", files["report.html"]);
        Assert.Contains("<strong>667,000</strong>", files["report.html"]);

        File.WriteAllText(sample.Sites, "name,load.peak_kw\nagain,15\n");
        Assert.Equal(1, Batch(sample, "--json", "--set", "generator.fuel_price=2").Exits(0)["reused"].GetInt32());
        Assert.Equal(["report.html", "sites.csv"], BatchSample.Written(sample.Out).Keys.Order());
    }

    [Fact]
    public void Killed_or_interrupted_it_resumes_to_the_same_files_and_to_the_result_of_optimize()
    {
        TestScale.RequireFull();
        string sites = "name,load.peak_kw\n" + string.Concat(Enumerable.Range(10, 12).Select(tenths => $"v{tenths},{tenths}e-1\n"));
        using var straight = new BatchSample(sites, Hydrogen);
        using var broken = new BatchSample(sites, Hydrogen);
        Batch(straight).Exits(0);

        using (IsletProcess interrupted = StartAndSizeSome(broken))
        {
            interrupted.Interrupt();
            interrupted.Finish().Exits(130, "The same command resumes.");
        }

        StartAndSizeSome(broken).Dispose();
        Assert.Empty(BatchSample.Written(broken.Out));
        File.SetLastWriteTimeUtc(broken.Folder.Write("out/.islet-killed.tmp", "half a report"), DateTime.UtcNow.AddDays(-1));

        Assert.InRange(Batch(broken, "--json").Exits(0)["reused"].GetInt32(), 2, 11);
        Assert.Equal(BatchSample.Written(straight.Out), BatchSample.Written(broken.Out));
        Outcome alone = IsletProcess.Run("optimize", straight.Project, "--set", "load.peak_kw=1.5", "--json").Exits(0);
        Assert.Equal(alone["cost.total"].GetRawText(), broken.Rows()[5]["cost.total"]);
    }

    // The first release wrote the journal for the rows a and b. It must never be written anew.
    [Fact]
    public void Results_of_the_first_release_are_sized_again_and_its_journal_stays_whole()
    {
        using var sample = new BatchSample("name,load.peak_kw\na,5\nb,15\nnew,30\n");
        string released = File.ReadAllText(Repository.PathOf("tests/Islet.Cli.Tests/Commands/revision-1.journal"));
        string journal = sample.Folder.Write("out/batch.journal", released);

        Outcome first = Batch(sample, "--json").Exits(0, "Sizing 2 sites again", "corrected");
        Outcome second = Batch(sample, "--json").Exits(0);

        Assert.Equal((0, 2), (first["reused"].GetInt32(), first["outdated"].GetInt32()));
        Assert.Equal((3, 0), (second["reused"].GetInt32(), second["outdated"].GetInt32()));
        Assert.DoesNotContain("corrected", second.Error);
        Assert.StartsWith(released, File.ReadAllText(journal));
    }

    [Fact]
    public void It_never_overwrites_the_table_of_sites()
    {
        using var sample = new BatchSample("");
        string table = sample.Folder.Write("sites.csv", "name\na\n");

        IsletProcess.RunIn(sample.Folder.Root, "batch", "project.toml", "sites.csv", "--out", ".").Exits(2, "would overwrite");

        Assert.Equal("name\na\n", File.ReadAllText(table));
    }

    [Theory]
    [InlineData("name,load.peak_kw\na,50\nb,x\n", 3, "the nearest design has 20%")]
    [InlineData("name,load.peak_kw\nb,x\n", 2, "villages.csv:2: load.peak_kw")]
    [InlineData("name,load.paek_kw\na,5\n", 2, "villages.csv:1: load.paek_kw: Unknown key. Did you mean peak_kw?")]
    public void Without_any_design_it_fails(string sites, int status, string error)
    {
        using var sample = new BatchSample(sites);

        Batch(sample).Exits(status, error);
    }

    private static Outcome Batch(BatchSample sample, params string[] options) =>
        IsletProcess.Run(["batch", sample.Project, sample.Sites, "--out", sample.Out, .. options]);

    private static IsletProcess StartAndSizeSome(BatchSample sample)
    {
        const int LessThanARecord = 1000;
        long JournalBytes() => new FileInfo(Path.Combine(sample.Out, "batch.journal")) is { Exists: true } file ? file.Length : 0;
        long before = JournalBytes();
        var process = new IsletProcess(["batch", sample.Project, sample.Sites, "--out", sample.Out, "--threads", "1"]);
        for (DateTime end = DateTime.UtcNow.AddMinutes(3); JournalBytes() < before + LessThanARecord && DateTime.UtcNow < end;)
        {
            Thread.Sleep(5);
        }

        return process;
    }
}
