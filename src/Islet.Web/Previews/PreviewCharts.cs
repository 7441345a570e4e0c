using System.Text.Json.Nodes;
using Islet.IO.Data.Inspecting;
using Islet.Reports.Charts;
using Islet.Resources;
using Islet.Resources.Turbines;

namespace Islet.Web.Previews;

/// <summary>Small charts of input data, in the report's style.</summary>
internal static class PreviewCharts
{
    private const int Height = 170;
    private const int Hours = 24;

    /// <summary>By month, and through the day; nothing for a quantity that is absent.</summary>
    public static Chart[] Of(InspectedSeries? series, string color) =>
        series is null ? [] : [Monthly(series, color), TypicalDay(series, color)];

    public static Chart Monthly(InspectedSeries series, string color)
    {
        string[] months = [.. Enumerable.Range(0, 12).Select(Reports.Names.OfMonth)];
        var chart = new ChartBuilder($"{series.Name} by month", Height);
        chart.Bars(series.Name, color, Plot.Positions(12), Plot.Numbers(series.Monthly))
            .Hovering(months.Zip(
                series.Monthly, (month, value) => new[] { $"{month}: {Reports.Show.Quantity(value, series.MonthlyUnit)}" }));
        chart.Categories("xaxis", months.Select(month => month[..1])).With("tickangle", 0);
        chart.Axis("yaxis", series.MonthlyUnit);
        return chart.Build();
    }

    /// <summary>Every hour of the year, in which a gap, a shifted clock or a weekly pattern shows at a glance.</summary>
    public static Chart Map(string name, double[] values, string unit, string color)
    {
        double[] hours = Series.Resample(values, Calendar365.Hours);
        double[] byHour = [.. from hour in Enumerable.Range(0, Hours) from day in hours.Chunk(Hours) select day[hour]];
        var chart = new ChartBuilder($"{name} in every hour", Height + 20);
        chart.Add(new()
        {
            ["type"] = "heatmap",
            ["x"] = YearAxis.Days(),
            ["y"] = Plot.Positions(Hours + 1),
            ["z"] = Plot.Packed(byHour).With("shape", $"{Hours},{Calendar365.Days}"),
            ["zmin"] = 0,
            ["zmax"] = hours.Max(),
            ["colorscale"] = Palette.Scale((0, "#f5f6f7"), (0.65, color), (1, Palette.Blend(color, "#2b1400", 0.5))),
            ["colorbar"] = new JsonObject { ["title"] = new JsonObject { ["text"] = unit } },
            ["hovertemplate"] = $"%{{x}}, around %{{y}} h<br>%{{z:,.3~r}} {unit}<extra></extra>",
        });
        YearAxis.AddTo(chart);
        chart.Axis("yaxis", "Hour").With("dtick", 6).With("zeroline", false);
        return chart.Build();
    }

    public static Chart Curve(TurbineCurve curve, string color)
    {
        const int Points = 120;
        double[] speeds = [.. Enumerable.Range(0, Points + 1).Select(i => curve.StopMS * i / Points)];
        var chart = new ChartBuilder("Power curve", Height);
        Area(chart, "kW", color, [.. speeds, curve.StopMS], [.. speeds.Select(curve.RunningKw), 0]);
        chart.Axis("xaxis").With("ticksuffix", " m/s").With("range", Plot.Numbers(0, 1.05 * curve.StopMS));
        return chart.Build();
    }

    private static Chart TypicalDay(InspectedSeries series, string color)
    {
        var chart = new ChartBuilder($"{series.Name} on a mean day", Height);
        IEnumerable<double> hours = Enumerable.Range(0, Hours + 1).Select(hour => (double)hour);
        Area(chart, series.HourlyUnit, color, hours, [.. series.TypicalDay, series.TypicalDay[^1]], "hv");
        chart.Axis("xaxis").With("dtick", 6).With("ticksuffix", ":00");
        return chart.Build();
    }

    private static void Area(ChartBuilder chart, string unit, string color, IEnumerable<double> x, double[] y, string shape = "linear")
    {
        chart.Line(unit, color, Plot.Numbers(x), Plot.Numbers(y), shape)
            .With("fill", "tozeroy").With("fillcolor", Palette.Tint(color, 0.25));
        chart.Axis("yaxis", unit);
        chart.Layout["hovermode"] = "x";
    }
}
