using Islet.IO.Data;

namespace Islet.Web.Editing;

/// <summary>
/// A folder at or below the workbench's own. Every path is relative, and one that leads out of the workbench's is refused.
/// </summary>
internal sealed class Folder(string path, string root)
{
    private const int Depth = 3;
    private const int MostEntries = 20_000;
    private const int LongestStem = 80;
    private const int LongestExtension = 12;

    public FolderStore Store { get; } = new(path, confineTo: root);

    /// <summary>What is safe to keep of a name from a browser: its last part, without what any file system treats specially.</summary>
    public static string SafeName(string name)
    {
        string last = name[(name.LastIndexOfAny(['/', '\\']) + 1)..];
        string plain = string.Concat(last.Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' or ' ' ? c : '_')).Trim('.', ' ');
        string extension = Path.GetExtension(plain) is { Length: <= LongestExtension } found ? found : "";
        string stem = plain[..Math.Min(plain.Length - extension.Length, LongestStem)].TrimEnd('.', ' ');
        bool isDevice = stem.Split('.')[0].TrimEnd().ToUpperInvariant()
            is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];
        return (stem == "" ? "upload" : isDevice ? "_" + stem : stem) + extension;
    }

    /// <summary>The folder that holds a file.</summary>
    public Folder Around(string file) => new(Path.GetDirectoryName(Path.GetFullPath(file, path))!, root);

    /// <summary>The files here and a few levels down, without hidden ones and links.</summary>
    public IEnumerable<string> Files()
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = Depth,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.System | FileAttributes.ReparsePoint,
        };
        return (Directory.Exists(path) ? Directory.EnumerateFiles(path, "*", options) : []).Take(MostEntries)
            .Select(file => Path.GetRelativePath(path, file).Replace('\\', '/')).Order(StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Writes a new file and returns its name, numbered where another has the one wanted. No file is ever replaced.</summary>
    /// <param name="wanted">The name to try first.</param>
    /// <param name="bytes">The content.</param>
    /// <param name="permissions">Null for those of any new file.</param>
    /// <param name="reuse">A file of that name with the same content will do.</param>
    /// <exception cref="InputException">The place is out of bounds, or cannot be written.</exception>
    public string Add(string wanted, byte[] bytes, UnixFileMode? permissions, bool reuse = false)
    {
        for (int number = 1; ; number++)
        {
            string name = number == 1 ? wanted : $"{Path.ChangeExtension(wanted, null)}-{number}{Path.GetExtension(wanted)}";
            string place = Store.Resolve(name);
            if (!Path.Exists(place))
            {
                NewFile.Write(place, bytes, permissions);
                return name;
            }

            if (reuse && File.Exists(place) && new FileInfo(place).Length == bytes.Length
                && Store.Read(name, bytes.Length).SequenceEqual(bytes))
            {
                return name;
            }
        }
    }
}
