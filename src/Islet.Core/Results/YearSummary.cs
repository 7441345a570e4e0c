using Islet.Components;
using Islet.Reliability;
using Islet.Simulation;
using Islet.Simulation.Lanes;
using MathNet.Numerics.Statistics;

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

    public static YearResult Of(PlantModel model, RecordedYear year, Indices indices, LedgerEntry[] ledger, ReadOnlySpan<Use> uses)
    {
        Demand demand = model.DemandIn(year.Year.Index);
        return new()
        {
            Year = year.Year.Index + 1,
            Reliability = Reliability(indices, year.Spells[0]) with { StandardError = StandardErrors(model, year) },
            EnergyKwh = LedgerFields.EnergyOf(ledger, new LoadFlows(model, year).DemandKwh),
            Operation = OperationOf(model, ledger, Fields.Sum(uses, 1), demand.PeakKw),
        };
    }

    public static LedgerEntry[] LedgerOf(PlantModel model, RecordedYear year) =>
        [.. model.Components.SelectMany(component => component.FlowsIn(year)), .. new LoadFlows(model, year).Entries()];

    public static ReliabilityIndices Worst(IReadOnlyList<YearResult> years) =>
        Combine(index => years.Max(year => index(year.Reliability))) with
        {
            StandardError = years[0].Reliability.StandardError is null
                ? null
                : Combine(index => index(years.MaxBy(year => index(year.Reliability))!.Reliability.StandardError!)),
        };

    /// <summary>Electricity that enters the plant: from the sources, fuel, the grid and bought hydrogen.</summary>
    public static double ProductionKwh(PlantModel model, IReadOnlyList<LedgerEntry> ledger) =>
        RenewableKwh(model, ledger) + FromFuelKwh(model, ledger);

    public static Operation OperationOf(PlantModel model, IReadOnlyList<LedgerEntry> ledger, Use all, double peakKw)
    {
        (double production, double served) = (ProductionKwh(model, ledger), ledger.KwhOf(LedgerFields.Served));
        return new()
        {
            FuelLiters = all.FuelLiters,
            Co2Kg = all.Co2Kg,
            HydrogenMadeKg = KgOf("hydrogen_made"),
            HydrogenBoughtKg = KgOf("hydrogen_bought"),
            RenewableFraction = served > Power.RunningKw ? Math.Max(0, 1 - (FromFuelKwh(model, ledger) / served)) : null,
            RenewableShare = production > 0 ? RenewableKwh(model, ledger) / production : 0,
            DumpedShare = production > 0 ? ledger.KwhOf("dumped") / production : 0,
            PeakDemandKw = peakKw,
        };

        double KgOf(string name) => ledger.Where(entry => entry.Name == name).Sum(entry => entry.Kg ?? 0);
    }

    private static double RenewableKwh(PlantModel model, IReadOnlyList<LedgerEntry> ledger) =>
        model.Sources.Sum(source => ledger.KwhFrom(source.Id));

    private static double FromFuelKwh(PlantModel model, IReadOnlyList<LedgerEntry> ledger) =>
        model.Components.Sum(component => component.FromFuelKwh(ledger));

    private static ReliabilityIndices? StandardErrors(PlantModel model, RecordedYear year)
    {
        ReliabilityIndices[] means =
        [
            .. from sample in year.Samples ?? []
               select Reliability(YearIndices.Of(model, year.Year.Index, year.Ratings, sample.Totals), sample.Spells),
        ];
        return means.Length == 0 ? null : Combine(index => means.Select(index).StandardDeviation() / Math.Sqrt(means.Length));
    }
}
