using Islet.Components;
using Islet.Economics;
using Islet.Resources;
using Islet.Simulation;

namespace Islet.Optimization.Proof;

/// <summary>Where each bound is valid, and where it is valid but may not be tight. Every answer is a clause for the user.</summary>
internal static class Provability
{
    public const int MostRiverCounts = 400;

    /// <summary>Why no linear program bounds this problem under expected outages; null where one does.</summary>
    public static string? WhyNoBound(Problem problem)
    {
        PlantModel model = problem.Model;
        return model.Years > 1 ? "with aging, load growth or several years of data, no one year stands for the project"
            : model.Discounting.Rate < 0 && Array.Exists(model.Components, Wear.DependsOnUse)
                ? "at a negative discount rate, wearing a component out sooner can pay"
            : HasTooManyRiverCounts(problem) ? "the river can drive too many different numbers of turbines; give hydro.count a step"
            : !Highs.IsAvailable ? "the HiGHS solver could not be loaded on this machine"
            : null;
    }

    /// <summary>Why the cuts do not bound this problem; null where they do.</summary>
    public static string? WhyNoCuts(Problem problem)
    {
        (DesignLayout layout, SearchSpace space) = (problem.Model.Layout, problem.Space);
        string? part = space.MaxAt(layout.Generator) > 0 ? "a generator"
            : space.MaxAt(layout.FuelCell) > 0 && problem.Model.Project.FuelCell?.HydrogenPrice is not null ? "bought hydrogen"
            : space.MaxAt(layout.Battery) > 0 && space.MaxAt(layout.Tank) > 0 && space.MaxAt(layout.FuelCell) > 0 ? "two stores"
            : null;
        return WhyNoBound(problem)
            ?? (part is null ? null : $"with {part} the problem is not convex; --bound lp gives one from the whole-year linear program");
    }

    /// <summary>What the cuts leave out; null where they are exact.</summary>
    public static string? WhatCutsLeaveOut(Problem problem)
    {
        List<string> parts = [.. problem.Limits.Active.Where(limit => limit.Key is not ("max_lpsp" or "max_loee_kwh" or "max_co2_kg"))
            .Select(limit => $"limits.{limit.Key}")];
        if (Array.Exists(problem.Model.Components, component => component is not Generator && PlantModel.CostsByUse(component)))
        {
            parts.Add("the costs of running hours and cycles");
        }

        return parts.Count == 0 ? null : $"it cannot take full account of {string.Join(" or ", parts)}";
    }

    /// <summary>The most energy that a design within the limits can lose, in kW × steps.</summary>
    public static double MostLost(Problem problem)
    {
        Demand demand = problem.Model.DemandIn(0);
        double hours = problem.Model.Site.StepHours;
        return problem.Limits.Active.Aggregate(demand.SumKw, (most, limit) => Math.Min(most, limit.Key switch
        {
            "max_lpsp" or "max_capacity_shortage" => limit.Max * demand.SumKw,
            "max_loee_kwh" => limit.Max / hours,
            "max_elf" => limit.Max * demand.Kw.Length * demand.PeakKw,
            "max_lole_hours" => limit.Max / hours * demand.PeakKw,
            _ => null,
        } ?? most));
    }

    private static bool HasTooManyRiverCounts(Problem problem) => problem.Model.Site.Sources.Index().Any(source =>
        source.Item.VariesWith == OutputVariant.Count
        && problem.Space.Ranges[problem.Model.Layout.Sizes[source.Index]].LevelBelow(source.Item.UsefulCount) > MostRiverCounts);
}
