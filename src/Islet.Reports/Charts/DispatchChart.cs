using System.Text.Json.Nodes;
using Islet.Resources;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>Who supplies and who takes the power in each step, with the stored energy beneath.</summary>
internal static class DispatchChart
{
    // Keeps the page under 8 MB at any step and number of sources: 5.5 bytes a value, beside 4.9 MB of plotly.js.
    private const int MostValues = 300_000;
    private const int WeekDays = 7;
    private const string PowerHover = "%{y:,.3~r} kW";

    /// <param name="result">The result.</param>
    /// <param name="days">The only days to send, to a page that asks for others as it needs them. Null for a page that cannot ask.</param>
    public static Chart? Of(Result result, Range? days = null)
    {
        if (result.TimeSeries is not TimeSeries series)
        {
            return null;
        }

        Flow[] supplies = [.. Flow.Supplies(result)], uses = [.. Flow.Uses(result)];
        StorageLevels[] stores = [.. StorageLevels.Of(result, series)];
        int lines = supplies.Length + uses.Length + stores.Length + 1;
        int pointsPerDay = YearAxis.PointsPerDay(series, Math.Min(48, MostValues / (lines * Calendar365.Days)));
        (int hardestDay, bool losesLoad) = HardestWeek(series);
        var chart = new ChartBuilder("Dispatch", stores.Length > 0 ? 430 : 330)
        {
            Note = "Supply is above the line, and what is used beside the demand is below it. The hardest week is the one "
                + (losesLoad ? "with the most unmet load." : "in which the renewable sources fall furthest short of the demand.")
                + YearAxis.WhichYear(result),
        };

        (int firstDay, int endDay) = (days?.Start.Value ?? 0, days?.End.Value ?? Calendar365.Days);
        Range sent = (firstDay * pointsPerDay)..(endDay * pointsPerDay);
        JsonObject Power(IReadOnlyList<double> kw, int sign) =>
            Plot.Packed(Array.ConvertAll(YearAxis.Means(kw, pointsPerDay)[sent], mean => sign * mean));

        AddStack(chart, supplies, "supply", flow => Power(flow.Kw, 1));
        AddStack(chart, uses, "use", flow => Power(flow.Kw, -1));
        chart.Line("Demand", Palette.Ink, null, Power(series.DemandKw, 1), "hv").With("hovertemplate", PowerHover);
        foreach (StorageLevels store in stores)
        {
            double[] percent =
            [
                .. store.Levels.Chunk(YearAxis.StepsPerDay(series) / pointsPerDay).Take(sent)
                    .Select(levels => 100 * levels[^1] / store.Size),
            ];
            chart.Line(store.Title, store.Color, null, Plot.Packed(percent)).With("yaxis", "y2").With("atStepEnd", true)
                .With("hovertemplate", "%{y:.0f}%");
        }

        chart.Axis("xaxis").With("type", "date").With("anchor", stores.Length > 0 ? "y2" : "y").With("showgrid", true);
        chart.Axis("yaxis", "Power (kW)").With("domain", Plot.Numbers(stores.Length > 0 ? 0.27 : 0, 1));
        if (stores.Length > 0)
        {
            chart.Axis("yaxis2", "Stored (%)").With("domain", Plot.Numbers(0, 0.21)).With("range", Plot.Numbers(0, 104)).With("dtick", 50);
        }

        chart.Layout["hovermode"] = "x unified";
        chart.Layout["hoversubplots"] = "axis";
        chart.Spec["timeline"] = new JsonObject
        {
            ["start"] = YearAxis.StartMs,
            ["pointsPerDay"] = pointsPerDay,
            ["hardestDay"] = hardestDay,
            ["days"] = days is null ? null : Plot.Numbers(firstDay, endDay),
        };
        return chart.Build();
    }

    /// <summary>The first day, from 0, of the week with the most unmet load, or else with the least renewable cover.</summary>
    public static (int FirstDay, bool LosesLoad) HardestWeek(TimeSeries series)
    {
        bool losesLoad = Flow.Runs(series.LostKw);
        double[] hardship = losesLoad ? [.. series.LostKw] : [.. series.DemandKw];
        foreach (IReadOnlyList<double> source in losesLoad ? [] : series.SourcesKw.Values)
        {
            for (int i = 0; i < hardship.Length; i++)
            {
                hardship[i] = Math.Max(hardship[i] - source[i], 0);
            }
        }

        double[] days = YearAxis.Means(hardship, 1);

        // Several weeks may hold the same short spell. Prefer the one with the spell in its middle, which shows before and after.
        double Weight(int first) => Enumerable.Range(0, WeekDays).Sum(day => days[first + day] * (1 - (1e-9 * Math.Abs(day - 3))));
        return (Enumerable.Range(0, Calendar365.Days - WeekDays + 1).MaxBy(Weight), losesLoad);
    }

    private static void AddStack(ChartBuilder chart, IEnumerable<Flow> flows, string group, Func<Flow, JsonObject> packed)
    {
        foreach (Flow flow in flows)
        {
            chart.Add(new(flow.Label, flow.Color, "box"), new()
            {
                ["y"] = packed(flow),
                ["mode"] = "lines",
                ["stackgroup"] = group,
                ["hovertemplate"] = PowerHover,
                ["fillcolor"] = flow.Color,
                ["line"] = new JsonObject { ["width"] = 0, ["shape"] = "hv", ["color"] = flow.Color },
            });
        }
    }
}
