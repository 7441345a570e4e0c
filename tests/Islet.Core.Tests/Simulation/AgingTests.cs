using Islet.Projects;
using Islet.Resources;
using Islet.Simulation;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

public class AgingTests
{
    private static readonly Project FourYears = Solar with { Economics = Empty.Economics with { Years = 4 } };

    [Fact]
    public void Without_degradation_or_growth_every_year_equals_the_one_year_run() => Assert.All(Seeded.Seeds(100), seed =>
    {
        var study = new RandomPlant(seed) { Greedy = true }.Draw(p => p with { Economics = p.Economics with { LostLoadCost = 2 } });
        var twice = new Study(study.Project, study.Site with { LoadKw = [study.Site.LoadKw[0], study.Site.LoadKw[0]] });

        (var one, var many) = (study.Simulate(), twice.Simulate());

        Assert.Equal(study.Project.Economics.Years, many.Years.Count);
        Near.Equal(one.Cost.Total, many.Cost.Total, 1e-8);
        Near.Equal(one.Cost.Lcoe ?? 0, many.Cost.Lcoe ?? 0, 1e-8);
        Assert.Equal(one.Reliability.Lpsp, many.Reliability.Lpsp, 1e-9);
    });

    [Fact]
    public void A_source_fades_with_age_and_a_replacement_restores_it()
    {
        // Its mean age in its two years is a quarter and three quarters of its life.
        var result = (FourYears with { Pv = [Bench.Pv with { LifeYears = 2, EndOfLifePerformance = 0.6 }] }).Run([10], [10]);

        result.Years.Select(year => year.EnergyKwh.Pv).ToList().ShouldBe(9, 7, 9, 7);
        Near.Equal(0.3, result.Reliability.Lpsp);
        Near.Equal(8, result.EnergyKwh.Served);
    }

    [Fact]
    public void A_life_of_whole_years_ends_on_a_whole_year()
    {
        var result = (Solar with { Pv = [Bench.Pv with { CapitalCost = 1, LifeYears = 7, EndOfLifePerformance = 0.6 }] }).Run([10], [10]);

        Assert.Equal(7, result.CashFlow.Single(payment => payment.Kind == "replacement").Year);
    }

    [Fact]
    public void A_converter_loses_efficiency_both_ways_and_a_tank_capacity()
    {
        // Over the four years, performance is 0.9, 0.7, 0.5 and 0.3.
        var converter = FourYears with { Converter = Bench.Converter with { LifeYears = 4, EndOfLifePerformance = 0.2 } };
        var bothWays = converter with { Pv = [Bench.Pv with { Bus = Components.Bus.Ac }], Battery = Bench.Battery };
        var tank = FourYears with
        {
            Electrolyzer = Bench.Electrolyzer,
            Tank = Bench.Tank with { LifeYears = 4, EndOfLifePerformance = 0.2, MinLevel = 0.5 },
            FuelCell = Bench.FuelCell,
        };

        converter.Run([10], [10]).Years.Select(year => year.EnergyKwh.Served).ToList().ShouldBe(9, 7, 5, 3);
        bothWays.Run([0, 10], [10, 0]).Years.Select(year => year.EnergyKwh.Served).ToList().ShouldBe(8.1, 4.9, 2.5, 0.9);
        var stored = tank.Run([0, 50], [100, 0]);
        stored.Years.Select(year => year.EnergyKwh.Served).ToList().ShouldBe(18, 14, 10, 6);
        stored.TimeSeries.TankLevelKg.ShouldBe(0.3, 0.15);
    }

    [Fact]
    public void A_battery_loses_capacity_and_a_fuel_cell_and_an_electrolyzer_efficiency()
    {
        var battery = FourYears with { Battery = Bench.Battery with { LifeYears = 4, EndOfLifePerformance = 0.2 } };
        var hydrogen = FourYears with
        {
            Electrolyzer = Bench.Electrolyzer with { LifeYears = 4, EndOfLifePerformance = 0.2 },
            Tank = Bench.Tank,
            FuelCell = Bench.FuelCell with { LifeYears = 4, EndOfLifePerformance = 0.2 },
        };

        battery.Run([0, 10], [10, 0]).Years.Select(year => year.EnergyKwh.Served).ToList().ShouldBe(9, 7, 5, 3);
        hydrogen.Run([0, 10], [10, 0]).Years.Select(year => year.EnergyKwh.Served).ToList().ShouldBe(8.1, 4.9, 2.5, 0.9);
    }

    [Fact]
    public void Load_grows_and_each_year_pays_for_its_own_fuel_and_lost_load()
    {
        var project = Empty with
        {
            Load = new() { GrowthPerYear = 0.5 },
            Economics = new() { Years = 3, DiscountRate = 0.1, LostLoadCost = 7, Salvage = false },
            Limits = new() { MaxLpsp = 0.3 },
            Generator = Bench.Generator with { FuelIntercept = 0 },
        };

        // The load is 8, 12 and 18 kW; a kWh of the generator's 10 costs 0.5.
        var result = project.Run([8]);

        Near.Equal((4 / 1.1) + (5 / 1.21) + (5 / 1.331), result.Cost.Fuel);
        Near.Equal((14 / 1.21) + (56 / 1.331), result.Cost.LostLoad);
        Near.Equal(0.5, result.Cost.Lcoe.Value);
        Assert.False(result.Feasible);
        Assert.Equal(3, result.TimeSeries.Year);
    }

    [Fact]
    public void Weather_years_take_turns_and_levels_carry_over()
    {
        var site = new Site { StepHours = 1, LoadKw = [[4]], Sources = [SourceOutput.PerUnit([9], [0], [0], [0])] };

        var result = new Study(FourYears with { Battery = Bench.Battery }, site).Simulate();

        // The battery ends the project empty, so it starts empty. The first year's surplus of 5 kWh is all that it ever gives.
        result.Years.Select(year => year.Reliability.LoeeKwh).ToList().ShouldBe(0, 0, 3, 4);
    }

    [Fact]
    public void Any_year_on_record_can_be_the_one_that_stands_for_the_project()
    {
        var site = new Site { StepHours = 1, LoadKw = [[4], [5]], Sources = [SourceOutput.PerUnit([9], [3], [1])] };

        IEnumerable<double> unmetKwh = Enumerable.Range(0, 3).Select(weatherYear =>
            new Evaluator(new(FourYears, site, new([weatherYear]))).Run([[1]])[0].Worst.LoeeKwh);

        // The record of the load is the shorter, and starts again.
        unmetKwh.ToList().ShouldBe(0, 5 - 3, 4 - 1);
    }

    [Fact]
    public void With_aging_the_optimum_costs_more()
    {
        double[] sun = [.. Enumerable.Range(0, 48).Select(t => Math.Max(0, Math.Sin(t * Math.PI / 12)))];
        var fresh = Empty with
        {
            Limits = new() { MaxLpsp = 0.01 },
            Pv = [Bench.Pv with { Count = null, CapitalCost = 5 }],
            Battery = Bench.Battery with { Kwh = null, CapitalCost = 2 },
        };
        var aging = fresh with { Battery = fresh.Battery with { EndOfLifePerformance = 0.8 } };

        (var without, var with) = (fresh.On(Steady(10, 48), sun).Optimize(), aging.On(Steady(10, 48), sun).Optimize());

        Assert.True(with.Feasible && with.Years.All(year => year.Reliability.Lpsp <= 0.01));
        Assert.True(with.Cost.Total > 1.05 * without.Cost.Total);
        Assert.Null(with.Search.Gap);
        Assert.Contains("aging", with.Search.Statement);
    }
}
