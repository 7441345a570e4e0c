using System.Text;
using Islet.Web.Editing;

namespace Islet.Web.Tests.Editing;

public sealed class WorkspaceTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void Projects_are_listed_and_other_TOML_is_not()
    {
        _desk.Write("north/broken.toml", "[load");
        _desk.Write("Cargo.toml", "[package]\nname = \"x\"\n");
        Assert.Equal([new("north/broken.toml", null, false), new(Village.File, "Village", false)], _desk.Workspace.Projects());
    }

    [Fact]
    public void A_new_project_never_replaces_a_file()
    {
        _desk.Write("shiraz.toml", "# mine");
        Assert.Equal("shiraz-2.toml", _desk.Workspace.Create("shiraz"));
        Assert.Equal("# mine", _desk.Read("shiraz.toml"));
    }

    [Fact]
    public void One_file_has_one_draft() => Assert.Same(_desk.Session, _desk.Workspace.Open($"north/../{Village.File}"));

    [Fact]
    public void Nothing_outside_the_folder_is_opened_or_read()
    {
        string project = _desk.Write("../private.toml", Village.Text), meter = _desk.Write("../private.csv", Village.Meter(1));
        Assert.All(["../private.toml", "..\\private.toml", project], file =>
            Assert.Contains("outside", Assert.Throws<InputException>(() => _desk.Workspace.Open(file)).Message));
        Assert.All(["../private.csv", meter], file =>
        {
            _desk.Session.Set("load.file", $"'{file}'");
            Assert.Contains("outside", Assert.Single(_desk.Draft.Current.Errors).Message);
        });
    }

    [Fact]
    public void Only_project_files_can_be_opened_for_writing()
    {
        _desk.Write("meter.csv", Village.Meter(1));
        Assert.Contains(".toml", Assert.Throws<InputException>(() => _desk.Workspace.Open("meter.csv")).Message);
    }

    [Fact]
    public void A_project_in_a_subfolder_may_use_data_from_the_rest_of_the_folder()
    {
        _desk.Write("meter.csv", Village.Meter(1));
        _desk.Write("north/project.toml", FormEdits.Set(Village.Text, "load.file", "\"../meter.csv\"").Text);
        Assert.Equal(1, _desk.Workspace.Open("north/project.toml").Draft.Current.Study.Site.LoadKw[0][0]);
    }

    [Fact]
    public void Links_lead_neither_a_save_nor_an_upload_out_of_the_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs symbolic links.");
        string outside = _desk.Write("../elsewhere/private.toml", "# private");
        _desk.Session.Set("name", "\"Changed\"");
        Draft draft = _desk.Draft;
        File.Delete(_desk.PathOf(Village.File));
        File.CreateSymbolicLink(_desk.PathOf(Village.File), outside);
        Directory.CreateSymbolicLink(_desk.PathOf("data"), Path.GetDirectoryName(outside));

        Assert.Throws<InputException>(() => draft.Save(overwrite: true));
        Assert.Throws<InputException>(() => Meter("meter.csv", 1).Keep(draft));
        Assert.Empty(_desk.Workspace.Projects());
        Assert.Equal([outside], Directory.GetFiles(Path.GetDirectoryName(outside)));
        Assert.Equal("# private", File.ReadAllText(outside));
    }

    [Theory]
    [InlineData("Zähler 2024.csv", "Zähler 2024.csv")]
    [InlineData("../../up.csv", "up.csv")]
    [InlineData("C:\\Users\\me\\load.csv", "load.csv")]
    [InlineData("..", "upload")]
    [InlineData(".hidden", "hidden")]
    [InlineData("NUL.csv", "_NUL.csv")]
    [InlineData("a:b\0\"<c>.csv", "a_b___c_.csv")]
    public void An_upload_lands_in_the_data_folder_whatever_its_name(string name, string kept)
    {
        Assert.Equal($"\"data/{kept}\"", Meter(name, 1).Keep(_desk.Draft));
        Assert.Equal([$"data/{kept}", Village.File], _desk.Files());
    }

    [Fact]
    public void An_upload_never_replaces_another_file_and_is_not_kept_twice()
    {
        string[] kept = [.. new[] { 1, 2, 1, 2 }.Select(kw => Meter("m.csv", kw).Keep(_desk.Draft))];
        Assert.Equal(["\"data/m.csv\"", "\"data/m-2.csv\"", "\"data/m.csv\"", "\"data/m-2.csv\""], kept);
        Assert.Equal(Village.Meter(1), _desk.Read("data/m.csv"));
    }

    [Theory]
    [InlineData("600")]
    [InlineData("666")]
    [InlineData("440")]
    public void Whatever_is_written_for_a_project_has_its_permissions(string octal)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Needs POSIX permissions.");
            return;
        }

        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        _desk.Session.Set("name", "\"Changed\"");
        File.SetUnixFileMode(_desk.PathOf(Village.File), mode);
        Meter("meter.csv", 1).Keep(_desk.Draft);
        _desk.Workspace.Copy(_desk.Draft, "copy");
        File.Delete(_desk.PathOf(Village.File));
        new Rescue(_desk.Workspace).KeepUnsaved();
        _desk.Draft.Save();

        Assert.Equal(["data/meter.csv", "village-copy.toml", "village-unsaved.toml", Village.File], _desk.Files());
        foreach (string file in _desk.Files())
        {
            Assert.Equal((file, mode), (file, File.GetUnixFileMode(_desk.PathOf(file))));
        }
    }

    [Fact]
    public void A_second_rescue_writes_only_newer_edits()
    {
        var rescue = new Rescue(_desk.Workspace);
        _desk.Session.Set("name", "\"First\"");
        rescue.KeepUnsaved();
        rescue.KeepUnsaved();
        _desk.Session.Set("name", "\"Second\"");
        rescue.KeepUnsaved();
        Assert.Equal(["village-unsaved-2.toml", "village-unsaved.toml", Village.File], _desk.Files());
        Assert.Contains("Second", _desk.Read("village-unsaved-2.toml"));
    }

    private static Upload Meter(string name, double kw) =>
        new("load.file", new Dictionary<string, byte[]> { [name] = Encoding.UTF8.GetBytes(Village.Meter(kw)) });
}
