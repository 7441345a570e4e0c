using System.Text.Json.Nodes;
using Islet.Studies;

namespace Islet.Reports.Charts;

/// <summary>How far above the reference the algorithms end. Gaps span many powers of ten, so their axis is logarithmic.</summary>
internal static class RaceCharts
{
    /// <summary>A run that reaches the reference has a gap of 0, which a logarithmic axis cannot show.</summary>
    private const double LeastPercent = 0.001;

    public static string Yardstick(RaceResult result) => result.Proven ? "the optimum" : "the best known design";

    /// <summary>A point carries the index of its algorithm.</summary>
    public static Chart? Runs(RaceResult result)
    {
        var chart = new ChartBuilder("Where each run ends", 60 + (34 * result.Algorithms.Count))
        {
            Note = "One dot for each run that met the limits; the stroke is their median."
                + (result.Algorithms.Any(entry => 100 * entry.BestGap < LeastPercent)
                    ? $" Any gap under {Show.Number(LeastPercent)}% is drawn at that value."
                    : ""),
        };
        foreach ((int row, RaceEntry entry) in result.Algorithms.Index())
        {
            RaceRun[] runs = [.. entry.Runs.Where(run => run.Feasible)];
            JsonArray spread = Plot.Numbers(runs.Select((_, i) => row + (0.5 * (((i + 0.5) / runs.Length) - 0.5))));
            JsonArray gaps = Gaps(result, runs.Select(run => (double?)run.Total));
            chart.Dots(entry.Algorithm, Palette.Tint(Palette.Category(row), 0.75), gaps, spread)
                .Hovering(runs.Select(run => new[] { $"Seed {run.Seed}: {Show.Money(run.Total)} {result.Currency}" }))
                .Picking(runs.Select(_ => row));
        }

        chart.Add(new()
        {
            ["x"] = Gaps(result, result.Algorithms.Select(entry => entry.Median)),
            ["y"] = Plot.Positions(result.Algorithms.Count),
            ["mode"] = "markers",
            ["marker"] = new JsonObject { ["symbol"] = "line-ns-open", ["size"] = 18, ["color"] = Palette.Ink }
                .With("line", new JsonObject { ["width"] = 2 }),
            ["hoverinfo"] = "skip",
        });
        GapAxis(chart, "xaxis", result);
        chart.Categories("yaxis", result.Algorithms.Select(entry => entry.Algorithm));
        return HasGaps(result) ? chart.Build(legend: false) : null;
    }

    public static Chart? Convergence(RaceResult result)
    {
        var chart = new ChartBuilder("Convergence", 340) { Note = "Each algorithm's median run, from when it first meets the limits." };
        foreach ((int row, RaceEntry entry) in result.Algorithms.Index())
        {
            JsonArray evaluations = Plot.Numbers(entry.Convergence.Select(point => (double)point.Evaluations));
            JsonArray gaps = Gaps(result, entry.Convergence.Select(point => point.Median));
            chart.Line(entry.Algorithm, Palette.Category(row), evaluations, gaps, dashed: row >= 5);
        }

        chart.Axis("xaxis", "Designs simulated").With("rangemode", "tozero");
        GapAxis(chart, "yaxis", result);
        chart.Layout["hovermode"] = "x unified";
        return HasGaps(result) ? chart.Build() : null;
    }

    private static bool HasGaps(RaceResult result) =>
        result.Reference?.Cost?.Total > 0 && result.Algorithms.Any(entry => entry.FeasibleRuns > 0);

    private static JsonArray Gaps(RaceResult result, IEnumerable<double?> totals) => Plot.Gapped(
        totals.Select(
            total => total / result.Reference?.Cost?.Total is double ratio ? Math.Max(100 * (ratio - 1), LeastPercent) : (double?)null));

    // A tick at each power of ten could leave a narrow range with one label, so that gets 2 and 5 too.
    private static JsonNode TickStep(RaceResult result) =>
        result.Algorithms.Max(entry => entry.MedianGap) < 100 * result.Algorithms.Min(entry => entry.BestGap) ? "D2" : 1;

    private static void GapAxis(ChartBuilder chart, string name, RaceResult result) => chart.Axis(name, $"Above {Yardstick(result)} (%)")
        .With("type", "log").With("dtick", TickStep(result)).With("minorloglabels", "complete").With("tickformat", ",~r")
        .With("hoverformat", ",.2~r").With("showgrid", true);
}
