namespace Islet.Cluster.Tests;

public class RecoveryTests(PostgresServer server) : IClassFixture<PostgresServer>
{
    private const string Unfinished = "islet.sites where outcome is null";

    [Fact]
    public void With_a_worker_killed_and_the_database_restarted_every_site_has_one_result_equal_to_the_local_one()
    {
        TestScale.RequireFull();
        const int Sites = 24;
        using var cluster = new TestCluster(server);
        using BatchSample local = HydrogenSites(Sites), remote = HydrogenSites(Sites);
        IsletProcess.Run("batch", local.Project, local.Sites, "--out", local.Out).Exits(0);
        IsletProcess batch = cluster.Batch(remote, "--sites-per-job", "3");
        cluster.WaitFor(Sites / 3, "islet.qrtz_triggers");
        File.Delete(remote.Folder.PathOf("load.csv"));

        IsletProcess survivor;
        using (cluster.WithholdFiles())
        {
            IsletProcess doomed = cluster.Worker("--threads", "1");
            survivor = cluster.Worker("--threads", "1");
            cluster.WaitFor(2, "islet.sites where cardinality(tries) > 0");
            cluster.Kill(doomed);
        }

        cluster.WaitFor(2, "islet.sites where outcome is not null");
        server.Stop();
        batch.WaitForError("Waiting for the database");
        survivor.WaitForError("Waiting for the database");
        server.Start();

        Outcome collected = batch.Finish().Exits(0, "The database is back.");
        survivor.Interrupt();
        Outcome worked = survivor.Finish().Exits(130, $"Stopped after {Sites} sites.");

        Assert.Equal(BatchSample.Written(local.Out), BatchSample.Written(remote.Out));
        Assert.Equal(Enumerable.Repeat("ok", Sites).Append("error"), remote.Rows().Select(row => row["status"]));
        Assert.Equal(1 + Sites, File.ReadAllLines(Path.Combine(remote.Out, "batch.journal")).Length);
        Assert.Equal((Sites, 0, 1), (cluster.Count("islet.sites"), cluster.Count(Unfinished), cluster.Count("islet.files")));
        Assert.NotEqual(0, cluster.Count("islet.sites where cardinality(tries) > 1"));
        Assert.DoesNotContain(PostgresServer.Password, collected.Output + collected.Error + worked.Output + worked.Error);
    }

    [Fact]
    public void A_site_that_keeps_killing_workers_is_set_aside_without_its_neighbor_until_it_is_retried()
    {
        TestScale.RequireFull();
        using var cluster = new TestCluster(server);
        using BatchSample sample = DieselSites(2);
        IsletProcess batch = cluster.Batch(sample);
        cluster.WaitFor(2, "islet.qrtz_triggers");

        // Both sites die with the first worker. From then on each runs alone, so the next death is charged to only one of them.
        using (cluster.WithholdFiles())
        {
            KillWorkerAfter(cluster, tries: 2);
            cluster.Execute("update islet.sites set tries = tries || '{another}'");
            KillWorkerAfter(cluster, tries: 5);
        }

        Assert.Equal(1, cluster.Count($"islet.sites where cardinality(tries) = {Worker.MostTries}"));
        cluster.Worker();
        batch.Finish().Exits(0, "No design for 1 site");
        Assert.Equal(["error", "ok"], sample.Rows().Select(row => row["status"]).Order());
        Assert.Contains(sample.Rows(), row => row["reason"].StartsWith("Set aside", StringComparison.Ordinal));

        cluster.Batch(sample).Finish().Exits(0, "No design for 1 site");
        cluster.Batch(sample, "--retry").Finish().Exits(0);
        Assert.Equal(["ok", "ok"], sample.Rows().Select(row => row["status"]));
    }

    [Fact]
    public void A_worker_that_is_asked_to_stop_hands_its_site_back_without_using_up_a_try()
    {
        TestScale.RequireFull();
        using var cluster = new TestCluster(server);
        using var sample = new BatchSample(
            "name,generator.kw,search.algorithm,search.evaluations\nendless,\"{min=0,max=40}\",pso,2000000000\n");
        cluster.Batch(sample);
        IsletProcess worker = cluster.Worker();
        cluster.WaitFor(1, "islet.sites where cardinality(tries) = 1");

        worker.Interrupt();

        worker.Finish().Exits(130, "Stopped after 0 sites.");
        Assert.Equal(1, cluster.Count(Unfinished + " and cardinality(tries) = 0"));
        Assert.Equal(1, cluster.Count("islet.qrtz_triggers where trigger_state = 'WAITING'"));

        // Without a database it cannot hand the site back, but it still stops.
        IsletProcess stranded = cluster.Worker();
        cluster.WaitFor(1, "islet.sites where cardinality(tries) = 1");
        server.Stop();
        try
        {
            stranded.Interrupt();
            stranded.Finish().Exits(130);
        }
        finally
        {
            server.Start();
        }
    }

    private static void KillWorkerAfter(TestCluster cluster, int tries)
    {
        IsletProcess worker = cluster.Worker("--threads", "2");
        cluster.WaitFor(tries, "islet.sites, unnest(tries)");
        cluster.WaitFor(2, "islet.qrtz_fired_triggers where state = 'EXECUTING'");
        cluster.Kill(worker);
    }

    private static BatchSample DieselSites(int count) => WithLoadFile(count, BatchSample.Diesel, "");

    private static BatchSample HydrogenSites(int count) =>
        WithLoadFile(count, File.ReadAllText(Repository.PathOf("examples/shiraz.toml")), "bad,none,load.csv,-1\n");

    private static BatchSample WithLoadFile(int count, string project, string moreRows)
    {
        IEnumerable<string> rows = Enumerable.Range(10, count).Select(size => $"v{size},none,load.csv,{size * 5}e-2\n");
        var sample = new BatchSample($"name,load.daily_kw,load.file,load.peak_kw\n{string.Concat(rows)}{moreRows}", project);
        sample.Folder.Write("load.csv", BatchSample.LevelLoad(1));
        return sample;
    }
}
