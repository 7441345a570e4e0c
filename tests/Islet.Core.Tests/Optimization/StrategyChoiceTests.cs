using Islet.Core.Tests.Simulation;
using Islet.Projects;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Optimization;

/// <summary>
/// A load of 2 kW for ten hours. Following it burns 10 × (1 + 0.5) L. Cycle charging runs twice at 10 kW, and burns 2 × (1 + 2.5) L.
/// A liter a year costs 20 over the project.
/// </summary>
public class StrategyChoiceTests
{
    private static readonly double[] LoadKw = Steady(2, 10);

    private static readonly Project Following = Empty with
    {
        Battery = Bench.Battery with { Kwh = 8, InitialLevel = 0 },
        Generator = Bench.Generator with { Kw = Size.OneOf(10, 20) },
        Limits = new() { MaxLpsp = 0 },
    };

    private static readonly Project Either =
        Following with { Dispatch = new() { Strategies = [Strategy.LoadFollowing, Strategy.CycleCharging] } };

    [Theory]
    [InlineData(0.1, 1, "cycle-charging", 7)]
    [InlineData(0, 0.5, "load-following", 5)] // Idling is free here, and the battery wastes half.
    public void The_cheaper_strategy_is_picked_and_its_design_replays(double intercept, double efficiency, string strategy, double liters)
    {
        var study = (Either with
        {
            Battery = Either.Battery with { ChargeEfficiency = efficiency },
            Generator = Either.Generator with { FuelIntercept = intercept },
        }).On(LoadKw);

        var result = study.Optimize();
        var replay = study.Simulate(result.Design);

        Assert.Equal(strategy, result.Strategy);
        Near.Equal(20 * liters, result.Cost.Total);
        Near.Equal(20 * 10 * ((10 * intercept) + 0.5), result.Strategies.Single(one => one.Strategy == "load-following").Total.Value);
        Assert.Equal((result.Strategy, result.Cost, result.EnergyKwh), (replay.Strategy, replay.Cost, replay.EnergyKwh));
        Assert.DoesNotContain(result.Warnings.Concat(replay.Warnings), warning => warning.Contains("set_point") || IsHint(warning));
    }

    [Fact]
    public void A_fixed_plant_runs_by_the_cheaper_and_its_set_point_is_not_called_idle()
    {
        var project = Either with { Generator = Bench.Generator, Dispatch = Either.Dispatch with { SetPoint = 0.5 } };

        var result = project.Run(LoadKw);

        Assert.Equal("cycle-charging", result.Strategy);
        result.Strategies.Select(one => one.Total.Value).ToArray().ShouldBe(20 * 15, 20 * 7);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("set_point"));
    }

    [Fact]
    public void A_search_under_load_following_tells_what_cycle_charging_would_save() =>
        Assert.Contains("at least 53% cheaper", Assert.Single(Following.On(LoadKw).Optimize().Warnings, IsHint));

    [Fact]
    public void Where_it_would_save_nothing_there_is_no_hint() => Assert.DoesNotContain(
        (Following with { Generator = Following.Generator with { FuelIntercept = 0 } }).On(LoadKw).Optimize().Warnings, IsHint);

    private static bool IsHint(string warning) => warning.StartsWith("Cycle charging would", StringComparison.Ordinal);
}
