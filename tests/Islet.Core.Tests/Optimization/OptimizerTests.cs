using Islet.Core.Tests.Simulation;
using Islet.Optimization;
using Islet.Projects;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Optimization;

public class OptimizerTests
{
    /// <summary>A day and a night of 10 kW each: by hand, 20 panels and 10 kWh, for 120.</summary>
    private static readonly Project DayAndNight = Empty with
    {
        Limits = new() { MaxLpsp = 0 },
        Pv = [Bench.Pv with { Count = Size.Range(0, 100), CapitalCost = 5 }],
        Battery = Bench.Battery with { Kwh = Size.Range(0, 100), CapitalCost = 2 },
    };

    [Fact]
    public void A_limit_of_zero_is_met_and_proven()
    {
        var result = Of(DayAndNight).Optimize();

        Near.Equal(120, result.Cost.Total, 1e-6);
        Assert.Equal((0, "cuts"), (result.Reliability.Lpsp, result.Search.BoundMethod));
        Assert.InRange(result.Search.Gap.Value, 0, 1e-6);
        Assert.Equal(
            "No design in these ranges that meets the limits is more than 0.001% cheaper. This covers pv.count in whole numbers.",
            result.Search.Statement);
        Assert.Equal(new(result.Search.Evaluations, result.Cost.Total, result.Search.LowerBound), result.Search.History[^1]);
    }

    [Fact]
    public void Steps_and_lists_are_kept_to()
    {
        var project = DayAndNight with
        {
            Pv = [DayAndNight.Pv[0] with { Count = Size.Range(0, 100, 7) }],
            Battery = DayAndNight.Battery with { Kwh = Size.OneOf(4, 9.5, 12.5, 40) },
        };

        Assert.Equal([21, 12.5], Of(project).Optimize().Design.Values.Values);
    }

    [Fact]
    public void A_range_that_was_left_out_is_widened_as_far_as_needed()
    {
        // The sun shines in one step of 400, so the battery must hold far more than a few days' load.
        var project =
            DayAndNight with { Pv = [DayAndNight.Pv[0] with { Count = null }], Battery = DayAndNight.Battery with { Kwh = null } };

        var result = project.On(Steady(1, 400), [1, .. Steady(0, 399)]).Optimize();

        Near.Equal((400 * 5) + (399 * 2), result.Cost.Total, 1e-5);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_size_on_the_edge_of_its_range_is_pointed_out()
    {
        var project = DayAndNight with
        {
            Limits = new(),
            Economics = DayAndNight.Economics with { LostLoadCost = 100 },
            Pv = [DayAndNight.Pv[0] with { Count = Size.Range(30, 40) }],
            Battery = DayAndNight.Battery with { Kwh = Size.Range(0, 6) },
        };

        Assert.Collection(
            Of(project).Optimize().Warnings,
            warning => Assert.StartsWith("pv.count ends at the bottom of its range, 30", warning),
            warning => Assert.StartsWith("battery.kwh ends at the top of its range, 6", warning));
    }

    [Fact]
    public void A_component_that_earns_more_than_it_costs_is_pointed_out()
    {
        // Half of a replacement at 20 comes back, for a panel bought at 5.
        var project = DayAndNight with
        {
            Economics = DayAndNight.Economics with { Salvage = true },
            Pv = [DayAndNight.Pv[0] with { ReplacementCost = 20, LifeYears = 20 }],
        };

        Assert.Contains(Of(project).Optimize().Warnings, warning => warning.StartsWith("pv earns more", StringComparison.Ordinal));
    }

    [Fact]
    public void Infeasibility_is_proven_and_the_range_in_the_way_is_named()
    {
        var result = Of(DayAndNight with { Battery = DayAndNight.Battery with { Kwh = Size.Range(0, 6) } }).Optimize();

        Assert.True(result is { Feasible: false, Search: { ProvenInfeasible: true, Gap: null } });
        Assert.Equal(
            [
                "limits.max_lpsp allows 0%, but the nearest design has 20%: 20 percentage points too much.",
                "The range of battery.kwh ends at 6; more would help.",
            ],
            result.Obstacles);
    }

    [Fact]
    public void A_converter_that_fails_too_often_is_named()
    {
        var result =
            Of(DayAndNight with { Limits = new() { MaxLpsp = 0.01 }, Converter = Bench.Converter with { Availability = 0.97 } }).Optimize();

        Assert.True(result.Search.ProvenInfeasible);
        Assert.Contains("cut off 3% of the time", result.Obstacles[1]);
    }

    [Fact]
    public void A_search_without_an_aim_is_refused() =>
        Assert.Equal("limits", Assert.Throws<InputException>(() => Of(DayAndNight with { Limits = new() }).Optimize()).Errors[0].Key);

    [Fact]
    public void With_a_generator_the_boxes_give_a_bound_unless_none_is_asked_for()
    {
        // The night from the generator costs 10 + 10 × 7, against 70 from panels and battery.
        var study = Of(DayAndNight with { Generator = Bench.Generator with { Kw = Size.Range(0, 20), CapitalCost = 1 } });

        (var usual, var none) = (study.Optimize(), study.Optimize(new() { Gap = 1 }));

        Near.Equal(120, usual.Cost.Total, 1e-5);
        Assert.Equal("boxes", usual.Search.BoundMethod);
        Assert.InRange(usual.Search.LowerBound.Value, 0.99 * 120, 120);
        Assert.Equal("This is the best design found. There is no lower bound: no proof was asked for.", none.Search.Statement);
        Near.Equal(120, study.Optimize(new() { Gap = 1, WholeYearBound = true }).Search.LowerBound.Value, 1e-5);
    }

    [Fact]
    public void There_is_no_bound_where_wearing_out_sooner_pays()
    {
        // Its one cycle a year ends the battery in year 11 instead of 19, and at a negative rate the earlier payment counts for less.
        var project = DayAndNight with
        {
            Economics = new() { Years = 20, DiscountRate = -0.1, Salvage = false },
            Pv = [DayAndNight.Pv[0] with { LifeYears = 20 }],
            Battery = DayAndNight.Battery with { LifeYears = 19, LifeCycles = 11 },
        };

        var result = Of(project).Optimize(new() { WholeYearBound = true });

        Near.Equal(120 + (20 / Math.Pow(0.9, 11)), result.Cost.Total, 1e-4);
        Assert.Contains("There is no lower bound: at a negative discount rate", result.Search.Statement);
    }

    [Fact]
    public void A_small_grid_is_proven_by_trying_every_design()
    {
        var project = DayAndNight with
        {
            Battery = DayAndNight.Battery with { Kwh = Size.OneOf(0, 5) },
            Generator = Bench.Generator with { Kw = Size.OneOf(0, 5, 10), CapitalCost = 1 },
        };

        var result = Of(project).Optimize();

        Assert.Equal((125, 0, "enumeration"), (result.Cost.Total, result.Search.Gap, result.Search.BoundMethod));
    }

    [Fact]
    public void Firmness_gives_the_ranges_within_one_percent()
    {
        var project = DayAndNight with { Pv = [DayAndNight.Pv[0] with { CapitalCost = 0.1 }] };

        // The total is 22, so 0.22 is to spare: two panels, or 0.11 kWh.
        var ranges = Of(project).Optimize(new() { Firmness = true }).Search.Firmness;

        Assert.Equal(new("pv.count", 20, 22), ranges[0]);
        Near.Equal(10, ranges[1].Min, 1e-5);
        Near.Equal(10.11, ranges[1].Max, 1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(500)]
    public void A_budget_is_kept_to(int budget) => Assert.All(Seeded.Seeds(20), seed =>
    {
        // From a poor design a proof takes all its work, so only one seed has it.
        var options = new OptimizeOptions { Evaluations = budget, Gap = seed == 0 ? null : OptimizeOptions.NoProof };

        Assert.InRange(Searched(seed).Optimize(options).Search.Evaluations, 1, budget);
    });

    [Fact]
    public void A_seed_gives_the_same_design_on_any_number_of_threads()
    {
        var study = Searched(3, steps: 8760);

        Assert.Equal(
            study.Optimize(new() { Threads = 1, Evaluations = 3000 }).Design.Values,
            study.Optimize(new() { Threads = 3, Evaluations = 3000 }).Design.Values);
    }

    [Fact]
    public void Every_optimum_replays_exactly_and_respects_its_bound() => Assert.All(Seeded.Seeds(25), seed =>
    {
        var study = Searched(seed);

        var result = study.Optimize(new() { WholeYearBound = true, Evaluations = 4000 });

        Assert.Equal((result.Cost, result.Feasible), (study.Simulate(result.Design).Cost, study.Simulate(result.Design).Feasible));
        Assert.True(result.Feasible ? result.Search.Gap >= 0 : result.Obstacles.Count > 1, result.Search.Statement);
    });

    [Fact]
    public void A_stopped_search_returns_its_best_design_so_far()
    {
        var result = Of(DayAndNight).Optimize(cancellation: new(canceled: true));

        Assert.True(result is { Feasible: true, Search.Interrupted: true, Search.Gap: null });
    }

    [Fact]
    public void A_plugged_in_algorithm_is_measured_against_the_bound()
    {
        var result = Of(DayAndNight).Optimize(new() { Algorithm = new Middle() });

        Assert.Equal(("middle", 1, 350), (result.Search.Algorithm, result.Search.Evaluations, result.Cost.Total));
        Near.Equal(230 / 350.0, result.Search.Gap.Value, 1e-5);
    }

    private static Study Of(Project project) => project.On([10, 10], [1, 0]);

    private static Study Searched(int seed, int steps = 48) =>
        new RandomPlant(seed) { Steps = steps, SizeNear = (_, _) => null }.Draw(p => p with
        {
            Limits = new() { MaxLpsp = 0.01 },
            Dispatch = p.Dispatch with { SetPoint = null, FuelCellStart = null, FuelCellStop = null },
        });

    private sealed class Middle : ISearchAlgorithm
    {
        public string Name => "middle";

        public int DefaultEvaluations => 1;

        public void Run(Search search) => search.Evaluate([[0.5, 0.5]]);
    }
}
