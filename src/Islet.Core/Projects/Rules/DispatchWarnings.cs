using Islet.Components;
using static Islet.Projects.ComponentKinds;

namespace Islet.Projects;

/// <summary>Finds the keys under <c>[dispatch]</c> that can have no effect in a project.</summary>
internal static class DispatchWarnings
{
    public static IEnumerable<string> Of(Project project)
    {
        Dispatch dispatch = project.Dispatch;
        if (dispatch.SetPoint is not null && !dispatch.Strategies.Contains(Strategy.CycleCharging))
        {
            yield return "dispatch.set_point has no effect: it is for strategy = \"cycle-charging\".";
        }

        if ((dispatch.FuelCellStart ?? dispatch.FuelCellStop) is not null && !dispatch.Strategies.Contains(Strategy.Thresholds))
        {
            yield return "dispatch.fuel_cell_start and fuel_cell_stop have no effect: they are for strategy = \"thresholds\".";
        }

        if (dispatch.Order != DispatchOrder.BatteryFirst && WhyNoOrder(project) is string why)
        {
            yield return $"dispatch.order has no effect: {why}.";
        }

        if (project.Grid is { } grid && (grid.BackupLevel ?? grid.ShaveAboveKw) is not null && !project.Has(Role.Storage))
        {
            yield return $"grid.backup_level and shave_above_kw have no effect: there is no {Section(Role.Storage)}.";
        }

        foreach (string warning in OfReserve(project))
        {
            yield return warning;
        }
    }

    private static string? WhyNoOrder(Project project) =>
        !project.Has(Role.Backup) ? $"there is no {Section(Role.Backup)}"
        : !project.Has(Role.Storage) && !project.Has(Role.Discharger) ? "there is no storage"
        : project.Dispatch.Strategies is [Strategy.CycleCharging] ? "under cycle-charging, storage never goes first"
        : project.Dispatch.Order == DispatchOrder.Cheapest && project.Components.All(component => component.WearCostPerKwh == 0)
            ? "\"cheapest\" compares fuel with the battery's wear, which needs its life_cycles"
        : null;

    private static IEnumerable<string> OfReserve(Project project)
    {
        Dispatch dispatch = project.Dispatch;
        bool spinning = dispatch.Reserve == ReserveKind.Spinning, startsBackup = spinning && project.Has(Role.Backup);
        if (spinning && !startsBackup)
        {
            yield return $"dispatch.reserve = \"spinning\" has no effect: there is no {Section(Role.Backup)} to start.";
        }
        else if (spinning && !dispatch.HasReserve)
        {
            yield return "dispatch.reserve = \"spinning\" asks for no reserve. Add a share, such as reserve_load_share = 0.1.";
        }

        if (dispatch.HasReserve && !startsBackup && project.Limits.MaxCapacityShortage is null)
        {
            yield return "The operating reserve has no effect on sizes or costs: it only enters the capacity shortage. "
                + $"Set limits.max_capacity_shortage{(project.Has(Role.Backup) ? ", or dispatch.reserve = \"spinning\"" : "")}.";
        }

        (string Key, double Share, Dispatch Alone)[] bySource =
        [
            ("reserve_pv_share", dispatch.ReservePvShare, new() { ReservePvShare = 1 }),
            ("reserve_wind_share", dispatch.ReserveWindShare, new() { ReserveWindShare = 1 }),
        ];
        foreach ((string key, double share, Dispatch alone) in bySource)
        {
            if (share > 0 && project.Sources.All(source => source.ReserveShareIn(alone) == 0))
            {
                yield return $"dispatch.{key} has no effect: the project has no such source.";
            }
        }
    }
}
