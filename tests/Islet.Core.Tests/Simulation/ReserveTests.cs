using Islet.Components;
using Islet.Projects;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>The operating reserve, and what a running generator gives, worked by hand.</summary>
public class ReserveTests
{
    private static readonly Project Hybrid = Solar with
    {
        Generator = Bench.Generator with { MinLoad = 0.3 },
        Dispatch = new() { Reserve = ReserveKind.Spinning, ReservePvShare = 0.5 },
    };

    [Theory]
    [InlineData(8, 30, 0)] // 0.8 × 15 kW is firm, and the converter carries 10 of them.
    [InlineData(8, 15, 8.8 - 6)]
    [InlineData(10, 40, 11 - 10)]
    public void The_reserve_for_a_DC_source_comes_off_before_the_converters_limit(double loadKw, double pvKw, double shortageKw)
    {
        var project = Solar with
        {
            Converter = Bench.Converter with { Kw = 10, Efficiency = 0.8 },
            Dispatch = new() { ReserveLoadShare = 0.1, ReservePvShare = 0.5 },
        };

        var reliability = project.Run([loadKw], [pvKw]).Reliability;

        Near.Equal(shortageKw / loadKw, reliability.CapacityShortage);
        Near.Equal(0, reliability.LoeeKwh);
    }

    [Fact]
    public void The_reserve_for_an_AC_source_does_not_pass_the_converter()
    {
        var project = Empty with
        {
            Wind = [Bench.Wind with { Bus = Bus.Ac }],
            Converter = Bench.Converter with { Kw = 1, Efficiency = 0.8 },
            Dispatch = new() { ReserveWindShare = 0.5 },
        };

        Near.Equal((8 - 5) / 8.0, project.Run([8], [10]).Reliability.CapacityShortage);
    }

    [Fact]
    public void A_standing_reserve_starts_no_generator()
    {
        var result = (Hybrid with { Dispatch = new() { ReservePvShare = 0.5 } }).Run(Steady(8, 3), [20, 10, 0]);

        result.TimeSeries.GeneratorKw.ShouldBe(0, 0, 8);
        Near.Equal(0, result.Reliability.CapacityShortage);
    }

    [Theory]
    [InlineData(0.3, 3)]
    [InlineData(0, 0)]
    public void A_spinning_reserve_runs_a_generator_at_its_minimum_load(double minLoad, double kw)
    {
        // In the second hour the PV covers the load, but only 5 of its 10 kW are firm.
        var result = (Hybrid with { Generator = Bench.Generator with { MinLoad = minLoad } }).Run(Steady(8, 3), [20, 10, 0]);

        result.TimeSeries.GeneratorKw.ShouldBe(0, kw, 8);
        result.TimeSeries.DumpedKw.ShouldBe(12, 2 + kw, 0);
        Assert.Equal(2, result.Part("generator").RunningHours);
        Near.Equal((2 * 0.1 * 10) + (0.25 * (kw + 8)), result.Operation.FuelLiters);
    }

    [Theory]
    [InlineData(0.3, 0)]
    [InlineData(0.2, 1)]
    public void What_the_battery_could_give_counts_as_spinning_reserve(double stateOfCharge, double runningHours)
    {
        var project = Hybrid with { Battery = Bench.Battery with { InitialLevel = stateOfCharge } };

        Assert.Equal(runningHours, project.Run([8], [10]).Part("generator").RunningHours);
    }

    [Fact]
    public void Reserve_beyond_the_running_generator_is_a_capacity_shortage() => Near.Equal(
        (8 - 5 - 2) / 8.0, (Hybrid with { Generator = Bench.Generator with { Kw = 2 } }).Run([8], [10]).Reliability.CapacityShortage);

    [Fact]
    public void A_share_of_the_peak_is_asked_for_in_every_step()
    {
        var project = Solar with { Dispatch = new() { ReservePeakShare = 0.2 } };

        // 2 + 2 kW against 3, and 10 + 2 kW against 11.5.
        Near.Equal((1 + 0.5) / 12, project.Run([2, 10], [3, 11.5]).Reliability.CapacityShortage);
    }

    // A further kWh of fuel costs 0.5. The battery's wear is 450 / (1000 × 0.8) = 0.56, or 350 / (1000 × 0.8) = 0.44.
    [Theory]
    [InlineData(DispatchOrder.BatteryFirst, 450, 2)]
    [InlineData(DispatchOrder.GeneratorFirst, 350, 6)]
    [InlineData(DispatchOrder.Cheapest, 450, 6)]
    [InlineData(DispatchOrder.Cheapest, 350, 2)]
    public void The_order_says_who_serves_the_load_once_a_generator_runs(DispatchOrder order, double replacementCost, double generatorKw)
    {
        var battery = Bench.Battery with { InitialLevel = 1, MaxDischargeRate = 0.4, DischargeEfficiency = 0.8 };
        var project = Empty with
        {
            Battery = battery with { CapitalCost = 900, ReplacementCost = replacementCost, LifeCycles = 1000 },
            Generator = Bench.Generator,
            Dispatch = new() { Order = order },
        };

        var series = project.Run([3, 6]).TimeSeries;

        series.GeneratorKw.ShouldBe(0, generatorKw);
        series.BatteryDischargeKw.ShouldBe(3, 6 - generatorKw);
    }

    // In the second hour the PV alone serves the load and gives the battery all that it can take.
    [Theory]
    [InlineData(ReserveKind.Standing, new[] { 4.0, 0, 0, 0, 4 }, new[] { 2.0, 4, 2, 0, 2 })]
    [InlineData(ReserveKind.Spinning, new[] { 4.0, 1, 4, 4, 0 }, new[] { 2.0, 4, 6, 8, 6 })]
    public void Only_with_a_spinning_reserve_does_cycle_charging_go_on_through_a_surplus(ReserveKind reserve, double[] kw, double[] kwh)
    {
        var project = Solar with
        {
            Battery = Bench.Battery with { InitialLevel = 0, MaxChargeRate = 0.2 },
            Generator = Bench.Generator with { Kw = 5, MinLoad = 0.2 },
            Dispatch = new() { Strategy = Strategy.CycleCharging, SetPoint = 0.7, Reserve = reserve, ReserveLoadShare = 0.1 },
        };

        var series = project.Run(Steady(2, 5), [0, 6, 0, 0, 0]).TimeSeries;

        series.GeneratorKw.ShouldBe(kw);
        series.BatteryLevelKwh.ShouldBe(kwh);
    }
}
