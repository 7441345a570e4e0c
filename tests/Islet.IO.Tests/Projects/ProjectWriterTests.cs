using CsCheck;
using Islet.IO.Projects;
using Islet.Projects;
using static Islet.IO.Tests.Projects.Sample;
using Size = Islet.Projects.Size;

namespace Islet.IO.Tests.Projects;

public class ProjectWriterTests
{
    [Fact]
    public void No_proof_is_written_as_none()
    {
        Project project = ProjectDocument.Parse(Examples.Text("village"), "p.toml", [Setting.Parse("search.gap=none")]).Project;

        string text = ProjectWriter.Write(project);

        Assert.Contains("\ngap = \"none\"\n", text);
        Assert.Equal(project.Search, ProjectDocument.Parse(text, "p.toml").Project.Search);
    }

    [Fact]
    public void Only_what_differs_from_the_defaults_is_written() => Assert.Equal(
        """
        format = 1

        [load]
        profile = "ieee-rts"
        peak_kw = 5

        [[pv]]
        name = "east"
        count = { min = 0, max = 100 }
        output = { file = "east.csv" }
        capital_cost = 1000
        life_years = 25

        [[pv]]
        name = "west roof"
        output = { file = "west.csv" }
        capital_cost = 0
        life_years = 20

        """,
        ProjectWriter.Write(Read(
            TwoArrays, "name=none", "weather=none", "battery=none", "economics.years=20",
            "pv.east.output.file=east.csv", "pv.west roof.output.file=west.csv", "pv.west roof.capital_cost=0")));

    [Fact]
    public void Every_declared_key_reads_back_as_it_was_written()
    {
        var project = new Project { Load = new() };
        foreach ((string path, KeyInfo key)
            in SectionInfo.Root.Descendants().Where(entry => !entry.Key.IsSection && entry.Path != "format"))
        {
            project = ProjectKeys.With(project, path, key.Kind switch
            {
                KeyKind.Number => 1 / 3.0,
                KeyKind.Integer => 7,
                KeyKind.Boolean => key.Default is not true,
                KeyKind.Choice => key.Choices[^1],
                KeyKind.Size => Size.Range(0.1, 1e21, 0.7),
                KeyKind.Numbers => new[] { 2, -1e-9 },
                KeyKind.Texts => new[] { "a", "b" },
                KeyKind.NamedTexts => new Dictionary<string, IReadOnlyList<string>> { ["meter no."] = ["a", "7"], ["b"] = ["c"] },
                KeyKind.NamedNumbers => new Dictionary<string, double> { ["patch.pv.count"] = 2 },
                KeyKind.Rows => key.ListOf([key.Section.Keys.Aggregate(
                    key.Section.Create(), (row, column) => column.With(row, column.Kind switch
                    {
                        KeyKind.Text => path,
                        KeyKind.Choice => Enum.GetValues(column.ValueType).GetValue(1),
                        KeyKind.Integer => 3,
                        _ => 0.25,
                    }))]),
                _ => path,
            });
        }

        var binder = new ProjectBinder();
        Project read = binder.Bind(TomlDocument.Parse(ProjectWriter.Write(project), "p.toml").Root);

        Assert.Empty(binder.Errors);
        Assert.Equivalent(project, read, strict: true);
    }

    [Fact]
    public void Any_name_and_any_size_read_back_exactly()
    {
        Gen<string> name = Gen.OneOf("\"", "\\", "\n", "\t", "\0", "\u007F", "\uFEFF", "é", "😀", "</script>", "#", "'''", " ")
            .Array[0, 6].Select(string.Concat);
        Gen.Select(name, Gen.Double[0, 1e9]).Check(
            200,
            drawn =>
            {
                (string text, double kwh) = drawn;
                Project read = Read(ProjectWriter.Write(ProjectKeys.With(Read(Text) with { Name = text }, "battery.kwh", kwh)));
                Assert.Equal((text, kwh), (read.Name, read.Battery.Kwh.Min));
            });
    }

    [Fact]
    public void Moving_a_project_changes_its_relative_paths_only()
    {
        string absolute = Path.GetFullPath("/data/b.epw").Replace('\\', '/');
        Project project = Read(Text, "weather.monthly=none", $"weather.file=['w/a.epw', '{absolute}']", "load={file='../load.csv'}");

        Project moved = ProjectWriter.Rebased(project, "/site/plant", "/site/plant/out/run");

        Assert.Equal(["../../w/a.epw", absolute], moved.Weather.File);
        Assert.Equal("../../../load.csv", moved.Load.File);
    }
}
