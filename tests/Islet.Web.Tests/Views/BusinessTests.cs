using Islet.IO;
using Islet.Projects;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class BusinessTests(Chromium chromium)
{
    private const string Diesel = """
        load = { profile = "ieee-rts", peak_kw = 20 }
        limits = { max_lpsp = 0 }

        [generator]
        fuel_price = 1
        capital_cost = 100
        life_years = 10
        """;

    [Fact]
    public async Task A_product_a_setting_a_cost_item_and_a_business_case_are_entered_shown_and_saved()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium, Diesel);
        await bench.GoAsync("plant");
        await bench.Page.Locator("[data-part=generator] .face").ClickAsync();
        await bench.Page.GetByText("Price table or products").ClickAsync();
        await bench.Button("Add a row to Products").ClickAsync();
        await bench.Page.GetByLabel("a figure of its own").SelectOptionAsync("min_load");
        foreach ((string column, string text) in new[]
            { ("name", "P30"), ("kva", "30"), ("power_factor", "0,8"), ("min_load", "30"), ("capital_cost", "9000") })
        {
            await Expect(bench.Notes("generator.products")).ToContainTextAsync("row 1", new() { IgnoreCase = true });
            await bench.Page.Locator($"[data-column={column}]").FillAsync(text);
            await bench.Page.Keyboard.PressAsync("Tab");
        }

        await Expect(bench.Problems).ToHaveCountAsync(0);
        await bench.AuditAsync("products");
        await bench.GoAsync("settings");
        await bench.Field("search.algorithm").SelectOptionAsync("de");
        await bench.Page.GetByLabel("Population", new() { Exact = true }).FillAsync("8");
        await bench.GoAsync("business");
        await bench.Button("Add a cost item").ClickAsync();
        await bench.TypeAsync("cost.capital_cost", "5000");
        await bench.Field("finance.baseline").GetByLabel("Generator").ClickAsync();
        await bench.Field("finance.baseline_sizes").GetByLabel("Generator").FillAsync("24");
        await bench.TypeAsync("finance.tariff", "0.7");
        await bench.TypeAsync("report.client", "The council");
        await bench.Button("Optimize").ClickAsync();

        await Expect(bench.Page.Locator("#bill-table")).ToContainTextAsync("P30 (30 kVA, 24 kW)");
        await Expect(bench.Page.Locator("#returns")).ToContainTextAsync("Project IRR");
        await bench.AuditAsync("business-case");
        await bench.Button("Fix these sizes in the project").ClickAsync();
        await bench.SaveAsync();
        Project saved = ProjectFile.Open(bench.Desk.PathOf(Village.File)).Project;
        Assert.Equal(8, saved.Search.Options["population"]);
        Assert.Equal(
            ("P30", 0.3, 5000, 24, "The council"),
            (saved.Generator.Product, saved.Generator.Products[0].Figures["min_load"], saved.CostItems[0].CapitalCost,
                saved.Finance.BaselineSizes["generator.kw"], saved.Report.Client));
    }
}
