using Islet.Projects;
using Islet.Web.Editing;
using Microsoft.Playwright;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class EveryViewTests(Chromium chromium)
{
    private const string Unnamed = """
        () => [...document.querySelectorAll("input, select, textarea, button, a")]
          .filter(e => !(e.ariaLabel || e.labels?.length || e.hasAttribute("aria-labelledby")
            || (e.matches("a, button") && e.textContent.trim())))
          .map(e => e.outerHTML)
        """;

    // Every section is there, with the keys that make others take effect. The prices are missing, which the forms must bear.
    private const string Everything = """
        [weather]
        file = "site.epw"
        [load]
        customers = []
        file = "meter.csv"
        daily_kw = []
        profile = "ieee-rts"
        [dispatch]
        strategy = "thresholds"
        set_point = 0.8
        [outages]
        method = "monte-carlo"
        [risk]
        [[cost]]
        [finance]
        baseline = "generator"
        [search]
        algorithm = "ga"
        [pv]
        product = "a"
        max_rotation = 50
        [wind]
        product = "a"
        curve = { file = "curve.csv", turbine = "x", speeds_m_s = [1], shape = "cubic" }
        [hydro]
        product = "a"
        flow = { file = "gauge.csv" }
        monthly_flow_m3s = []
        [battery]
        product = "a"
        [electrolyzer]
        product = "a"
        [tank]
        product = "a"
        [fuel_cell]
        product = "a"
        [generator]
        product = "a"
        [grid]
        price = 1
        price_by_hour = []
        tariff_file = "rate.json"
        demand_price = 1
        fixed_charge = 1
        price_series = { file = "prices.csv", sum_columns = [], sum_rows = true, running_total = true }
        availability_series = { file = "log.csv", sum_columns = [], sum_rows = true, running_total = true }
        blackouts_per_year = 1
        product = "a"
        products = []
        price_table = []
        mttr_hours = 1
        [converter]
        product = "a"
        """;

    [Fact]
    public async Task Every_key_has_a_field_with_a_name_and_nothing_is_too_wide()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(
            chromium, Everything.Replace("product = ", "typical_figures = {}\nproduct = ", StringComparison.Ordinal), width: 800);
        HashSet<string> found = ["format"];
        foreach (string tab in new[] { "weather", "load", "settings", "business", "results", "what-if", "studies", "file", "plant" })
        {
            await bench.GoAsync(tab);
            await CollectAsync(bench.Page, found);
        }

        foreach (string kind in Part.Kinds)
        {
            await bench.Page.Locator($"[data-part={kind}] .face").ClickAsync();
            await bench.Field($"{kind}.capital_cost").WaitForAsync();
            await CollectAsync(bench.Page, found);
        }

        Assert.Empty(SectionInfo.Root.Descendants().Where(entry => !entry.Key.IsSection).Select(entry => entry.Path).Except(found));
    }

    /// <summary>Notes the keys that have a field, under each of the ways that the view offers to give its data.</summary>
    private static async Task CollectAsync(IPage page, HashSet<string> found)
    {
        ILocator ways = page.Locator(".form > .segments label");
        for (int way = 0; way < Math.Max(await ways.CountAsync(), 1); way++)
        {
            if (way > 0)
            {
                await ways.Nth(way).ClickAsync();
                await page.Locator($".form > .segments[data-value='{(await ways.Nth(way).InnerTextAsync()).Trim()}']").WaitForAsync();
            }

            found.UnionWith(
                await page.EvaluateAsync<string[]>("() => [...document.querySelectorAll('[id^=key-]')].map(e => e.id.slice(4))"));
            Assert.Empty(await page.EvaluateAsync<string[]>(Unnamed));
            Assert.False(await page.Locator("main").EvaluateAsync<bool>("main => main.scrollWidth > main.clientWidth"));
            Assert.Equal(0, await page.Locator("main").GetByText("Islet itself has failed").CountAsync());
        }
    }
}
