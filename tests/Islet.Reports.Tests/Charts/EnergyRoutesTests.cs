using Islet.Reports.Charts;
using Islet.Results;

namespace Islet.Reports.Tests.Charts;

public class EnergyRoutesTests(Samples samples)
{
    [Theory]
    [MemberData(nameof(Samples.Names), MemberType = typeof(Samples))]
    public void Routes_run_one_way_and_balance_at_every_stop(string name)
    {
        EnergyFlows kwh = samples[name].Result.EnergyKwh;
        IReadOnlyList<EnergyRoute> routes = EnergyRoutes.Of(samples[name].Result);
        double Into(string label) => routes.Where(route => route.To.Label == label).Sum(route => route.Kwh);

        Assert.All(routes, route => Assert.True(route.From.Stage < route.To.Stage));
        Assert.All(
            routes.Where(route => Into(route.From.Label) > 0).GroupBy(route => route.From.Label),
            stop => Near.Equal(Into(stop.Key), stop.Sum(route => route.Kwh), 1e-5, stop.Key));
        Near.Equal(kwh.Served, samples[name].Result.Loads.Select(load => load.Label).DefaultIfEmpty("Load").Sum(Into), 1e-6);
        Near.Equal(kwh.Dumped, Into("Excess energy"), 1e-6);
        Near.Equal(kwh.Pv + kwh.Wind + kwh.Hydro + kwh.Generator, Into("Production"), 1e-6);
    }
}
