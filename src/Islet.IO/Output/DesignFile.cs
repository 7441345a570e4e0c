using Islet.IO.Data;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Results;

namespace Islet.IO.Output;

/// <summary><c>design.toml</c>: the project with every size fixed, and with paths that lead from where it is written.</summary>
internal static class DesignFile
{
    public static string Text(Project project, Design design, string projectFolder, string folder)
    {
        Project fixedSizes = ProjectKeys.With(project, design.Values);

        // Past a symbolic link ".." has two meanings, and which one holds depends on the way the file is opened.
        bool climbsSafely = Path.GetRelativePath(folder, projectFolder)
            == Path.GetRelativePath(OutputGuard.RealPath(folder), OutputGuard.RealPath(projectFolder));
        Project moved = climbsSafely
            ? ProjectWriter.Rebased(fixedSizes, projectFolder, folder)
            : ProjectWriter.WithPaths(fixedSizes, new FolderStore(projectFolder).Resolve);
        return "# The project with its sizes fixed. To get its figures again: islet simulate design.toml\n" + ProjectWriter.Write(moved);
    }
}
