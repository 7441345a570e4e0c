using Islet.Components;
using Islet.Reliability;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Results;

/// <summary>Sums a recorded year up, and several years into one.</summary>
internal static class YearSummary
{
    public static ReliabilityIndices Reliability(Indices indices, Spells spells) => new()
    {
        LoeeKwh = indices.LoeeKwh,
        LoleHours = indices.LoleHours,
        Lpsp = indices.Lpsp,
        Elf = indices.Elf,
        CapacityShortage = indices.CapacityShortage,
        Interruptions = spells.Count,
        LongestInterruptionHours = spells.LongestHours,
    };

    /// <summary>Indices that each come from one rule, given a way to read that index.</summary>
    public static ReliabilityIndices Combine(Func<Func<ReliabilityIndices, double>, double> rule) => new()
    {
        LoeeKwh = rule(indices => indices.LoeeKwh),
        LoleHours = rule(indices => indices.LoleHours),
        Lpsp = rule(indices => indices.Lpsp),
        Elf = rule(indices => indices.Elf),
        CapacityShortage = rule(indices => indices.CapacityShortage),
        Interruptions = rule(indices => indices.Interruptions),
        LongestInterruptionHours = rule(indices => indices.LongestInterruptionHours),
    };

    public static YearResult Of(PlantModel model, RecordedYear year, in YearFigures figures, double[] sourcesKwh)
    {
        double hours = model.Site.StepHours;
        Demand demand = model.DemandIn(year.Year);
        Indices indices = figures.Indices();
        StepFlows<double> kwh = Fields.Sum<StepFlows<double>>(year.Flows, hours);
        double ownKwh = year.Plant.OwnConsumptionKw * year.Flows.Length * hours;
        double unservedKwh = ownKwh > 0 ? kwh.Unserved : indices.LoeeKwh;
        double electrolyzerKwh = kwh.Electrolyzer / (1 + model.CompressorShare(year.Performance));
        double overdraftKwh = figures.BoughtKwh / (model.Project.Tank?.Efficiency ?? 1);
        var energy = new EnergyFlows
        {
            Demand = demand.SumKw * hours,
            Served = Math.Max(0, (demand.SumKw * hours) - ownKwh - unservedKwh),
            OwnConsumption = Math.Max(0, ownKwh - (indices.LoeeKwh - unservedKwh)),
            Lost = indices.LoeeKwh,
            Pv = OutputOf<Pv>(),
            Wind = OutputOf<Wind>(),
            Hydro = OutputOf<Hydro>(),
            Generator = kwh.Generator,
            FuelCell = kwh.FuelCell,
            BatteryDischarge = kwh.Discharge,
            BatteryCharge = kwh.Charge,
            Electrolyzer = electrolyzerKwh,
            Compressor = kwh.Electrolyzer - electrolyzerKwh,
            ConverterLoss = kwh.ConverterLoss,
            Dumped = kwh.Dumped,
            HydrogenMade = kwh.Electrolyzer * year.Plant.ElectrolyzerYield,
            HydrogenBought = figures.BoughtKwh,
            HydrogenWithdrawn = model.Project.Tank is null ? 0 : Math.Max(0, (kwh.FuelCell * year.Plant.PerFuelCellYield) - overdraftKwh),
        };
        return new()
        {
            Year = year.Year + 1,
            Reliability = Reliability(indices, year.Spells) with { StandardError = year.StandardError },
            EnergyKwh = energy,
            Operation = OperationOf(model, energy, figures.FuelLiters, demand.PeakKw),
        };

        double OutputOf<TSource>() => sourcesKwh.Where((_, i) => model.Sources[i] is TSource).Sum();
    }

    public static ReliabilityIndices Worst(IReadOnlyList<YearResult> years) =>
        Combine(index => years.Max(year => index(year.Reliability))) with
        {
            StandardError = years[0].Reliability.StandardError is null
                ? null
                : Combine(index => index(years.MaxBy(year => index(year.Reliability))!.Reliability.StandardError!)),
        };

    public static (EnergyFlows Energy, Operation Operation) Mean(PlantModel model, IReadOnlyList<YearResult> years)
    {
        var energy = new EnergyFlows
        {
            Demand = MeanOf(kwh => kwh.Demand),
            Served = MeanOf(kwh => kwh.Served),
            OwnConsumption = MeanOf(kwh => kwh.OwnConsumption),
            Lost = MeanOf(kwh => kwh.Lost),
            Pv = MeanOf(kwh => kwh.Pv),
            Wind = MeanOf(kwh => kwh.Wind),
            Hydro = MeanOf(kwh => kwh.Hydro),
            Generator = MeanOf(kwh => kwh.Generator),
            FuelCell = MeanOf(kwh => kwh.FuelCell),
            BatteryDischarge = MeanOf(kwh => kwh.BatteryDischarge),
            BatteryCharge = MeanOf(kwh => kwh.BatteryCharge),
            Electrolyzer = MeanOf(kwh => kwh.Electrolyzer),
            Compressor = MeanOf(kwh => kwh.Compressor),
            ConverterLoss = MeanOf(kwh => kwh.ConverterLoss),
            Dumped = MeanOf(kwh => kwh.Dumped),
            HydrogenMade = MeanOf(kwh => kwh.HydrogenMade),
            HydrogenBought = MeanOf(kwh => kwh.HydrogenBought),
            HydrogenWithdrawn = MeanOf(kwh => kwh.HydrogenWithdrawn),
        };
        return (energy, OperationOf(model, energy, years.Average(y => y.Operation.FuelLiters), years.Max(y => y.Operation.PeakDemandKw)));

        double MeanOf(Func<EnergyFlows, double> flow) => years.Average(year => flow(year.EnergyKwh));
    }

    /// <summary>Electricity that enters the plant: from the sources, the generator, and the fuel cell's share of bought hydrogen.</summary>
    public static double ProductionKwh(PlantModel model, EnergyFlows kwh) =>
        kwh.Pv + kwh.Wind + kwh.Hydro + kwh.Generator + FromBoughtHydrogenKwh(model, kwh);

    private static double FromBoughtHydrogenKwh(PlantModel model, EnergyFlows kwh)
    {
        double burned = kwh.HydrogenBought + (kwh.HydrogenWithdrawn * (model.Project.Tank?.Efficiency ?? 1));
        return burned > 0 ? kwh.FuelCell * kwh.HydrogenBought / burned : 0;
    }

    private static Operation OperationOf(PlantModel model, EnergyFlows kwh, double fuelLiters, double peakKw)
    {
        double production = ProductionKwh(model, kwh);
        return new()
        {
            FuelLiters = fuelLiters,
            Co2Kg = fuelLiters * (model.Project.Generator?.Co2KgPerLiter ?? 0),
            HydrogenMadeKg = kwh.HydrogenMade / model.HydrogenKwhPerKg,
            HydrogenBoughtKg = kwh.HydrogenBought / model.HydrogenKwhPerKg,
            RenewableFraction = kwh.Served > PlantModel.RunningKw
                ? Math.Max(0, 1 - ((kwh.Generator + FromBoughtHydrogenKwh(model, kwh)) / kwh.Served))
                : null,
            RenewableShare = production > 0 ? (kwh.Pv + kwh.Wind + kwh.Hydro) / production : 0,
            DumpedShare = production > 0 ? kwh.Dumped / production : 0,
            PeakDemandKw = peakKw,
        };
    }
}
