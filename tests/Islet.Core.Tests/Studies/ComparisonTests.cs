using Islet.Components;
using Islet.Optimization;
using Islet.Optimization.Algorithms;
using Islet.Projects;
using Islet.Studies;

namespace Islet.Core.Tests.Studies;

public class ComparisonTests
{
    [Fact]
    public void Combinations_are_ranked_by_their_hand_worked_totals()
    {
        IReadOnlyList<ComparePoint> points = Comparison.Run(Mill.With()).Points;
        Assert.Equal(["hydro + generator", "generator", "hydro"], points.Select(point => point.Combination));
        Assert.Equal([1, 2, null], points.Select(point => point.Rank));
        Near.Equal(30_000 + (4 * Mill.GeneratorPerKw), points[0].Cost.Total, 1e-4);
        Near.Equal(10 * Mill.GeneratorPerKw, points[1].Cost.Total, 1e-4);
        Near.Equal((220.0 / 118) - 1, points[1].AboveBest.Value, 1e-3);
        Assert.Equal(PointStatus.Infeasible, points[2].Status);
        Assert.Contains("40%", points[2].Reason);
        Assert.Equal([new("hydro", "none")], points[1].Settings);
    }

    [Fact]
    public void A_setting_is_not_called_idle_because_the_comparison_left_its_component_out()
    {
        CompareResult result = Comparison.Run(Mill.With(
            ("generator.kw", 20), ("dispatch.reserve", "spinning"), ("dispatch.reserve_load_share", 0.1),
            ("dispatch.reserve_pv_share", 0.5)));

        Assert.DoesNotContain(result.Points.SelectMany(point => point.Warnings), warning => warning.Contains("no effect"));
        Assert.StartsWith("dispatch.reserve_pv_share", Assert.Single(result.Warnings, warning => warning.Contains("no effect")));
    }

    [Fact]
    public void An_alternative_is_the_farthest_size_within_five_percent_with_the_rest_sized_again()
    {
        // The best is 3 turbines and 4 kW, for 211,000. A turbine less costs 3,000 more, and a kW more costs 100.
        Study study = Mill.With(("hydro.capital_cost", 41_000));
        Assert.Null(Comparison.Run(study).Alternatives);
        IReadOnlyList<ComparePoint> near = Comparison.RunWithAlternatives(study).Alternatives;
        Assert.Equal(["Generator larger", "Hydro smaller"], near.Select(point => point.Note));
        Assert.Equal([("generator.kw", "6"), ("hydro.count", "2")],
            near.Select(point => point.Settings.Single()).Select(one => (one.Key, one.Value)));
        Near.Equal(211_200, near[0].Cost.Total, 1e-4);
        Near.Equal(214_000, near[1].Cost.Total, 1e-4);
        Near.Equal(3.0 / 211, near[1].AboveBest.Value, 1e-2);
        Assert.Equal(["Generator larger"], Comparison.RunWithAlternatives(Mill.With()).Alternatives.Select(point => point.Note));
    }

    [Fact]
    public void A_component_not_worth_building_leaves_the_smaller_combination_in_the_same_place()
    {
        IReadOnlyList<ComparePoint> points = Comparison.Run(Mill.With(("hydro.capital_cost", 50_000))).Points;
        Assert.Equal(("generator", 1, null), (points[0].Combination, points[0].Rank, points[0].SameAs));
        Assert.Equal(("hydro + generator", 1, "generator"), (points[1].Combination, points[1].Rank, points[1].SameAs));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Offering_more_never_costs_more_however_weak_the_search(int seed)
    {
        var weak = new OptimizeOptions { Algorithm = AlgorithmCatalog.Create("ga"), Evaluations = 10, Seed = seed };
        Study study = Mill.With(("battery", Mill.Battery), ("generator.fuel_intercept", 0.2));
        var totals = Comparison.Run(study, weak).Points.Where(point => point.Feasible).ToDictionary(p => p.Combination, p => p.Cost.Total);
        Assert.True(totals["hydro + battery + generator"] <= totals["hydro + generator"]);
        Assert.True(totals["hydro + generator"] <= totals["generator"]);
    }

    [Fact]
    public void A_size_that_cannot_be_zero_is_built_or_left_out_whole()
    {
        IReadOnlyList<ComparePoint> points = Comparison.Run(Mill.With(("hydro.capital_cost", 50_000), ("hydro.count", 2))).Points;
        Assert.Equal(("hydro + generator", 2), (points[1].Combination, points[1].Rank));
        Near.Equal(100_000 + (6 * Mill.GeneratorPerKw), points[1].Cost.Total, 1e-4);
    }

    [Fact]
    public void A_strategy_that_loses_a_component_falls_back_and_says_so()
    {
        Project project =
            Mill.With(("battery", Mill.Battery), ("dispatch.strategy", "cycle-charging"), ("dispatch.set_point", 0.8)).Project;
        var all = Combination.AllOf(project).ToDictionary(one => one.Label);
        Assert.Null(all["battery + generator"].Note);
        Assert.Equal(new Dispatch(), all["hydro + generator"].Variant.Project.Dispatch);
        Assert.Equal("Runs by load-following, since cycle-charging needs battery.", all["hydro + generator"].Note);
        Assert.All(all.Values, one => Assert.Empty(ProjectRules.Errors(one.Variant.Project)));
    }

    [Fact]
    public void A_store_that_nothing_fills_and_a_converter_that_nothing_feeds_are_left_out()
    {
        Project project = Mill.With(("battery", Mill.Battery), ("converter", new Converter { CapitalCost = 1, LifeYears = 10 })).Project;
        List<Combination> all = Combination.AllOf(project);
        Assert.Equal(
            ["generator", "hydro", "hydro + battery", "hydro + battery + generator", "hydro + generator"],
            all.Select(one => one.Label).Order(StringComparer.Ordinal));
        Assert.Equal(["generator"], all.Where(one => one.Variant.Project.Converter is null).Select(one => one.Label));
    }

    [Fact]
    public void Named_sources_of_one_kind_go_together()
    {
        Hydro turbine = Mill.Project.Hydro[0] with { Count = 1 };
        Project project = Mill.Project with { Hydro = [turbine with { Name = "upper mill" }, turbine with { Name = "lower" }] };
        Variant alone = Combination.AllOf(project).Single(one => one.Label == "generator").Variant;
        Assert.Empty(alone.Project.Hydro);
        Assert.Equal(["hydro.\"upper mill\"", "hydro.lower"], alone.Settings.Keys);
    }

    [Fact]
    public void A_project_without_an_aim_is_refused() =>
        Assert.Throws<InputException>(() => Comparison.Run(Mill.With(("limits.max_lpsp", null))));

    [Fact]
    public void Canceling_returns_the_finished_combinations()
    {
        using var stop = new StopAt("Combinations", 0.3);
        CompareResult result = Comparison.Run(Mill.With(), new OptimizeOptions { Threads = 1 }, stop, stop.Token);
        Assert.True(result.Interrupted);
        Assert.Equal("hydro + generator", Assert.Single(result.Points).Combination);
    }
}
