using Islet.Components;
using Islet.Simulation;
using static Islet.Projects.ComponentKinds;
using static Islet.Projects.Written;

namespace Islet.Projects;

/// <summary>Checks the time step, the economics, the dispatch and the search against each other and the plant.</summary>
internal static class SettingRules
{
    private const int MinutesPerDay = 1440;

    public static List<InputError> Check(Project project)
    {
        var errors = new List<InputError>();
        CheckStep(project.StepMinutes, errors);
        CheckRates(project.Economics, errors);
        CheckDispatch(project, errors);
        CheckSearch(project.Search, errors);
        errors.AddRange(project.Risk?.Faults() ?? []);
        return errors;
    }

    private static void CheckStep(int minutes, List<InputError> errors)
    {
        if (minutes is > 0 and < MinutesPerDay && MinutesPerDay % minutes != 0)
        {
            int[] divisors = [.. Enumerable.Range(1, MinutesPerDay).Where(step => MinutesPerDay % step == 0)];
            string nearest = $"{Number(divisors.Last(step => step < minutes))} or {Number(divisors.First(step => step > minutes))}";
            errors.Add(new($"Steps of {Number(minutes)} minutes do not divide a day. Use {nearest}.", "step_minutes"));
        }
    }

    private static void CheckRates(Economics economics, List<InputError> errors)
    {
        InputError? error = (economics.DiscountRate, economics.NominalDiscountRate, economics.InflationRate) switch
        {
            (not null, not null, _) => new(
                "Give discount_rate (real) or nominal_discount_rate with inflation_rate, not both.", "economics.nominal_discount_rate"),
            (_, not null, null) => new(
                "A nominal rate needs inflation_rate. Add it, or give the real rate as discount_rate.", "economics.nominal_discount_rate"),
            (_, null, not null) => new(
                "Inflation only turns nominal_discount_rate into a real rate, and discount_rate is real already. "
                + "Give nominal_discount_rate instead, or remove inflation_rate.",
                "economics.inflation_rate"),
            _ => null,
        };
        if (error is not null)
        {
            errors.Add(error);
        }
    }

    private static void CheckSearch(SearchSettings search, List<InputError> errors)
    {
        try
        {
            _ = search.Algorithm is null ? null : search.ToOptions();
        }
        catch (InputException fault)
        {
            errors.AddRange(fault.Errors);
        }
    }

    private static void CheckDispatch(Project project, List<InputError> errors)
    {
        Dispatch dispatch = project.Dispatch;
        foreach (Strategy strategy in dispatch.Strategies)
        {
            Role[] needed = StrategyStage.RolesNeededBy(strategy);
            if (Array.FindAll(needed, role => !project.Has(role)) is [Role first, .. Role[] others])
            {
                errors.Add(new(
                    $"\"{KeyNames.Kebab(strategy.ToString())}\" needs a {string.Join(" and a ", needed.Select(Section))}. "
                    + $"Add {(others.Length == 0 ? Section(first) : "both")}, or use \"load-following\".",
                    "dispatch.strategy"));
            }
        }

        if (dispatch is { FuelCellStart: { } start, FuelCellStop: { } stop } && start.Min > stop.Max)
        {
            errors.Add(new(
                $"The fuel cell starts at a low state of charge and stops at a higher one, but fuel_cell_start ({Number(start.Min)}) "
                + $"is above fuel_cell_stop ({Number(stop.Max)}). Swap them.",
                "dispatch.fuel_cell_start"));
        }
    }
}
