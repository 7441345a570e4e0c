using System.Diagnostics;
using Islet.IO.Batches;

namespace Islet.Cluster;

/// <summary>Sizes the sites that Quartz hands to this process. It reads and writes nothing but the database.</summary>
internal sealed class Worker : IDisposable
{
    /// <summary>A site that was begun this often and never ended is set aside.</summary>
    public const int MostTries = 3;

    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan NoteInterval = TimeSpan.FromMinutes(1);

    private readonly ReaderWriterLockSlim _company = new();
    private readonly WorkerOptions _options;
    private readonly Action<string> _notify;
    private readonly DatabaseRetry _retry;
    private readonly ClusterLink _link;
    private readonly SiteSolver _solver;
    private int _sized;

    /// <exception cref="InputException">The database cannot be used.</exception>
    public Worker(string? connectionString, WorkerOptions options, Action<string> notify)
    {
        (_options, _notify) = (options, notify);

        // Nobody watches a worker, so once it has started it outwaits any fault.
        _retry = new DatabaseRetry(_ => true, notify);
        _link = new ClusterLink(connectionString, BuildName.Current, options, () => new SiteJob(this));
        _solver = new SiteSolver((sha256, cancellation) => _retry.Run(() => _link.Store.ReadFile(sha256), cancellation)
            ?? throw new IOException("One of the site's files has been removed from the database. Run the batch again with --retry."));
    }

    /// <summary>How many sites it has finished.</summary>
    public int Sized => _sized;

    /// <summary>Takes jobs until it is canceled, or has been idle for as long as the options allow.</summary>
    public void Run(CancellationToken cancellation)
    {
        _retry.Run(_link.StartWorking, cancellation);
        _notify($"Islet {BuildName.Current} is ready to size sites, {_options.Threads} at a time.");
        HashSet<string> refused = [];
        (Stopwatch idle, Stopwatch quiet, int noted) = (Stopwatch.StartNew(), Stopwatch.StartNew(), 0);
        do
        {
            string? other = _retry.Run(() => _link.Store.OtherVersionWaiting(BuildName.Current), cancellation);
            if (other is not null && refused.Add(other))
            {
                _notify($"Refusing the sites that Islet {other} submitted: they need a worker of that version.");
            }

            if (_options.IdleExit is not null && _retry.Run(_link.HasJobs, cancellation))
            {
                idle.Restart();
            }
            else if (idle.Elapsed >= _options.IdleExit)
            {
                return;
            }

            if (Sized != noted && quiet.Elapsed >= NoteInterval)
            {
                _notify($"Sites sized so far: {noted = Sized}.");
                quiet.Restart();
            }
        }
        while (!cancellation.WaitHandle.WaitOne(LookInterval));
    }

    /// <summary>Sizes those of a job's sites that have no outcome: Quartz runs a job again if it cannot tell that it ended.</summary>
    public void RunJob(string job, string tryId, CancellationToken cancellation)
    {
        foreach (var (key, task, tries) in _retry.Run(() => _link.Store.SitesOf(job, BuildName.Current), cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            Size(key, task, tries, tryId, cancellation);
        }
    }

    /// <summary>Stops, and hands its unfinished sites back.</summary>
    public void Dispose()
    {
        _link.Dispose();
        _company.Dispose();
    }

    private void Size(string key, SiteTask task, int tries, string tryId, CancellationToken cancellation)
    {
        if (tries >= MostTries)
        {
            var outcome = SiteOutcome.Mishap(
                $"Set aside, since {MostTries} workers died while sizing it. It may need more memory. To try again, add --retry.");
            _retry.Run(() => _link.Store.Finish(key, outcome), cancellation);
            return;
        }

        // A crash counts against every site in the process. So one that has been through a crash runs alone, and takes no other with it.
        (Action enter, Action exit) = tries == 0
            ? ((Action, Action))(_company.EnterReadLock, _company.ExitReadLock)
            : (_company.EnterWriteLock, _company.ExitWriteLock);
        enter();
        try
        {
            Try(key, tryId, task, cancellation);
        }
        finally
        {
            exit();
        }
    }

    private void Try(string key, string tryId, SiteTask task, CancellationToken cancellation)
    {
        try
        {
            _retry.Run(() => _link.Store.BeginTry(key, tryId), cancellation);
            SiteOutcome outcome = _solver.Solve(task, cancellation);
            _retry.Run(() => _link.Store.Finish(key, outcome), cancellation);
            Interlocked.Increment(ref _sized);
        }
        catch (OperationCanceledException)
        {
            _retry.Run(() => _link.Store.ForgetTry(key, tryId), cancellation);
            throw;
        }
    }
}
