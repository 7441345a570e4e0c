using Islet.Projects;

namespace Islet.Core.Tests.Simulation;

/// <summary>
/// The rules of docs/model.md for one design, as plainly as they can be written. It shares no code with the kernel. Powers are in kW,
/// and the two stores hold kWh above their floors.
/// </summary>
internal sealed class PlainDispatcher(Project project, double batteryKwh, double tankKwh, bool refilling)
{
    private const double Running = 1e-6;

    public PlainStep Step(double demand, double acSources, double dcSources)
    {
        var (battery, electrolyzer, tank, cell) = (project.Battery, project.Electrolyzer, project.Tank, project.FuelCell);
        Dispatch rules = project.Dispatch;
        double hours = project.StepMinutes / 60.0;
        double converterKw = project.Converter?.Kw.Max ?? double.MaxValue, efficiency = project.Converter?.Efficiency ?? 1;
        double size = battery?.Kwh.Max ?? 0, floor = battery?.MinLevel ?? 0;
        double chargeYield = battery?.ChargeEfficiency ?? 1, dischargeYield = battery?.DischargeEfficiency ?? 1;
        double kwhPerKg = tank?.KwhPerKg ?? 39.4, compressor = electrolyzer?.CompressorKwhPerKg * electrolyzer?.Efficiency / kwhPerKg ?? 0;
        double gasYield = (electrolyzer?.Efficiency ?? 1) / (1 + compressor);
        double cellYield = (tank?.Efficiency ?? 1) * (cell?.Efficiency ?? 1) / (1 + (cell?.AuxiliaryShare ?? 0));

        // The most that each store can give and take.
        batteryKwh *= Math.Pow(1 - (battery?.SelfDischargePerDay ?? 0), hours / 24);
        double canDischarge = Math.Min(size * (battery?.MaxDischargeRate ?? 0), batteryKwh * dischargeYield / hours);
        double canCharge = ChargeUpTo(1);
        double cellCanGive = Math.Min(cell?.Kw.Max ?? 0, cell?.HydrogenPrice is null ? tankKwh * cellYield / hours : double.MaxValue);
        double tankRoom = tank is null ? 0 : Math.Max((tank.Kg.Max * kwhPerKg * (1 - tank.MinLevel)) - tankKwh, 0);
        double canElectrolyze = Math.Min((electrolyzer?.Kw.Max ?? 0) * (1 + compressor), tankRoom / gasYield / hours);

        // AC sources serve the demand. The generator covers what the DC side cannot.
        double rest = demand - acSources, generator = 0;
        double lacking = rest - Math.Min(converterKw, efficiency * (dcSources + canDischarge + cellCanGive));
        if (project.Generator is { } unit)
        {
            double wanted = rules.Strategy == Strategy.CycleCharging ? ToServeAndCharge(ChargeUpTo(rules.SetPoint.Max)) : lacking;
            bool staysOn = rules.Strategy == Strategy.CycleCharging && refilling && wanted > Running;
            generator = lacking > Running || staysOn ? Math.Min(Math.Max(wanted, unit.MinLoad * unit.Kw.Max), unit.Kw.Max) : 0;
        }

        // The converter carries what the AC bus still needs, or has to spare.
        double need = rest - generator;
        double net = dcSources + (need > 0 ? -Math.Min(need, converterKw) / efficiency : Math.Min(-need * efficiency, converterKw));

        // Under thresholds, a fuel cell that has started also charges the battery.
        bool cellCharges = rules.Strategy == Strategy.Thresholds && refilling;
        double offered = cellCharges ? net + Math.Clamp(ChargeUpTo(rules.FuelCellStop.Max) - net, 0, cellCanGive) : net;

        // The battery goes first, then hydrogen.
        double charge = Math.Clamp(offered, 0, canCharge), discharge = Math.Clamp(-offered, 0, canDischarge);
        net += discharge - charge;
        double electrolysis = Math.Clamp(net, 0, canElectrolyze), fuelCell = Math.Clamp(-net, 0, cellCanGive);
        batteryKwh = Math.Max(batteryKwh + (((charge * chargeYield) - (discharge / dischargeYield)) * hours), 0);
        tankKwh = Math.Max(tankKwh + (((electrolysis * gasYield) - (fuelCell / cellYield)) * hours), 0);

        refilling = rules.Strategy switch
        {
            Strategy.CycleCharging => generator > Running && IsBelow(rules.SetPoint.Max),
            Strategy.Thresholds => (refilling || IsBelow(rules.FuelCellStart.Max)) && IsBelow(rules.FuelCellStop.Max),
            _ => false,
        };
        return new(Math.Max(lacking - generator, 0), generator, charge, discharge, electrolysis / (1 + compressor), fuelCell);

        bool IsBelow(double share) => (size * (share - floor)) - batteryKwh > Running * hours;

        double ChargeUpTo(double share) =>
            Math.Clamp(((size * (share - floor)) - batteryKwh) / chargeYield / hours, 0, size * (battery?.MaxChargeRate ?? 0));

        double ToServeAndCharge(double kw) => kw > dcSources
            ? rest + (Math.Min(kw - dcSources, converterKw) / efficiency)
            : rest - Math.Min((dcSources - kw) * efficiency, converterKw);
    }
}

internal sealed record PlainStep(double Unmet, double Generator, double Charge, double Discharge, double Electrolyzer, double FuelCell);
