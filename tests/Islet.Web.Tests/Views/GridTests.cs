using Islet.Components;
using Islet.IO;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Views;

[Collection(InBrowser.Name)]
public sealed class GridTests(Chromium chromium)
{
    [Fact]
    public async Task A_tariff_and_a_record_of_blackouts_are_uploaded_shown_and_billed()
    {
        TestScale.RequireFull();
        await using Bench bench = await Bench.OpenAsync(chromium, Village.Text.Replace("max = 10", "max = 2"));
        string tariff = bench.Desk.Write("../rate.json", """{"energyratestructure": [[{"rate": 0.125}]], "fixedchargefirstmeter": 10}""");
        string record = bench.Desk.Write(
            "../log.csv", "outage\n" + string.Concat(Enumerable.Range(0, 8760).Select(hour => hour % 24 < 6 ? "1\n" : "0\n")));
        await bench.GoAsync("plant");
        await bench.Page.Locator("[data-part=grid] .switch").ClickAsync();
        await bench.TypeAsync("grid.price", "0.3");
        await bench.TypeAsync("grid.fixed_charge", "4");
        await bench.TypeAsync("grid.import_limit_kw", "5");
        await Expect(bench.Tile("Mean price")).ToHaveTextAsync("0.300");

        await bench.ChooseAsync("OpenEI file");
        await (await bench.FileFieldAsync("grid.tariff_file")).SetInputFilesAsync(tariff);
        await Expect(bench.Tile("Mean price")).ToHaveTextAsync("0.125");
        await bench.ChooseAsync("Record");
        await (await bench.FileFieldAsync("grid.availability_series.file")).SetInputFilesAsync(record);
        await bench.Button("Keep it, and say how to read it").ClickAsync();
        await bench.TypeAsync("grid.availability_series.unit", "down");
        await Expect(bench.Tile("Availability")).ToHaveTextAsync("75%");
        await Expect(bench.Page.Locator(".findings")).ToContainTextAsync("10 a month");

        // The river gives 1 kW, and the grid the other for 18 hours a day: 6,570 kWh at 0.125, and 120 a year.
        await bench.Button("Optimize").ClickAsync();
        await Expect(bench.Page.Locator("#bill-lines tfoot td").Last).ToHaveTextAsync("941");
        await bench.AuditAsync("grid-bill");
        await bench.SaveAsync();
        Grid saved = ProjectFile.Open(bench.Desk.PathOf(Village.File)).Project.Grid;
        Assert.Equal(("data/rate.json", null, 0, 5), (saved.TariffFile, saved.Price, saved.FixedCharge, saved.ImportLimitKw));
    }
}
