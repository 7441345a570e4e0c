using Islet.Components;
using Islet.Projects;
using Islet.Results;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>Several generators, their hours of the day and their fuel, worked by hand.</summary>
public class GeneratorTests
{
    // In an hour the small one burns 0.4 + 0.25 L a kWh, and the large one 1 + 0.2 L a kWh.
    private static readonly Generator Small = Bench.Generator with { Name = "small", Kw = 4 };
    private static readonly Generator Large = Bench.Generator with { Name = "large", FuelSlope = 0.2 };

    [Fact]
    public void The_cheapest_set_that_covers_the_load_runs_and_all_run_if_none_does()
    {
        var result = Plant(Small, Large).Run([0, 3, 8, 12, 20, 0, 3, 0]);

        Kw(result, "small").ShouldBe(0, 3, 0, 2, 4, 0, 3, 0);
        Kw(result, "large").ShouldBe(0, 0, 8, 10, 10, 0, 0, 0);
        result.TimeSeries.LostKw.ShouldBe(0, 0, 0, 0, 6, 0, 0, 0);
    }

    [Fact]
    public void Each_has_its_own_hours_starts_fuel_and_life()
    {
        var project = Plant(Small with { LifeHours = 100, LifeYears = null }, Large with { FuelPrice = 2.2 });

        var result = project.Run([0, 3, 8, 12, 20, 0, 3, 0]);

        var (small, large) = (result.Part("generator.small"), result.Part("generator.large"));
        Assert.Equal((4, 3, 3, 1), (small.RunningHours, small.Starts, large.RunningHours, large.Starts));
        Near.Equal((4 * 0.4) + (12 * 0.25), small.FuelLiters.Value);
        Near.Equal((3 * 1) + (28 * 0.2), large.FuelLiters.Value);
        Near.Equal(10 * ((4.6 * 2) + (8.6 * 2.2)), result.Cost.Fuel);
        Near.Equal(100 / 4.0, small.LifeYears.Value);
    }

    [Fact]
    public void Each_gives_its_minimum_load_and_the_rest_goes_by_marginal_cost()
    {
        var result = Plant(Small with { MinLoad = 0.5 }, Large with { MinLoad = 0.5 }).Run([11, 13]);

        Kw(result, "small").ShouldBe(2, 3);
        Kw(result, "large").ShouldBe(9, 10);
    }

    // For 3 kW, the small one's fuel costs 2.3 and the large one's 3.2. So the choice turns at 0.9 / 4 = 0.225 an hour and kW.
    [Theory]
    [InlineData(0.2, 0, 3)]
    [InlineData(0.25, 0, 0)]
    [InlineData(0, 200, 3)]
    [InlineData(0, 250, 0)]
    public void Upkeep_and_wear_count_in_the_choice(double omCostPerHour, double replacementCost, double smallKw)
    {
        var small = Small with { OmCostPerHour = omCostPerHour, ReplacementCost = replacementCost, LifeHours = 1000 };

        Kw(Plant(small, Large).Run([3]), "small").ShouldBe(smallKw);
    }

    [Theory]
    [InlineData(DispatchOrder.BatteryFirst, 2, 5)]
    [InlineData(DispatchOrder.Cheapest, 2, 10)] // The battery's wear of 0.45 a kWh lies between the two marginal costs.
    [InlineData(DispatchOrder.GeneratorFirst, 3, 10)]
    public void The_order_holds_for_each(DispatchOrder order, double smallKw, double largeKw)
    {
        // The battery can give 6 of the 13 kW. A reserve of half the load starts both.
        var project = Plant(Small with { MinLoad = 0.5 }, Large) with
        {
            Battery = Bench.Battery with { InitialLevel = 0.6, CapitalCost = 450, LifeCycles = 1000 },
            Dispatch = new() { Order = order, Reserve = ReserveKind.Spinning, ReserveLoadShare = 0.5 },
        };

        var result = project.Run([13]);

        Kw(result, "small").ShouldBe(smallKw);
        Kw(result, "large").ShouldBe(largeKw);
    }

    [Fact]
    public void Four_generators_of_1_2_4_and_8_kW_count_the_load_in_binary()
    {
        int[] sizesKw = [4, 1, 8, 2], loadsKw = [.. Enumerable.Range(0, 16)];

        var result = Plant([.. sizesKw.Select(kw => Small with { Name = $"g{kw}", Kw = kw })]).Run([.. loadsKw]);

        Assert.All(sizesKw, kw => Kw(result, $"g{kw}").ShouldBe([.. loadsKw.Select(load => load & kw)]));
    }

    // The case of HOMER's knowledge base, "Required operating capacity, operating reserve": 319 kW are needed, then 384 − 180.
    [Theory]
    [InlineData(0, 0, 3)]
    [InlineData(100, 80, 2)]
    public void A_spinning_reserve_starts_a_further_generator(double pvKw, double windKw, int running)
    {
        var project = Plant([.. "abc".Select(name => Small with { Name = $"{name}", Kw = 150 })]) with
        {
            Pv = [Bench.Pv],
            Wind = [Bench.Wind],
            Dispatch = new() { Reserve = ReserveKind.Spinning, ReserveLoadShare = 0.1, ReservePvShare = 0.25, ReserveWindShare = 0.5 },
        };

        Assert.Equal(running, project.Run([290], [pvKw], [windKw]).Components.Sum(part => part.RunningHours));
    }

    [Fact]
    public void Under_cycle_charging_the_set_covers_the_load_without_the_battery()
    {
        var project = Plant(Small, Large) with
        {
            Battery = Bench.Battery with { InitialLevel = 0.3 },
            Dispatch = new() { Strategy = Strategy.CycleCharging, SetPoint = 0.9 },
        };

        var result = project.Run([6, 3, 3, 3]);

        Kw(result, "large").ShouldBe(10, 0, 0, 0);
        Kw(result, "small").ShouldBe(0, 4, 4, 0);
        result.TimeSeries.BatteryLevelKwh.ShouldBe(7, 8, 9, 6);
    }

    [Fact]
    public void While_one_is_down_the_other_gives_what_it_can()
    {
        var project = Plant(Small, Large with { Availability = 0.8 }) with { Outages = new() { Method = OutageMethod.MonteCarlo } };

        var result = project.Run(Steady(6, 8760));

        // Over 1,000 years of outages that last a day, the share of time down has a standard error of 0.4% of itself.
        Near.Equal(0.2 * (6 - 4) / 6, result.Reliability.Lpsp, 0.02);
        Near.Equal(0.2 * 8760, result.Part("generator.small").RunningHours.Value, 0.02);
        Near.Equal(0.8 * 8760, result.Part("generator.large").RunningHours.Value, 0.02);
    }

    [Fact]
    public void A_search_sizes_each()
    {
        // With 2 and 8 kW, no more is bought than the peak, and no more runs than the load.
        var unit = Small with { Kw = Size.Range(0, 12, step: 1), CapitalCost = 100 };
        var project = Plant(unit, unit with { Name = "large" }) with { Limits = new() { MaxLpsp = 0 } };

        var result = project.On([.. Steady(2, 20), .. Steady(10, 4)]).Optimize();

        Assert.Equal([2, 8], result.Components.Select(part => part.Size).Order());
        Near.Equal((10 * 100) + (10 * 2 * 80 * (0.1 + 0.25)), result.Cost.Total);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(15)]
    public void It_keeps_to_its_hours_on_every_day(int stepMinutes)
    {
        var project = Solar with
        {
            StepMinutes = stepMinutes,
            Generator = Bench.Generator with { MinLoad = 0.3, MustRunHours = [12], NoRunHours = [0, 23] },
        };
        double[] TwoDays(Func<int, double> atHour) =>
            [.. Enumerable.Range(0, 48 * 60 / stepMinutes).Select(step => atHour(step * stepMinutes / 60 % 24))];

        var result = project.Run(TwoDays(_ => 5), TwoDays(hour => hour is >= 10 and < 15 ? 5 : 0));

        result.TimeSeries.GeneratorKw.ShouldBe(TwoDays(hour => hour switch { 12 => 3, 0 or 23 or (>= 10 and < 15) => 0, _ => 5 }));
        result.TimeSeries.LostKw.ShouldBe(TwoDays(hour => hour is 0 or 23 ? 5 : 0));
        Assert.Equal((2 * 18, 2 * 3), (result.Part("generator").RunningHours, result.Part("generator").Starts));
        Near.Equal(2 / 24.0, result.Reliability.CapacityShortage);
    }

    [Fact]
    public void Hours_overrule_the_choice_by_cost()
    {
        var result = Plant(Small with { NoRunHours = [1] }, Large with { MustRunHours = [2] }).Run(Steady(3, 3));

        Kw(result, "small").ShouldBe(3, 0, 0);
        Kw(result, "large").ShouldBe(0, 3, 3);
    }

    // The line through the first is 2 + 0.25 × kW. Least squares give the second 2.1 + 0.25 × kW, and the third −1 + 0.3 × kW,
    // which is replaced by the best line through 0: (10 × 2 + 20 × 5 + 30 × 8) / (100 + 400 + 900).
    [Theory]
    [InlineData(new[] { 4.5, 7, 9.5 }, 2, 0.25)]
    [InlineData(new[] { 4.5, 7.3, 9.5 }, 2.1, 0.25)]
    [InlineData(new[] { 2.0, 5, 8 }, 0, 360 / 1400.0)]
    public void A_datasheets_points_give_a_line_that_is_scaled_to_the_size(double[] litersPerHour, double idleLiters, double slope)
    {
        var curve = new FuelCurve { RatedKw = 40, OutputKw = [10, 20, 30], LitersPerHour = litersPerHour };

        var result = Plant(Small with { Kw = 10, FuelCurve = curve }).Run([6]);

        Near.Equal((idleLiters * 10 / 40) + (slope * 6), result.Operation.FuelLiters);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(15)]
    public void Each_month_has_the_fuel_of_its_days(int stepMinutes)
    {
        var project = Plant(Small, Large) with { StepMinutes = stepMinutes };

        var result = project.Run(Steady(12, 8760 * 60 / stepMinutes));

        double litersPerDay = 24 * (0.4 + (2 * 0.25) + 1 + (10 * 0.2));
        Assert.Equal(12, result.MonthlyFuelLiters.Count);
        Assert.All(result.MonthlyFuelLiters, (liters, month) => Near.Equal(DateTime.DaysInMonth(2001, month + 1) * litersPerDay, liters));
    }

    private static Project Plant(params Generator[] generators) => Empty with { Generators = generators };

    private static IReadOnlyList<double> Kw(Result result, string name) =>
        result.Ledger.Single(entry => entry.Component == $"generator.{name}").Kw;
}
