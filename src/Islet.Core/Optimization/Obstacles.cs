using Islet.Components;
using Islet.Projects;
using Islet.Results;
using Islet.Simulation;
using static System.FormattableString;
using static Islet.Results.LimitText;

namespace Islet.Optimization;

/// <summary>Says what holds back a search that cannot meet its limits.</summary>
internal static class Obstacles
{
    private const double NotableShare = 0.01;

    // A count of hours can stay the same over a wide span of sizes, and backup power can be too large, so several are tried.
    private static readonly double[] Enlargements = [4, 16, 64, 1e3, 1e4, 1e5, 1e7, 1e15];
    private static readonly double[] Reductions = [0.95, 0.75, 0.5, 0.25, 0];

    /// <summary>Which limits the nearest design misses, by how much, and what would help.</summary>
    public static IEnumerable<string> Of(Problem problem, double[] design, IReadOnlyList<LimitCheck> limits)
    {
        foreach (LimitCheck limit in limits.Where(limit => !limit.Met))
        {
            double miss = Math.Abs(limit.Value - limit.Limit);
            string by = limit.Unit == "fraction" ? Amount(miss * 100, "percentage points") : Amount(miss, limit.Unit);
            yield return $"{Limits.PathOf(limit.Key)} {limit.Demands} {Amount(limit.Limit, limit.Unit)}, but the nearest design has "
                + $"{Amount(limit.Value, limit.Unit)}: {by} too {(limit.IsMinimum ? "little" : "much")}.";
        }

        bool sizeMayHarm = Array.Exists(problem.Limits.Active, limit => limit.MayGrowWithSize);
        string[] causes = [.. Causes(problem, design, sizeMayHarm), .. TooLarge(problem, design)];
        foreach (string cause in causes)
        {
            yield return cause;
        }

        if (causes.Length == 0)
        {
            yield return problem.Score(design)[0].Score.IsFeasible
                ? "With expected outages it would meet them, so failures are the cause. Raise an availability or a limit."
                : sizeMayHarm ? "Changing any one size does not help. The limits may conflict, so relax one of them."
                : "Much larger sizes were tried, and they do not help. Relax the limit, or add storage or another source.";
        }
    }

    /// <summary>The sizes that the project keeps above 0 although less would come nearer, as under a limit on excess energy.</summary>
    private static IEnumerable<string> TooLarge(Problem problem, double[] design)
    {
        double missed = problem.Score(design)[0].Score.Violation;
        foreach (int place in problem.Model.Layout.Sizes.Where(place => problem.Space.Ranges[place].Min > 0))
        {
            Variable range = problem.Space.Ranges[place];
            double[][] smaller = Array.ConvertAll(Reductions, share =>
            {
                double[] reduced = [.. design];
                reduced[place] = problem.Model.Layout.Slots[place].IsWhole ? Math.Floor(share * range.Min) : share * range.Min;
                return reduced;
            });
            if (missed - problem.Score(smaller).Min(candidate => candidate.Score.Violation) > NotableShare * missed)
            {
                yield return range.Min == range.Max
                    ? Invariant($"{range.Key} is fixed at {range.Min:G6}; less would help.")
                    : Invariant($"The range of {range.Key} starts at {range.Min:G6}; less would help.");
            }
        }
    }

    private static IEnumerable<string> Causes(Problem problem, double[] design, bool sizeMayHarm)
    {
        PlantModel model = problem.Model;
        double missed = problem.Score(design)[0].Score.Violation;
        double withAllEnlarged = Missed(model.Layout.Sizes);
        foreach (int place in model.Layout.Sizes.Where(place => missed > 0 && IsInTheWay(place)))
        {
            Variable range = problem.Space.Ranges[place];
            yield return range.Min == range.Max
                ? Invariant($"{range.Key} is fixed at {range.Max:G6}; more would help.")
                : Invariant($"The range of {range.Key} ends at {range.Max:G6}; more would help.");
        }

        if (model.With(Role.Link).FirstOrDefault() is { Component.Availability: < 1 and var availability } link && withAllEnlarged > 0)
        {
            PlantModel perfect = model.Of(ProjectKeys.With(model.Project, $"{link.Id}.availability", 1.0));
            Outcome[] outcomes = new Evaluator(perfect, 1).Run(Enlarged(problem, design, model.Layout.Sizes));
            if (outcomes.Min(outcome => problem.Limits.Violation(outcome.Worst)) < withAllEnlarged / 2)
            {
                yield return Invariant($"With {link.Id}.availability = {availability}, the DC side is cut off ")
                    + Invariant($"{(1 - availability) * 100:G4}% of the time, whatever its size. ")
                    + $"Raise it, or add a {ComponentKinds.First(Role.Backup).Name}.";
            }
        }

        // Enlarging it alone helps, or enlarging all the others is not enough.
        bool IsInTheWay(int place) =>
            missed - Missed([place]) > NotableShare * missed
            || Missed([.. model.Layout.Sizes.Where(other => other != place)]) - withAllEnlarged > NotableShare * missed;

        // Where larger sources could miss a limit by more, the plant is also tried with those of the design.
        double Missed(int[] places)
        {
            double[][] enlarged = Enlarged(problem, design, places);
            double[][] designs = sizeMayHarm ? [.. enlarged, .. enlarged.Select(one => WithSourcesOfTheDesign(one, places))] : enlarged;
            return Math.Min(problem.Score(designs).Min(candidate => candidate.Score.Violation), missed);
        }

        double[] WithSourcesOfTheDesign(double[] enlarged, int[] places) =>
        [
            .. enlarged.Select((size, place) =>
                Array.Exists(model.Sources, source => source.SizeAt == place) && !places.SequenceEqual([place]) ? design[place] : size),
        ];
    }

    /// <summary>The design with some sizes further and further past their ranges, and the others at their greatest.</summary>
    private static double[][] Enlarged(Problem problem, double[] design, int[] places) => Array.ConvertAll(Enlargements, factor =>
    {
        double[] enlarged = [.. design];
        foreach (int place in problem.Model.Layout.Sizes)
        {
            if (places.Contains(place))
            {
                double size = factor * Math.Max(problem.Space.MaxAt(place), problem.Space.UsualMax[place] / Enlargements[0]);
                enlarged[place] = Math.Ceiling(Math.Min(size, problem.Model.Layout.Slots[place].Ceiling));
            }
            else if (problem.Model.Layout.Slots[place].Component!.Kind.Role != Role.Backup)
            {
                // Larger backup power could miss a limit on CO₂ instead.
                enlarged[place] = problem.Space.MaxAt(place);
            }
        }

        return enlarged;
    });
}
