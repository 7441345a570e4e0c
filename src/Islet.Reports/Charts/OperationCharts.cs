using System.Text.Json.Nodes;
using Islet.Components;
using Islet.Resources;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>Charts of the recorded year as a whole. Each is null where there is nothing to show.</summary>
internal static class OperationCharts
{
    private static readonly string[] MonthNames = [.. Enumerable.Range(0, 12).Select(Names.OfMonth)];

    public static Chart? MonthlyProduction(Result result)
    {
        if (result.TimeSeries is not TimeSeries series)
        {
            return null;
        }

        Flow[] producers = [.. Flow.Producers(result)];
        double[] demandKwh = MonthlyKwh(series.DemandKw);
        (string unit, double unitKwh) = Show.EnergyUnit(demandKwh.Max());
        var chart = new ChartBuilder("Production by month")
        {
            Note = "What is produced beyond the demand is stored, lost on the way or left as excess energy." + YearAxis.WhichYear(result),
        };
        foreach (Flow flow in producers)
        {
            chart.Bars(flow.Label, flow.Color, Plot.Positions(12), Plot.Numbers(MonthlyKwh(flow.Kw).Select(kwh => kwh / unitKwh)));
        }

        chart.Line("Demand", Palette.Ink, Plot.Positions(12), Plot.Numbers(demandKwh.Select(kwh => kwh / unitKwh)))["mode"] =
            "lines+markers";
        chart.Categories("xaxis", MonthNames);
        chart.Axis("yaxis", $"Energy ({unit})");
        chart.Layout["hovermode"] = "x unified";
        return producers.Length > 0 ? chart.Build() : null;
    }

    public static Chart? MonthlyFuel(Result result)
    {
        if (result.MonthlyFuelLiters is not { } liters
            || result.Components.FirstOrDefault(component => component.FuelLiters > 0) is not { } engine)
        {
            return null;
        }

        var chart = new ChartBuilder("Fuel by month", 190)
        {
            Note = $"{Show.Quantity(liters.Sum(), "L")} in a {(result.Years.Count > 1 || result.Risk?.Years > 1 ? "mean " : "")}year.",
        };
        chart.Bars("Fuel", Palette.OfKind(engine.Kind), Plot.Positions(12), Plot.Numbers(liters));
        chart.Categories("xaxis", MonthNames);
        chart.Axis("yaxis", "Fuel (L)");
        chart.Layout["hovermode"] = "x unified";
        return chart.Build(legend: false);
    }

    /// <summary>One chart for each storage that was built.</summary>
    public static IEnumerable<Chart> Levels(Result result)
    {
        if (result.TimeSeries is not TimeSeries series)
        {
            yield break;
        }

        foreach (StorageLevels store in StorageLevels.Of(result, series))
        {
            double[][] days = [.. store.Levels.Chunk(YearAxis.StepsPerDay(series))];
            var chart = new ChartBuilder(store.Title, 190)
            {
                Note = (days[0].Length > 1 ? "The line is each day's mean, and the band its range. " : "")
                    + $"The dashed line is the rated capacity, {Show.Quantity(store.Size, store.Unit, 4)}." + YearAxis.WhichYear(result),
            };
            JsonObject lows = Plot.Packed([.. days.Select(day => day.Min())]), highs = Plot.Packed([.. days.Select(day => day.Max())]);
            chart.Band(store.Color, YearAxis.Days(), lows, highs);
            chart.Line(store.Unit, store.Color, YearAxis.Days(), Plot.Packed(YearAxis.Means(store.Levels, 1)));
            chart.Rule("Capacity", store.Size);
            YearAxis.AddTo(chart);
            chart.Axis("yaxis", $"Stored ({store.Unit})").With("range", Plot.Numbers(0, 1.06 * store.Size));
            chart.Layout["hovermode"] = "x unified";
            yield return chart.Build(legend: false);
        }
    }

    public static Chart? UnmetLoadMap(Result result)
    {
        if (result.TimeSeries is not TimeSeries series || !Flow.Runs(series.LostKw))
        {
            return null;
        }

        int rows = YearAxis.PointsPerDay(series, 24);
        double[] means = YearAxis.Means(series.LostKw, rows);
        double[] byRow = [.. Enumerable.Range(0, means.Length).Select(i => means[(i % Calendar365.Days * rows) + (i / Calendar365.Days)])];
        bool linkFails = result.Project?.Components.Any(part => part is { Kind.Role: Role.Link, Availability: < 1 }) == true;
        var chart = new ChartBuilder(rows > 1 ? "Unmet load by hour and day" : "Unmet load by day", rows > 1 ? 250 : 150)
        {
            Note = "The darker, the more power is missing."
                + (linkFails ? " The faint background is the unmet load expected from converter outages." : "")
                + YearAxis.WhichYear(result),
        };
        chart.Add(new()
        {
            ["type"] = "heatmap",
            ["x"] = YearAxis.Days(),
            ["y"] = Plot.Numbers(Enumerable.Range(0, rows + 1).Select(row => 24.0 * row / rows)),
            ["z"] = Plot.Packed(byRow).With("shape", $"{rows},{Calendar365.Days}"),
            ["zmin"] = 0,
            ["zmax"] = means.Max(),
            ["colorscale"] = Palette.UnmetScale(),
            ["colorbar"] = new JsonObject { ["title"] = new JsonObject { ["text"] = "Unmet load (kW)" } },
            ["hovertemplate"] = (rows > 1 ? "%{x}, around %{y} h" : "%{x}") + "<br>%{z:,.3~r} kW unmet<extra></extra>",
        });
        YearAxis.AddTo(chart);
        chart.Axis("yaxis", "Hour of the day").With("dtick", 6).With("range", Plot.Numbers(0, 24)).With("zeroline", false)
            .With("visible", rows > 1);
        return chart.Build();
    }

    private static double[] MonthlyKwh(IReadOnlyList<double> kw)
    {
        double[] dayMeansKw = YearAxis.Means(kw, 1);
        return [.. Enumerable.Range(0, 12).Select(month => 24 * dayMeansKw[Calendar365.MonthOf(month, Calendar365.Days)].Sum())];
    }
}
