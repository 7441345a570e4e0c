using Islet.IO.Data;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Resources;

namespace Islet.IO;

/// <summary>Reads project files.</summary>
public static class ProjectFile
{
    internal const string DefaultName = "project.toml";

    /// <summary>Reads a project and the data files that it names.</summary>
    /// <param name="path">The TOML file, or a folder that holds a <c>project.toml</c>.</param>
    /// <param name="settings">Changes to it, each as <c>KEY=VALUE</c>, such as <c>pv.count=200</c>.</param>
    /// <exception cref="InputException">The project or a data file cannot be used.</exception>
    public static Study Open(string path, IEnumerable<string>? settings = null) => Read(path, settings).Open(DataBeside(path));

    /// <summary>Reads and checks a project, but not its data files.</summary>
    internal static ProjectDocument Read(string path, IEnumerable<string>? settings = null)
    {
        var store = new FolderStore(FolderOf(path));
        List<Setting> changes = [.. (settings ?? []).Select(Setting.Parse)];
        return ProjectDocument.Parse(
            ProjectText.Read(new FolderStore("."), FileOf(path)), changes, project => MissingFiles(project, store));
    }

    /// <summary>The folder that the project's paths start from.</summary>
    internal static string FolderOf(string path) =>
        Path.GetDirectoryName(new FolderStore(".").Resolve(FileOf(path))) ?? Directory.GetCurrentDirectory();

    internal static FileDataSource DataBeside(string path) => new(new FolderStore(FolderOf(path)));

    internal static string FileOf(string path) => path.Length == 0 || Directory.Exists(path) ? Path.Combine(path, DefaultName) : path;

    private static List<InputError> MissingFiles(Project project, FolderStore store)
    {
        var errors = new List<InputError>();
        foreach (KeyEntry entry in ProjectKeys.Entries(project))
        {
            foreach (string file in entry.Files.Take(ResourceRules.MostWeatherFiles))
            {
                try
                {
                    store.VersionOf(file);
                }
                catch (InputException fault)
                {
                    errors.Add(new(fault.Errors[0].Message, entry.Path));
                }
            }
        }

        return errors;
    }
}
