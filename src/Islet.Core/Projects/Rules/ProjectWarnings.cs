using Islet.Components;
using static Islet.Projects.Written;

namespace Islet.Projects;

/// <summary>Finds keys that are allowed but have no effect, or probably not the intended one.</summary>
internal static class ProjectWarnings
{
    public static List<string> Of(Project project)
    {
        var warnings = new List<string>();
        Dispatch dispatch = project.Dispatch;
        if (dispatch is { SetPoint: not null, Strategy: not Strategy.CycleCharging })
        {
            warnings.Add("dispatch.set_point has no effect: it is for strategy = \"cycle-charging\".");
        }

        if ((dispatch.FuelCellStart ?? dispatch.FuelCellStop) is not null && dispatch.Strategy != Strategy.Thresholds)
        {
            warnings.Add("dispatch.fuel_cell_start and fuel_cell_stop have no effect: they are for strategy = \"thresholds\".");
        }

        if (project.Limits.EndNoLowerThanStart && project.Components.All(component => component.GivenStart is null))
        {
            warnings.Add("limits.end_no_lower_than_start has no effect: without an initial_level, no store ends lower than it starts.");
        }

        if (project.Economics.RealDiscountRate is var rate and < 0)
        {
            string cause = project.Economics.NominalDiscountRate is null ? "" : ", because inflation_rate is above nominal_discount_rate";
            warnings.Add(
                $"The real discount rate is negative ({Number(Math.Round(rate * 100, 2))}%){cause}. A later payment then counts for more "
                + "than one today, which favors high capital costs and long lives. Check the rates under [economics].");
        }

        // 1 is within the range of these shares, but is far more likely to be meant as 1%.
        Limits limits = project.Limits;
        (string Key, double? Limit)[] shares =
            [("max_lpsp", limits.MaxLpsp), ("max_elf", limits.MaxElf), ("max_capacity_shortage", limits.MaxCapacityShortage)];
        foreach ((string key, double? limit) in shares)
        {
            if (limit is double share and >= 0.5)
            {
                warnings.Add(
                    $"limits.{key} = {Number(share)} allows {Number(share * 100)}% of the demand to go unserved. "
                    + $"For {Number(share)}%, write {Number(share / 100)}.");
            }
        }

        foreach (Component component in project.Components)
        {
            if (component is { CapitalCost: 0, OmCost: 0, ReplacementCost: null or 0, DeclaredSize: null or { IsFixed: false } })
            {
                warnings.Add($"{project.IdOf(component)} costs nothing to buy or keep, so the size that a search gives it means little.");
            }
        }

        return warnings;
    }
}
