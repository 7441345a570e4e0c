using Islet.Components;
using Islet.Optimization;
using Islet.Optimization.Proof;
using Islet.Projects;
using Islet.Results;
using static Islet.Core.Tests.Optimization.Proof.ShortProjects;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>The bounds with price tables of any shape, cost items, a rising fuel price and products, against exhaustive search.</summary>
public class PriceProofTests
{
    private static readonly IEnumerable<int> Some = Seeded.Seeds(33);

    [Fact]
    public void The_cuts_never_exceed_the_best_of_all_designs_and_meet_it_where_they_claim_to() => Assert.All(Some, seed =>
    {
        Problem problem = Quoted(Draw(seed, convex: true, Stepped), seed);
        Score best = Exhaustive(problem);

        (Candidate found, Bound bound) = CuttingPlanes.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0]);

        Assert.True(bound.Total <= Ceiling(best), $"bound {bound.Total}, best {best}");
        Assert.True(bound.Note is not null || !best.IsFeasible || bound.Closes(found.Score), $"bound {bound.Total}, best {best}");
    });

    [Fact]
    public void With_continuous_sizes_the_cuts_close_and_no_design_is_below_them() => Assert.All(Some, seed =>
    {
        Problem problem = Quoted(Draw(seed, convex: true, (_, typical) => Size.Range(0, Math.Ceiling(3 * typical))), seed);
        var random = new Random(seed);

        (Candidate found, Bound bound) = CuttingPlanes.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0]);

        Candidate[] others = problem.Score([found.Design, .. Enumerable.Range(0, 200).Select(_ => BoxTests.DesignIn(problem, random))]);
        Assert.True(bound.Total <= Ceiling(others.Min(other => other.Score)));
        Assert.True(bound.Note is not null || !found.Score.IsFeasible || bound.Closes(found.Score), $"{bound.Total} for {found.Score}");
    });

    [Fact]
    public void The_whole_year_program_never_exceeds_the_best_of_all_designs() => Assert.All(Some, seed =>
    {
        Problem problem = Quoted(Draw(seed, convex: false, Stepped), seed);

        Bound bound = WholeYearProgram.Solve(problem, NewRun());

        Assert.True(bound.Total <= Ceiling(Exhaustive(problem)), $"bound {bound.Total}, best {Exhaustive(problem)}");
    });

    [Fact]
    public void The_boxes_never_exceed_the_best_of_all_designs_and_find_it() => Assert.All(Some, seed =>
    {
        Problem problem = Quoted(BoxTests.ProvableStudy(seed, Stepped), seed);
        Score best = Exhaustive(problem);

        (Candidate found, Bound bound) = BoxSearch.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0], 1e-6, 100_000);

        Assert.True(bound.Total <= Ceiling(best), $"bound {bound.Total}, best {best}");
        Assert.True(best.IsFeasible ? bound.Closes(found.Score, 1e-6) : bound.ProvesInfeasibility, $"bound {bound.Total}, best {best}");
    });

    [Fact]
    public void No_box_loses_a_design_whose_own_total_is_the_cutoff() => Assert.All(Seeds, seed =>
    {
        (Problem problem, var random) = (Quoted(BoxTests.ProvableStudy(seed, BoxTests.AnySize), seed), new Random(seed));
        var bounder = new BoxBounder(new(problem with { Limits = problem.Limits.Lifted() }));
        for (int trial = 0; trial < 3; trial++)
        {
            double[] design = BoxTests.DesignIn(problem, random);
            Box box = trial == 0 ? Box.Around(problem.Space) : BoxTests.BoxAround(design, problem, random);

            BoxTests.AssertKeeps(bounder, problem, box, design, problem.Evaluator.Run([design])[0].Total, withCutoff: trial < 2);
        }
    });

    [Fact]
    public void A_proof_reaches_a_cheap_size_far_beyond_the_usual_range()
    {
        // 5 kWh would do, and cost 5,000. But 4,000 kWh are on sale for 100.
        Battery battery = Simulation.Bench.Battery with
        {
            Kwh = null,
            PriceTable = [Row(1, 1000), Row(3000, 3e6), Row(4000, 100), Row(5000, 1e6)],
        };
        Project project = Simulation.Bench.Solar with { Battery = battery, Limits = new() { MaxLpsp = 0 } };

        Result result = Simulation.Bench.On(project, [0, 5], [5, 0]).Optimize();

        Near.Equal(4000, result.Design["battery.kwh"], 1e-6);
        Near.Equal(100, result.Search.LowerBound.Value, 1e-4);

        static PriceRow Row(double size, double cost) => new() { Size = size, CapitalCost = cost };
    }

    [Fact]
    public void The_bound_over_all_products_never_exceeds_the_best_design_of_any() => Assert.All(Seeded.Seeds(6), seed =>
    {
        (Study plain, var random) = (BoxTests.ProvableStudy(seed, Stepped), new Random(seed));
        Project project = plain.Project.Components.Where(one => one.Kind.Role is Role.Storage or Role.Backup).Take(2).Aggregate(
            plain.Project with { Limits = new() { MaxLpsp = 0.1 } },
            (changed, one) => ProjectKeys.With(
                ProjectKeys.With(changed, changed.IdOf(one), one with { CapitalCost = 0, Products = [Offer(one, "a"), Offer(one, "b")] }),
                $"{changed.IdOf(one)}.{one.Kind.SizeKey}",
                Size.Range(0, one.DeclaredSize.Max)));
        Score best = ProductOffers.Choices(project).Min(choice => Exhaustive(new(new Study(choice, plain.Site).Model, threads: 1)));

        Result result = new Study(project, plain.Site).Optimize(new() { Threads = 1, Gap = 1e-6, Evaluations = 200_000 });

        Assert.Equal(best.IsFeasible, result.Feasible);
        Assert.True(!best.IsFeasible || (result.Search.LowerBound <= Ceiling(best) && result.Search.Gap <= 1e-5), result.Search.Statement);

        ProductOffer Offer(Component one, string name)
        {
            double size = Math.Round(one.DeclaredSize.Max * (0.3 + (0.6 * random.NextDouble())), 2);
            return new() { Name = name, Size = size, CapitalCost = size * one.CapitalCost * (0.5 + random.NextDouble()) };
        }
    });

    /// <summary>Gives most components a table that may bend either way, fall, jump at 0 or reach 0 early.</summary>
    private static Problem Quoted(Study study, int seed)
    {
        var random = new Random(seed + 1000);
        Project project = study.Project with
        {
            Economics = study.Project.Economics with { FuelEscalationRate = 0.05 * random.Next(-2, 3) },
            CostItems = [new() { CapitalCost = 500 * random.Next(3), OmCost = 20 * random.Next(2), LifeYears = 7 }],
        };
        foreach (Component one in project.Components.Where(_ => random.Next(4) > 0))
        {
            (double size, bool ownReplacement, bool ownOm) = (0, random.Next(3) == 0, random.Next(3) == 0);
            var rows = new PriceRow[random.Next(1, 5)];
            for (int i = 0; i < rows.Length; i++)
            {
                size += (0.05 + (0.4 * random.NextDouble())) * Math.Max(one.DeclaredSize.Max, 1);
                PriceRow least = i == rows.Length - 1 && i > 0 ? rows[i - 1] : new() { Size = 0, CapitalCost = 0 };
                rows[i] = new()
                {
                    Size = size,
                    CapitalCost = Math.Max(Total(one.CapitalCost), least.CapitalCost),
                    ReplacementCost = ownReplacement ? Math.Max(Total(0.5 * one.CapitalCost), least.ReplacementCost ?? 0) : null,
                    OmCost = ownOm ? Math.Max(Total(0.02 * one.CapitalCost), least.OmCost ?? 0) : null,
                };
            }

            project = ProjectKeys.With(project, project.IdOf(one), one with
            {
                PriceTable = rows,
                CapitalCost = 0,
                ReplacementCost = ownReplacement ? null : one.ReplacementCost,
                OmCost = ownOm ? 0 : one.OmCost,
            });

            double Total(double perUnit) => size * perUnit * (0.4 + (1.2 * random.NextDouble()));
        }

        return new(new Study(project, study.Site).Model, threads: 1);
    }
}
