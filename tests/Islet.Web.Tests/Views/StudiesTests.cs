using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class StudiesTests(Chromium chromium)
{
    [Fact]
    public async Task Each_study_runs_and_its_points_open()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium, width: 800);
        IPage page = bench.Page;

        await ChooseAsync(bench, "Compare");
        await bench.Button("Run").ClickAsync();
        await bench.Button("CAPEX").ClickAsync();
        await Expect(page.Locator(".points tbody").First).ToContainTextAsync("1,000");
        await bench.Button("Total cost").ClickAsync();
        await Expect(page.Locator(".points tbody").First).ToContainTextAsync("4,000");
        await bench.Button("Open").First.ClickAsync();
        await Expect(page.Locator(".origin")).ToContainTextAsync("Compare");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("4,000");

        await ChooseAsync(bench, "Sensitivity");
        await page.GetByRole(AriaRole.Combobox).SelectOptionAsync("hydro.capital_cost");
        await bench.Button("Run").ClickAsync();
        await bench.Button("Open").Last.ClickAsync();
        await Expect(page.Locator(".origin")).ToContainTextAsync("Hydro capital cost: 1200");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("4,800");
        await Expect(page.Locator("#optimality")).ToContainTextAsync("within 0.001%");
        Assert.Contains("The study proved it within 0.001%", File.ReadAllText(await bench.DownloadAsync("Report")));

        await ChooseAsync(bench, "Pareto front");
        await page.GetByLabel("Points").FillAsync("4");
        await page.GetByLabel("Least strict limit").FillAsync("60");
        await bench.Button("Run").ClickAsync();
        await page.Locator("islet-chart[drawn] .point").First.WaitForAsync();
        await bench.AuditAsync("pareto");
        await page.Locator("islet-chart").First.Locator(".point").Last.ClickAsync(new() { Force = true });
        await Expect(bench.Tile("LPSP")).ToHaveTextAsync("50%");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("2,000");

        await ChooseAsync(bench, "Race");
        await page.GetByLabel("Seeds").FillAsync("2");
        await page.GetByLabel("Evaluations").FillAsync("100");
        await bench.Button("Run").ClickAsync();
        await Expect(page.Locator("#algorithms")).ToContainTextAsync("gwo");
        await bench.AuditAsync("race");
        Assert.Contains("gwo", File.ReadAllText(await bench.DownloadAsync("Report")));
    }

    [Fact]
    public async Task A_saved_scenario_stands_beside_the_project_and_opens()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium);
        await ChooseAsync(bench, "Scenarios");
        await bench.Page.GetByLabel("Name of the scenario").FillAsync("<b>First</b> quote");
        await bench.Button("Save as a scenario").ClickAsync();
        await bench.GoAsync("plant");
        await bench.TypeAsync("hydro.capital_cost", "1500");
        await ChooseAsync(bench, "Scenarios");
        await Expect(bench.Page.Locator("#scenarios thead")).ToContainTextAsync("<b>First</b> quote");
        await bench.Button("Optimize each").ClickAsync();

        ILocator Cells(string row) => bench.Page.Locator("#scenarios tr", new() { HasText = row }).Locator("td");
        await Expect(Cells("Net present cost")).ToHaveTextAsync(["6,000 USD", "4,000 USD"]);
        await Expect(Cells("Hydro capital cost")).ToHaveTextAsync(["1500 USD/unit", "1000 USD/unit"]);
        await bench.Button("Open village-b-first-b-quote.toml").ClickAsync();
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("4,000");
    }

    [Fact]
    public async Task A_search_shows_its_progress_outlives_a_reload_and_can_be_canceled()
    {
        string endless = IO.Projects.Examples.Text("shiraz") + "\n[search]\nalgorithm = \"ga\"\nevaluations = 2000000000\n";
        await using Bench bench = await Bench.OpenAsync(chromium, endless);
        await bench.Button("Optimize").ClickAsync();
        await Expect(bench.Page.Locator(".job")).ToContainTextAsync("best so far");
        await bench.Page.ReloadAsync();
        await bench.Button("Cancel").ClickAsync();
        await Expect(bench.Page.Locator("#answer")).ToContainTextAsync("stopped early");

        await bench.GoAsync("plant");
        await bench.TypeAsync("pv.capital_cost", "100");
        await bench.GoAsync("results");
        await Expect(bench.Page.Locator(".outdated")).ToBeVisibleAsync();
    }

    private static async Task ChooseAsync(Bench bench, string study)
    {
        await bench.GoAsync("studies");
        ILocator link = bench.Page.GetByRole(AriaRole.Link, new() { Name = study, Exact = true });
        await link.ClickAsync();
        await Expect(link).ToHaveAttributeAsync("aria-current", "page");
    }
}
