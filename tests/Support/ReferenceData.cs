namespace Islet.Tests.Support;

/// <summary>Third-party files and independently computed results. They are not ours to distribute, so they are read in place.</summary>
internal static class ReferenceData
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("ISLET_REFERENCE_DATA") ?? Repository.PathOf("../shared");

    public static string Case(string name) => Find("cases", name);

    public static string Data(string relativePath) => Find("data", relativePath);

    public static string Acceptance(string relativePath) => Find("acceptance", relativePath);

    private static string Find(string subfolder, string name)
    {
        Repository.Require(Directory.Exists(Path.Combine(Folder, subfolder)), "the reference data (set ISLET_REFERENCE_DATA)");
        return Path.GetFullPath(Path.Combine(Folder, subfolder, name));
    }
}
