using Islet.Optimization;
using Islet.Optimization.Proof;
using Islet.Projects;
using Islet.Resources;
using Islet.Simulation;
using static Islet.Core.Tests.Optimization.Proof.ShortProjects;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>Both proofs over several short random years, against every design simulated in every year apart.</summary>
public class RiskProofTests
{
    [Fact]
    public void The_cuts_choose_exactly_which_years_may_fail() => Assert.All(Seeded.Seeds(50), seed =>
    {
        Problem problem = OverYears(Draw(seed, convex: true, Stepped), seed);
        if (Provability.AllowsCuts(problem))
        {
            Score best = BestOfAll(problem);

            (Candidate found, Bound bound) = CuttingPlanes.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0]);

            Assert.True(bound.Total <= Ceiling(best), $"bound {bound.Total}, best {best}");
            if (bound.Note is null && problem.Model.Project.Dispatch is { Strategy: Strategy.LoadFollowing, HasReserve: false })
            {
                Assert.True(best.IsFeasible ? bound.Closes(found.Score, 1e-4) : bound.ProvesInfeasibility, $"{bound.Total}, best {best}");
            }
        }
    });

    [Fact]
    public void A_year_that_fails_may_draw_the_battery_down() => Assert.All(Seeded.Seeds(25), seed =>
    {
        Study study = Draw(seed, convex: true, Stepped, project => project with
        {
            Battery = project.Battery is null ? null : project.Battery with { InitialLevel = 1 },
            Economics = project.Economics with { LostLoadCost = 3 },
            Limits = new() { EndNoLowerThanStart = true },
        });
        Problem problem = OverYears(study, seed);
        if (Provability.AllowsCuts(problem))
        {
            Bound bound = CuttingPlanes.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0]).Bound;

            Assert.True(bound.Total <= Ceiling(BestOfAll(problem)), $"bound {bound.Total}");
        }
    });

    [Fact]
    public void The_boxes_never_exceed_the_best_of_all_designs_and_find_it() => Assert.All(Seeded.Seeds(16), seed =>
    {
        Problem problem = OverYears(BoxTests.ProvableStudy(seed, Stepped), seed);
        Score best = BestOfAll(problem);

        (Candidate found, Bound bound) = BoxSearch.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0], 1e-6, 100_000);

        Assert.True(bound.Total <= Ceiling(best), $"bound {bound.Total}, best {best}");
        Assert.True(best.IsFeasible ? bound.Closes(found.Score, 1e-6) : bound.ProvesInfeasibility, $"bound {bound.Total}, best {best}");
    });

    /// <summary>The limit is the design's own LPSP in the last year that must meet it, and the cutoff its own total.</summary>
    [Fact]
    public void No_box_loses_a_design_that_just_meets_the_limit_in_enough_years() => Assert.All(Seeded.Seeds(50), seed =>
    {
        (Study study, var random) = (BoxTests.ProvableStudy(seed, BoxTests.AnySize), new Random(seed));
        Project free = study.Project with { Limits = new(), Loads = [.. study.Project.Loads.Select(load => load with { MaxLpsp = null })] };
        Problem problem = OverYears(new(free, study.Site), seed);
        Assert.Null(Provability.WhyNoBoxes(problem));
        double[] design = BoxTests.DesignIn(problem, random);
        Outcome outcome = problem.Evaluator.Run([design])[0];
        problem = problem with { Limits = problem.Limits.With("max_lpsp", outcome.Worst.Lpsp) };
        RiskCases cases = problem.Model.Cases;
        var bounder = new CasesBounder([.. cases.All.Select(one => new BoxPlant(problem.In(one.Model)))], cases.MayFail);

        BoxTests.AssertKeeps(bounder, problem, Box.Around(problem.Space), design, outcome.Total, withCutoff: seed % 3 > 0);
    });

    /// <summary>The plant in 2 to 6 years whose sun and wind are shifted and scaled, now and then with ranges.</summary>
    private static Problem OverYears(Study study, int seed)
    {
        var random = new Random(seed);
        int years = random.Next(2, 7);

        // A generator that becomes cheaper than the grid has no proof.
        double leastFuelFactor = study.Project.Grid is null ? 0.3 : 1;
        var risk = new Risk
        {
            Confidence = (double)random.Next(1, years + 1) / years,
            Years = years,
            DemandRange = random.Next(3) == 0 ? [0.7, 1.3] : null,
            FuelPriceRange = random.Next(3) == 0 ? [leastFuelFactor, 2] : null,
            Seed = seed,
        };
        SourceOutput Varied(SourceOutput one)
        {
            (int Shift, double Scale)[] draws =
                [.. Enumerable.Range(0, years).Select(_ => (random.Next(12), 0.6 + (0.2 * random.Next(4))))];
            double[] Kw(int year, double variant) => one.Kw(0, variant) is var kw
                ? Series.Scale([.. kw[draws[year].Shift..], .. kw[..draws[year].Shift]], draws[year].Scale)
                : null;
            return new(years, Kw) { VariesWith = one.VariesWith, UsefulCount = one.UsefulCount };
        }

        Site site = study.Site with { Sources = [.. study.Site.Sources.Select(Varied)] };
        return new(new Study(study.Project with { Risk = risk }, site).Model, threads: 1);
    }

    /// <summary>By the rule itself: the least mean total of the designs that meet the limits in enough years.</summary>
    private static Score BestOfAll(Problem problem)
    {
        double[][] designs = EveryDesign(problem);
        Candidate[][] byYear = [.. problem.Model.EachCase.Select(year => new Problem(year, threads: 1).Score(designs))];
        double required = Math.Round(problem.Model.Project.Risk.Confidence * byYear.Length);
        return designs.Select((_, i) => new Score(
            byYear.Average(year => year[i].Score.Total), byYear.Count(year => year[i].Score.IsFeasible) >= required ? 0 : 1)).Min();
    }
}
