namespace Islet.IO.Tests.Cases;

/// <summary>A project file in a folder of its own, beside a year.csv with these columns and a row for each hour.</summary>
internal sealed class ProjectOnDisk : IDisposable
{
    private readonly string _path;

    public ProjectOnDisk(string toml, string heading = null, Func<int, string> row = null)
    {
        _path = Folder.Write("project.toml", toml);
        if (heading is not null)
        {
            Folder.Write("year.csv", Data.Samples.Csv(heading, Enumerable.Range(0, 8760).Select(row)));
        }
    }

    public TempFolder Folder { get; } = new();

    public Study Open(params string[] settings) => ProjectFile.Open(_path, settings);

    public void Dispose() => Folder.Dispose();
}
