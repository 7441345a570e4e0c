using System.Text;
using System.Text.Json.Nodes;
using Islet.IO.Output;
using Islet.Reports.Charts;
using Islet.Results;

namespace Islet.Reports.Tests;

/// <summary>Views follow the ledger, also for entries that no component makes.</summary>
public class LedgerViewTests(Samples samples)
{
    private const string Hostile = "<script>clinic</script>";

    /// <summary>A second backup, two loads, a pump that takes half the excess energy, and a sale of the other half.</summary>
    private Result Widened
    {
        get
        {
            Result result = samples["everything"].Result;
            return result with
            {
                Components =
                [
                    .. result.Components.SelectMany<ComponentResult, ComponentResult>(part => part.Id == "generator"
                        ? [part with { Id = "generator.big" }, part with { Id = "generator.small" }]
                        : [part]),
                ],
                Ledger = [.. result.Ledger.SelectMany(Split)],
            };
        }
    }

    [Fact]
    public void Each_series_has_a_column_of_its_own()
    {
        Result result = Widened;
        string[] names = [.. TimeSeriesTable.Columns(result, result.TimeSeries).Select(column => column.Name)];

        Assert.Equal(["demand_kw", "lost_kw", "lost_homes_kw", $"lost_{Hostile}_kw"], names[..4]);
        Assert.Contains("generator_big_kw generator_small_kw fuel_cell_kw battery_discharge_kw pump_kw", string.Join(' ', names));
        Assert.Contains("generator_sale_big_kw", names);
        Assert.Distinct(names);
    }

    [Fact]
    public void Supplies_less_uses_equal_the_demand_in_every_step()
    {
        Result result = Widened;
        Flow[] supplies = [.. Flow.Supplies(result)], uses = [.. Flow.Uses(result)];

        Assert.Distinct(supplies.Select(flow => flow.Color));
        Assert.Contains(uses, flow => flow.Label == "Pump");
        Assert.All(result.TimeSeries.DemandKw.Index(), step =>
            Assert.Equal(step.Item, supplies.Sum(flow => flow.Kw[step.Index]) - uses.Sum(flow => flow.Kw[step.Index]), 1e-9));
    }

    [Fact]
    public void The_Sankey_chart_has_each_end_and_balances()
    {
        Result result = Widened;
        IReadOnlyList<EnergyRoute> routes = EnergyRoutes.Of(result);
        double Into(string label) => routes.Where(route => route.To.Label == label).Sum(route => route.Kwh);

        Near.Equal(result.EnergyKwh.Served / 2, Into("Load (homes)"));
        Near.Equal(result.EnergyKwh.Dumped / 2, Into("Pump"));
        Near.Equal(result.EnergyKwh.Dumped / 2, Into("Big sale"));
        Assert.All(
            [EnergyRoutes.Production, EnergyRoutes.Supply],
            stop => Near.Equal(Into(stop.Label), routes.Where(route => route.From == stop).Sum(route => route.Kwh), 1e-5));
    }

    [Fact]
    public void The_report_lists_each_entry_as_text()
    {
        string page = ReportOf(Widened);

        Assert.All(["Load (homes) served", "Pump", "Big sale", "Small"], label => Assert.Contains($">{label}</th>", page));
        Assert.DoesNotContain(Hostile, page);
    }

    [Theory]
    [InlineData("aging")]
    [InlineData("thresholds")]
    public void A_result_stored_without_a_ledger_has_the_same_balance(string name)
    {
        Result result = samples[name].Result;
        JsonObject json = JsonNode.Parse(ResultJson.Write(result)).AsObject();
        Assert.True(json.Remove("ledger"));
        Result stored = ResultJson.Read(json.ToJsonString());

        Assert.Equal(Balance(result), Balance(stored));
        Assert.Contains("Energy flows", ReportOf(stored));

        static IEnumerable<(string, string)> Balance(Result one) => BusFlow.Incoming(one).Concat(BusFlow.Outgoing(one))
            .Where(flow => flow.Entry.Kwh > 0).Select(flow => (flow.FullLabel, Show.Amount(flow.Entry.Kwh)));
    }

    private static LedgerEntry[] Split(LedgerEntry entry)
    {
        LedgerEntry half = entry with { Kwh = entry.Kwh / 2, Kw = entry.Kw?.Select(kw => kw / 2).ToArray() };
        return entry.Name switch
        {
            "generator" =>
            [
                half with { Label = "Big", Component = "generator.big", From = "generator.big" },
                half with { Label = "Small", Component = "generator.small", From = "generator.small" },
            ],
            "served" or "lost" => [half with { Label = $"{entry.Label} (homes)" }, half with { Label = $"{entry.Label} ({Hostile})" }],
            "dumped" =>
            [
                half with { Name = "pump", Label = "Pump", To = Nodes.Load },
                half with { Name = "generator_sale", Label = "Big", Component = "generator.big", To = "generator.big" },
            ],
            _ => [entry],
        };
    }

    private static string ReportOf(Result result)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(result, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
