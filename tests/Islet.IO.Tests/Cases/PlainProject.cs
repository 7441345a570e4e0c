using Islet.Components;
using Islet.Core.Tests.Simulation;
using Islet.Projects;

namespace Islet.IO.Tests.Cases;

/// <summary>
/// The indices and costs of docs/model.md over the plain dispatcher, for a <see cref="MixedPlant"/> of fixed sizes whose year repeats
/// the given hours.
/// </summary>
internal sealed class PlainProject
{
    private readonly Project _project;
    private readonly SiteHour[] _hours;
    private readonly PlainStep[] _steps;

    public PlainProject(Project project, SiteHour[] hours)
    {
        (_project, _hours) = (project, hours);
        var (battery, tank) = (project.Battery, project.Tank);
        double batteryKwh = battery?.Kwh.Max * (1 - battery?.MinLevel) ?? 0;
        double tankKwh = tank?.Kg.Max * tank?.KwhPerKg * (1 - tank?.MinLevel) ?? 0;
        var dispatcher = new PlainDispatcher(project, batteryKwh, tankKwh, false);

        // Stores that start full sink to their periodic levels, and no further.
        do
        {
            _steps = [.. hours.Select(hour => dispatcher.Step(hour.Load, Ac(hour), Output(project.Pv[0], hour.Pv)))];
        }
        while (Kwh(step => (step.Charge * battery?.ChargeEfficiency) - (step.Discharge / battery?.DischargeEfficiency) ?? 0) < -1e-7
            || Kwh(step => (step.Electrolyzer * project.Electrolyzer?.Efficiency)
                - (step.FuelCell / tank?.Efficiency / project.FuelCell?.Efficiency) ?? 0) < -1e-7);
    }

    public double Loee => Expected((lost, _) => lost);

    public double Lole => Expected((lost, _) => lost > 1e-6 ? 1 : 0);

    public double Elf => Expected((lost, load) => lost / load) / 8760;

    public double Lpsp => Loee / (_hours.Average(hour => hour.Load) * 8760);

    public double Liters => _project.Generator is { } unit
        ? (unit.FuelIntercept * unit.Kw.Max * Hours(step => step.Generator)) + (unit.FuelSlope * Kwh(step => step.Generator))
        : 0;

    public double Npc =>
        new Source[] { _project.Pv[0], _project.Wind[0], _project.Hydro[0] }.Sum(source => Price(source, source.Count))
        + Price(_project.Converter, _project.Converter.Kw)
        + Price(_project.Tank, _project.Tank?.Kg)
        + Price(_project.Battery, _project.Battery?.Kwh, _project.Battery?.LifeCycles / Cycles)
        + Running(_project.Electrolyzer, _project.Electrolyzer?.Kw, Hours(step => step.Electrolyzer))
        + Running(_project.FuelCell, _project.FuelCell?.Kw, Hours(step => step.FuelCell))
        + Running(_project.Generator, _project.Generator?.Kw, Hours(step => step.Generator))
        + (Liters * (_project.Generator?.FuelPrice ?? 0) * Annuity);

    public double Total => Npc + (Loee * _project.Economics.LostLoadCost * Annuity);

    private double? Cycles => Kwh(step => step.Charge + step.Discharge) / (2 * _project.Battery?.Kwh.Max);

    private double Annuity => Enumerable.Range(1, _project.Economics.Years).Sum(year => Worth(year));

    public double Kwh(Func<PlainStep, double> kw) => _steps.Average(kw) * 8760;

    private static double Output(Source source, double unitKw) => source.Count.Max * source.Availability * unitKw;

    private double Ac(SiteHour hour) => Output(_project.Wind[0], hour.Wind) + Output(_project.Hydro[0], hour.Hydro);

    private double Hours(Func<PlainStep, double> kw) => Kwh(step => kw(step) > 1e-6 ? 1 : 0);

    private double Worth(double year) => Math.Pow(1 + _project.Economics.DiscountRate.Value, -year);

    // With the converter down, only the AC sources and the generator reach the load.
    private double Expected(Func<double, double, double> index)
    {
        double up = _project.Converter.Availability, generatorKw = _project.Generator?.Kw.Max ?? 0;
        return 8760 * _hours.Zip(_steps, (hour, step) =>
            (up * index(step.Unmet, hour.Load)) + ((1 - up) * index(Math.Max(hour.Load - Ac(hour) - generatorKw, 0), hour.Load))).Average();
    }

    private double Running(Machine machine, Size? kw, double hours) =>
        Price(machine, kw, machine?.LifeHours / hours) + (machine?.OmCostPerHour * kw?.Max * hours * Annuity ?? 0);

    private double Price(Component part, Size? size, double? lifeByUse = null)
    {
        if (part is null || size?.Max is not (double units and > 0))
        {
            return 0;
        }

        double years = _project.Economics.Years, capital = (double)part.CapitalCost, replacement = part.ReplacementCost ?? capital;
        double life = Math.Min(part.LifeYears ?? double.PositiveInfinity, lifeByUse ?? double.PositiveInfinity);
        int bought = Math.Max((int)Math.Ceiling(years / life), 1);
        double replacements = Enumerable.Range(1, bought - 1).Sum(turn => Worth(turn * life));
        return units * (capital + (part.OmCost * Annuity) + (replacement * (replacements - ((bought - (years / life)) * Worth(years)))));
    }
}
