using Islet.Components;
using Islet.Core.Tests.Resources;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>The rectifier and a PV array's own inverter, worked by hand.</summary>
public class InverterTests
{
    [Theory]
    [InlineData(0.5, 2)]
    [InlineData(null, 3.2)]
    public void The_rectifier_has_its_own_efficiency_or_else_the_inverters(double? rectifierEfficiency, double chargeKw)
    {
        var project = Empty with
        {
            Wind = [Bench.Wind with { Bus = Bus.Ac }],
            Battery = Bench.Battery with { InitialLevel = 0 },
            Converter = Bench.Converter with { Kw = 4, Efficiency = 0.8, RectifierEfficiency = rectifierEfficiency },
        };

        var series = project.Run([1, 1, 2], [5, 21, 0]).TimeSeries;

        series.BatteryChargeKw.ShouldBe(chargeKw, 4, 0);
        series.DumpedKw.ShouldBe(0, 20 - (4 / (rectifierEfficiency ?? 0.8)), 0);
        series.BatteryDischargeKw.ShouldBe(0, 0, 2 / 0.8);
    }

    [Theory]
    [InlineData(10, 6.0, null, 6)]
    [InlineData(20, 6.0, null, 6)]
    [InlineData(10, null, 2.5, 8)]
    [InlineData(20, null, 2.5, 16)]
    public void A_PV_inverter_has_a_fixed_limit_or_one_that_grows_with_the_array(int count, double? kw, double? ratio, double mostKw)
    {
        var project = Empty with { Pv = [Bench.Pv with { Count = count, UnitKw = 2, InverterKw = kw, DcAcRatio = ratio }] };

        var result = project.Run([30, 30], [0.2, 2]);

        result.TimeSeries.SourcesKw["pv"].ShouldBe(0.2 * count, mostKw);
        Near.Equal(60 - (0.2 * count) - mostKw, result.Reliability.LoeeKwh);
    }

    [Fact]
    public void Its_efficiency_comes_before_its_limit()
    {
        // Flat panels under diffuse light alone, which they get in full.
        var pv = Bench.Pv with { Count = 10, Tilt = 0, Sky = SkyModel.Isotropic, Derating = 1, TemperatureCoefficient = 0 };
        var project = Sites.Plain with { Pv = [pv with { InverterEfficiency = 0.9, InverterKw = 8 }] };
        var weather = Sites.ClearSky(latitude: 0);
        double[] lightWM2 = Sites.Cycle(8760, 500, 1000);
        var year = weather.Years[0] with { GhiWM2 = lightWM2, DhiWM2 = lightWM2, DniWM2 = Sites.Filled(0) };

        var result = new Study(project, Sites.Build(project, weather with { Years = [year] })).Simulate();

        result.TimeSeries.SourcesKw["pv"].Skip(12).Take(2).ToArray().ShouldBe(10 * 0.5 * 0.9, 8);
    }
}
