using Islet.Core.Tests.Studies;
using Islet.Optimization;
using Islet.Optimization.Algorithms;
using Islet.Projects;
using Islet.Results;
using Islet.Simulation;
using Islet.Studies;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>The limits on the renewable fraction, on excess energy and on the battery's daily drawdown.</summary>
public class ShareLimitTests
{
    private static readonly Limits Idle = new() { MinRenewableFraction = 0, MaxDumpedShare = 1, MaxDailyDrawdown = 1 };

    // A kWh of battery costs 3 and a unit of PV 1.
    private static readonly Project Curtailed = Solar with
    {
        Pv = [Pv with { Count = Size.Range(0, 40), CapitalCost = 1 }],
        Battery = Battery with { Kwh = Size.Range(0, 40), CapitalCost = 3 },
        Limits = new() { MaxLpsp = 0 },
    };

    [Theory]
    [InlineData(OutageMethod.Expected, 120)]
    [InlineData(OutageMethod.States, 15)]
    [InlineData(OutageMethod.MonteCarlo, 15)]
    public void The_shares_are_those_of_the_ledger(OutageMethod method, int plants) => Assert.All(Seeded.Seeds(plants), seed =>
    {
        Study study = new RandomPlant(seed) { Realistic = seed % 2 == 0, OnGrid = seed % 3 == 0 }
            .Draw(p => p with { Limits = Idle, Outages = new() { Method = method, SampleYears = 40 } });
        Result result = study.Simulate();

        Assert.Equal(result.Operation.RenewableFraction ?? 0, ValueOf(result, "min_renewable_fraction"), 1e-7);
        Assert.Equal(result.Operation.DumpedShare, ValueOf(result, "max_dumped_share"), 1e-7);

        var searched = new Evaluator(study.Model).Run([[.. result.Design.Values.Values]])[0].Worst;
        Assert.Equal(searched.DailyDrawdown, ValueOf(result, "max_daily_drawdown"));
        Assert.True(method != OutageMethod.Expected || searched.DumpedShare == ValueOf(result, "max_dumped_share"));
        Assert.True(method != OutageMethod.Expected || 1 - searched.NonRenewableShare == ValueOf(result, "min_renewable_fraction"));
    });

    [Theory]
    [InlineData(720)]
    [InlineData(5)]
    public void The_daily_drawdown_is_the_greatest_fall_from_midnight_to_midnight(int stepMinutes)
    {
        // Half days of 12 kWh of load: the battery of 100 kWh ends the three days 24 up, 6 down and 18 down.
        int steps = 720 / stepMinutes;
        double[] sun = [.. new[] { 0, 4, 1.5, 0, 0.5, 0 }.SelectMany(kw => Steady(kw, steps))];
        Project project = Solar with { StepMinutes = stepMinutes, Battery = Battery with { Kwh = 100, InitialLevel = 0.5 } };

        Result result = (project with { Limits = new() { MaxDailyDrawdown = 0 } }).Run(Steady(1, sun.Length), sun);

        Near.Equal(0.18, ValueOf(result, "max_daily_drawdown"));
        Assert.False(result.Feasible);
    }

    [Fact]
    public void Days_that_are_all_alike_meet_the_strict_daily_rule()
    {
        Project project = Solar with { StepMinutes = 720, Battery = Battery with { Kwh = 100 }, Limits = new() { MaxDailyDrawdown = 0 } };
        Assert.True(project.Run(Steady(1, 6), [2.5, 0, 2.5, 0, 2.5, 0]).Feasible);
    }

    [Fact]
    public void The_strict_daily_rule_leads_to_the_battery_that_is_empty_by_midnight()
    {
        // A sunny day and a dark one. The first evening takes 12 kWh; any more would be carried past midnight.
        Project project = Solar with
        {
            StepMinutes = 720,
            Battery = Battery with { CapitalCost = 1, Kwh = null },
            Generator = Generator with { Kw = 1 },
            Limits = new() { MaxLpsp = 0, MaxDailyDrawdown = 0 },
        };
        Near.Equal(12, project.On(Steady(1, 4), [10, 0, 0, 0]).Optimize().Design["battery.kwh"], 1e-3);
    }

    [Fact]
    public void A_renewable_fraction_is_a_minimum_that_may_be_met_exactly()
    {
        Result Under(double least) =>
            (Solar with { Generator = Generator, Limits = new() { MinRenewableFraction = least } }).Run([10, 10], [30, 6]);

        Assert.True(Under(0.8).Feasible);
        LimitCheck missed = Assert.Single(Under(0.81).Limits);
        Assert.Equal((true, 0.81, 0.8, false), (missed.IsMinimum, missed.Limit, missed.Value, missed.Met));
    }

    [Fact]
    public void A_renewable_fraction_forces_dear_turbines_and_is_proven()
    {
        Result result = Mill.With(("hydro.capital_cost", 50_000), ("limits.min_renewable_fraction", 0.35)).Optimize();

        Assert.Equal(2, result.Design["hydro.count"]);
        Near.Equal(100_000 + (6 * Mill.GeneratorPerKw), result.Cost.Total, 1e-4);
        Assert.InRange(result.Search.Gap.Value, 0, 0.01);
    }

    [Fact]
    public void A_fraction_out_of_reach_is_proven_so_and_said_to_be_too_little()
    {
        Result result = Mill.With(("limits.min_renewable_fraction", 0.7)).Optimize();

        Assert.True(result.Search.ProvenInfeasible);
        Assert.Contains(result.Obstacles, text => text.Contains("hydro.count ends at 3"));
        Assert.DoesNotContain(result.Obstacles, text => text.Contains("min_renewable_fraction allows"));
    }

    [Fact]
    public void A_limit_on_excess_trades_cheap_pv_for_dear_storage()
    {
        // n units make 1.5n for a load of 20, and the second step needs 10 − 0.5n from the battery. A fifth in excess allows 16 units.
        Study Under(double? share) => (Curtailed with { Limits = Curtailed.Limits with { MaxDumpedShare = share } }).On([10, 10], [1, 0.5]);
        Result free = Under(null).Optimize(), limited = Under(0.2).Optimize();

        Near.Equal(20, free.Cost.Total, 1e-5);
        Near.Equal(16 + (3 * 2), limited.Cost.Total, 1e-4);
        Assert.InRange(limited.Search.LowerBound.Value, 20 - 1e-4, 22);
    }

    [Fact]
    public void Where_a_fixed_size_is_too_large_the_advice_is_less()
    {
        Project project = Curtailed with { Pv = [Pv with { Count = 30 }], Limits = new() { MaxLpsp = 0, MaxDumpedShare = 0.2 } };
        Result result = project.On([10, 10], [1, 0.5]).Optimize();

        Assert.False(result.Feasible);
        Assert.Contains("pv.count is fixed at 30; less would help.", result.Obstacles);
    }

    [Theory]
    [InlineData("limits.max_dumped_share")]
    [InlineData("limits.min_renewable_fraction")]
    [InlineData("limits.max_daily_drawdown")]
    public void None_of_them_is_a_reason_to_build(string key) => Assert.Contains(
        "reliability limit", Assert.Throws<InputException>(() => Mill.With(("limits.max_lpsp", null), (key, 0.5)).Optimize()).Message);

    [Fact]
    public void The_front_against_excess_runs_from_the_least_within_reach_to_the_cheapest_design()
    {
        // Three turbines of 4 kW leave a sixth in excess. Two leave none, but need 2 kW from the generator.
        ParetoResult front = Pareto.Run(Mill.With(("hydro.unit_kw", 4)), new() { Against = TradeOff.Excess, Points = 3 });

        Assert.Equal([2, 3], front.Points.Select(point => point.Design["hydro.count"]));
        Near.Equal(1 / 6.0, front.Points[1].Value);
        Near.Equal(20_000 + (2 * Mill.GeneratorPerKw), front.Points[0].Cost.Total, 1e-3);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("abc")]
    public void The_front_against_the_renewable_fraction_starts_at_the_highest(string? algorithm)
    {
        var search = new OptimizeOptions { Algorithm = algorithm is null ? null : AlgorithmCatalog.Create(algorithm), Evaluations = 3000 };
        Study study = Mill.With(("hydro.capital_cost", 50_000), ("generator.kw", 10));

        ParetoResult front = Pareto.Run(study, new() { Against = TradeOff.Renewable, Search = search });

        Assert.Equal([0.6, 0.4, 0.2, 0], front.Points.Select(point => Math.Round(point.Value, 9)));
        Assert.All(front.Points, point => Assert.True(point.Value >= (point.Limit ?? 0) - 1e-12));
    }

    private static double ValueOf(Result result, string key) => result.Limits.Single(limit => limit.Key == key).Value;
}
