using Islet.Studies;

namespace Islet.Reports.Charts;

/// <summary>The feasible architectures as bars, cheapest first.</summary>
internal static class CompareChart
{
    public static Chart? Of(CompareResult result)
    {
        (int Index, ComparePoint Point)[] ranked = [.. result.Points.Index().Where(row => row.Item is { Feasible: true, SameAs: null })];
        if (ranked.Length < 2)
        {
            return null;
        }

        var chart = new ChartBuilder("Total cost of each architecture", 56 + (40 * ranked.Length))
        {
            Note = "Each has its own optimal sizes. A combination that leaves a component out is shown once, without it.",
        };
        void Add(string name, string color, Func<ComparePoint, double?> of) => chart
            .Bars(name, color, Plot.Gapped(ranked.Select(row => of(row.Point))), Plot.Positions(ranked.Length)).With("orientation", "h")
            .Hovering(ranked.Select(row => PointMeasure.Describe(row.Point, result.Currency)))
            .Picking(ranked.Select(row => row.Index));

        Add("Initial capital", Palette.Accent, point => point.Cost?.Capital);
        Add("Later costs, less salvage", Palette.Blend(Palette.Accent, "#ffffff", 0.55), point => point.Cost?.Npc - point.Cost?.Capital);
        if (ranked.Any(row => row.Point.Cost?.LostLoad > 0))
        {
            Add("Price of unmet load", Palette.Unmet, point => point.Cost?.LostLoad);
        }

        chart.Axis("xaxis", $"Present value ({result.Currency})").With("showgrid", true);
        chart.Categories("yaxis", ranked.Select(row => row.Point.Architecture ?? row.Point.Combination));
        return chart.Build();
    }
}
