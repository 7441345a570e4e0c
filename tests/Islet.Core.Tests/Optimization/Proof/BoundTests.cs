using Islet.Core.Tests.Simulation;
using Islet.Optimization;
using Islet.Optimization.Proof;
using Islet.Projects;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>The bounds on short random projects, against exhaustive search and against each other.</summary>
public class BoundTests
{
    private static readonly IEnumerable<int> Seeds =
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("ISLET_TEST_PLANTS"), out int plants) ? plants : 150);

    [Fact]
    public void The_cuts_never_exceed_the_best_of_all_designs_and_meet_it_where_they_claim_to() => Assert.All(Seeds, seed =>
    {
        var problem = new Problem(Draw(seed, convex: true, Stepped).Model, threads: 1);
        Score best = Exhaustive(problem);

        (Candidate found, Bound bound) = Cuts(problem);

        Assert.True(bound.Total <= Ceiling(best), $"bound {bound.Total}, best {best}");
        if (bound.Note is null)
        {
            Assert.Equal(best.IsFeasible, double.IsFinite(bound.Total.Value));
            Assert.True(!best.IsFeasible || bound.Closes(found.Score), $"bound {bound.Total}, found {found.Score}, best {best}");
        }
    });

    [Fact]
    public void The_whole_year_program_never_exceeds_the_best_of_all_designs() => Assert.All(Seeds, seed =>
    {
        var problem = new Problem(Draw(seed, convex: false, Stepped).Model, threads: 1);

        Bound bound = WholeYearProgram.Solve(problem, NewRun());

        Assert.True(bound.Total <= Ceiling(Exhaustive(problem)), $"bound {bound.Total}, best {Exhaustive(problem)}");
    });

    [Fact]
    public void With_fixed_counts_and_continuous_sizes_the_cuts_meet_the_whole_year_program() => Assert.All(Seeds, seed =>
    {
        var study = Draw(seed, convex: true, (_, typical) => Size.Range(0, 3 * typical));
        var project = study.Project with
        {
            Pv = [study.Project.Pv[0] with { Count = 25, Tilt = 20 }],
            Wind = [study.Project.Wind[0] with { Count = 5 }],
            Hydro = [.. study.Project.Hydro.Select(hydro => hydro with { Count = 1 })],
        };
        var problem = new Problem(new Study(project, study.Site).Model, threads: 1);

        (Candidate found, Bound cuts) = Cuts(problem);
        double whole = WholeYearProgram.Solve(problem, NewRun()).Total.Value;

        Assert.True(Math.Max(whole, cuts.Total.Value) <= Ceiling(found.Score));
        if (cuts.Note is null)
        {
            Assert.Equal(double.IsFinite(whole), found.Score.IsFeasible);
            Assert.True(!found.Score.IsFeasible || cuts.Closes(found.Score), $"cuts {cuts.Total}, found {found.Score}, whole {whole}");
            Near.Equal(found.Score.IsFeasible ? whole : 0, found.Score.IsFeasible ? cuts.Total.Value : 0, 1e-4);
        }
    });

    private static SearchRun NewRun() => new(new(), null, default);

    private static double Ceiling(Score best) =>
        best.IsFeasible ? best.Total + (1e-9 * Math.Abs(best.Total)) + 1e-9 : double.PositiveInfinity;

    private static (Candidate, Bound) Cuts(Problem problem) =>
        CuttingPlanes.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0]);

    private static Size Stepped(Random random, double typical) => random.Next(3) switch
    {
        0 => Size.Range(0, 3 * typical, typical),
        1 => Size.OneOf(Math.Round(typical / 2), typical, 4 * typical),
        _ => Size.OneOf(0, 2 * typical),
    };

    private static Score Exhaustive(Problem problem)
    {
        IEnumerable<double[]> designs = [[]];
        foreach (Variable range in problem.Space.Ranges)
        {
            designs = designs.SelectMany(
                _ => Enumerable.Range(0, (int)range.Levels), (design, level) => (double[])[.. design, range.ValueOfLevel(level)]);
        }

        return problem.Score([.. designs]).Min(candidate => candidate.Score);
    }

    private static Study Draw(int seed, bool convex, Func<Random, double, Size> size)
    {
        var plant = new RandomPlant(seed)
        {
            Steps = 48,
            Convex = convex,
            SizeNear = size,
            Realistic = seed % 3 == 2,
            MayDefer = false,
        };
        Random random = plant.Random;
        return plant.Draw(project => project with
        {
            Pv = [project.Pv[0] with { Tilt = Size.Range(0, 90, 45) }],
            Generators = [.. project.Generators.Take(2)],
            Economics = project.Economics with { LostLoadCost = random.Next(2) * 3 * random.NextDouble() },
            Limits = random.Next(10) switch
            {
                0 or 1 => new() { MaxLpsp = 0 },
                2 => new() { MaxElf = 0.1 * random.Next(3) },
                3 => new() { MaxLoleHours = 5 * random.Next(3) },
                4 => new() { MaxLoeeKwh = 30, MaxCo2Kg = 50 * random.Next(3) },
                5 => new() { MaxCapacityShortage = 0.1, EndNoLowerThanStart = true },
                _ => new() { MaxLpsp = 0.2 * random.NextDouble() },
            },
        });
    }
}
