using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class EditingTests(Chromium chromium)
{
    [Fact]
    public async Task A_bad_upload_is_explained_in_place_and_changes_nothing()
    {
        await using Bench bench = await Bench.OpenAsync(chromium);
        ILocator refusal = bench.Page.Locator(".refused");
        await bench.GoAsync("load");
        await bench.ChooseAsync("File");

        await UploadAsync(
            bench, "short.csv", "time,load_kw\n" + string.Concat(Enumerable.Range(0, 24).Select(hour => $"2024-01-01 {hour}:00,2\n")));
        await Expect(refusal).ToContainTextAsync("short.csv");
        await Expect(refusal).ToContainTextAsync("year");
        await Expect(refusal.GetByRole(AriaRole.Button)).ToBeVisibleAsync();

        await UploadAsync(bench, "empty.csv", "");
        await Expect(refusal).ToContainTextAsync("empty.csv: The file is empty.");
        await Expect(refusal.GetByRole(AriaRole.Button)).ToBeHiddenAsync();

        using (FileStream huge = File.Create(bench.Desk.PathOf("../huge.csv")))
        {
            huge.SetLength(200_000_001);
        }

        await bench.Field("load.file").SetInputFilesAsync(bench.Desk.PathOf("../huge.csv"));
        await Expect(refusal).ToContainTextAsync("larger than the limit of 200 MB");
        await Expect(bench.Page.Locator(".state")).ToHaveTextAsync("Saved");
        Assert.Equal(["../huge.csv", Village.File], bench.Desk.Files());

        // A file that is only ambiguous can be kept, and settled in the form.
        await UploadAsync(bench, "../two.csv", "school,clinic\n" + string.Concat(Enumerable.Repeat("1,3\n", 8760)));
        await bench.Button("Keep it, and say how to read it").ClickAsync();
        await Expect(bench.Notes("load.column")).ToContainTextAsync("clinic");
        await Expect(bench.Field("load.column")).ToBeFocusedAsync();
        await bench.TypeAsync("load.column", "clinic");
        await Expect(bench.Tile("Energy a year")).ToHaveTextAsync("26,280");
        Assert.Equal(["../huge.csv", "data/two.csv", Village.File], bench.Desk.Files());

        // Here the error is the file's, and only its remedy names the field.
        await UploadAsync(
            bench, "day.csv", "time,load_kw\n" + string.Concat(Enumerable.Range(0, 24).Select(hour => $"2024-01-01 {hour}:00,2\n")));
        await bench.Button("Keep it, and say how to read it").ClickAsync();
        await Expect(bench.Field("load.repeat")).ToBeFocusedAsync();
        await bench.GoAsync("settings");
        await bench.Problems.GetByRole(AriaRole.Link, new() { Name = "Repeat to fill a year" }).ClickAsync();
        await Expect(bench.Field("load.repeat")).ToBeFocusedAsync();
        await bench.Page.Keyboard.PressAsync("Space");
        await Expect(bench.Tile("Energy a year")).ToHaveTextAsync("17,520");
    }

    [Fact]
    public async Task Errors_stand_at_their_field_and_a_reload_loses_no_edit()
    {
        await using Bench bench = await Bench.OpenAsync(chromium);
        await bench.TypeAsync("hydro.efficiency", "0.8");
        await Expect(bench.Notes("hydro.efficiency")).ToContainTextAsync("Type 80 for 80%");
        await bench.TypeAsync("hydro.efficiency", "120");
        await Expect(bench.Notes("hydro.efficiency")).ToContainTextAsync("at most 100%, not 120%.");

        await bench.GoAsync("settings");
        await bench.Field("name").FillAsync("<img src=x onerror=alert(1)>");
        await bench.Page.ReloadAsync();
        await Expect(bench.Page.Locator("h1")).ToHaveTextAsync("<img src=x onerror=alert(1)>");

        await bench.Problems.GetByRole(AriaRole.Link).ClickAsync();
        await Expect(bench.Field("hydro.efficiency")).ToBeFocusedAsync();
        await Expect(bench.Field("hydro.efficiency")).ToHaveValueAsync("120");
        await bench.TypeAsync("hydro.efficiency", "80%");
        await Expect(bench.Field("hydro.efficiency")).ToHaveValueAsync("80");
        await Expect(bench.Problems).ToHaveCountAsync(0);

        await bench.Button("Add another").ClickAsync();
        await bench.Field("hydro.no-2.name").WaitForAsync();
        await bench.ChooseAsync("Fixed");
        await Expect(bench.Page.Locator("[data-part=hydro-2]")).ToContainTextAsync("5 units");
        await bench.TypeAsync("hydro.no-2.name", "first");
        await Expect(bench.Notes("hydro.no-2.name")).ToContainTextAsync("its own name");

        await bench.GoAsync("file");
        await bench.Page.Locator("#source").FillAsync("format = 1\n[load\n");
        await Expect(bench.Page.Locator(".gutter .faulty")).ToHaveTextAsync("2");
        await bench.GoAsync("plant");
        await bench.Button("Undo").ClickAsync();
        await Expect(bench.Page.Locator("[data-part=hydro-2]")).ToBeVisibleAsync();
        Assert.Equal(Village.Text, bench.Desk.Read());
    }

    [Fact]
    public async Task A_new_project_takes_pasted_means_and_a_profile()
    {
        await using Bench bench = await Bench.OpenAsync(chromium, text: null);
        await bench.Button("Start a new project").ClickAsync();
        await bench.Page.GetByText("Or type monthly means", new() { Exact = true }).ClickAsync();
        await PasteAsync(bench.Page.GetByLabel("Sun (GHI), Mar"), "GHI\r\n" + string.Concat(Enumerable.Repeat("5,5\r\n", 12)));
        await bench.TypeAsync("weather.latitude", "-1,3");
        await Expect(bench.Tile("Sun (GHI)")).ToHaveTextAsync(new Regex("^2,00[78]$")); // 365 × 5.5

        await bench.GoAsync("load");
        await bench.ChooseAsync("Daily profile");
        await PasteAsync(bench.Field("load.daily_kw"), string.Join('\t', Enumerable.Range(1, 24)));
        await Expect(bench.Tile("Energy a day")).ToHaveTextAsync("300");

        await bench.GoAsync("plant");
        await bench.Page.GetByRole(AriaRole.Switch, new() { Name = "Generator" }).ClickAsync();
        await bench.TypeAsync("pv.capital_cost", "");
        await Expect(bench.Notes("pv.capital_cost")).ToContainTextAsync("To do");
        await bench.TypeAsync("pv.capital_cost", "600");
        await bench.Button("Optimize").ClickAsync();
        await Expect(bench.Page.Locator("#limits")).ToContainTextAsync("✓ met");
    }

    [Fact]
    public async Task The_user_is_asked_where_the_file_changed_on_disk()
    {
        await using Bench bench = await Bench.OpenAsync(chromium);
        ILocator dialog = bench.Page.GetByRole(AriaRole.Dialog);
        string theirs = Village.Text + "# theirs\n", mine = Village.Text.Replace("= 1000 ", "= 1250 ");
        await bench.TypeAsync("hydro.capital_cost", "1250");
        await Expect(bench.Page.Locator(".state")).ToHaveTextAsync("Unsaved changes");
        bench.Desk.Write(Village.File, theirs);

        await bench.Button("Save").ClickAsync();
        await Expect(dialog).ToContainTextAsync("changed on disk");
        await bench.AuditAsync("conflict");
        await bench.Page.Keyboard.PressAsync("Escape");
        await bench.Button("Save").ClickAsync();
        await bench.Button("Save mine as a copy").ClickAsync();
        await Expect(bench.Page).ToHaveTitleAsync("village-copy.toml · Islet");
        Assert.Equal((theirs, mine), (bench.Desk.Read(), bench.Desk.Read("village-copy.toml")));

        await bench.TypeAsync("hydro.capital_cost", "1000");
        await Expect(bench.Page.Locator(".state")).ToHaveTextAsync("Unsaved changes");
        bench.Desk.Write("village-copy.toml", theirs);
        await bench.Button("Save").ClickAsync();
        await bench.Button("Replace the file").ClickAsync();
        await Expect(bench.Page.Locator(".state")).ToHaveTextAsync("Saved");
        await Expect(dialog).ToBeHiddenAsync();
        Assert.Equal(Village.Text, bench.Desk.Read("village-copy.toml"));
    }

    private static async Task UploadAsync(Bench bench, string name, string text) =>
        await (await bench.FileFieldAsync("load.file")).SetInputFilesAsync(
            new FilePayload { Name = name, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(text) });

    private static async Task PasteAsync(ILocator field, string text) => await field.EvaluateAsync(
        """
        (field, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }
        """,
        text);
}
