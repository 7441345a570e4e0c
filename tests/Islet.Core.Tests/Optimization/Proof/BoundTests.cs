using Islet.Optimization;
using Islet.Optimization.Proof;
using Islet.Projects;
using static Islet.Core.Tests.Optimization.Proof.ShortProjects;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>The bounds on short random projects, against exhaustive search and against each other.</summary>
public class BoundTests
{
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

    private static (Candidate, Bound) Cuts(Problem problem) =>
        CuttingPlanes.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0]);
}
