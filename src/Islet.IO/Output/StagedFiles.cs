namespace Islet.IO.Output;

/// <summary>
/// Writes files under temporary names and moves them into place only once all are whole, so a failed or interrupted write leaves
/// the earlier ones as they were. A replaced file keeps its permissions. Folders are created, and cleared of the temporary files of
/// killed runs. A place that cannot be written throws <see cref="InputException"/>.
/// </summary>
internal sealed class StagedFiles : IDisposable
{
    private readonly List<(string Temporary, string Target)> _staged = [];
    private readonly Dictionary<string, StagingClaim> _claims = [];

    /// <summary>Creates a folder and finds out, before any long work, whether files can be written in it.</summary>
    public static void Prepare(string folder)
    {
        using var probe = new StagedFiles();
        Guard(folder, () => probe.Stage(Path.Combine(Directory.CreateDirectory(folder).FullName, "probe"), _ => { }));
    }

    /// <summary>Safe on many threads. <paramref name="write"/> may close the stream.</summary>
    public void Add(string path, Action<Stream> write) => Guard(path, () => Stage(path, write));

    /// <summary>Moves all into place or, where one cannot be (a workbook that is open in Excel), none.</summary>
    public void Commit(bool overwrite = true)
    {
        var moved = new List<(string Target, string? Backup)>();
        try
        {
            foreach ((string temporary, string target) in _staged)
            {
                bool replaces = overwrite && File.Exists(target);
                string? backup = replaces && _staged.Count > 1 ? temporary + ".old" : null;

                // On Windows, Replace keeps the earlier file's access list, and Move does not.
                Guard(target, replaces ? () => File.Replace(temporary, target, backup) : () => File.Move(temporary, target, overwrite));
                moved.Add((target, backup));
            }
        }
        catch (InputException)
        {
            foreach ((string target, string? backup) in moved)
            {
                Guard(target, backup is null ? () => File.Delete(target) : () => File.Move(backup, target, overwrite: true));
            }

            throw;
        }

        _staged.Clear();
        foreach (string backup in moved.Select(file => file.Backup).OfType<string>())
        {
            Guard(backup, () => File.Delete(backup));
        }
    }

    public void Dispose()
    {
        foreach ((string temporary, _) in _staged)
        {
            File.Delete(temporary);
        }

        _staged.Clear();
        foreach (StagingClaim claim in _claims.Values)
        {
            claim.Dispose();
        }

        _claims.Clear();
    }

    private static void Guard(string path, Action action)
    {
        try
        {
            if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            {
                throw new InputException("A file or folder to write needs a name.");
            }

            action();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write here. {fault.Message}", file: path);
        }
    }

    private StagingClaim ClaimIn(string folder)
    {
        lock (_claims)
        {
            return _claims.TryGetValue(folder, out StagingClaim? claim) ? claim : _claims[folder] = new(folder);
        }
    }

    private void Stage(string path, Action<Stream> write)
    {
        // Through a link, the file that it points to is replaced, not the link.
        var file = new FileInfo(path);
        string target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        if (Directory.Exists(target))
        {
            throw new IOException("It is a folder.");
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
        string temporary = ClaimIn(folder).NewPath();
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 1 << 16 };
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            // The new content of a private file must not be open to others while it is written.
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using (var stream = new FileStream(temporary, options))
        {
            lock (_staged)
            {
                _staged.Add((temporary, target));
            }

            write(stream);
        }

        // Without this, a power cut soon after the move could leave an empty file under the final name.
        using (var written = File.OpenHandle(temporary, FileMode.Open, FileAccess.Write))
        {
            RandomAccess.FlushToDisk(written);
        }

        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }
    }
}
