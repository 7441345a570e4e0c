using Islet.IO.Projects;
using Islet.IO.Tests.Cases;

namespace Islet.IO.Tests.Projects;

public class ExampleRoundTripTests
{
    [Theory]
    [MemberData(nameof(ExampleTests.Files), MemberType = typeof(ExampleTests))]
    public void An_example_is_the_same_project_once_it_is_written_again(string file)
    {
        var project = ProjectFile.Read(Repository.PathOf($"examples/{file}")).Project;
        using var folder = new TempFolder();

        Assert.Equivalent(project, ProjectFile.Read(folder.Write("again.toml", ProjectWriter.Write(project))).Project, strict: true);
    }
}
