using Islet.Components;
using Islet.Simulation;

namespace Islet.Benchmarks;

/// <summary>The yardstick: one year of PV, wind and hydrogen from a full tank, as anyone would write it.</summary>
internal static class PlainLoop
{
    public static (double LostKwh, double Elf, int Hours) Run(PlantModel model, double[] design)
    {
        double[] ratings = model.RatingsOf(design);
        LinkRatings<double> converter = model.Stages.Link.RatingsIn(ratings);
        StoreRatings<double> store = model.Stores[0].RatingsIn(ratings);
        ((double[] pv, double panels), (double[] wind, double turbines)) = (OutputOf(model.Sources[0]), OutputOf(model.Sources[1]));
        double[] demand = model.DemandIn(0).Kw;
        (double level, double lostKwh, double shares, int hours) = (store.Capacity, 0, 0, 0);
        for (int t = 0; t < demand.Length; t++)
        {
            double delivered = Min(demand[t], converter.Kw);
            double net = (panels * pv[t]) + (turbines * wind[t]) - (delivered * converter.PerEfficiency);
            double lost = demand[t] - delivered;
            if (net >= 0)
            {
                level = Min(level + (Min(net, store.InKw) * store.InYield), store.Capacity);
            }
            else
            {
                double given = Min(Min(-net, store.OutKw), level * store.OutYield);
                level -= given * store.PerOutYield;
                lost += (-net - given) * converter.Efficiency;
            }

            if (lost > Power.RunningKw)
            {
                (lostKwh, shares, hours) = (lostKwh + lost, shares + (lost / demand[t]), hours + 1);
            }
        }

        return (lostKwh, shares / demand.Length, hours);

        (double[] Series, double Factor) OutputOf(SourceModel source) =>
            source.OutputOf(model.Plan[0], design, design[source.SizeAt] * source.Component.Availability);
    }

    // Math.Min also orders NaN and negative zero, which would slow the yardstick and flatter the kernel.
    private static double Min(double a, double b) => a < b ? a : b;
}
