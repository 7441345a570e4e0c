using System.Diagnostics;
using Islet.IO.Batches;
using Islet.IO.Data;
using Islet.Optimization;

namespace Islet.Cluster;

/// <summary>Submits a batch's pending sites to the cluster and collects their outcomes. The queue outlives it.</summary>
internal sealed class ClusterBatch : IDisposable
{
    // Queuing holds a lock that workers need, so it goes in short turns.
    public const int SitesPerTurn = 100;

    // A job costs the one database more than a site does, so sites share jobs, as long as that leaves enough to keep all workers busy.
    private const int UsualSitesPerJob = 20;
    private const int EnoughJobs = 1000;

    // Jobs run in order, so only the front of the queue is watched, and a look costs the same however long the queue is.
    private const int WatchedSites = 5000;

    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan StallInterval = TimeSpan.FromMinutes(1);

    private readonly HashSet<string> _uploaded = [];
    private readonly ClusterLink _link;
    private readonly DatabaseRetry _retry;

    /// <exception cref="InputException">The database cannot be used.</exception>
    public ClusterBatch(string? connectionString, string version, Action<string> notify)
    {
        _link = new ClusterLink(connectionString, version);
        _retry = new DatabaseRetry(DatabaseFault.MayPass, notify);
    }

    /// <summary>Null to choose by the length of the batch.</summary>
    public int? SitesPerJob { get; init; }

    /// <summary>Whether sites that were set aside get new tries.</summary>
    public bool RetriesMishaps { get; init; }

    /// <summary>Has the batch count the sites whose result in the database is from before a correction.</summary>
    public void FindOutdated(Batch batch, CancellationToken cancellation) => batch.FindOutdated(
        batch.Pending.Count == 0 ? [] : _retry.Run(_link.Store.Versions, cancellation),
        fingerprints => _retry.Run(() => _link.Store.Settled(fingerprints), cancellation),
        cancellation);

    /// <summary>Returns when every site has its outcome in the batch's journal. Canceling stops this process only.</summary>
    public void Run(Batch batch, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        int queued = 0;
        foreach (PendingSite[] turn in batch.Pending.Chunk(SitesPerTurn))
        {
            if (RetriesMishaps)
            {
                _retry.Run(() => _link.Store.RemoveMishaps(KeysOf(turn)), cancellation);
            }

            Submit(batch, turn, cancellation);
            queued += turn.Length;
            progress?.Report(new WorkProgress("Queuing the sites", (double)queued / batch.Pending.Count));
        }

        Collect(batch, progress, cancellation);
    }

    /// <summary>Takes the batch's unfinished sites out of the queue, and returns how many there were.</summary>
    public int Withdraw(Batch batch, CancellationToken cancellation) => batch.Pending.Chunk(SitesPerTurn).Select(KeysOf).Sum(keys =>
    {
        cancellation.ThrowIfCancellationRequested();
        _retry.Run(() => _link.Dequeue(_link.Store.JobsOf(keys)), cancellation);
        return _retry.Run(() => _link.Store.RemoveUnfinished(keys), cancellation);
    });

    public void Dispose() => _link.Dispose();

    private static string[] KeysOf(IEnumerable<PendingSite> sites) => [.. sites.Select(site => SiteStore.KeyOf(site.Fingerprint))];

    /// <summary>Files, then tasks, then jobs: whatever a worker is handed is whole, and what is there already is left alone.</summary>
    private void Submit(Batch batch, PendingSite[] sites, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        int sitesPerJob = SitesPerJob ?? Math.Clamp(batch.Pending.Count / EnoughJobs, 1, UsualSitesPerJob);
        SiteTask[] tasks = Array.ConvertAll(sites, batch.TaskOf);
        foreach (string sha256 in tasks.SelectMany(task => task.Files.Values).Where(_uploaded.Add))
        {
            try
            {
                _retry.Run(() => _link.Store.AddFile(sha256, () => batch.Inputs.Files.Content(sha256)), cancellation);
            }
            catch (IOException changed)
            {
                throw new InputException(changed.Message);
            }
        }

        string[] keys = KeysOf(sites);
        _retry.Run(() => _link.Store.AddTasks(tasks, sitesPerJob), cancellation);
        _retry.Run(() => _link.Enqueue(_link.Store.JobsOf(keys)), cancellation);
    }

    private void Collect(Batch batch, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        var waiting = new Queue<PendingSite>(batch.Pending);
        Dictionary<string, PendingSite> watched = [];
        var stall = Stopwatch.StartNew();
        while (waiting.Count + watched.Count > 0)
        {
            while (watched.Count < WatchedSites && waiting.TryDequeue(out PendingSite site))
            {
                watched[SiteStore.KeyOf(site.Fingerprint)] = site;
            }

            List<(string Key, SiteOutcome Outcome)> finished = _retry.Run(() => _link.Store.Outcomes([.. watched.Keys]), cancellation);
            if (finished.Count > 0)
            {
                batch.Record(finished.ConvertAll(one => (watched[one.Key], one.Outcome)));
                finished.ForEach(one => watched.Remove(one.Key));
                stall.Restart();
            }
            else if (stall.Elapsed >= StallInterval)
            {
                // A job may have been lost: withdrawn by another batch with the same site, or ended by a fault.
                foreach (PendingSite[] turn in watched.Values.Chunk(SitesPerTurn))
                {
                    Submit(batch, turn, cancellation);
                }

                stall.Restart();
            }

            int workers = _retry.Run(_link.CountWorkers, cancellation);
            string crew = workers > 0 ? Wording.Count(workers, "worker") : $"waiting for a worker of version {batch.Request.Version}";
            WorkProgress done = batch.Progress;
            progress?.Report(done with { Stage = $"{done.Stage}, {crew}" });
            cancellation.WaitHandle.WaitOne(finished.Count < WatchedSites / 2 && watched.Count > 0 ? LookInterval : TimeSpan.Zero);
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
