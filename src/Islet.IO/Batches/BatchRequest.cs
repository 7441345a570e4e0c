using Islet.IO.Projects;

namespace Islet.IO.Batches;

/// <summary>What to size, and where the results go.</summary>
/// <param name="ProjectPath">The project file, or its folder.</param>
/// <param name="SitesPath">The table of sites.</param>
/// <param name="Folder">Takes the journal and the results.</param>
internal sealed record BatchRequest(string ProjectPath, string SitesPath, string Folder)
{
    /// <summary>Changes to the project, made before those of each row.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>The sheet of a workbook of sites; null for the first.</summary>
    public string? Sheet { get; init; }

    /// <summary>The most threads to use on this machine.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The build whose results count: see <see cref="BuildName"/>.</summary>
    public string Version { get; init; } = BuildName.Current;
}
