using System.Text.Json;
using Islet.IO;
using Islet.IO.Projects;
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

    [Fact]
    public async Task The_chart_shows_the_steps_of_whichever_days_are_in_view()
    {
        await using Bench bench = await Bench.OpenAsync(chromium, Examples.Text("solar-battery"));
        IReadOnlyList<double> demandKw = ProjectFile.Open(bench.Desk.PathOf(Village.File)).Site.LoadKw[0];
        await bench.GoAsync("what-if");

        foreach ((string span, int day, int hours) in new[] { ("Week", 0, 1), ("Week", 358, 1), ("Day", 200, 1), ("Year", 0, 24) })
        {
            await bench.Button(span).ClickAsync();
            await bench.Tab.ChartsDrawnAsync();
            await bench.Page.GetByLabel("First day shown").FillAsync($"{day}");
            await bench.Tab.ChartsDrawnAsync();

            // The last point only closes the last step.
            double[] drawnKw = await bench.Page.Locator(".js-plotly-plot")
                .EvaluateAsync<double[]>("plot => plot.data.find(line => line.name == 'Demand').y.slice(0, -1)");
            Assert.Equal(span == "Year" ? 365 : span == "Week" ? 168 : 24, drawnKw.Length);
            Assert.All(drawnKw, (kw, i) => Near.Equal(demandKw.Skip((24 * day) + (i * hours)).Take(hours).Average(), kw, 1e-6));
        }
    }

    private static async Task TypeUnitsAsync(Bench bench, string text)
    {
        ILocator field = bench.Page.GetByLabel("Hydro in units");
        await field.FillAsync(text);
        await field.PressAsync("Enter");
    }
}
