using System.Text.Json.Nodes;
using Islet.IO.Batches;
using Islet.Reports.Charts;

namespace Islet.Reports.Batches;

/// <summary>The charts of a batch. Each draws an even sample of a very long table, so that the page stays small.</summary>
internal sealed class BatchCharts(BatchSummary batch)
{
    private const int MostPoints = 3000;

    // The least span of the map's colors, as a share of the cost.
    private const double NarrowestScale = 0.1;

    // Costs in several currencies cannot share an axis.
    private readonly SitePoint[] _byCost =
        [.. batch.Points.Where(point => point.Lcoe is not null && batch.Currency is not null).OrderBy(point => point.Lcoe)];

    /// <summary>The sites that have an LCOE, cheapest first.</summary>
    public IReadOnlyList<SitePoint> ByCost => _byCost;

    private string CostLabel => $"LCOE ({batch.Currency}/kWh)";

    /// <summary>Of sites in order of cost; null where there are none.</summary>
    public static double? MedianLcoe(IReadOnlyList<SitePoint> byCost) =>
        byCost.Count == 0 ? null : (byCost[(byCost.Count - 1) / 2].Lcoe + byCost[byCost.Count / 2].Lcoe) / 2;

    public Chart? Map()
    {
        SitePoint[] placed = [.. batch.Points.Where(point => point.Coordinates is not null)];
        if (placed.Length < 2)
        {
            return null;
        }

        SitePoint[] shown = Sample(placed);
        var chart = new ChartBuilder("Where the sites are", 440)
        {
            Note = $"{SampleNote(shown, placed)}For a base map, open {Batch.MapFile} in a GIS.",
        };
        JsonObject Add(string name, string color, string symbol, SitePoint[] points) =>
            Dots(chart, name, color, symbol, points, site => (site.Coordinates!.Value.Longitude, site.Coordinates.Value.Latitude));

        SitePoint[] sized = Array.FindAll(shown, point => point.Status == SiteStatus.Ok);
        if (sized.Length > 0)
        {
            Shade(Add("Sized", Palette.Accent, "circle", sized)["marker"]!.AsObject(), sized);
        }

        foreach (var failed in shown.Where(point => point.Status != SiteStatus.Ok).GroupBy(point => point.Status))
        {
            Add(failed.Key.ToString(), failed.Key == SiteStatus.Infeasible ? Palette.Unmet : Palette.Neutral, "x", [.. failed]);
        }

        // A degree of longitude shrinks with the cosine of the latitude.
        double middle = Math.Clamp(shown.Average(point => point.Coordinates!.Value.Latitude), -80, 80);
        chart.Axis("xaxis", "Longitude (°)").With("showgrid", true);
        chart.Axis("yaxis", "Latitude (°)").With("zeroline", false)
            .With("scaleanchor", "x").With("scaleratio", Math.Round(1 / Math.Cos(double.DegreesToRadians(middle)), 3));
        return chart.Build();
    }

    public Chart? CostCurve()
    {
        if (_byCost.Length < 2)
        {
            return null;
        }

        (int Index, SitePoint Point)[] shown = Sample([.. _byCost.Index()]);
        var chart = new ChartBuilder("Cost of energy, cheapest site first") { Note = "How many sites can be supplied at each cost." };
        chart.Line(
                "LCOE",
                Palette.Accent,
                Plot.Numbers([0, .. shown.Select(site => site.Index + 1.0)]),
                Plot.Gapped([shown[0].Point.Lcoe, .. shown.Select(site => site.Point.Lcoe)]),
                shape: "vh")
            .Hovering(shown.Prepend(shown[0]).Select(site => Describe(site.Point)));
        chart.Axis("xaxis", "Sites").With("dtick", _byCost.Length < 8 ? 1 : null);
        chart.Axis("yaxis", CostLabel).With("rangemode", "tozero");
        return chart.Build();
    }

    public Chart? CostAgainstDemand()
    {
        if (_byCost.Length < 2)
        {
            return null;
        }

        SitePoint[] shown = Sample(_byCost);
        (string unit, double kwh) = Show.EnergyUnit(shown.Max(point => point.DemandKwh));
        var chart = new ChartBuilder("Cost of energy against demand") { Note = $"{SampleNote(shown, _byCost)}Each dot is a site." };
        foreach (var (index, kind) in shown.GroupBy(point => point.Architecture).OrderByDescending(kind => kind.Count()).Index())
        {
            Dots(chart, kind.Key, Palette.Category(index), "circle", [.. kind], point => (point.DemandKwh / kwh, point.Lcoe!.Value));
        }

        bool isWide = shown.Max(point => point.DemandKwh) > 100 * shown.Min(point => point.DemandKwh);
        chart.Axis("xaxis", $"Demand ({unit} a year)").With("type", isWide ? "log" : "linear").With("dtick", isWide ? 1 : null);
        chart.Axis("yaxis", CostLabel).With("rangemode", "tozero");
        return chart.Build();
    }

    /// <summary>Evenly spaced, with the first and the last.</summary>
    private static T[] Sample<T>(T[] all) => all.Length <= MostPoints
        ? all
        : [.. Enumerable.Range(0, MostPoints).Select(i => all[(long)i * (all.Length - 1) / (MostPoints - 1)])];

    private static string SampleNote(SitePoint[] shown, SitePoint[] all) =>
        shown.Length < all.Length ? $"{Show.Number(shown.Length)} of {Show.Count(all.Length, "site")} are drawn. " : "";

    private JsonObject Dots(
        ChartBuilder chart, string name, string color, string symbol, SitePoint[] points, Func<SitePoint, (double X, double Y)> at)
    {
        JsonObject trace = chart
            .Dots(name, color, Plot.Numbers(points.Select(point => at(point).X)), Plot.Numbers(points.Select(point => at(point).Y)), symbol)
            .Hovering(points.Select(Describe));
        trace["marker"]!["size"] = batch.Sites > 1000 ? 5 : batch.Sites > 100 ? 7 : 10;
        return trace;
    }

    private void Shade(JsonObject marker, SitePoint[] points)
    {
        if (_byCost.Length < 2 || _byCost[0].Lcoe == _byCost[^1].Lcoe)
        {
            return;
        }

        // A few very dear sites must not leave all the others in one shade, nor may nearly equal costs look far apart.
        int tail = _byCost.Length / 50;
        (double least, double most) = (_byCost[tail].Lcoe!.Value, _byCost[^(tail + 1)].Lcoe!.Value);
        double margin = Math.Max(0, (NarrowestScale * Math.Abs(most)) - (most - least)) / 2;
        marker.With("color", Plot.Gapped(points.Select(point => point.Lcoe)))
            .With("cmin", least - margin).With("cmax", most + margin)
            .With("colorscale", Palette.Scale((0, "#e3c52e"), (0.35, "#37a96b"), (0.7, "#1c66b0"), (1, "#2d1650")))
            .With("colorbar", new JsonObject
            {
                ["thickness"] = 10,
                ["outlinewidth"] = 0,
                ["title"] = new JsonObject { ["text"] = Plot.Text(CostLabel), ["side"] = "right" },
            });
    }

    private IEnumerable<string> Describe(SitePoint point) => point.Status switch
    {
        SiteStatus.Ok when batch.Currency is not null =>
            [batch.NameOf(point), point.Architecture, $"LCOE {Show.Money(point.Lcoe)} {batch.Currency}/kWh"],
        SiteStatus.Ok => [batch.NameOf(point), point.Architecture],
        _ => [batch.NameOf(point), point.Status.ToString()],
    };
}
