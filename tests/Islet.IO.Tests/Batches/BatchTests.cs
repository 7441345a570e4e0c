using Islet.IO.Batches;

namespace Islet.IO.Tests.Batches;

public class BatchTests
{
    private const string FromFiles = "name,load.daily_kw,load.peak_kw,load.file\n";

    [Fact]
    public void Each_site_gets_its_own_optimum_and_a_bad_row_fails_alone()
    {
        using var sample = new BatchSample("name,load.peak_kw,generator.fuel_price\na,,\nb,15,2\nc,50,\nd,lots,\ne,30,\n");

        SiteOutcome[] sites = Run(Request(sample)).Outcomes;

        Near.Equal(BatchSample.Total(8, 10), Total(sites[0]));
        Near.Equal(BatchSample.Total(15, 20, fuelPrice: 2), Total(sites[1]));
        Assert.Equal(SiteStatus.Infeasible, sites[2].Status);
        Assert.Contains("the nearest design has 20%", sites[2].Reason);
        Assert.Equal(SiteStatus.Error, sites[3].Status);
        Assert.Equal("villages.csv:5: load.peak_kw: Must be a number, not \"lots\".", sites[3].Reason);
        Near.Equal(BatchSample.Total(30, 40), Total(sites[4]));
    }

    [Fact]
    public void Only_sites_whose_inputs_changed_are_sized_again()
    {
        using var sample = new BatchSample("name,load.peak_kw,generator.fuel_price\na,5,\nb,15,2\ntwin,5.0,1\n");
        Assert.Equal([0, 1], Run(Request(sample)).SizedRows);
        Assert.Empty(Run(Request(sample)).SizedRows);

        File.WriteAllText(sample.Sites, "generator.fuel_price,name,load.peak_kw,district\n2,renamed,15,x\n,new,6,y\n,a,5,z\n");
        File.WriteAllText(sample.Project, "# A remark.\n" + BatchSample.Diesel.Replace("Villages", "Hamlets"));
        Assert.Equal([1], Run(Request(sample)).SizedRows);

        File.WriteAllText(sample.Project, BatchSample.Diesel.Replace("fuel_price = 1", "fuel_price = 3"));
        (int[] sized, SiteOutcome[] sites) = Run(Request(sample));
        Assert.Equal([1, 2], sized);
        Near.Equal(BatchSample.Total(5, 10, fuelPrice: 3), Total(sites[2]));

        Assert.Equal([0, 1, 2], Run(Request(sample) with { Version = "9.0.0" }).SizedRows);
    }

    [Fact]
    public void Results_from_before_a_correction_are_sized_again_and_counted_until_each_is_replaced()
    {
        using var sample = new BatchSample("name,load.peak_kw\na,5\nb,15\ntwin,5\n");
        BatchRequest before = Request(sample) with { Version = BuildName.Of("1.0.0", resultsRevision: 2) };
        BatchRequest after = before with { Version = BuildName.Of("1.0.0", resultsRevision: 3) };
        Run(before);
        File.AppendAllText(sample.Sites, "new,30\n");

        using (var interrupted = new Batch(after))
        {
            Assert.Equal((0, 3, 3), (interrupted.Reused, interrupted.Outdated, interrupted.Pending.Count));
            interrupted.Record([(interrupted.Pending[0], new SiteOutcome { Status = SiteStatus.Infeasible })]);
        }

        using (var resumed = new Batch(after))
        {
            Assert.Equal((2, 1), (resumed.Reused, resumed.Outdated));
        }

        Assert.Equal([3], Run(before).SizedRows);
    }

    [Fact]
    public void A_file_counts_by_its_content_and_not_by_its_size_or_date()
    {
        using var sample = new BatchSample(FromFiles + "a,none,none,a.csv\nb,none,none,b.csv\n");
        string[] files = [sample.Folder.Write("a.csv", BatchSample.LevelLoad(5)), sample.Folder.Write("b.csv", BatchSample.LevelLoad(6))];
        Run(Request(sample));

        DateTime written = File.GetLastWriteTimeUtc(files[1]);
        File.SetLastWriteTimeUtc(files[0], written.AddDays(1));
        File.WriteAllText(files[1], BatchSample.LevelLoad(7));
        File.SetLastWriteTimeUtc(files[1], written);
        (int[] sized, SiteOutcome[] sites) = Run(Request(sample));

        Assert.Equal([1], sized);
        Near.Equal(BatchSample.Total(7, 10), Total(sites[1]));
    }

    [Fact]
    public void A_file_that_changes_during_the_run_is_not_filed_under_its_old_content()
    {
        using var sample = new BatchSample(FromFiles + "a,none,none,a.csv\n");
        string file = sample.Folder.Write("a.csv", BatchSample.LevelLoad(5));
        using (var batch = new Batch(Request(sample)))
        {
            File.WriteAllText(file, BatchSample.LevelLoad(7));
            batch.Run();
            Assert.StartsWith("a.csv changed while the batch ran", batch.Results().Single().Outcome.Reason);
        }

        File.WriteAllText(file, BatchSample.LevelLoad(5));
        Near.Equal(BatchSample.Total(5, 10), Total(Run(Request(sample)).Outcomes[0]));
    }

    [Fact]
    public void A_path_starts_from_the_file_that_gives_it()
    {
        using var sample = new BatchSample(
            "", BatchSample.Diesel.Replace("daily_kw", "file = \"load.csv\"\n# ").Replace("peak_kw = 8", ""));
        sample.Folder.Write("load.csv", BatchSample.LevelLoad(5));
        sample.Folder.Write("only-here.csv", BatchSample.LevelLoad(6));
        sample.Folder.Write("region/load.csv", BatchSample.LevelLoad(7));
        string table = sample.Folder.Write("region/t.csv", "name,load.file\na,\nb,.\\load.csv\nc,only-here.csv\nd,absent.csv\n");

        using var batch = new Batch(Request(sample) with { SitesPath = table });
        batch.Run();

        SiteOutcome[] sites = [.. batch.Results().Select(site => site.Outcome)];
        Assert.Equal([5 * 8760, 7 * 8760, 6 * 8760, null], sites.Select(site => site.Number("energy_kwh.demand")));
        Assert.StartsWith("t.csv:5: load.file: The file was not found", sites[3].Reason);
        Assert.Contains("beside the project", Assert.Single(batch.Inputs.Warnings));
    }

    [Fact]
    public void Sites_on_one_file_follow_each_other_and_read_it_once()
    {
        using var sample = new BatchSample(
            FromFiles + string.Concat(Enumerable.Range(1, 9).Select(i => $"s{i},none,{i},{i % 3}.csv\n")));
        Array.ForEach([0, 1, 2], file => sample.Folder.Write($"{file}.csv", BatchSample.LevelLoad(file + 1)));
        using var batch = new Batch(Request(sample));
        int reads = 0;
        var solver = new SiteSolver((sha256, _) =>
        {
            reads++;
            return batch.Inputs.Files.Content(sha256);
        });

        Assert.All(batch.Pending, site => Assert.Equal(SiteStatus.Ok, solver.Solve(batch.TaskOf(site), default).Status));

        Assert.Equal(3, reads);
        Assert.All(batch.Pending.Chunk(3), sites => Assert.Single(sites.DistinctBy(site => site.Row % 3)));
    }

    [Fact]
    public void Without_columns_for_the_map_only_a_site_with_its_own_weather_is_placed()
    {
        using var sample = new BatchSample(
            "name,weather.latitude,weather.longitude\na,28.5,51.25\nb,,\n", File.ReadAllText(Repository.PathOf("examples/shiraz.toml")));
        using var batch = new Batch(Request(sample));

        batch.Run();

        Assert.Equal([new Coordinates(28.5, 51.25), null], batch.Results().Select(site => site.Coordinates));
    }

    [Fact]
    public void An_interrupted_search_is_not_a_finished_site()
    {
        using var sample = new BatchSample("name\na\n");
        using var batch = new Batch(Request(sample));
        var solver = new SiteSolver((_, _) => []);

        Assert.Throws<OperationCanceledException>(() => solver.Solve(batch.TaskOf(batch.Pending[0]), new(canceled: true)));
    }

    [Fact]
    public void The_project_may_leave_a_key_to_the_table_but_its_own_fault_is_said_once()
    {
        using var sample = new BatchSample("name,generator.fuel_price\na,2\nb,\n", BatchSample.Diesel.Replace("fuel_price = 1", ""));
        Assert.Equal([SiteStatus.Ok, SiteStatus.Error], Run(Request(sample)).Outcomes.Select(site => site.Status));

        File.WriteAllText(sample.Project, BatchSample.Diesel.Replace("years = 10\nd", "yeers = 10\nd"));
        InputError error = Assert.Single(Assert.Throws<InputException>(() => new Batch(Request(sample))).Errors);
        Assert.Equal(("project.toml", 10), (error.File, error.Line));
    }

    [Fact]
    public void The_time_left_follows_the_pace_of_this_run()
    {
        var clock = new SteppedClock();
        var progress = new BatchProgress(sites: 2000, finishedBefore: 979, clock);
        for (int site = 0; site < 21; site++, clock.Seconds += 3)
        {
            progress.Add(1);
        }

        clock.Seconds -= 3;
        Assert.Equal(("Sized 1,000 of 2,000 sites, about 50 min left", 0.5), (progress.Now().Stage, progress.Now().Fraction));
    }

    private static BatchRequest Request(BatchSample sample) => new(sample.Project, sample.Sites, sample.Out);

    private static double Total(SiteOutcome site) => site.Number("cost.total") ?? throw new InvalidOperationException(site.Reason);

    private static (int[] SizedRows, SiteOutcome[] Outcomes) Run(BatchRequest request)
    {
        using var batch = new Batch(request);
        batch.Run();
        return ([.. batch.Pending.Select(site => site.Row)], [.. batch.Results().Select(site => site.Outcome)]);
    }

    private sealed class SteppedClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
