using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Islet.IO.Batches;

/// <summary>All that decides a site's result, and nothing else: it can be sized from this on any machine.</summary>
/// <param name="Version">The <see cref="BuildName"/> of the Islet that is to size it.</param>
/// <param name="Project">The project with the row applied, as TOML without comments or defaults.</param>
/// <param name="Files">The SHA-256 of each file that the project names, by its path there.</param>
internal sealed record SiteTask(string Version, string Project, IReadOnlyDictionary<string, string> Files)
{
    /// <summary>The first half of a SHA-256 over all three.</summary>
    public UInt128 Fingerprint()
    {
        IEnumerable<string> hashes = Files.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => file.Value);
        byte[] all = Encoding.UTF8.GetBytes(string.Join('\0', [Version, Project, .. hashes]));
        return BinaryPrimitives.ReadUInt128BigEndian(SHA256.HashData(all));
    }
}
