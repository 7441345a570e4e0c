using Islet.Core.Tests.Simulation;
using Islet.Optimization;
using Islet.Optimization.Proof;
using Islet.Projects;
using Islet.Results;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Optimization;

/// <summary>What a result says is proven, and what it says is built.</summary>
public class ClaimTests
{
    private static readonly Project Turbines = Empty with
    {
        Limits = new() { MaxLoleHours = 0 },
        Wind = [Bench.Wind with { Count = null, CapitalCost = 1000 }],
    };

    [Fact]
    public void A_design_far_past_the_first_range_is_found()
    {
        // The calm hour is lost until 10 kW / 0.002 kW = 5,000 turbines stand.
        var result = Turbines.On([10, 10], [10, 0.002]).Optimize();

        Assert.Equal(5000, result.Design["wind.count"]);
        Assert.True(result.Search.Ranges.Single().ProvenBeyond);
    }

    [Fact]
    public void A_range_that_ends_far_too_soon_is_named()
    {
        var result = (Turbines with { Wind = [Turbines.Wind[0] with { Count = Size.Range(0, 20) }] }).On([10, 10], [10, 0.002]).Optimize();

        Assert.Equal("The range of wind.count ends at 20; more would help.", result.Obstacles[^1]);
        Assert.Null(result.Search.Ranges.Single().ProvenBeyond);
    }

    [Fact]
    public void Infeasibility_is_proven_for_any_size_that_was_left_out()
    {
        var result = Turbines.On([10, 10], [10, 0]).Optimize();

        Assert.True(result.Search.ProvenInfeasible);
        Assert.EndsWith("It holds for any size of wind.count.", result.Search.Statement);
    }

    [Fact]
    public void A_bound_reaches_a_cheaper_design_that_no_edge_points_to()
    {
        // 1,000 panels at 0.001 beat one turbine at 100. Their first range ends at 8, where they save no turbine and are not bought.
        var project = Turbines with
        {
            Limits = new() { MaxLpsp = 0 },
            Pv = [Bench.Pv with { Count = null, CapitalCost = 0.001 }],
            Wind = [Bench.Wind with { Count = null, CapitalCost = 100 }],
        };

        var result = project.On([10, 10], [10, 0.01], [10, 10]).Optimize();

        Assert.Equal([1000, 0], result.Design.Values.Values);
        Assert.InRange(result.Search.LowerBound.Value, 0.999, 1);
        Assert.InRange(result.Search.Ranges[0].Max, 1000, 10_000);
    }

    [Fact]
    public void Where_a_size_costs_nothing_the_statement_names_the_range_it_covers()
    {
        var project = Turbines with { Limits = new() { MaxLpsp = 0 }, Pv = [Bench.Pv with { Count = null }] };

        var result = project.On([10, 10], [10, 0], [10, 10]).Optimize();

        Assert.Equal([false, true], result.Search.Ranges.Select(range => range.ProvenBeyond));
        Assert.Contains("chose to search pv.count up to 8, and nothing is proven about larger sizes.", result.Search.Statement);
    }

    [Fact]
    public void No_design_past_an_open_range_beats_a_bound_that_claims_to_hold_there() => Assert.All(Seeded.Seeds(60), seed =>
    {
        var plant = new RandomPlant(seed) { Steps = 48, Convex = true, SizeNear = (_, _) => null };
        var study = plant.Draw(p => p with { Limits = new() { MaxLpsp = 0.01 * (seed % 3) } });
        Result open = study.Optimize(new() { Evaluations = 2000 });

        Project wide = open.Search.Ranges.Where(range => range.ProvenBeyond == true)
            .Aggregate(study.Project, (project, range) => ProjectKeys.With(project, range.Key, Size.Range(0, 100 * range.Max)));
        Result best = new Study(wide, study.Site).Optimize(new() { Evaluations = 2000 });

        Assert.False(best.Feasible && (open.Search.ProvenInfeasible || best.Cost.Total < open.Search.LowerBound * (1 - 1e-9)));
    });

    [Fact]
    public void A_statement_and_the_ranges_name_the_steps_covered()
    {
        var study = new RandomPlant(1) { Convex = true }.Draw(p => Empty with
        {
            Limits = new() { MaxLpsp = 0.5 },
            Pv = [Bench.Pv with { Count = Size.Range(0, 100, 5), Tilt = Size.Range(20, 40.9), CapitalCost = 1 }],
            Battery = Bench.Battery with { Kwh = Size.OneOf(10, 50), CapitalCost = 1 },
        });

        SearchSummary search = study.Optimize().Search;

        Assert.EndsWith(
            "This covers pv.count in steps of 5 from 0; pv.tilt in whole degrees; battery.kwh in the listed values.", search.Statement);
        Assert.Equal(new("pv.tilt", 20, 40) { Step = 1 }, search.Ranges[1]);
        Assert.Equal([10, 50], search.Ranges[2].Choices);
    }

    [Fact]
    public void Only_a_true_certificate_proves_infeasibility()
    {
        using var program = new LinearProgram(repeated: true);
        (int x, int y) = (program.AddColumn(1, 0, 10, 1), program.AddColumn(1, 0, 10, 1));
        program.AddRow(3, double.PositiveInfinity, 1, new(x, 1), new(y, -1));
        program.AddRow(8, double.PositiveInfinity, 1, new Term(y, 1));

        // The two rows add up to x ≥ 11.
        Assert.True(program.ProvesInfeasibility([1, 1]));
        Assert.All([[1, 0], [0, 1], [-1, -1], new double[2]], weights => Assert.False(program.ProvesInfeasibility(weights)));
        Assert.Equal(double.PositiveInfinity, program.Solve().Bound);
    }

    [Theory]
    [InlineData(7e-7, true)]
    [InlineData(2e-3, false)]
    public void A_leftover_of_a_few_watts_is_replaced_by_the_other_sizes(double kw, bool negligibleOnly)
    {
        var project = Solar with
        {
            Limits = new() { MaxLpsp = 0.25 },
            Battery = Bench.Battery with { Kwh = Size.Range(0, 100), CapitalCost = 2 },
            Generator = Bench.Generator with { Kw = Size.Range(0, 20), FuelPrice = 0, CapitalCost = 2 },
        };
        var problem = new Problem(project.On([10, 10], [20, 0]).Model);
        var run = new SearchRun(new(), progress: null, TestContext.Current.CancellationToken);

        Candidate tidy = IdleSizes.Removed(problem, run, problem.Score([1, 5 - kw, kw * 8 / 7])[0], negligibleOnly);

        Assert.True(tidy.Score.IsFeasible);
        Assert.Equal(0, tidy.Design[2]);
        Near.Equal(5, tidy.Design[1], 1e-5);
    }

    [Fact]
    public void No_size_of_an_optimum_can_be_removed_for_nothing() => Assert.All(Seeded.Seeds(30), seed =>
    {
        var study = new RandomPlant(seed) { Steps = 48, SizeNear = (_, _) => null }.Draw(p => p with { Limits = new() { MaxLpsp = 0.05 } });

        Result best = study.Optimize(new() { Evaluations = 1500 });

        Assert.All(best.Components.Where(component => component.Size > 0), component =>
        {
            string key = best.Design.Values.Keys.First(key => key.StartsWith($"{component.Id}.", StringComparison.Ordinal));
            Result without = study.Simulate(best.Design.With(key, 0));
            Assert.False(without.Reliability == best.Reliability && without.Cost.Total <= best.Cost.Total, $"{key} = {component.Size}");
        });
    });

    [Theory]
    [InlineData(null, 0.23, 0.40, "negative (-12.14%), because inflation_rate is above nominal_discount_rate")]
    [InlineData(-0.01, null, null, "negative (-1%). ")]
    public void A_negative_real_discount_rate_is_pointed_out(double? real, double? nominal, double? inflation, string words)
    {
        var project = Solar with { Economics = new() { DiscountRate = real, NominalDiscountRate = nominal, InflationRate = inflation } };

        Assert.Contains(words, Assert.Single(ProjectRules.Warnings(project)));
    }

    [Fact]
    public void Excess_energy_earns_no_renewable_fraction()
    {
        // The sun gives 100 kWh, of which 10 are used. The generator serves the other 20.
        var operation = (Solar with { Generator = Bench.Generator }).Run([10, 10, 10], [100, 0, 0]).Operation;

        Near.Equal(1 / 3.0, operation.RenewableFraction.Value);
        Near.Equal(100 / 120.0, operation.RenewableShare);
    }

    [Fact]
    public void Bought_hydrogen_is_not_renewable_and_the_fraction_is_never_negative()
    {
        var bought = Solar with { FuelCell = Bench.FuelCell with { Efficiency = 0.5, HydrogenPrice = 1 } };
        var idling = Solar with { Generator = Bench.Generator with { MinLoad = 1 } };

        Near.Equal(0.25, bought.Run([4, 12], [4, 0]).Operation.RenewableFraction.Value);
        Assert.Equal(0, idling.Run([1, 1], [1, 0]).Operation.RenewableFraction);
        Assert.Null(Solar.Run([1], [0]).Operation.RenewableFraction);
    }
}
