using Islet.Components;
using Islet.Projects;
using Islet.Simulation;

namespace Islet.Studies;

/// <summary>A project cut down to some of its kinds of component.</summary>
/// <param name="Parts">What is kept.</param>
/// <param name="Variant">The project without the rest.</param>
/// <param name="Note">What else had to change.</param>
internal sealed record Combination(PlantParts Parts, Variant Variant, string? Note)
{
    public string Label => Parts.Label;

    public int Count => Parts.Count;

    /// <summary>The whole project and every sensible part of it, largest first.</summary>
    public static List<Combination> AllOf(Project project)
    {
        var offered = PlantParts.OfferedBy(project);
        return
        [
            .. Enumerable.Range(1, offered.Bits).Select(bits => new PlantParts(bits))
                .Where(parts => offered.Has(parts) && (parts == offered || IsSensible(project, parts)))
                .Select(parts => Of(project, parts))
                .OrderByDescending(combination => combination.Count),
        ];
    }

    // Something must give power, and something must be able to fill each store.
    private static bool IsSensible(Project project, PlantParts parts)
    {
        Component[] kept = [.. project.Components.Where(component => parts.Has(PlantParts.Of(component.Kind)))];
        Role[] refilling = [.. project.Dispatch.Strategies.SelectMany(StrategyStage.RolesNeededBy)];
        bool canCharge = Array.Exists(kept, one => one.GivesPower && (one.HasMinimumLoad || refilling.Contains(one.Kind.Role)))
            || Array.Exists(kept, one => one.Kind.Role == Role.Utility);
        return Array.Exists(kept, one => one.Kind.Role == Role.Source) || Array.TrueForAll(kept, one => one.Kind.Role switch
        {
            Role.Storage => canCharge,
            Role.Discharger => one.GivesPower,
            _ => true,
        });
    }

    // The comparison measures every combination against the whole project's baseline, so none needs its own.
    private static Combination Of(Project project, PlantParts parts)
    {
        Combination combination = Keeping(project, component => parts.Has(PlantParts.Of(component.Kind)));
        Variant variant = combination.Variant.Without("finance.baseline", "finance.baseline_sizes", "finance.baseline_strategy");
        return combination with { Parts = parts, Variant = variant };
    }

    /// <summary>The project with only some of its components, and with the strategies that those allow.</summary>
    public static Combination Keeping(Project project, Func<Component, bool> keeps)
    {
        var parts = PlantParts.Of(project.Components.Where(keeps).Select(component => component.Kind));
        Variant variant = new Variant(project).Without(project.Components.Where(component => !keeps(component)).Select(project.IdOf));
        if (variant.Project.Components.All(one => one is Source { Bus: Bus.Ac } or { Kind.IsOnAcBus: true } or { Kind.Role: Role.Link }))
        {
            variant = variant.Without(ComponentKinds.First(Role.Link).Name);
        }

        variant = variant.Project.Has(Role.Storage) ? variant : variant.Without("grid.backup_level", "grid.shave_above_kw");
        IReadOnlyList<Strategy> listed = project.Dispatch.Strategies;
        Strategy[] possible = [.. listed.Where(strategy => StrategyStage.RolesNeededBy(strategy).All(variant.Project.Has))];
        if (possible.Length == listed.Count)
        {
            return new(parts, variant, null);
        }

        Dispatch kept = project.Dispatch.Only(possible.Length > 0 ? possible : [Strategy.LoadFollowing]);
        string[] setPoints = ["dispatch.set_point", "dispatch.fuel_cell_start", "dispatch.fuel_cell_stop"];
        variant = variant.With("dispatch.strategy", ProjectKeys.Get(project with { Dispatch = kept }, "dispatch.strategy")!)
            .Without([.. setPoints.Where(key => ProjectKeys.Get(project with { Dispatch = kept }, key) is null)]);
        var missing = PlantParts.Of(
            StrategyStage.RolesNeededBy(listed[0]).Where(role => !variant.Project.Has(role)).Select(ComponentKinds.First));
        string note = $"Runs by load-following, since {Variant.Text(listed[0])} needs {missing.Label.Replace("+", "and")}.";
        return new(parts, variant, possible.Length > 0 ? null : note);
    }
}
