using System.Text.Json.Nodes;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>ELF, LOLE and LPSP through the year, one above the other.</summary>
internal static class IndexTimeline
{
    private const int Panels = 3;
    private const double PanelGap = 0.07;
    private const double Percent = 100;

    /// <summary>Null where no load is unmet, or the result has no series.</summary>
    public static Chart? Of(Result result)
    {
        if (result.TimeSeries is not { Elf: { } elf, LoleHours: { } hours, LpspToDate: { } lpsp } series || !Flow.Runs(series.LostKw))
        {
            return null;
        }

        int steps = YearAxis.StepsPerDay(series);
        var chart = new ChartBuilder("ELF, LOLE and LPSP through the year", 390)
        {
            Note = "The ELF of the year is the mean of the days, and its LOLE is their sum. The LPSP is added up "
                + $"from 1 January, so it climbs where load is unmet.{YearAxis.WhichYear(result)}",
        };
        Place(0, "ELF (%)", chart.Bars("ELF of the day", Palette.Unmet, YearAxis.Days(), Daily(elf, Percent)));
        Place(1, "LOLE (h)", chart.Bars("Hours with unmet load", Palette.Unmet, YearAxis.Days(), Daily(hours, steps)));
        JsonArray toDate = Plot.Numbers(lpsp.Where((_, t) => (t + 1) % steps == 0).Select(share => share * Percent));
        Place(2, "LPSP to date (%)", chart.Line("LPSP to date", Palette.Unmet, YearAxis.Days(), toDate));
        YearAxis.AddTo(chart).With("anchor", $"y{Panels}");
        chart.Layout["bargap"] = 0;
        return chart.Build(legend: false);

        static JsonArray Daily(IReadOnlyList<double> values, double factor) =>
            Plot.Numbers(YearAxis.Means(values, 1).Select(mean => mean * factor));

        void Place(int panel, string label, JsonObject trace)
        {
            string suffix = panel == 0 ? "" : $"{panel + 1}";
            double pitch = (1 + PanelGap) / Panels, top = 1 - (panel * pitch);
            trace.With("yaxis", $"y{suffix}").With("hovertemplate", $"%{{x}}<br>{label}: %{{y:.3~r}}<extra></extra>");
            chart.Axis($"yaxis{suffix}", label).With("rangemode", "tozero").With("nticks", 4)
                .With("domain", Plot.Numbers(Math.Max(top - pitch + PanelGap, 0), top));
        }
    }
}
