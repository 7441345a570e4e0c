using Islet.IO;
using Islet.Projects;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

/// <summary>Several loads, generators and strategies in the workbench.</summary>
[Collection(InBrowser.Name)]
public sealed class HybridPlantTests(Chromium chromium)
{
    // The generator is so large and idles so dearly that it pays to run it seldom, at full power.
    private const string Oversized = """
        format = 1
        load = { profile = "ieee-rts", peak_kw = 2 }
        limits = { max_lpsp = 0.01 }
        battery = { kwh = 40, capital_cost = 100, life_years = 10 }
        generator = { kw = 10, fuel_price = 1, fuel_intercept = 0.2, capital_cost = 100, life_years = 10 }
        search = { evaluations = 40, gap = "none" }

        [dispatch]
        strategy = "load-following"
        """;

    [Fact]
    public async Task Weather_risk_is_switched_on_and_keeps_its_keys_while_it_is_off()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium);
        ILocator use = bench.Page.GetByLabel("Use weather risk");
        await bench.GoAsync("settings");
        await use.ClickAsync();
        await bench.TypeAsync("risk.years", "3");
        await use.ClickAsync();
        await Expect(bench.Field("risk.years")).ToHaveCountAsync(0);
        await use.ClickAsync();
        await Expect(bench.Field("risk.years")).ToHaveValueAsync("3");
        await bench.Button("Optimize").ClickAsync();

        await Expect(bench.Page.Locator("#risk-statement")).ToContainTextAsync("There is only one year of weather");
        await bench.AuditAsync("risk");
    }

    [Fact]
    public async Task A_second_load_is_added_named_mended_and_removed()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium);
        await bench.GoAsync("load");
        await bench.Button("Add another").ClickAsync();
        await bench.TypeAsync("load.no-2.name", "first");
        await Expect(bench.Notes("load.no-2.name")).ToContainTextAsync("its own name");
        await bench.TypeAsync("load.no-2.name", "pump");
        await Expect(bench.Page.Locator("#title")).ToHaveTextAsync("Load (pump)");
        await bench.ChooseAsync("Built-in shape");
        await bench.Field("load.pump.profile").SelectOptionAsync("ieee-rts");
        await bench.TypeAsync("load.pump.annual_kwh", "1000");
        await Expect(bench.Tile("Energy a year")).ToHaveTextAsync("1,000");
        await bench.Page.GetByText("Deferrable load", new() { Exact = true }).ClickAsync();
        await bench.TypeAsync("load.pump.deferrable.storage_kwh", "5");
        await Expect(bench.ToDos).ToContainTextAsync("pump power (pump)");

        await bench.GoAsync("plant");
        await Expect(bench.Page.Locator("[data-part=load-2]")).ToContainTextAsync("not complete yet");
        await bench.ToDos.ClickAsync();
        await bench.TypeAsync("load.pump.deferrable.max_kw", "1");
        await Expect(bench.Problems).ToHaveCountAsync(0);
        await bench.Button("Optimize").ClickAsync();
        await Expect(bench.Page.Locator("#loads tbody th")).ToHaveTextAsync(["Load (first)", "Load (pump), deferrable"]);
        await bench.AuditAsync("loads");

        await bench.GoAsync("load");
        await Expect(bench.Tile("Energy a year")).ToHaveTextAsync("17,520");
        await bench.Button("Remove Load (first)").ClickAsync();
        await Expect(bench.Tile("Energy a year")).ToHaveTextAsync("1,000");
    }

    [Fact]
    public async Task A_second_generator_is_added_switched_and_removed()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium);
        await bench.GoAsync("plant");
        await bench.Page.Locator("[data-part=generator] .face").ClickAsync();
        await bench.Field("generator.fuel_price").WaitForAsync();
        await bench.Button("Add another").ClickAsync();
        await bench.TypeAsync("generator.no-2.name", "night");
        await bench.TypeAsync("generator.night.must_run_hours", "18, 19");
        await bench.TypeAsync("generator.night.no_run_hours", "19");
        await Expect(bench.Problems).ToContainTextAsync("both hold 19");
        await bench.GoAsync("settings");
        await bench.Problems.GetByRole(AriaRole.Link, new() { Name = "Hours when it must run" }).ClickAsync();
        await Expect(bench.Field("generator.night.must_run_hours")).ToBeFocusedAsync();
        await Expect(bench.Page.Locator("#title")).ToHaveTextAsync("Generator (night)");

        await bench.Page.Locator("[data-part=generator-2] .switch").ClickAsync();
        await Expect(bench.Problems).ToHaveCountAsync(0);
        await bench.Button("Remove Generator (night)").ClickAsync();
        await Expect(bench.Page.Locator("[data-part^=generator]")).ToHaveCountAsync(1);
        await bench.SaveAsync();
        Assert.DoesNotContain("night", File.ReadAllText(bench.Desk.PathOf(Village.File)));
    }

    [Fact]
    public async Task The_sliders_and_fixed_sizes_keep_to_the_strategy_that_was_chosen()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium, Oversized);
        await bench.GoAsync("settings");
        await bench.Page.GetByLabel("Cycle charging", new() { Exact = true }).ClickAsync();
        await bench.Button("Optimize").ClickAsync();
        await Expect(bench.Page.Locator("#strategies th:has(.badge)")).ToContainTextAsync("Cycle charging");
        string npc = await bench.Tile("Net present cost").InnerTextAsync();

        await bench.GoAsync("what-if");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync(npc);
        await Expect(bench.Page.Locator(".slider", new() { HasText = "Set point" })).ToBeVisibleAsync();
        await bench.Button("Fix these sizes").ClickAsync();
        await bench.Page.Locator("main[data-view=results]").WaitForAsync();
        await bench.SaveAsync();

        Study saved = ProjectFile.Open(bench.Desk.PathOf(Village.File));
        Assert.Equal([Strategy.CycleCharging], saved.Project.Dispatch.Strategies);
        Assert.Equal(npc, Reports.Show.Money(saved.Simulate().Cost.Npc));
    }
}
