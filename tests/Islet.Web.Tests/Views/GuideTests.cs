using System.Globalization;
using System.Text.Json;
using Islet.Cli.Tests;
using Islet.Reports;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class GuideTests(Chromium chromium)
{
    private int _inputs;

    [Fact]
    public async Task From_a_description_of_a_village_to_a_proposal_in_at_most_20_inputs()
    {
        await using Bench bench = await Bench.OpenAsync(chromium, null, 1280, LoopbackServer.Reply(200, WeatherFiles.Of("pvgis-csv")));
        await ClickAsync(bench.Button("Start a new project"));
        await FillAsync(bench.Field("name"), "Las Varas");
        await Expect(bench.Page.Locator(".error, .problems, .tabs .count")).ToHaveCountAsync(0);
        await FillAsync(bench.Field("weather.latitude"), PlainWeather.Latitude.ToString(CultureInfo.InvariantCulture));
        await FillAsync(bench.Field("weather.longitude"), PlainWeather.Longitude.ToString(CultureInfo.InvariantCulture));
        Assert.Empty(bench.Weather.Requests);
        await ClickAsync(bench.Button("Download the weather"));
        await Expect(bench.Tile("Sun (GHI)"))
            .ToHaveTextAsync(Show.Number(PlainWeather.Year(WeatherFiles.PvgisMinute).Sum(hour => hour.Ghi) / 1000));
        Assert.Equal(["/api/tmy?lat=-32.5&lon=-63.25&outputformat=csv"], bench.Weather.Requests);

        await ClickAsync(bench.Link("Next: Customers"));
        await FillAsync(bench.Page.GetByLabel("Household, mixed"), "200");
        await FillAsync(bench.Page.GetByLabel("Clinic"), "1");
        await ClickAsync(bench.Link("Next: Equipment"));
        await Expect(bench.Notes("generator.fuel_price")).ToContainTextAsync("Assumption");
        await FillAsync(bench.Field("generator.fuel_price"), "1.3");
        await ClickAsync(bench.Link("Next: Limits"));
        await FillAsync(bench.Field("limits.min_renewable_fraction"), "70");
        await ClickAsync(bench.Field("finance.baseline").GetByLabel("Generator"));
        await ClickAsync(bench.Button("Save and optimize"));
        IDownload download = await bench.Page.RunAndWaitForDownloadAsync(() => ClickAsync(bench.Link("Download the proposal")));
        Assert.InRange(_inputs, 1, 20);

        Outcome command = IsletProcess.Run("optimize", bench.Desk.PathOf("project.toml"), "--json").Exits(0);
        JsonElement shown = JsonElement.Parse(File.ReadAllText(await bench.DownloadAsync("JSON")));
        Assert.All(
            ["design", "cost", "reliability", "operation", "energy_kwh", "finance", "inputs"],
            name => Assert.Equal(command[name].GetRawText(), shown.GetProperty(name).GetRawText()));
        Assert.InRange(command["operation.renewable_fraction"].GetDouble(), 0.7, 1);
        Assert.Equal("generator", command["finance.baseline.architecture"].GetString());
        string saved = bench.Desk.Read("project.toml"), proposal = File.ReadAllText(await download.PathAsync());
        Assert.All(
            ["{ kind = \"household\", count = 200 }", "{ kind = \"clinic\", count = 1 }", "min_renewable_fraction = 0.7\n"],
            line => Assert.Contains(line, saved));
        Assert.All(
            ["Las Varas", Show.Money(command["cost.npc"].GetDouble()), Show.Money(command["cost.lcoe"].GetDouble()), "Capital cost: 441"],
            text => Assert.Contains(text, proposal));
        Assert.DoesNotContain("Fuel price: ", proposal);

        // On a phone its tables scroll, which axe has rules for.
        await using Tab opened = await chromium.OpenAsync(bench.Desk.Write("proposal.html", proposal), width: 400);
        Assert.Empty(await Bench.FindingsOfAxeAsync(opened));
    }

    [Fact]
    public async Task A_download_that_fails_says_why_and_changes_nothing()
    {
        await using Bench bench = await Bench.OpenAsync(
            chromium, Village.Text, 1280, LoopbackServer.Reply(400, """{"message": "Location over the sea."}"""));
        await bench.GoAsync("guide");
        await bench.Button("Download the weather").ClickAsync();
        await Expect(bench.Notes("weather.latitude")).ToContainTextAsync("The download needs this");
        Assert.Empty(bench.Weather.Requests);

        await bench.TypeAsync("weather.latitude", "0");
        await bench.TypeAsync("weather.longitude", "0");
        await bench.Button("Download the weather").ClickAsync();
        await Expect(bench.Page.Locator(".fetch .error")).ToContainTextAsync("Location over the sea.");
        Assert.Equal([Village.File], bench.Desk.Files());
    }

    private Task ClickAsync(ILocator target)
    {
        _inputs++;
        return target.ClickAsync();
    }

    private Task FillAsync(ILocator field, string text)
    {
        _inputs++;
        return field.FillAsync(text);
    }
}
