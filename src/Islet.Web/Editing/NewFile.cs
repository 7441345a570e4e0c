using Islet.IO.Output;

namespace Islet.Web.Editing;

/// <summary>Creates a file that never allows more than the given permissions, not even while it is being written.</summary>
internal static class NewFile
{
    /// <param name="place">The full path. A file that is there already is not replaced.</param>
    /// <param name="bytes">The content.</param>
    /// <param name="permissions">Null for those of any new file.</param>
    /// <exception cref="InputException">The place cannot be written.</exception>
    public static void Write(string place, byte[] bytes, UnixFileMode? permissions)
    {
        if (permissions is not UnixFileMode mode || OperatingSystem.IsWindows())
        {
            AtomicFile.Write(place, stream => stream.Write(bytes), overwrite: false);
            return;
        }

        bool created = false;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(place)!);
            using var file = new FileStream(
                place, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, UnixCreateMode = mode });
            created = true;

            // The umask may have taken some away.
            if (File.GetUnixFileMode(file.SafeFileHandle) != mode)
            {
                File.SetUnixFileMode(file.SafeFileHandle, mode);
            }

            file.Write(bytes);
            file.Flush(flushToDisk: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (created)
            {
                File.Delete(place);
            }

            throw new InputException($"Cannot write here. {fault.Message}", file: place);
        }
    }
}
