using System.IO.Compression;
using System.Text.Json;
using Islet.Cli.Tests;
using Islet.Reports;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class JourneyTests(Chromium chromium)
{
    [Fact]
    public async Task From_an_empty_folder_to_a_report_with_the_figures_of_the_command_line()
    {
        string epw = ReferenceData.Data("weather/AUS_NSW.Sydney.947670_IWEC.epw"), meter = ReferenceData.Data("load/sam_sample_load.csv");
        await using Bench bench = await Bench.OpenAsync(chromium, text: null);
        IPage page = bench.Page;
        await page.GetByRole(AriaRole.Button, new() { Name = "Shiraz: PV, wind and hydrogen" }).ClickAsync();

        await bench.GoAsync("weather");
        await DropAsync(await bench.FileFieldAsync("weather.file"), epw);
        await Expect(bench.Tile("Sun (GHI)")).ToHaveTextAsync("1,652"); // pvlib: 1652.165
        await Expect(page.Locator(".findings")).ToContainTextAsync("33.95°\u00a0S");
        await bench.Tab.ChartsDrawnAsync();

        await bench.GoAsync("load");
        await bench.ChooseAsync("File");
        await (await bench.FileFieldAsync("load.file")).SetInputFilesAsync(meter);
        double meteredKwh = File.ReadLines(meter).Skip(1).Sum(line => JsonElement.Parse(line).GetDouble());
        await Expect(bench.Tile("Energy a year")).ToHaveTextAsync(Show.Number(meteredKwh));

        await bench.GoAsync("plant");
        await bench.TypeAsync("pv.capital_cost", "150");
        await bench.Button("Optimize").ClickAsync();
        await page.Locator("#answer").WaitForAsync();
        await bench.SaveAsync();
        Outcome optimum = IsletProcess.Run("optimize", bench.Desk.PathOf("shiraz.toml"), "--json").Exits(0);
        await AssertShowsAsync(bench, optimum);

        await bench.GoAsync("what-if");
        await DragToTheRightAsync(page.GetByRole(AriaRole.Slider, new() { Name = "PV", Exact = true }));
        await Expect(page.Locator(".tile", new() { HasText = "Initial capital" })).ToContainTextAsync("+");
        await bench.Button("Fix these sizes").ClickAsync();
        await page.Locator("#answer").WaitForAsync();
        await bench.SaveAsync();
        Outcome dragged = IsletProcess.Run("simulate", bench.Desk.PathOf("shiraz.toml"), "--json").Exits(0);
        Assert.True(dragged["design.pv.count"].GetDouble() > optimum["design.pv.count"].GetDouble());
        await AssertShowsAsync(bench, dragged);

        Assert.Contains(Show.Money(dragged["cost.npc"].GetDouble()), File.ReadAllText(await bench.DownloadAsync("Report")));
        using ZipArchive workbook = ZipFile.OpenRead(await bench.DownloadAsync("Workbook"));
        Assert.NotNull(workbook.GetEntry("xl/workbook.xml"));
        Assert.Matches(@"capital_cost = 150 +# ", bench.Desk.Read("shiraz.toml"));
        Assert.Equal([$"data/{Path.GetFileName(epw)}", $"data/{Path.GetFileName(meter)}", "shiraz.toml"], bench.Desk.Files());
    }

    [Fact]
    public async Task The_keyboard_alone_will_do()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium, width: 800);
        (IPage page, IKeyboard keys) = (bench.Page, bench.Page.Keyboard);

        await TabToAsync(page.GetByRole(AriaRole.Switch, new() { Name = "Generator" }));
        await keys.PressAsync("Space");
        await Expect(page.Locator("[data-part=generator]")).ToContainTextAsync("off");
        await TabToAsync(page.Locator("[data-part=hydro] .face"), "Shift+Tab");
        await keys.PressAsync("Enter");
        await Expect(page.Locator("#title")).ToBeFocusedAsync();
        await TabToAsync(bench.Field("hydro.capital_cost"));
        await keys.TypeAsync("1500");
        await keys.PressAsync("Control+Enter");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("6,000");

        await TabToAsync(page.Locator("[data-tab=what-if]"), "Shift+Tab");
        await keys.PressAsync("Enter");
        await TabToAsync(page.GetByRole(AriaRole.Slider, new() { Name = "Hydro" }));
        await keys.PressAsync("ArrowLeft");
        await Expect(bench.Tile("LPSP")).ToHaveTextAsync("25%");
        await TabToAsync(bench.Button("Fix these sizes"));
        await keys.PressAsync("Enter");
        await page.Locator("#answer").WaitForAsync();
        await keys.PressAsync("Control+s");
        await Expect(page.Locator(".state")).ToHaveTextAsync("Saved");
        Assert.Contains("count = 3\n", bench.Desk.Read());

        await TabToAsync(page.GetByRole(AriaRole.Link, new() { Name = "Report" }));
        IDownload report = await page.RunAndWaitForDownloadAsync(() => keys.PressAsync("Enter"));
        Assert.Equal("village-report.html", report.SuggestedFilename);

        await TabToAsync(page.Locator("[data-tab=weather]"), "Shift+Tab");
        await keys.PressAsync("Enter");
        await TabToAsync(bench.Field("weather.file"));
        IFileChooser chooser = await page.RunAndWaitForFileChooserAsync(() => keys.PressAsync("Space"));
        Assert.Equal("key-weather.file", await chooser.Element.GetAttributeAsync("id"));
    }

    private static async Task AssertShowsAsync(Bench bench, Outcome command)
    {
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync(Show.Money(command["cost.npc"].GetDouble()));
        JsonElement downloaded = JsonElement.Parse(File.ReadAllText(await bench.DownloadAsync("JSON")));
        Assert.All(
            ["design", "cost", "reliability", "energy_kwh", "inputs"],
            name => Assert.Equal(command[name].GetRawText(), downloaded.GetProperty(name).GetRawText()));
    }

    /// <summary>Drops a file as from a file manager, which Playwright's own calls cannot.</summary>
    private static async Task DropAsync(ILocator zone, string file)
    {
        await zone.HoverAsync();
        LocatorBoundingBoxResult box = await zone.BoundingBoxAsync();
        ICDPSession browser = await zone.Page.Context.NewCDPSessionAsync(zone.Page);
        var data = new { items = Array.Empty<object>(), files = new[] { file }, dragOperationsMask = 1 };
        foreach (string type in new[] { "dragEnter", "dragOver", "drop" })
        {
            await browser.SendAsync(
                "Input.dispatchDragEvent", new() { ["type"] = type, ["x"] = box.X + 40, ["y"] = box.Y + 20, ["data"] = data });
        }
    }

    private static async Task DragToTheRightAsync(ILocator slider)
    {
        await slider.HoverAsync();
        LocatorBoundingBoxResult box = await slider.BoundingBoxAsync();
        await slider.Page.Mouse.DownAsync();
        await slider.Page.Mouse.MoveAsync(box.X + (0.8f * box.Width), box.Y + (box.Height / 2), new() { Steps = 6 });
        await slider.Page.Mouse.UpAsync();
    }

    private static async Task TabToAsync(ILocator target, string key = "Tab")
    {
        await target.WaitForAsync();
        for (int presses = 0; !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
        {
            Assert.True(presses < 60, $"{key} does not reach {target}.");
            await target.Page.Keyboard.PressAsync(key);
        }
    }
}
