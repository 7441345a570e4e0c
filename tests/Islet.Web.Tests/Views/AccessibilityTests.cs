using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

/// <summary>The views of a new project. The tests of other features audit theirs where they come to them.</summary>
[Collection(InBrowser.Name)]
public sealed class AccessibilityTests(Chromium chromium)
{
    private Bench _bench;

    [Fact]
    public async Task No_view_has_a_serious_finding_shows_a_key_or_is_too_wide()
    {
        TestScale.RequireFull();
        await using Bench bench = _bench =
            await Bench.OpenAsync(chromium, null, 800, LoopbackServer.Reply(200, WeatherFiles.Of("pvgis-csv")));
        IPage page = bench.Page;
        await AuditAsync("home", ".cards");
        await bench.Button("Start a new project").ClickAsync();
        await bench.TypeAsync("name", "Las Varas");
        await bench.TypeAsync("weather.latitude", "-32.5");
        await bench.TypeAsync("weather.longitude", "-63.25");
        await bench.Button("Download the weather").ClickAsync();
        await AuditAsync("place", ".tile");
        await bench.GoAsync("weather");
        await AuditAsync("weather", ".tile");
        await bench.GoAsync("guide");
        await bench.Link("Next: Customers").ClickAsync();
        await EnterAsync(page.GetByLabel("Household, mixed"), "200");
        await EnterAsync(page.GetByLabel("Clinic"), "1");
        await AuditAsync("customers", ".tile");
        await bench.Link("Next: Equipment").ClickAsync();
        await AuditAsync("equipment", ".equipment");
        await bench.Link("Next: Limits").ClickAsync();
        await bench.TypeAsync("limits.min_renewable_fraction", "70");
        await bench.Field("finance.baseline").GetByLabel("Generator").ClickAsync();
        await AuditAsync("limits", "#money");
        await bench.Button("Save and optimize").ClickAsync();
        await AuditAsync("result", ".proposal a");

        await bench.Button("Other designs").ClickAsync();
        await page.Locator("#points").EvaluateAsync("table => table.scrollIntoView()");
        await AuditAsync("compare", "#points");
        await bench.GoAsync("what-if");
        await AuditAsync("what-if", ".outcome");
        await bench.GoAsync("studies");
        await bench.Link("Sensitivity").ClickAsync();
        await page.GetByLabel("What to vary").SelectOptionAsync("economics.discount_rate");
        await page.GetByLabel("Keep one design").CheckAsync();
        await bench.Button("Run").ClickAsync();
        await AuditAsync("sensitivity", "#points");
        await bench.Link("Scenarios").ClickAsync();
        await page.GetByLabel("Name of the scenario").FillAsync("With diesel");
        await bench.Button("Save as a scenario").ClickAsync();
        await AuditAsync("scenarios", "#scenarios");

        await bench.GoAsync("load");
        await bench.Button("Add a row to Appliances").ClickAsync();
        await AuditAsync("load", ".pending");
        await bench.Button("Undo").ClickAsync();
        await bench.GoAsync("plant");
        await AuditAsync("plant", ".tile");
        await page.Locator("[data-part=grid] .switch").ClickAsync();
        await AuditAsync("grid", ".tile:has-text('Mean price')");
        foreach (string tab in new[] { "settings", "business", "file" })
        {
            await bench.GoAsync(tab);
            await AuditAsync(tab, "main");
        }
    }

    private static async Task EnterAsync(ILocator field, string text)
    {
        await field.FillAsync(text);
        await field.PressAsync("Enter");
    }

    private async Task AuditAsync(string name, string awaited)
    {
        await Expect(_bench.Page.Locator(awaited).First).ToBeVisibleAsync();
        await _bench.AuditAsync(name);
    }
}
