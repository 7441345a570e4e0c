using System.Text;
using System.Text.RegularExpressions;
using Islet.Reports.Charts;
using Islet.Results;
using Microsoft.Playwright;

namespace Islet.Reports.Tests.Views;

public class ResultReportTests(Samples samples, Chromium chromium)
{
    private const string Common = "Costs by kind, Cash flow by year, Energy flows, Production by month";
    private const string Fueled = Common + ", Fuel by month, Dispatch";
    private const string Charge = "Battery state of charge";
    private const string Map = "Unmet load by hour and day, ELF, LOLE and LPSP through the year";

    [Theory]
    [InlineData("aging", 1280, $"{Fueled}, {Charge}, Hydrogen tank level, {Map}, Production by year, LPSP by year")]
    [InlineData("monte-carlo", 360, $"{Fueled}, {Charge}, How sure the indices are, {Map}")]
    [InlineData("searched", 360, $"{Common}, Dispatch, {Charge}, {Map}, Convergence")]
    [InlineData("generator-only", 800, Fueled)]
    [InlineData("hybrid", 360, $"{Fueled}, {Charge}, Load ({Plants.Hostile}) tank level, {Map}")]
    [InlineData("nothing", 800, "Dispatch, " + Map)]
    public async Task Draws_the_charts_that_have_something_to_show(string name, int width, string titles)
    {
        TestScale.RequireFull();
        await using Tab tab = await chromium.OpenReportAsync(samples[name].PathOf("report.html"), width);

        IReadOnlyList<string> ofSite = await tab.Page.Locator("#site h3").AllTextContentsAsync();
        Assert.Equal(["Demand on a mean day", "Demand by month", "Sun on the ground (GHI)"], ofSite.Take(3));
        Assert.Equal(titles, string.Join(", ", (await tab.ChartTitlesAsync()).Skip(ofSite.Count)));
    }

    [Fact]
    public async Task Shows_each_year_of_weather_against_the_limit()
    {
        RiskResult risk = samples["risk"].Result.Risk;
        await using Tab tab = await chromium.OpenReportAsync(samples["risk"].PathOf("report.html"), 360);

        Assert.Equal(risk.Statement, await tab.Page.Locator("#risk-statement").TextContentAsync());
        Assert.Contains($"{risk.P90.Total:N0}", await tab.Page.Locator("#percentiles td").AllTextContentsAsync());
        Near.Equal(
            100 * risk.ByYear.Sum(year => year.Lpsp),
            await tab.PlotAsync<double>("LPSP in each year of weather", "plot.data.flatMap(bars => bars.y).reduce((a, b) => a + b)"));
    }

    [Fact]
    public async Task Shows_each_load_each_generator_and_each_listed_strategy()
    {
        Result result = samples["hybrid"].Result;
        await using Tab tab = await chromium.OpenReportAsync(samples["hybrid"].PathOf("report.html"));
        Task<IReadOnlyList<string>> Texts(string selector) => tab.Page.Locator(selector).AllInnerTextsAsync();
        string[] loads = ["Load (clinic)", "Load (homes)", $"Load ({Plants.Hostile}), deferrable"];

        Assert.Equal(loads, await Texts("#loads tbody th"));
        Assert.Equal(loads, await Texts(".plant [data-part^=load] b"));
        Assert.Equal(["✕ not met"], await Texts("#loads .badge"));
        Assert.Equal(2, (await Texts("#strategies tbody th")).Count);
        Assert.StartsWith(KeyLabels.OfChoice(result.Strategy), Assert.Single(await Texts("#strategies th:has(.badge)")));
        Assert.Equal(["Generator (small)", $"Generator ({Plants.Hostile})"], await Texts("#engines tbody th"));
        Near.Equal(result.Operation.FuelLiters, await tab.PlotAsync<double>("Fuel by month", "plot.data[0].y.reduce((a, b) => a + b)"));
    }

    [Fact]
    public async Task Shows_the_figures_of_the_result_and_prints_them_within_A4()
    {
        Result result = samples["everything"].Result;
        await using Tab tab = await chromium.OpenReportAsync(samples["everything"].PathOf("report.html"));
        double[] tiles =
            [.. (await tab.Page.Locator(".tile strong").AllTextContentsAsync()).Select(text => double.Parse(text.TrimEnd('%')))];

        Near.Equal(result.Cost.Lcoe.Value, tiles[0], 0.005);
        Assert.Equal([Math.Round(result.Cost.Npc), Math.Round(result.Cost.Capital)], tiles[1..3]);
        Near.Equal(100 * result.Reliability.Lpsp, tiles[3], 0.005);
        Assert.Equal($"{result.Cost.Npc:N0}", await tab.Page.Locator("#cash-flow tfoot td").Last.TextContentAsync());
        Near.Equal(
            result.Cost.Npc, await tab.PlotAsync<double>("Costs by kind", "plot.data.flatMap(bars => bars.x).reduce((a, b) => a + b)"));
        Near.Equal(
            result.EnergyKwh.Demand / 1000,
            await tab.PlotAsync<double>("Production by month", "plot.data.at(-1).y.reduce((a, b) => a + b)"));
        Assert.Equal("2001-01-01T12:00:00.000Z", await tab.PlotAsync<string>(Charge, "new Date(plot.calcdata[0][0].x).toJSON()"));
        string inputs = await tab.Page.Locator("#inputs").TextContentAsync();
        Assert.All(
            [result.Version, "Charge efficiency", .. result.Inputs.Select(file => file.Sha256)], text => Assert.Contains(text, inputs));

        await tab.Page.EvaluateAsync("""
            () => addEventListener('beforeprint', () =>
                window.printed = [...document.querySelectorAll('islet-chart .main-svg')].map(svg => svg.width.baseVal.value))
            """);
        string pdf = Encoding.Latin1.GetString(await tab.Page.PdfAsync(new() { PreferCSSPageSize = true }));
        Assert.Matches(@"/MediaBox \[0 0 59[45]\.\d+ 84[12]\.\d+\]", pdf);
        Assert.InRange(Regex.Count(pdf, @"/Type /Page\b"), 4, 12);
        Assert.Equal([326, 680], (await tab.Page.EvaluateAsync<int[]>("() => window.printed")).Distinct());
    }

    [Fact]
    public async Task The_dispatch_opens_on_the_hardest_week_zooms_and_follows_new_data()
    {
        Result result = samples["five-minutes"].Result;
        await using Tab tab = await chromium.OpenReportAsync(samples["five-minutes"].PathOf("report.html"));
        async Task<(DateTime From, double Days)> WindowAsync()
        {
            await tab.ChartsDrawnAsync();
            DateTime[] range =
                [.. (await tab.PlotAsync<string[]>("Dispatch", "plot.layout.xaxis.range")).Select(text => DateTime.Parse(text))];
            return (range[0], (range[1] - range[0]).TotalDays);
        }

        int day = DispatchChart.HardestWeek(result.TimeSeries).FirstDay;
        Assert.Equal((new DateTime(2001, 1, 1).AddDays(day), 7), await WindowAsync());
        double[] first = await tab.PlotAsync<double[]>(
            "Dispatch",
            "[plot.data.find(line => line.name == 'Demand'), ...plot.data.filter(area => area.stackgroup)].map(trace => trace.y[0])");
        Near.Equal(result.TimeSeries.DemandKw.Skip(288 * day).Take(6).Average(), first[0], 1e-6);
        Near.Equal(first[0], first[1..].Sum(), 1e-5);

        ILocator plot = tab.Chart("Dispatch").Locator(".nsewdrag").First;
        await plot.DragToAsync(
            plot, new() { SourcePosition = new() { X = 100, Y = 50 }, TargetPosition = new() { X = 350, Y = 50 }, Force = true });
        Assert.InRange((await WindowAsync()).Days, 1.5, 2.5);

        await tab.Page.GetByRole(AriaRole.Button, new() { Name = "Year", Exact = true }).ClickAsync();
        Assert.Equal((new DateTime(2001, 1, 1), 365), await WindowAsync());

        // This is all that Blazor does when it is given another result.
        await tab.Chart("Dispatch").EvaluateAsync(
            "(chart, spec) => chart.setAttribute('spec', spec)", DispatchChart.Of(samples["generator-only"].Result).Spec);
        Assert.Equal(365, (await WindowAsync()).Days);
        Assert.Equal(["Generator", "Demand"], await tab.PlotAsync<string[]>("Dispatch", "plot.data.map(trace => trace.name)"));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task Names_stay_text_in_the_page_the_charts_and_their_hover_labels()
    {
        await using Tab tab = await chromium.OpenReportAsync(samples["hostile"].PathOf("report.html"));
        await tab.Chart("Production by month").HoverAsync();

        Assert.Equal(Plants.Hostile, await tab.Page.TitleAsync());
        Assert.Equal(Plants.Hostile, await tab.Page.Locator("h1").TextContentAsync());
        Assert.Contains(Plants.Hostile, await tab.Chart("Production by month").Locator(".hoverlayer .legend").TextContentAsync());
        Assert.Contains("<b>A</b>", await tab.Chart("Energy flows").TextContentAsync());
        Assert.Contains("(<i>€</i>)", await tab.Chart("Costs by kind").TextContentAsync());
        Assert.Equal(0, await tab.Page.Locator("img, main script, main b:text-is('A'), main i:text-is('€')").CountAsync());
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public void An_infeasible_result_says_so_first_with_its_obstacles()
    {
        string page = System.Net.WebUtility.HtmlDecode(File.ReadAllText(samples["infeasible"].PathOf("report.html")));
        string answer =
            page[page.IndexOf("<main>", StringComparison.Ordinal)..page.IndexOf("<dl class=\"tiles\"", StringComparison.Ordinal)];

        Assert.Equal(3, samples["infeasible"].Result.Obstacles.Count);
        Assert.All(
            ["No design", "allows 3%, but the nearest design", "ends at 50; more would help"], text => Assert.Contains(text, answer));
        Assert.Contains(">PV size<", answer);
        Assert.Contains("✕ not met", page);
    }
}
