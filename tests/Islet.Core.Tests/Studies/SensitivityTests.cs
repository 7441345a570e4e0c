using Islet.Optimization;
using Islet.Studies;

namespace Islet.Core.Tests.Studies;

public class SensitivityTests
{
    [Fact]
    public void Every_combination_is_optimized_again_and_names_its_architecture()
    {
        SensitivityResult result = Run(Variation.Of("hydro.capital_cost", 10_000, 50_000), Variation.Of("generator.fuel_price", 1, 2));
        double[] totals = [30_000 + (4 * 22_000), 30_000 + (4 * 43_900), 10 * 22_000, 150_000 + (4 * 43_900)];
        Assert.All(totals.Zip(result.Points), pair => Near.Equal(pair.First, pair.Second.Cost.Total, 1e-4));
        Assert.Equal(["hydro + generator", "generator"], result.Points.Skip(1).Take(2).Select(point => point.Architecture));
        Assert.Equal(["50000", "1"], result.Points[2].Settings.Values);
        Assert.Equal(("USD/L", "1"), (result.Axes[1].Unit, result.Axes[1].BaseValue));
    }

    [Fact]
    public void An_invalid_or_infeasible_point_does_not_stop_the_rest()
    {
        IReadOnlyList<StudyPoint> points = Run(Variation.Of("load.scale", -1, 5, 2)).Points;
        Assert.Equal([PointStatus.Invalid, PointStatus.Infeasible, PointStatus.Feasible], points.Select(point => point.Status));
        Assert.Contains("load.scale", points[0].Reason);
        Assert.Contains("48%", points[1].Reason);
        Near.Equal(30_000 + (14 * Mill.GeneratorPerKw), points[2].Cost.Total, 1e-4);
    }

    [Fact]
    public void One_at_a_time_gives_the_swings_widest_first()
    {
        SensitivityResult result = Sensitivity.Run(Mill.With(), new SensitivityOptions
        {
            Variations = [Variation.Of("hydro.capital_cost", 8000, 12_000), Variation.Of("load.scale", 1.2, 0.8, 5)],
            OneAtATime = true,
        });
        Assert.Equal(5, result.Points.Count);
        Near.Equal(118_000, result.Base.Cost.Total, 1e-4);
        SensitivitySwing load = result.Swings[0];
        Assert.Equal(("load.scale", "0.8", "1.2", 1), (load.Key, load.LowValue, load.HighValue, load.LeftOut));
        Near.Equal(4 * Mill.GeneratorPerKw, load.HighTotal - load.LowTotal, 1e-3);
        Near.Equal(124_000, result.Swings[1].HighTotal, 1e-4);
    }

    [Fact]
    public void A_fixed_design_is_the_optimum_held_while_the_world_changes()
    {
        var options = new SensitivityOptions
        {
            Variations = [Variation.Of("hydro.capital_cost", 50_000), Variation.Of("load.scale", 1, 2)],
            FixedDesign = true,
        };
        IReadOnlyList<StudyPoint> points = Sensitivity.Run(Mill.With(), options).Points;
        Near.Equal(150_000 + (4 * Mill.GeneratorPerKw), points[0].Cost.Total, 1e-4);
        Assert.False(points[1].Feasible);
        Near.Equal(0.5, points[1].Reliability.Lpsp, 0.02);
    }

    [Fact]
    public void A_fixed_design_that_was_never_feasible_is_pointed_out()
    {
        var options = new SensitivityOptions { Variations = [Variation.Of("generator.fuel_price", 2)], FixedDesign = true };
        Assert.Contains(Sensitivity.Run(Mill.With(("load.scale", 5)), options).Warnings, text => text.Contains("as it stands"));
    }

    [Fact]
    public void A_fixed_project_needs_no_limit_and_may_vary_a_size()
    {
        Study study = Mill.With(("limits.max_lpsp", null), ("hydro.count", 1), ("generator.kw", 4));
        SensitivityResult result = Sensitivity.Run(study, new() { Variations = [Variation.Of("hydro.count", 0, 2)], FixedDesign = true });
        Assert.Equal([0.6, 0.2], result.Points.Select(point => Math.Round(point.Reliability.Lpsp, 9)));
    }

    [Fact]
    public void A_point_opens_as_the_full_result_and_is_the_same_at_any_thread_count()
    {
        Study study = Mill.With();
        IReadOnlyList<StudyPoint> Points(int threads) => Sensitivity.Run(study, new SensitivityOptions
        {
            Variations = [Variation.Of("load.scale", 0.7, 0.9, 1.1, 1.3)],
            Search = new OptimizeOptions { Threads = threads },
        }).Points;

        IReadOnlyList<StudyPoint> points = Points(3);
        Assert.Equal(Points(1).Select(point => point.Cost), points.Select(point => point.Cost));
        Assert.Equal(points[3].Cost, study.With(points[3].Project).Simulate(points[3].Design).Cost);
    }

    [Fact]
    public void A_key_without_effect_is_pointed_out()
    {
        SensitivityResult result = Run(Variation.Of("hydro.head_m", 50, 60), Variation.Of("load.scale", 1, 1.1));
        Assert.StartsWith("hydro.head_m changes neither", Assert.Single(result.Warnings, text => text.Contains("changes neither")));
    }

    [Fact]
    public void A_key_that_changes_only_the_business_case_has_an_effect()
    {
        var options = new SensitivityOptions { Variations = [Variation.Of("finance.tariff", 0.3, 0.4)], FixedDesign = true };

        SensitivityResult result = Sensitivity.Run(Mill.With(("hydro.count", 3), ("generator.kw", 4), ("finance.tariff", 0.3)), options);

        Assert.DoesNotContain(result.Warnings, text => text.Contains("changes neither"));
    }

    [Theory]
    [InlineData("hydro.capitol_cost", "capital_cost")]
    [InlineData("battery.capital_cost", "no [battery]")]
    [InlineData("hydro", "section")]
    [InlineData("economics.years", "whole number")]
    [InlineData("load.scale", "twice")]
    public void A_key_that_cannot_be_varied_is_refused(string key, string advice)
    {
        InputException fault = Assert.Throws<InputException>(() => Run(Variation.Of("load.scale", 1), Variation.Of(key, 1.5)));
        Assert.Equal(key, Assert.Single(fault.Errors).Key);
        Assert.Contains(advice, fault.Message);
    }

    [Fact]
    public void Too_many_points_are_refused_even_where_their_count_would_overflow()
    {
        string[] keys = ["load.scale", "hydro.head_m", "hydro.om_cost", "generator.om_cost"];
        Variation[] variations = [.. keys.Select(key => Variation.Of(key, Enumerable.Range(1, 256).Select(value => (double)value)))];
        Assert.Contains("4,294,967,296 points", Assert.Throws<InputException>(() => Run(variations)).Message);
    }

    [Fact]
    public void Canceling_returns_the_finished_points()
    {
        using var stop = new StopAt("Points", 0.5);
        var options = new SensitivityOptions { Variations = [Variation.Of("load.scale", 1, 2, 3, 4)], Search = new() { Threads = 1 } };
        SensitivityResult result = Sensitivity.Run(Mill.With(), options, stop, stop.Token);
        Assert.Equal((true, 2), (result.Interrupted, result.Points.Count));
    }

    private static SensitivityResult Run(params Variation[] variations) => Sensitivity.Run(Mill.With(), new() { Variations = variations });
}
