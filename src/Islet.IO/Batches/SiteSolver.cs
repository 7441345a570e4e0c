using Islet.IO.Data;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using Islet.Studies;

namespace Islet.IO.Batches;

/// <summary>Sizes sites, here or on a worker, each on the thread that asks. Files are parsed once for all of them.</summary>
internal sealed class SiteSolver
{
    private readonly TaskFiles _files;
    private readonly FileDataSource _data;

    /// <param name="content">The bytes that have a SHA-256. It throws <see cref="IOException"/> where they are gone.</param>
    public SiteSolver(Func<string, CancellationToken, byte[]> content)
    {
        _files = new TaskFiles(content);
        _data = new FileDataSource(_files);
    }

    /// <summary>Whatever goes wrong is the outcome of this site alone.</summary>
    /// <exception cref="OperationCanceledException">It was stopped: the best design so far must not pass for the optimum.</exception>
    public SiteOutcome Solve(SiteTask task, CancellationToken cancellation)
    {
        try
        {
            _files.Current.Value = (task, cancellation);
            Project project = ProjectDocument.Parse(task.Project, ProjectFile.DefaultName).Project;
            Study study = Abandonable.Run(() => new Study(project, _data), cancellation);
            Result result = study.Optimize(project.Search.ToOptions().AmongMany() with { Threads = 1 }, progress: null, cancellation);
            cancellation.ThrowIfCancellationRequested();
            return new SiteOutcome
            {
                Status = result.Feasible ? SiteStatus.Ok : SiteStatus.Infeasible,
                Reason = result.Feasible ? null : result.Obstacles is [_, ..] why ? string.Join(' ', why) : Shortfall.Of(result),
                Warnings = result.Warnings,
                WeatherAt = study.Site.Weather is { Latitude: double north, Longitude: double east } ? new(north, east) : null,
                Fields = SiteFields.Of(result),
            };
        }
        catch (InputException fault)
        {
            return new SiteOutcome { Status = SiteStatus.Error, Errors = fault.Errors };
        }
        catch (Exception fault)
        {
            cancellation.ThrowIfCancellationRequested();
            return SiteOutcome.Mishap(
                MemoryShortage.Caused(fault) ? MemoryShortage.Message
                : fault is IOException ? fault.Message
                : $"Islet itself has failed: {fault.Message} ({fault.GetType().Name})");
        }
    }

    /// <summary>The files of the task in hand. One path may mean other bytes in the next, so the hash is its version.</summary>
    private sealed class TaskFiles(Func<string, CancellationToken, byte[]> content) : IFileStore
    {
        public AsyncLocal<(SiteTask Task, CancellationToken Cancellation)> Current { get; } = new();

        public string VersionOf(string path) => Current.Value.Task.Files[path];

        // The size was checked when the file was hashed.
        public byte[] Read(string path, long maxBytes) => content(VersionOf(path), Current.Value.Cancellation);
    }
}
