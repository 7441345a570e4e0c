using System.Text;
using Islet.Projects;

namespace Islet.IO.Projects;

/// <summary>Writes a project as a new TOML file. To change a file that a user wrote, see <see cref="ProjectEditor"/>.</summary>
internal static class ProjectWriter
{
    private const int LongestInlineTable = 100;

    /// <summary>Text that reads back as the same project. Keys at their defaults are left out.</summary>
    public static string Write(Project project)
    {
        StringBuilder text = new StringBuilder().Append(TomlText.Pair("format", TomlText.Value(project.Format))).Append('\n');
        WriteKeys(text, project, "");
        return text.ToString();
    }

    /// <summary>The project with its relative paths changed, so that it finds the same files from another folder.</summary>
    public static Project Rebased(Project project, string fromFolder, string toFolder) => WithPaths(project, file => Path.IsPathRooted(file)
        ? file
        : Path.GetRelativePath(Path.GetFullPath(toFolder), Path.GetFullPath(file, Path.GetFullPath(fromFolder))).Replace('\\', '/'));

    /// <summary>The project with the path of each file that it names changed.</summary>
    public static Project WithPaths(Project project, Func<string, string> change) =>
        ProjectKeys.Entries(project).Where(entry => entry.Key.Declaration.IsPath && entry.Value is not null).Aggregate(
            project,
            (changed, entry) => ProjectKeys.With(
                changed,
                entry.Path,
                entry.Value is IReadOnlyList<string> files ? files.Select(change).ToArray() : change((string)entry.Value!)));

    private static void WriteKeys(StringBuilder text, object section, string path)
    {
        var below = new List<(string Header, object Section, string Path)>();
        foreach ((KeyInfo key, object value) in TomlText.Given(section))
        {
            string inner = KeyPath.Append(path, key.Name);
            if (key.Kind == KeyKind.Several && value is IReadOnlyList<object> sources)
            {
                below.AddRange(sources.Select(source => (sources.Count > 1 ? $"[[{inner}]]" : $"[{inner}]", source, inner)));
            }
            else if (key.IsSection && (path.Length == 0 || TomlText.Value(value).Length > LongestInlineTable))
            {
                below.Add(($"[{inner}]", value, inner));
            }
            else
            {
                string written = key.Kind == KeyKind.Rows
                    ? TomlText.Lines(((IReadOnlyList<object>)value).Select(TomlText.Value))
                    : TomlText.Value(value);
                text.Append(TomlText.Pair(key.Name, written)).Append('\n');
            }
        }

        foreach ((string header, object inner, string innerPath) in below)
        {
            WriteKeys(text.Append('\n').Append(header).Append('\n'), inner, innerPath);
        }
    }
}
