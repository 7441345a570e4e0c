using System.Text;

namespace Islet.IO.Output;

/// <summary>
/// Shows that the temporary files <c>.islet-ID-*.tmp</c> in a folder belong to a run that is alive: it keeps <c>.islet-ID.tmp</c> locked.
/// The system frees the lock however the run ends, so a later run can tell what is safe to delete.
/// </summary>
internal sealed class StagingClaim : IDisposable
{
    private const string Prefix = ".islet-";
    private const string Suffix = ".tmp";

    // Where no lock tells whether a run is alive, its files must all have been untouched for this long.
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    // A lock on a shared disk may not be seen from another machine, so a claim says where it holds.
    private static readonly byte[] ThisMachine = Encoding.UTF8.GetBytes($"locked on {Environment.MachineName}\n");

    private readonly string _stem;
    private readonly FileStream _lock;
    private int _files;

    /// <summary>Also deletes what dead runs have left in the folder.</summary>
    public StagingClaim(string folder)
    {
        RemoveAbandoned(folder);
        _stem = Path.Combine(folder, $"{Prefix}{Guid.NewGuid():N}");
        _lock = new(_stem + Suffix, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
        try
        {
            // Some file systems have no locks. There the claim stays empty, and only its age counts.
            if (ReadUnlessLocked(_stem + Suffix) is null)
            {
                _lock.Write(ThisMachine);
            }
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    /// <summary>The path for one more temporary file. Safe on many threads.</summary>
    public string NewPath() => $"{_stem}-{Interlocked.Increment(ref _files)}{Suffix}";

    public void Dispose() => _lock.Dispose();

    private static void RemoveAbandoned(string folder)
    {
        var hiddenToo = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        FileInfo[] temporaries = new DirectoryInfo(folder).GetFiles($"{Prefix}*{Suffix}*", hiddenToo);
        foreach (IGrouping<string, FileInfo> run in temporaries.GroupBy(ClaimNameOf))
        {
            try
            {
                if (IsAbandoned(Path.Combine(folder, run.Key), run))
                {
                    // The claim goes last, so that it still speaks for the rest if this run is killed too.
                    run.OrderBy(file => file.Name == run.Key).ToList().ForEach(file => file.Delete());
                }
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // Another user's files, or ones that another run has just removed. They must not stop this run.
            }
        }
    }

    private static string ClaimNameOf(FileInfo file) => Prefix + file.Name[Prefix.Length..].Split('-', '.')[0] + Suffix;

    private static bool IsAbandoned(string claimPath, IEnumerable<FileInfo> files)
    {
        // An empty claim is not opened: its run may be just about to lock it.
        byte[]? claim = new FileInfo(claimPath) is { Exists: true, Length: > 0 and < 1000 } ? ReadUnlessLocked(claimPath) : [];
        return claim is not null
            && (claim.SequenceEqual(ThisMachine) || files.All(file => DateTime.UtcNow - file.LastWriteTimeUtc > AbandonedAfter));
    }

    private static byte[]? ReadUnlessLocked(string path)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
