using Islet.Resources;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>Small charts of a site's resource and load.</summary>
internal static class SiteCharts
{
    private const int Height = 150;
    private const int Hours = 24;

    /// <summary>The load, then the weather. Where there is no weather to show, the output of each source stands for it.</summary>
    public static IEnumerable<Chart> Of(Result result, TimeSeries series)
    {
        Chart?[] weather =
        [
            Monthly("Sun on the ground (GHI)", "kWh/m² a day", Palette.Sunlight, SunOf(result), Hours / 1000.0),
            Monthly("Wind speed", "m/s", Palette.WindSpeed, WindOf(result), 1),
        ];
        IEnumerable<Chart?> outputs = result.Components
            .Where(part => part.Size > 0 && series.SourcesKw.ContainsKey(part.Id) && !IsFromWeather(result, part))
            .Select(part => Monthly($"Output of {part.Label}", "kWh a day", Palette.Of(result, part), [series.SourcesKw[part.Id]], Hours));
        Chart?[] load = [MeanDay(series), Monthly("Demand by month", "kWh a day", Palette.Accent, [series.DemandKw], Hours)];
        return load.Concat(weather).Concat(outputs).OfType<Chart>();
    }

    /// <summary>The irradiance of each year on record.</summary>
    public static IReadOnlyList<double>[] SunOf(Result result) =>
        [.. (result.Weather?.Years ?? []).Select(year => year.GhiWM2).OfType<double[]>()];

    /// <summary>The wind speed of each year on record, if a source uses it.</summary>
    public static IReadOnlyList<double>[] WindOf(Result result) =>
        result.Project?.Wind.Any(wind => wind.NeedsWeather && wind.Output is null) == true
        ? [.. (result.Weather?.Years ?? []).Select(year => year.WindMS).OfType<double[]>()]
        : [];

    private static bool IsFromWeather(Result result, ComponentResult part) =>
        result.Project?.Sources.FirstOrDefault(source => result.Project.IdOf(source) == part.Id) is { Output: null, NeedsWeather: true };

    private static Chart? Monthly(string title, string unit, string color, IReadOnlyList<double>[] years, double scale)
    {
        if (years.Length == 0)
        {
            return null;
        }

        double[][] days = Array.ConvertAll(years, year => Series.Resample([.. year], Calendar365.Days));
        double[] means =
        [
            .. from month in Enumerable.Range(0, 12)
               select scale * days.Average(year => year[Calendar365.MonthOf(month, Calendar365.Days)].Average()),
        ];
        var chart = new ChartBuilder(title, Height);
        chart.Bars(title, color, Plot.Positions(12), Plot.Numbers(means))
            .Hovering(means.Select((mean, month) => new[] { $"{Names.OfMonth(month)}: {Show.Quantity(mean, unit)}" }));
        chart.Categories("xaxis", means.Select((_, month) => Names.OfMonth(month)[..1])).With("tickangle", 0);
        chart.Axis("yaxis", unit);
        return chart.Build();
    }

    private static Chart MeanDay(TimeSeries series)
    {
        double[] hours = Series.Resample([.. series.DemandKw], Calendar365.Hours);
        double[] means = [.. Enumerable.Range(0, Hours).Select(hour => hours.Where((_, i) => i % Hours == hour).Average())];
        var chart = new ChartBuilder("Demand on a mean day", Height);
        chart.Line("kW", Palette.Accent, Plot.Positions(Hours + 1), Plot.Numbers([.. means, means[^1]]), "hv")
            .With("fill", "tozeroy").With("fillcolor", Palette.Tint(Palette.Accent, 0.2));
        chart.Axis("xaxis").With("dtick", 6).With("ticksuffix", ":00");
        chart.Axis("yaxis", "kW");
        chart.Layout["hovermode"] = "x";
        return chart.Build();
    }
}
