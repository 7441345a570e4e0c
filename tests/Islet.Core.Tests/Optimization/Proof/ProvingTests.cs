using Islet.Core.Tests.Simulation;
using Islet.Core.Tests.Studies;
using Islet.Optimization;
using Islet.Projects;
using Islet.Results;
using Islet.Studies;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>When the boxes prove a result, and what the result then says.</summary>
public class ProvingTests
{
    private static readonly Project Hybrid = Bench.Empty with
    {
        Limits = new() { MaxLpsp = 0.01 },
        Pv = [Bench.Pv with { Count = Size.Range(0, 100), CapitalCost = 20 }],
        Battery = Bench.Battery with { Kwh = Size.Range(0, 300), CapitalCost = 6 },
        Generator = Bench.Generator with { Kw = Size.Range(0, 20), CapitalCost = 5, MinLoad = 0.3 },
    };

    [Fact]
    public void The_result_is_the_same_on_any_number_of_threads()
    {
        Result[] results = [.. Enumerable.Range(1, 3).Select(threads => Of(Hybrid).Optimize(new() { Gap = 0.002, Threads = threads }))];

        Assert.InRange(results[0].Search.Gap.Value, 0, 0.002);
        Assert.Single(results.DistinctBy(result => (result.Cost.Total, result.Search.LowerBound, result.Search.Evaluations)));
    }

    [Fact]
    public void A_stopped_proof_keeps_its_bound_so_far()
    {
        using var stop = new StopAt("Proving", 0);

        SearchSummary search = Of(Hybrid).Optimize(new() { Gap = 1e-6 }, stop, stop.Token).Search;

        Assert.True(search is { Interrupted: true, BoundMethod: "boxes", Gap: > 1e-4 and < 1 }, search.Statement);
        Assert.Contains("the proof was stopped before its end", search.Statement);
    }

    [Fact]
    public void The_design_is_shown_before_the_proof_and_claims_nothing_yet()
    {
        List<Result> shown = [];

        Result proven = Of(Hybrid).OptimizeInStages(null, null, shown.Add, default);

        Assert.EndsWith("There is no lower bound: the proof is still running.", shown.Single().Search.Statement);
        Assert.InRange(proven.Cost.Total, proven.Search.LowerBound.Value, shown[0].Cost.Total);
    }

    [Fact]
    public void A_published_algorithm_keeps_its_own_design_and_is_measured_against_the_optimum()
    {
        var weak = new SearchSettings { Algorithm = "ga", Evaluations = 10, Gap = 0.001 }.ToOptions();

        (Result result, Result best) = (Of(Hybrid).Optimize(weak), Of(Hybrid).Optimize(new() { Gap = 0.001 }));

        Assert.Equal((10, Of(Hybrid).Optimize(weak with { Gap = 1 }).Cost.Total), (result.Search.Evaluations, result.Cost.Total));
        Assert.True(result.Cost.Total > 1.01 * best.Cost.Total);
        Assert.InRange(result.Search.LowerBound.Value, 0.998 * best.Cost.Total, best.Cost.Total);
    }

    [Fact]
    public void A_study_proves_by_boxes_only_on_request()
    {
        StudyPoint Whole(double? gap) => Comparison.Run(Mill.With(), new() { Gap = gap }).Points[0];

        Assert.Null(Whole(null).Gap);
        Assert.InRange(Whole(0.01).Gap.Value, 0, 0.01);
    }

    [Fact]
    public void Limits_on_single_loads_bound_the_unmet_energy_by_their_sum()
    {
        // Half of 4 kW may go unserved and none of 6 kW: three turbines and 2 kW of the generator.
        Load Steady(string name, double kw, int priority, double lpsp) =>
            new() { Name = name, DailyKw = [.. Enumerable.Repeat(kw, 24)], Priority = priority, MaxLpsp = lpsp };
        var study = new Study(Mill.Project with { Limits = new(), Loads = [Steady("clinic", 6, 1, 0), Steady("homes", 4, 2, 0.5)] });

        Result result = study.Optimize();

        Near.Equal(30_000 + (2 * Mill.GeneratorPerKw), result.Cost.Total, 1e-5);
        Assert.InRange(result.Search.Gap.Value, 0, 0.01);
    }

    [Fact]
    public void Without_a_proof_the_result_names_the_feature()
    {
        Project listed = Hybrid with
        {
            Generator = Hybrid.Generator with { NoRunHours = [3] },
            Dispatch = new() { Strategies = [Strategy.LoadFollowing, Strategy.CycleCharging] },
        };

        Assert.Contains(
            "There is no lower bound: Islet has no proof for a plant with fixed running hours",
            Of(listed).Optimize(new() { Evaluations = 600 }).Search.Statement);
    }

    [Fact]
    public void Where_only_one_strategy_has_no_proof_the_result_names_it()
    {
        var proven = Of(Hybrid).Optimize(new() { Evaluations = 600 });
        var unproven = proven with { Strategy = "cycle-charging", Search = proven.Search with { LowerBound = null, BoundNote = "why" } };

        Assert.NotNull(proven.Search.LowerBound);
        Assert.Contains("There is no lower bound: under cycle-charging, why.", StrategyChoice.Best([proven, unproven], 2).Search.Statement);
    }

    /// <summary>Four days, of which the third is dull.</summary>
    private static Study Of(Project project) => project.On(
        [.. Enumerable.Range(0, 96).Select(t => 6 + (4 * Math.Cos(t / 3.0)))],
        [.. Enumerable.Range(0, 96).Select(t => Math.Max(0, Math.Sin((t - 6) * Math.PI / 12)) * (t / 24 == 2 ? 0.2 : 1))]);
}
