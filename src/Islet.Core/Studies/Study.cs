using Islet.Optimization;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using Islet.Simulation;

namespace Islet;

/// <summary>A checked project with its series worked out, ready to simulate or optimize. It is safe to use from many threads.</summary>
public sealed class Study
{
    /// <summary>Checks and prepares a project that names no files.</summary>
    /// <exception cref="InputException">The project cannot be used.</exception>
    public Study(Project project)
        : this(project, data: null)
    {
    }

    internal Study(Project project, IDataSource? data)
        : this(project, SiteBuilder.Build(ProjectRules.Checked(project), data), data)
    {
    }

    internal Study(Project project, Site site, IDataSource? data = null) => (Model, Data) = (new(project, site), data);

    /// <summary>The project.</summary>
    public Project Project => Model.Project;

    internal PlantModel Model { get; }

    internal Site Site => Model.Site;

    internal IDataSource? Data { get; }

    /// <summary>The project file and other inputs that are not series, for the record in each result.</summary>
    internal IReadOnlyList<InputFile> Files { get; init; } = [];

    /// <summary>A study of a changed project. Files that were read already are not read again.</summary>
    /// <exception cref="InputException">The project cannot be used.</exception>
    public Study With(Project project) => new(project, Data) { Files = Files };

    /// <summary>Simulates one design. What the design leaves out must be fixed in the project.</summary>
    /// <exception cref="InputException">A size is not fixed, or the design holds a key or value that the project cannot take.</exception>
    public Result Simulate(Design? design = null, CancellationToken cancellation = default) =>
        Simulate(design, Environment.ProcessorCount, cancellation);

    internal Result Simulate(Design? design, int threads, CancellationToken cancellation)
    {
        List<string> warnings = [];
        double[] values = Model.Layout.Resolve(design, warnings);
        return new ResultBuilder(Model, values, Project.Outages.Method, threads, cancellation).Build(Files, warnings);
    }

    /// <summary>Finds the least-cost design that meets the limits. Canceling returns the best design so far.</summary>
    /// <exception cref="InputException">The project gives a search nothing to aim for.</exception>
    public Result Optimize(
        OptimizeOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default) =>
        new Optimizer(Model, Files, options ?? Project.Search.ToOptions(), progress, cancellation).Run();
}
