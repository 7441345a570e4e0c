using Islet.Results;

namespace Islet.Reports.Tests.Views;

public class ProposalTests(Samples samples, Chromium chromium)
{
    [Fact]
    public async Task It_opens_as_a_proposal_in_which_names_and_the_logo_stay_what_they_are()
    {
        Result result = samples["business"].Result;
        await using Tab tab = await chromium.OpenReportAsync(samples["business"].PathOf("report.html"));

        Assert.Equal([Plants.Hostile, Plants.Hostile, Plants.Hostile], await tab.Page.Locator("#parties dd").AllTextContentsAsync());
        Assert.True(await tab.Page.EvaluateAsync<bool>("() => !window.injected && document.images.length == 1 && logo.naturalWidth == 90"));
        Assert.Equal(
            [
                "Site, resource and load", "Bill of materials", "Costs", "Business case", "Energy", "Through the year", "Reliability",
                "Risks and assumptions", "Appendix", "Inputs",
            ],
            await tab.Page.Locator("h2").AllTextContentsAsync());
        string bill = (await tab.Page.Locator("#bill").TextContentAsync()).Replace('\u00a0', ' ');
        Assert.All(["71 packs", "200 modules", $"{Plants.Hostile} (550 W)"], text => Assert.Contains(text, bill));
        Assert.Contains(
            $"paid back in {FinanceFigure.Payback(result.Finance.PaybackYears)}", await tab.Page.Locator("#summary").TextContentAsync());
        Near.Equal(
            result.Finance.Years[1].Om,
            await tab.PlotAsync<double>("Cash flow by year", "plot.data.find(trace => trace.name == 'O&amp;M').y[0]"));
    }

    [Fact]
    public void Nothing_before_the_appendix_names_an_option_and_a_missing_figure_is_said_in_words()
    {
        Result result = samples["searched"].Result;
        FinanceResult finance = samples["business"].Result.Finance with
        {
            PaybackYears = null,
            PaybackNote = "It never pays.",
            Irr = null,
            IrrNote = "There are two rates.",
        };
        using var page = new MemoryStream();

        HtmlReport.Write(
            result with
            {
                Finance = finance,
                Search = result.Search with { Statement = "No bound (--bound lp gives one)." },
                Warnings = ["The load is odd. Use --set load.scale=2. Or change load.scale. So load.scale is a guess."],
            },
            page);

        string[] parts =
            System.Text.Encoding.UTF8.GetString(page.ToArray()).Split(["<main>", "id=\"appendix\"", "</main>"], StringSplitOptions.None);
        Assert.DoesNotMatch(@"--[a-z]|load\.scale", System.Text.RegularExpressions.Regex.Replace(parts[1], "<[^>]*>", " "));
        Assert.DoesNotContain("Or change", parts[1]);
        Assert.All(
            ["The load is odd.", "is a guess.", "It never pays.", "There are two rates."],
            text => Assert.Contains(text, parts[1]));
        Assert.All(["--bound lp", "--set load.scale"], text => Assert.Contains(text, parts[2]));
    }
}
