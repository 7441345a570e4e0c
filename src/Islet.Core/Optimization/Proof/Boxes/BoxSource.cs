using System.Collections.Concurrent;
using Islet.Components;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Optimization.Proof;

/// <summary>A source's output over a box. It may have variants: a series for each tilt, or for each number of turbines.</summary>
internal sealed class BoxSource
{
    private readonly ConcurrentDictionary<(long, long), (double[] Low, double[] High)> _envelopes = new();
    private readonly ProjectYear _year;
    private readonly Variable? _variants;
    private readonly long _lastDistinct;

    public BoxSource(SourceModel model, ProjectYear year, SearchSpace space)
    {
        (Model, _year) = (model, year);
        VariantAt = model.SharesItsSupply ? model.SizeAt : model.TiltAt;
        _variants = VariantAt < 0 ? null : space.Ranges[VariantAt];

        // More turbines than the river can drive all give the same.
        _lastDistinct = model.SharesItsSupply ? _variants!.LevelBelow(model.Output.UsefulCount) + 1 : long.MaxValue;
    }

    public SourceModel Model { get; }

    /// <summary>The place that picks the variant; -1 for none.</summary>
    public int VariantAt { get; }

    /// <summary>Adds the least and the most that it gives in each step, times a factor that is not negative.</summary>
    public void AddTo(double[] low, double[] high, Box box, double factor = 1)
    {
        (long first, long last) = VariantsIn(box);
        (double[] least, double[] most) = Envelope(first, last);
        Interval units = Model.SharesItsSupply ? 1 : box[Model.SizeAt];
        Fields.Add<double>(low, least, units.Low * factor);
        Fields.Add<double>(high, most, units.High * factor);
    }

    /// <summary>Adds its output at a point, in the variant at the box's middle.</summary>
    public void AddAtPoint(double[] kw, double[] point, Box box, double factor)
    {
        (long first, long last) = VariantsIn(box);
        Fields.Add<double>(kw, Series((first + last) / 2), (Model.SharesItsSupply ? 1 : point[Model.SizeAt]) * factor);
    }

    /// <summary>The most that its output is worth at these prices, of all variants in the box: per unit, or for a whole river.</summary>
    public double MostWorth(double[] prices, Box box)
    {
        (long first, long last) = VariantsIn(box);
        double most = double.NegativeInfinity;
        for (long variant = first; variant <= last; variant++)
        {
            most = Math.Max(most, Fields.Dot(prices, Series(variant)));
        }

        return most;
    }

    private (long First, long Last) VariantsIn(Box box) => _variants is null ? (0, 0) : (
        Math.Min(_variants.NearestLevel(box.Low[VariantAt]), _lastDistinct),
        Math.Min(_variants.NearestLevel(box.High[VariantAt]), _lastDistinct));

    private double[] Series(long variant) => Envelope(variant, variant).Low;

    /// <summary>The least and the most of some variants, step by step.</summary>
    private (double[] Low, double[] High) Envelope(long first, long last)
    {
        if (_envelopes.TryGetValue((first, last), out (double[] Low, double[] High) known))
        {
            return known;
        }

        if (first == last)
        {
            double variant = _variants?.ValueOfLevel(first) ?? 0;
            double share = Model.SharesItsSupply && variant == 0 ? 0 : Model.Component.Availability, most = Model.OutputLimit.KwPerUnit;
            double[] series = Array.ConvertAll(Model.Output.Kw(_year.WeatherYear, variant), kw => Math.Min(kw * share, most));
            return _envelopes[(first, last)] = (series, series);
        }

        // Boxes are split in the middle, so these two halves are the ones that will be asked for next.
        long middle = (first + last) / 2;
        ((double[] lowA, double[] highA), (double[] lowB, double[] highB)) = (Envelope(first, middle), Envelope(middle + 1, last));
        return _envelopes[(first, last)] = ([.. lowA.Zip(lowB, Math.Min)], [.. highA.Zip(highB, Math.Max)]);
    }
}
