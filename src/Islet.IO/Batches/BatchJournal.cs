using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Islet.IO.Batches;

/// <summary>
/// The outcomes of a folder's sites, in a file that only grows. After the line <c>islet batch journal 1</c>, each line is
/// <c>CHECKSUM FINGERPRINT JSON</c>; one that a crash tore or a disk damaged fails its checksum, and its site is sized again.
/// Holding the file open keeps a second batch out of the folder. Safe on many threads.
/// </summary>
internal sealed class BatchJournal : IDisposable
{
    public const string FileName = "batch.journal";

    private const string Signature = "islet batch journal ";
    private const int ChecksumLength = 16;
    private const int FingerprintLength = 32;
    private const int JsonStart = ChecksumLength + FingerprintLength + 2;

    private static readonly byte[] Header = Encoding.ASCII.GetBytes(Signature + "1\n");

    private readonly Lock _gate = new();
    private readonly Dictionary<UInt128, (long Offset, int Length, bool IsMishap)> _index = [];
    private readonly HashSet<string> _versions = [];
    private readonly string _path;
    private readonly FileStream _file;
    private long _end;

    /// <exception cref="InputException">The file is in use, of a newer format, or not a journal.</exception>
    public BatchJournal(string folder)
    {
        _path = Path.Combine(folder, FileName);
        try
        {
            _file = new FileStream(_path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            string advice = fault is IOException ? "If another batch is running in this folder, wait for it or choose another --out. " : "";
            throw new InputException($"The journal cannot be opened. {advice}{fault.Message}", file: _path);
        }

        try
        {
            Guard(Load);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    /// <summary>The builds whose outcomes it held when it was opened.</summary>
    public IReadOnlyCollection<string> Versions => _versions;

    /// <summary>Whether there is an outcome that another try would only repeat.</summary>
    public bool IsSettled(UInt128 fingerprint)
    {
        lock (_gate)
        {
            return _index.TryGetValue(fingerprint, out var entry) && !entry.IsMishap;
        }
    }

    public SiteOutcome Read(UInt128 fingerprint)
    {
        lock (_gate)
        {
            (long offset, int length, _) = _index[fingerprint];
            byte[] json = new byte[length];
            _file.Position = offset;
            _file.ReadExactly(json);
            return JsonSerializer.Deserialize(json, BatchJson.Default.SiteOutcome)!;
        }
    }

    /// <summary>Returns once the outcomes are on the disk.</summary>
    /// <exception cref="InputException">The disk is full or gone.</exception>
    public void Append(params IEnumerable<(UInt128 Fingerprint, SiteOutcome Outcome)> outcomes) => Guard(() =>
    {
        foreach ((UInt128 fingerprint, SiteOutcome outcome) in outcomes)
        {
            byte[] body = Encoding.UTF8.GetBytes($"{fingerprint:x32} {JsonSerializer.Serialize(outcome, BatchJson.Default.SiteOutcome)}");
            byte[] line = [.. ChecksumOf(body), (byte)' ', .. body, (byte)'\n'];
            lock (_gate)
            {
                RandomAccess.Write(_file.SafeFileHandle, line, _end);
                _index[fingerprint] = (_end + JsonStart, line.Length - JsonStart - 1, outcome.IsMishap);
                _end += line.Length;
            }
        }

        RandomAccess.FlushToDisk(_file.SafeFileHandle);
    });

    public void Dispose() => _file.Dispose();

    private static byte[] ChecksumOf(ReadOnlySpan<byte> body) =>
        Encoding.ASCII.GetBytes(Convert.ToHexStringLower(SHA256.HashData(body), 0, ChecksumLength / 2));

    private static string? VersionIn(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json);
        return json.StartsWith("{\"version\":\""u8) && reader.Read() && reader.Read() && reader.Read() ? reader.GetString() : null;
    }

    private void Load()
    {
        byte[] buffer = new byte[1 << 16];
        ReadOnlySpan<byte> start = buffer.AsSpan(0, RandomAccess.Read(_file.SafeFileHandle, buffer.AsSpan(0, Header.Length), 0));

        // After a power cut, a new file may hold part of its first line, or zeros.
        if (_file.Length <= Header.Length && Header.AsSpan().StartsWith(start.TrimEnd((byte)0)))
        {
            RandomAccess.Write(_file.SafeFileHandle, Header, 0);
        }
        else if (!start.SequenceEqual(Header))
        {
            throw new InputException(
                Encoding.ASCII.GetString(start).StartsWith(Signature, StringComparison.Ordinal)
                    ? "A newer Islet wrote this journal. Update Islet, or choose another --out."
                    : "This is not the journal of a batch. Move it away, or choose another --out.",
                file: _path);
        }

        _end = Header.Length;
        for (int count; (count = RandomAccess.Read(_file.SafeFileHandle, buffer, _end)) > 0;)
        {
            ReadOnlySpan<byte> rest = buffer.AsSpan(0, count);
            for (int length; (length = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(length + 1)..])
            {
                Index(rest[..length]);
                _end += length + 1;
            }

            if (rest.Length == count && _end + count >= _file.Length)
            {
                _file.SetLength(_end);
            }
            else if (rest.Length == buffer.Length)
            {
                buffer = new byte[2 * buffer.Length];
            }
        }
    }

    private void Index(ReadOnlySpan<byte> line)
    {
        if (line.Length > JsonStart && line.StartsWith(ChecksumOf(line[(ChecksumLength + 1)..])))
        {
            var fingerprint = UInt128.Parse(
                line.Slice(ChecksumLength + 1, FingerprintLength), NumberStyles.HexNumber, CultureInfo.InvariantCulture);

            // Inside a JSON string these quotes would be escaped, so the text can only be the field itself.
            _index[fingerprint] = (_end + JsonStart, line.Length - JsonStart, line.IndexOf("\"is_mishap\":true"u8) >= 0);
            _versions.UnionWith(VersionIn(line[JsonStart..]) is string version ? [version] : BuildName.Unrecorded);
        }
    }

    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (IOException fault)
        {
            throw new InputException($"Cannot keep the journal here. {fault.Message}", file: _path);
        }
    }
}
