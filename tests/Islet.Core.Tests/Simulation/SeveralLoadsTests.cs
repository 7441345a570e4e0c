using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>Priorities and the deferrable load, worked by hand.</summary>
public class SeveralLoadsTests
{
    private static readonly Load Clinic = new() { Name = "clinic" };
    private static readonly Load Homes = new() { Name = "homes", Priority = 2 };
    private static readonly Load Pump = new() { Name = "pump", Priority = 2, Deferrable = new() { StorageKwh = 4, MaxKw = 3 } };

    [Fact]
    public void The_clinic_is_served_before_the_homes()
    {
        var result = Serving(Solar, [9, 5, 1], (Homes, Steady(6, 3)), (Clinic, Steady(2, 3))).Simulate();

        UnmetKwh(result).ShouldBe(0 + 3 + 6, 0 + 0 + 1);
        result.Loads.Select(load => load.Lpsp).ToArray().ShouldBe(9 / 18.0, 1 / 6.0);
        Near.Equal(10 / 24.0, result.Reliability.Lpsp);
    }

    [Fact]
    public void Equal_priorities_share_the_shortfall_by_their_demand() =>
        UnmetKwh(Serving(Solar, [4], (Homes with { Priority = 1 }, [6]), (Clinic, [2])).Simulate()).ShouldBe(3, 1);

    [Fact]
    public void The_plants_own_consumption_is_served_before_every_load()
    {
        var result = Serving(Solar, [2, 0.25], (Homes with { OwnConsumptionKw = 1 }, [6, 6]), (Clinic, [2, 2])).Simulate();

        UnmetKwh(result).ShouldBe(6 + 6, 1 + 2);
        Near.Equal(1, result.EnergyKwh.Served);
        Near.Equal(1.25, result.EnergyKwh.OwnConsumption);
    }

    [Fact]
    public void A_priority_holds_no_battery_energy_back()
    {
        var project = Solar with { Battery = Bench.Battery with { InitialLevel = 0.8 } };

        UnmetKwh(Serving(project, [0, 0], (Homes, [6, 6]), (Clinic, [2, 2])).Simulate()).ShouldBe(6, 2);
    }

    // The clinic needs 2 kW. Of what is left, the homes need 6 kW less the share that they may lose.
    [Theory]
    [InlineData(null, 2)]
    [InlineData(0.25, 2 + 4.5)]
    public void A_search_meets_each_loads_own_limit(double? homesMaxLpsp, double kw)
    {
        var project = Solar with { Generator = Bench.Generator with { Kw = Size.Range(0, 10), CapitalCost = 100 } };

        var result = Serving(project, [0], (Homes with { MaxLpsp = homesMaxLpsp }, [6]), (Clinic with { MaxLpsp = 0 }, [2])).Optimize();

        Assert.True(result.Feasible);
        Near.Equal(kw, result.Design["generator.kw"], 1e-4);
    }

    [Fact]
    public void Each_load_grows_at_its_own_rate_and_is_judged_in_its_worst_year()
    {
        var project = Solar with { Economics = Empty.Economics with { Years = 3 } };

        // The homes ask for 4, 6 and 9 kW, and 6 are left for them.
        var result = Serving(project, [8], (Homes with { GrowthPerYear = 0.5 }, [4]), (Clinic, [2])).Simulate();

        result.Loads.Select(load => load.DemandKwh).ToArray().ShouldBe(19 / 3.0, 2);
        UnmetKwh(result).ShouldBe(3 / 3.0, 0);
        Near.Equal(3 / 9.0, result.Loads[0].Lpsp);
    }

    [Fact]
    public void Surplus_fills_the_tank_and_only_an_empty_one_calls_on_the_generator()
    {
        var project = Solar with { Generator = Bench.Generator };

        var series = Serving(project, [10, 10, .. Steady(0, 6)], (Homes, Steady(1, 8)), (Pump, Steady(1, 8))).Simulate().TimeSeries;

        series.Loads[1].DemandKw.ShouldBe(3, 3, 0, 0, 0, 0, 1, 1);
        series.Loads[1].LevelKwh.ShouldBe(2, 4, 3, 2, 1, 0, 0, 0);
        series.GeneratorKw.ShouldBe(0, 0, 1, 1, 1, 1, 2, 2);
        series.DumpedKw.ShouldBe(6, 6, 0, 0, 0, 0, 0, 0);
    }

    [Fact]
    public void The_tank_is_filled_before_the_battery_and_starts_where_the_year_restores_it()
    {
        var project = Solar with { Battery = Bench.Battery with { InitialLevel = 0 } };

        // It ends at 4 − 2 kWh from any start that lets it fill, so it starts at 2.
        var series = Serving(project, [3.5, 1], (Homes, [1, 1]), (Pump, [0, 2])).Simulate().TimeSeries;

        Assert.Equal([4, 2], series.Loads[1].LevelKwh, (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(0.5, series.BatteryChargeKw[0], 1e-4);
    }

    [Fact]
    public void What_the_pump_cannot_lift_is_unmet_however_much_power_there_is() =>
        UnmetKwh(Serving(Solar, [20, 20], (Homes, [1, 1]), (Pump, [5, 5])).Simulate()).ShouldBe(0, 2 * (5 - 3));

    [Theory]
    [InlineData(1, 2, 0)]
    [InlineData(2, 0, 2)]
    public void An_urgent_pump_has_its_priority_and_loses_first_among_equals(int priority, double homesKwh, double pumpKwh) =>
        UnmetKwh(Serving(Solar, [6], (Homes, [6]), (Pump with { Priority = priority }, [2])).Simulate()).ShouldBe(homesKwh, pumpKwh);

    private static Study Serving(Project project, double[] pvKw, params (Load Load, double[] Kw)[] loads)
    {
        IReadOnlyList<double[]>[] eachKw = [.. loads.Select(load => new[] { load.Kw })];
        var site = project.On(LoadModel.Total(eachKw)[0], pvKw).Site with { EachLoadKw = eachKw };
        return new(project with { Loads = [.. loads.Select(load => load.Load)] }, site);
    }

    private static double[] UnmetKwh(Result result) => [.. result.Loads.Select(load => load.UnmetKwh)];
}
