using Islet.Projects;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>The rules that look at the levels, worked by hand.</summary>
public class StrategyTests
{
    [Fact]
    public void A_least_load_spares_the_battery_then_charges_it_then_is_dumped()
    {
        var project = Empty with
        {
            Battery = Bench.Battery with { InitialLevel = 0.5, MaxChargeRate = 0.2, MaxDischargeRate = 0.1 },
            Generator = Bench.Generator with { MinLoad = 0.6 },
        };

        var series = project.Run([1, 6.5, 5, 2, 9]).TimeSeries;

        series.GeneratorKw.ShouldBe(0, 6, 6, 6, 8);
        series.BatteryDischargeKw.ShouldBe(1, 0.5, 0, 0, 1);
        series.BatteryChargeKw.ShouldBe(0, 0, 1, 2, 0);
        series.DumpedKw.ShouldBe(0, 0, 0, 2, 0);
    }

    [Fact]
    public void Cycle_charging_runs_flat_out_and_stops_after_the_step_that_passes_the_set_point()
    {
        var project = Empty with
        {
            Battery = Bench.Battery with { InitialLevel = 0.3 },
            Generator = Bench.Generator with { Kw = 5 },
            Dispatch = new() { Strategy = Strategy.CycleCharging, SetPoint = 0.8 },
        };

        var series = project.Run(Steady(2, 6)).TimeSeries;

        series.GeneratorKw.ShouldBe(0, 5, 5, 5, 0, 0);
        series.BatteryLevelKwh.ShouldBe(1, 4, 7, 10, 8, 6);
    }

    [Fact]
    public void Cycle_charging_sends_no_more_than_the_converter_can_carry()
    {
        var project = Empty with
        {
            Battery = Bench.Battery with { InitialLevel = 0 },
            Generator = Bench.Generator,
            Converter = Bench.Converter with { Kw = 4, Efficiency = 0.8 },
            Dispatch = new() { Strategy = Strategy.CycleCharging, SetPoint = 0.6 },
        };

        var series = project.Run(Steady(2, 3)).TimeSeries;

        series.GeneratorKw.ShouldBe(7, 7, 0);
        series.DumpedKw.ShouldBe(0, 0, 0);
    }

    [Fact]
    public void Thresholds_start_and_stop_the_fuel_cell_by_the_battery()
    {
        var project = SolarHydrogen with
        {
            Battery = Bench.Battery with { InitialLevel = 0.6, MaxDischargeRate = 0.4 },
            Tank = Bench.Tank with { InitialLevel = 1 },
            FuelCell = Bench.FuelCell with { Kw = 4 },
            Dispatch = new() { Strategy = Strategy.Thresholds, FuelCellStart = 0.3, FuelCellStop = 0.7 },
        };

        // In the last step the battery is above its start level, but cannot give more than 4 kW.
        var series = project.Run([2, 2, 2, 2, 2, 5], Steady(0, 6)).TimeSeries;

        series.FuelCellKw.ShouldBe(0, 0, 4, 4, 3, 1);
        series.BatteryLevelKwh.ShouldBe(4, 2, 4, 6, 7, 3);
    }

    [Fact]
    public void Thresholds_at_the_floor_are_load_following() => Assert.All(Seeded.Seeds(40), seed =>
    {
        var plain = new RandomPlant(seed) { Greedy = true }.Draw(p => p with { Battery = p.Battery ?? Bench.Battery });
        var thresholds = plain.Project.Dispatch with { Strategy = Strategy.Thresholds, FuelCellStart = 0, FuelCellStop = 1 };

        var steered = new Study(plain.Project with { Dispatch = thresholds }, plain.Site).Simulate();

        Near.Equal(plain.Simulate().Cost.Total, steered.Cost.Total, 1e-6);
        Assert.Equal(plain.Simulate().Reliability.LoeeKwh, steered.Reliability.LoeeKwh, 1e-4);
    });

    [Fact]
    public void A_set_point_that_is_left_out_is_assumed_and_said()
    {
        var project =
            Empty with { Battery = Bench.Battery, Generator = Bench.Generator, Dispatch = new() { Strategy = Strategy.CycleCharging } };

        var result = project.Run([1, 1]);

        Assert.Equal(0.8, result.Design["dispatch.set_point"]);
        Assert.Contains("dispatch.set_point is not given, so 0.8 is assumed.", result.Warnings);
    }
}
