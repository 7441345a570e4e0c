using System.Text.Json;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class WhatIfTests(Chromium chromium)
{
    [Fact]
    public async Task A_design_shown_in_full_leaves_a_way_back_to_the_optimum()
    {
        await using Bench bench = await Bench.OpenAsync(chromium);
        await bench.Button("Optimize").ClickAsync();
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("4,000");
        await bench.GoAsync("what-if");
        await TypeUnitsAsync(bench, "1,200");
        await Expect(bench.Page.Locator(".sliders .error")).ToContainTextAsync("not \"1,200\"");
        await TypeUnitsAsync(bench, "3");
        await Expect(bench.Page.Locator(".sliders .error")).ToBeHiddenAsync();

        await bench.Button("Show in full").ClickAsync();
        await Expect(bench.Page.Locator(".origin")).ToContainTextAsync("What if");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("3,000");
        await bench.ChooseAsync("Optimized");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("4,000");
        JsonElement downloaded = JsonElement.Parse(File.ReadAllText(await bench.DownloadAsync("JSON")));
        Assert.Equal(4000, downloaded.GetProperty("cost").GetProperty("total").GetDouble());
        await bench.ChooseAsync("What if");
        await Expect(bench.Tile("Net present cost")).ToHaveTextAsync("3,000");
    }

    private static async Task TypeUnitsAsync(Bench bench, string text)
    {
        ILocator field = bench.Page.GetByLabel("Hydro in units");
        await field.FillAsync(text);
        await field.PressAsync("Enter");
    }
}
