using Islet.Studies;

namespace Islet.Reports.Charts;

/// <summary>How far each key alone moves the total, widest first.</summary>
internal static class TornadoChart
{
    private const string BaseCase = "Base case";

    public static Chart? Of(SensitivityResult result)
    {
        IReadOnlyList<SensitivitySwing> swings = result.Swings;
        if (swings.Count == 0)
        {
            return null;
        }

        double? baseTotal = result.Base is { } point && (point.Feasible || result.FixedDesign) ? point.Cost?.Total : null;
        var chart = new ChartBuilder("What moves the total most", 60 + (40 * swings.Count))
        {
            Note = "Each input is varied alone. A bar runs from the lowest to the highest total cost. "
                + "The input's values stand at its ends."
                + (swings.Any(swing => swing.LeftOut > 0) ? " Values without a feasible design are left out." : ""),
        };
        void AddHalf(string name, string color, Func<SensitivitySwing, (string Value, double Total)> end, string side)
        {
            // An end that is none of the points is the base case.
            double[] middles = [.. swings.Select(swing => Math.Clamp(baseTotal ?? swing.LowTotal, swing.LowTotal, swing.HighTotal))];
            int[] indices = [.. swings.Select(swing => IndexOf(result, swing.Key, end(swing).Value))];
            chart.Bars(name, color, Plot.Numbers(swings.Select((swing, i) => end(swing).Total - middles[i])), Plot.Positions(swings.Count))
                .With("orientation", "h").With("base", Plot.Numbers(middles))
                .Hovering(indices.Select(index => index < 0 ? [BaseCase] : PointMeasure.Describe(result.Points[index], result.Currency)))
                .Picking(indices);
            chart.Add(new()
            {
                ["x"] = Plot.Numbers(swings.Select(swing => end(swing).Total)),
                ["y"] = Plot.Positions(swings.Count),
                ["text"] = Plot.Array(
                    swings.Select(swing => Plot.Text($"\u00a0{KeyValues.OfSetting(swing.Key, end(swing).Value)}\u00a0"))),
                ["mode"] = "text",
                ["textposition"] = $"middle {side}",
                ["cliponaxis"] = false,
                ["hoverinfo"] = "skip",
            });
        }

        AddHalf("Lower cost", Palette.Accent, swing => (swing.LowValue, swing.LowTotal), "left");
        AddHalf("Higher cost", Palette.Blend(Palette.Unmet, "#ffffff", 0.3), swing => (swing.HighValue, swing.HighTotal), "right");
        if (baseTotal is not null)
        {
            chart.Rule(BaseCase, baseTotal.Value, "x", "y");
        }

        double low = Math.Min(swings.Min(swing => swing.LowTotal), baseTotal ?? double.MaxValue);
        double high = Math.Max(swings.Max(swing => swing.HighTotal), baseTotal ?? double.MinValue);
        double margin = Math.Max(0.2 * (high - low), 0.001 * high);
        chart.Axis("xaxis", $"Total cost ({result.Currency})").With("showgrid", true)
            .With("range", Plot.Numbers(low - margin, high + margin));
        chart.Categories("yaxis", swings.Select(swing => KeyLabels.OfPath(swing.Key)));
        chart.Layout["barmode"] = "overlay";
        return chart.Build(legend: baseTotal is not null);
    }

    private static int IndexOf(SensitivityResult result, string key, string value) =>
        result.Points.Index().FirstOrDefault(row => row.Item.Settings.GetValueOrDefault(key) == value, (-1, null!)).Index;
}
