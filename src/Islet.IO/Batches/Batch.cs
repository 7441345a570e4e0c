using Islet.IO.Output;
using Islet.Optimization;
using Islet.Results;

namespace Islet.IO.Batches;

/// <summary>
/// A batch that is open in its folder: which sites still need sizing, and what came of the others. Sites are known by the fingerprint of
/// their inputs, so rows may be added, renamed or reordered freely, and equal sites are sized once.
/// </summary>
internal sealed class Batch : IDisposable
{
    public const string SitesFile = "sites.csv";
    public const string MapFile = "sites.geojson";
    public const string ReportFile = "report.html";

    private const int SitesPerLookUp = 100;

    // Zero for a row that cannot be sized. Its errors are found again when they are written.
    private readonly UInt128[] _fingerprints;
    private readonly HashSet<PendingSite> _outdated = [];
    private readonly BatchJournal _journal;
    private readonly BatchProgress _progress;

    /// <summary>Checks every row and hashes every file, before anything is written.</summary>
    /// <exception cref="InputException">The project, the table as a whole or the folder cannot be used.</exception>
    public Batch(BatchRequest request, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        (Request, Inputs) = (request, new BatchInputs(request));
        _fingerprints = new UInt128[Inputs.Table.Count];
        string[] weather = CheckRows(progress, cancellation);
        RefuseFaultyProject();

        StagedFiles.Prepare(request.Folder);
        string[] outputs = [SitesFile, MapFile, ReportFile, BatchJournal.FileName];
        OutputGuard.SpareInputs(Inputs.Paths.Select(path => new InputFile(path, "", "")), ".", request.Folder, outputs);
        _journal = new BatchJournal(request.Folder);

        // Sites on the same weather follow each other, so that a small cache parses each file once, however many there are.
        Pending =
        [
            .. Enumerable.Range(0, Count).Where(row => _fingerprints[row] != 0 && !_journal.IsSettled(_fingerprints[row]))
                .GroupBy(row => _fingerprints[row], (fingerprint, rows) => new PendingSite(fingerprint, rows.First(), rows.Count()))
                .OrderBy(site => weather[site.Row], StringComparer.Ordinal),
        ];
        int unfinished = Pending.Sum(site => site.Rows);
        Reused = _fingerprints.Count(fingerprint => fingerprint != 0) - unfinished;
        _progress = new BatchProgress(Count, Count - unfinished);
        try
        {
            FindOutdated(_journal.Versions, fingerprints => fingerprints.Where(_journal.IsSettled), cancellation);
        }
        catch
        {
            _journal.Dispose();
            throw;
        }
    }

    public BatchRequest Request { get; }

    public BatchInputs Inputs { get; }

    /// <summary>The number of sites.</summary>
    public int Count => _fingerprints.Length;

    /// <summary>How many sites the journal had already.</summary>
    public int Reused { get; }

    /// <summary>How many of the pending sites have a stored result from before a correction.</summary>
    public int Outdated => _outdated.Sum(site => site.Rows);

    public int Finished => _progress.Finished;

    /// <summary>How far it has come, and the time left.</summary>
    public WorkProgress Progress => _progress.Now();

    /// <summary>What was left to size when the batch was opened, in the best order.</summary>
    public IReadOnlyList<PendingSite> Pending { get; }

    public SiteTask TaskOf(PendingSite site) => Inputs.Prepare(Inputs.Table.Row(site.Row)).Task;

    /// <summary>Adds to <see cref="Outdated"/> the pending sites that a store has under a lower results revision.</summary>
    /// <param name="versions">The builds whose results the store holds.</param>
    /// <param name="stored">Picks the fingerprints that have a result there.</param>
    /// <param name="cancellation">Stops the search.</param>
    public void FindOutdated(IEnumerable<string> versions, Func<UInt128[], IEnumerable<UInt128>> stored, CancellationToken cancellation)
    {
        string[] earlier = [.. versions.Where(version => BuildName.RevisionOf(version) < BuildName.RevisionOf(Request.Version))];
        PendingSite[] unknown = earlier.Length == 0 ? [] : [.. Pending.Except(_outdated)];
        BatchThreads.Each(unknown.Chunk(SitesPerLookUp), Request.Threads, LookUp, cancellation);

        void LookUp(PendingSite[] sites)
        {
            Dictionary<UInt128, PendingSite> byEarlierFingerprint = (
                from site in sites
                let task = TaskOf(site)
                from version in earlier
                select ((task with { Version = version }).Fingerprint(), site)).ToDictionary();
            PendingSite[] found = [.. stored([.. byEarlierFingerprint.Keys]).Select(fingerprint => byEarlierFingerprint[fingerprint])];
            lock (_outdated)
            {
                _outdated.UnionWith(found);
            }
        }
    }

    /// <summary>Sizes the pending sites on this machine.</summary>
    public void Run(IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        var solver = new SiteSolver((sha256, _) => Inputs.Files.Content(sha256));
        progress?.Report(Progress);
        BatchThreads.Each(Pending, Request.Threads, Size, cancellation);

        void Size(PendingSite site)
        {
            Record([(site, solver.Solve(TaskOf(site), cancellation))]);
            progress?.Report(Progress);
        }
    }

    /// <summary>Returns once the outcomes are on the disk.</summary>
    public void Record(IReadOnlyList<(PendingSite Site, SiteOutcome Outcome)> finished)
    {
        _journal.Append(finished.Select(one => (one.Site.Fingerprint, one.Outcome with { Version = Request.Version })));
        _progress.Add(finished.Sum(one => one.Site.Rows));
    }

    /// <summary>Every site in the table's order, once all are finished. Each is read from the disk as it is asked for.</summary>
    public IEnumerable<SiteResult> Results(CancellationToken cancellation = default)
    {
        bool placedByTable = Inputs.Table.Columns.Any(column => column.IsCoordinate);
        for (int index = 0; index < Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            SiteRow row = Inputs.Table.Row(index);
            SiteOutcome outcome =
                _fingerprints[index] == 0 ? new() { Status = SiteStatus.Error, Errors = [] } : _journal.Read(_fingerprints[index]);
            outcome = outcome.Errors is { } errors ? outcome with { Reason = string.Join(' ', ErrorsOf(row, errors)) } : outcome;

            // The project's own weather would put every site on one spot.
            bool placedByWeather = !placedByTable
                && row.Settings.Any(setting => setting.Key is "weather" or "weather.file" or "weather.latitude" or "weather.longitude");
            yield return new(row, outcome, placedByWeather ? outcome.WeatherAt : row.Coordinates);
        }
    }

    public void Dispose() => _journal.Dispose();

    /// <summary>Fills in the fingerprints, and returns the hash of each row's weather or, without any, of its first file.</summary>
    private string[] CheckRows(IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        string[] weather = new string[Count];
        BatchThreads.Each(Enumerable.Range(0, Count), Request.Threads, Check, cancellation);
        return weather;

        void Check(int row)
        {
            progress?.Report(new WorkProgress("Checking the sites", (double)row / Count));
            try
            {
                SiteTask task = Inputs.Prepare(Inputs.Table.Row(row)).Task;

                // The files are listed in the order of the project's keys, where the weather comes first.
                (_fingerprints[row], weather[row]) = (task.Fingerprint(), task.Files.Values.FirstOrDefault(""));
            }
            catch (InputException)
            {
                _fingerprints[row] = 0;
            }
        }
    }

    /// <summary>The project may leave keys to the table, so it is at fault only where it fails every row in the same way.</summary>
    private void RefuseFaultyProject()
    {
        if (Array.Exists(_fingerprints, fingerprint => fingerprint != 0))
        {
            return;
        }

        InputError[]? common = null;
        for (int index = 0; index < Count && common is not []; index++)
        {
            SiteRow row = Inputs.Table.Row(index);
            if (row.Errors.Count == 0)
            {
                InputError[] errors = [.. ErrorsOf(row, []).Where(error => error.File != row.Place.File)];
                common = [.. common?.Intersect(errors) ?? errors];
            }
        }

        if (common is [_, ..])
        {
            throw new InputException(common);
        }
    }

    /// <summary>The faults of the row or else those that sizing it found, each with its file and line.</summary>
    private IReadOnlyList<InputError> ErrorsOf(SiteRow row, IReadOnlyList<InputError> found)
    {
        try
        {
            return Inputs.Prepare(row).Document.Locate(new InputException(found)).Errors;
        }
        catch (InputException fault)
        {
            return fault.Errors;
        }
    }
}

/// <summary>A task that has no outcome yet.</summary>
/// <param name="Fingerprint">Of the task.</param>
/// <param name="Row">The first row that gives it.</param>
/// <param name="Rows">How many do.</param>
internal readonly record struct PendingSite(UInt128 Fingerprint, int Row, int Rows);

/// <summary>A finished site.</summary>
internal sealed record SiteResult(SiteRow Row, SiteOutcome Outcome, Coordinates? Coordinates);
