using System.Text.Json.Nodes;
using Islet.IO.Output;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>Results year by year under aging, and their uncertainty under Monte Carlo.</summary>
internal static class ReliabilityCharts
{
    private const double StripShare = 0.45;

    /// <summary>One chart for each index that has a limit; without any, one of the LPSP.</summary>
    public static IEnumerable<Chart> ByYear(Result result)
    {
        IEnumerable<ReliabilityIndex> limited = ReliabilityIndex.All.Where(index => index.LimitIn(result) is not null);
        foreach (ReliabilityIndex index in limited.DefaultIfEmpty(ReliabilityIndex.Lpsp).Where(index => index.Of(result.Reliability) > 0))
        {
            var chart = new ChartBuilder($"{index.Label} by year", 230) { Note = $"{index.Meaning}." };
            JsonObject bars = chart.Bars(
                index.Label, Palette.Unmet, Years(result),
                Plot.Numbers(result.Years.Select(year => index.ChartScale * index.Of(year.Reliability))));
            if (result.Years[0].Reliability.StandardError is not null)
            {
                bars["error_y"] = ErrorBars(result.Years.Select(year => index.ChartScale * index.MarginOf(year.Reliability)));
                chart.Note += " The whiskers are 95% confidence intervals.";
            }

            if (index.LimitIn(result) is double limit)
            {
                chart.Rule("Limit", index.ChartScale * limit);
            }

            yield return Yearly(chart, result, index.AxisLabel);
        }
    }

    public static Chart EnergyByYear(Result result)
    {
        (string unit, double unitKwh) = Show.EnergyUnit(result.Years.Max(year => year.EnergyKwh.Demand));
        JsonArray Energies(Func<EnergyFlows, double> of) => Plot.Numbers(result.Years.Select(year => of(year.EnergyKwh) / unitKwh));

        var chart = new ChartBuilder("Production by year", 260);

        // A year keeps only the sum of the entries with one name, so the components of a kind share a bar.
        foreach (BusFlow[] alike in BusFlow.Incoming(result).Where(flow => flow.IsProduction).GroupBy(flow => flow.Entry.Name)
            .Where(alike => result.EnergyKwh.KwhOf(alike.Key) > 0).Select(alike => alike.ToArray()))
        {
            BusFlow first = alike[0];
            string label = alike.Length > 1 && first.Owner is { } owner ? owner.Traits.Label : first.Entry.Label;
            chart.Bars(label, Palette.Of(result, first), Years(result), Energies(energy => energy.KwhOf(first.Entry.Name)));
        }

        chart.Line("Demand", Palette.Ink, Years(result), Energies(flows => flows.Demand))["mode"] = "lines+markers";
        return Yearly(chart, result, $"Energy ({unit})");
    }

    /// <summary>Each main index on a scale of its own, with its confidence interval and limit; null except under Monte Carlo.</summary>
    public static Chart? Uncertainty(Result result)
    {
        ReliabilityIndex[] indices = [.. ReliabilityIndex.In(result).Where(index => index.LimitKey is not null)];
        if (result.Reliability.StandardError is null || result.Reliability.LoeeKwh == 0)
        {
            return null;
        }

        var chart = new ChartBuilder("How sure the indices are", 24 + (52 * indices.Length))
        {
            Note = "The mean of the sampled years, with its 95% confidence interval, each on its own scale. More years narrow it.",
        };
        foreach ((int row, ReliabilityIndex index) in indices.Index())
        {
            string suffix = row == 0 ? "" : $"{row + 1}";
            double value = index.ChartScale * index.Of(result.Reliability);
            double margin = index.ChartScale * (index.MarginOf(result.Reliability) ?? 0);

            // A limit far away would shrink the interval to nothing, and there is no doubt about it.
            double? limit = index.ChartScale * index.LimitIn(result);
            limit = limit - value is double distance && Math.Abs(distance) < 10 * margin ? limit : null;
            chart.Dots("Mean", Palette.Unmet, Plot.Numbers(value), Plot.Positions(1))
                .With("error_x", ErrorBars([margin])).With("xaxis", "x" + suffix).With("yaxis", "y" + suffix)
                .Hovering([[$"{index.AxisLabel}: {Show.Number(value)} ± {Show.Number(margin, 2)}"]]);
            if (limit is not null)
            {
                chart.Rule("Limit", limit.Value, "x" + suffix, "y" + suffix);
            }

            // A row's strip takes part of its height, and the labels of its axis the rest. The last row's are in the margin.
            double pitch = 1 / (indices.Length - 1 + StripShare), top = 1 - (row * pitch);
            chart.Axis("xaxis" + suffix).With("anchor", "y" + suffix).With("nticks", 6).With("range", Around(value, margin, limit));
            chart.Categories("yaxis" + suffix, [index.AxisLabel]).With("anchor", "x" + suffix)
                .With("domain", Plot.Numbers(Math.Max(top - (StripShare * pitch), 0), top));
        }

        return chart.Build();
    }

    private static JsonArray Around(double value, double margin, double? limit)
    {
        double room = margin > 0 ? 2 * margin : 0.1 * value;
        return Plot.Numbers(Math.Max(Math.Min(value - margin, limit ?? value) - room, 0), Math.Max(value + margin, limit ?? value) + room);
    }

    private static JsonArray Years(Result result) => Plot.Numbers(result.Years.Select(year => (double)year.Year));

    private static JsonObject ErrorBars(IEnumerable<double?> margins) =>
        new() { ["array"] = Plot.Gapped(margins), ["color"] = Palette.Ink, ["thickness"] = 1.25, ["width"] = 4 };

    private static Chart Yearly(ChartBuilder chart, Result result, string label)
    {
        chart.Axis("xaxis", "Project year").With("dtick", CostCharts.YearTick(result.Years.Count));
        chart.Axis("yaxis", label).With("rangemode", "tozero");
        chart.Layout["hovermode"] = "x unified";
        return chart.Build();
    }
}
