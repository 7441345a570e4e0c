using Islet.Components;
using static Islet.Projects.Written;

namespace Islet.Projects;

/// <summary>Finds keys that are allowed but have no effect, or probably not the intended one.</summary>
internal static class ProjectWarnings
{
    /// <summary>The settings that have no effect, mostly because the component that they act on is not there.</summary>
    public static IEnumerable<string> OfIdleSettings(Project project)
    {
        foreach (string warning in DispatchWarnings.Of(project))
        {
            yield return warning;
        }

        if (project.Limits.EndNoLowerThanStart && project.Components.All(component => component.GivenStart is null))
        {
            yield return "limits.end_no_lower_than_start has no effect: without an initial_level, storage ends no lower anyway.";
        }

        if (project.Limits.MaxDailyDrawdown is not null && !project.Has(Role.Storage))
        {
            yield return "limits.max_daily_drawdown has no effect: the project has no battery.";
        }

        if (project.Risk?.FuelPriceRange is not null && !FuelPrices.Of(project).Any())
        {
            yield return "risk.fuel_price_range has no effect: nothing in the project has a fuel_price.";
        }
    }

    public static List<string> Of(Project project)
    {
        List<string> warnings = [.. OfIdleSettings(project), .. FinanceRules.Warnings(project), .. ProductRules.Warnings(project)];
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
        [
            ("max_lpsp", limits.MaxLpsp), ("max_elf", limits.MaxElf), ("max_capacity_shortage", limits.MaxCapacityShortage),
            .. project.Loads.Select(load => ($"{project.IdOf(load)}.max_lpsp", load.MaxLpsp)),
        ];
        foreach ((string key, double? limit) in shares)
        {
            if (limit is double share and >= 0.5)
            {
                warnings.Add(
                    $"{Limits.PathOf(key)} = {Number(share)} allows {Number(share * 100)}% of the demand to be unmet. "
                    + $"For {Number(share)}%, write {Number(share / 100)}.");
            }
        }

        foreach (Component component in project.Components)
        {
            warnings.AddRange(component.Warnings(project.IdOf(component), project.StepMinutes));
            if (component is { IsOwned: true, CapitalCost: 0, OmCost: 0, ReplacementCost: null or 0, PriceTable: null }
                and { DeclaredSize: null or { IsFixed: false } })
            {
                warnings.Add($"{project.IdOf(component)} costs nothing to buy or keep, so the size that a search gives it means little.");
            }
        }

        return warnings;
    }
}
