using Islet.Core.Tests.Simulation;
using Islet.Optimization;
using Islet.Projects;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>Random projects of two days, with limits, that are small enough to try every design.</summary>
internal static class ShortProjects
{
    public static readonly IEnumerable<int> Seeds = Seeded.Seeds(100);

    public static SearchRun NewRun() => new(new(), null, default);

    public static double Ceiling(Score best) =>
        best.IsFeasible ? best.Total + (1e-9 * Math.Abs(best.Total)) + 1e-9 : double.PositiveInfinity;

    public static Size Stepped(Random random, double typical) => random.Next(3) switch
    {
        0 => Size.Range(0, 3 * typical, typical),
        1 => Size.OneOf(Math.Round(typical / 2), typical, 4 * typical),
        _ => Size.OneOf(0, 2 * typical),
    };

    public static Score Exhaustive(Problem problem) => problem.Score(EveryDesign(problem)).Min(candidate => candidate.Score);

    public static double[][] EveryDesign(Problem problem)
    {
        IEnumerable<double[]> designs = [[]];
        foreach (Variable range in problem.Space.Ranges)
        {
            designs = designs.SelectMany(
                _ => Enumerable.Range(0, (int)range.Levels), (design, level) => (double[])[.. design, range.ValueOfLevel(level)]);
        }

        return [.. designs];
    }

    public static Study Draw(
        int seed, bool convex, Func<Random, double, Size> size, Func<Project, Project> change = null, int steps = 48,
        bool onGrid = false)
    {
        var plant = new RandomPlant(seed)
        {
            Steps = steps,
            Convex = convex,
            SizeNear = size,
            Realistic = seed % 3 == 2,
            MayDefer = false,
            OnGrid = onGrid,
        };
        Random random = plant.Random;
        return plant.Draw(project => (change ?? (same => same))(project with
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
        }));
    }
}
