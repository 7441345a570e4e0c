using Islet.IO.Batches;

namespace Islet.Cluster.Tests;

public class QueueTests(PostgresServer server) : IClassFixture<PostgresServer>
{
    [Fact]
    public void The_queue_outlives_the_batch_which_may_collect_later_or_withdraw()
    {
        TestScale.RequireFull();
        using var cluster = new TestCluster(server);
        using BatchSample kept = new("name,load.peak_kw\na,5\nb,15\n"), withdrawn = new("name,load.peak_kw\nc,30\n");
        IsletProcess[] batches = [cluster.Batch(kept), cluster.Batch(withdrawn)];
        cluster.WaitFor(3, "islet.qrtz_triggers");
        Array.ForEach(batches, batch => batch.Interrupt());
        Array.ForEach(batches, batch => batch.Finish().Exits(130, "The workers carry on."));

        cluster.Batch(withdrawn, "--withdraw").Finish().Exits(0, "Took 1 site out of the queue.");
        cluster.Worker("--idle-exit", "0").Finish().Exits(0, "Stopped after 2 sites.");
        cluster.Batch(kept).Finish().Exits(0);

        Assert.Equal(["10", "20"], kept.Rows().Select(row => row["design.generator.kw"]));
    }

    [Fact]
    public void A_result_from_before_a_correction_is_sized_again_and_stays_in_the_database()
    {
        using var cluster = new TestCluster(server);
        using var sample = new BatchSample("name,load.peak_kw\na,5\nb,15\n");
        using (var batch = new Batch(new(sample.Project, sample.Sites, sample.Out) { Version = "0.1.0" }))
        using (var earlier = new ClusterLink(cluster.Address, "0.1.0"))
        {
            earlier.Store.AddTasks([.. batch.Pending.Select(batch.TaskOf)]);
            earlier.Store.Finish(SiteStore.KeyOf(batch.Pending[0].Fingerprint), new() { Status = SiteStatus.Infeasible, Reason = "wrong" });
        }

        cluster.Worker();
        cluster.Batch(sample).Finish().Exits(0, "Sizing 1 site again");

        Assert.Equal(["10", "20"], sample.Rows().Select(row => row["design.generator.kw"]));
        Assert.Equal(1, cluster.Count("islet.sites where outcome like '%wrong%'"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_worker_of_another_version_or_results_revision_refuses_the_job(bool differsInRevisionOnly)
    {
        string version = differsInRevisionOnly ? BuildName.Of(BuildName.Current.Split(' ')[0], Product.ResultsRevision + 1) : "99.0.0";
        using var cluster = new TestCluster(server);
        var task = new SiteTask(version, BatchSample.Diesel, new Dictionary<string, string>());
        using (var newer = new ClusterLink(cluster.Address, task.Version))
        {
            newer.Store.AddTasks([task]);
            newer.Enqueue([SiteStore.KeyOf(task.Fingerprint())]);
        }

        cluster.Worker("--idle-exit", "1").Finish()
            .Exits(0, $"Refusing the sites that Islet {version} submitted", "Stopped after 0 sites.");

        Assert.Equal(1, cluster.Count("islet.sites where outcome is null and cardinality(tries) = 0"));
        Assert.Equal(1, cluster.Count("islet.qrtz_triggers where trigger_state = 'WAITING'"));
    }

    [Fact]
    public void A_job_that_runs_twice_leaves_its_first_result()
    {
        using var cluster = new TestCluster(server);
        using var link = new ClusterLink(cluster.Address, "1");
        var task = new SiteTask("1", BatchSample.Diesel, new Dictionary<string, string>());
        string key = SiteStore.KeyOf(task.Fingerprint());
        link.Store.AddTasks([task]);

        link.Store.Finish(key, SiteOutcome.Mishap("set aside"));
        link.Store.Finish(key, new() { Status = SiteStatus.Infeasible, Reason = "first" });
        link.Store.Finish(key, new() { Status = SiteStatus.Infeasible, Reason = "second" });
        link.Store.AddTasks([task]);

        Assert.Equal("first", Assert.Single(link.Store.Outcomes([key])).Outcome.Reason);
        Assert.Empty(link.Store.SitesOf(key, "1"));
    }

    // The script holds the tables as the first release made them. It must never be written anew.
    [Fact]
    public void A_database_of_format_1_is_read_and_a_newer_one_is_refused()
    {
        using var cluster = new TestCluster(server);
        cluster.Execute(File.ReadAllText(Repository.PathOf("tests/Islet.Cluster.Tests/format-1.sql")));
        using (var link = new ClusterLink(cluster.Address, "0.1.0"))
        {
            (_, SiteTask task, int tries) = Assert.Single(link.Store.SitesOf("done", "0.1.0"));
            Assert.Equal(("format = 1\n", 1), (task.Project, tries));
            Assert.Equal("5\n"u8, link.Store.ReadFile(task.Files["load.csv"]));
            Assert.Equal(180_200, Assert.Single(link.Store.Outcomes(["done", "waiting"])).Outcome.Number("cost.total"));
        }

        cluster.Execute("update islet.format set version = 2");
        Assert.Contains("Update Islet", Assert.Throws<InputException>(() => new ClusterLink(cluster.Address, "0.1.0")).Message);
    }

    [Theory]
    [InlineData("Password=", "Password=hunter2", "refused the user or the password")]
    [InlineData("Username=", "Username=hunter2", "refused the user or the password")]
    [InlineData("Database=", "Database=hunter2", "no such database")]
    public void A_refusal_by_the_server_quotes_nothing_from_the_connection_string(string part, string wrong, string expected)
    {
        string address = server.NewDatabase().Replace(part, wrong);

        InputException fault = Assert.Throws<InputException>(() => new ClusterLink(address, "1"));

        Assert.Contains(expected, fault.Message);
        Assert.DoesNotMatch("hunter2|s3cret|127.0.0.1", fault.ToString());
    }
}
