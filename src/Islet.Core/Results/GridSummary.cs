using Islet.Components;
using Islet.Resources;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Results;

/// <summary>Sums up the grid in a recorded year.</summary>
internal static class GridSummary
{
    /// <summary>Null for a plant without a grid.</summary>
    public static GridResult? Of(PlantModel model, RecordedYear year)
    {
        if (model.With(Role.Utility).FirstOrDefault() is not GridModel grid)
        {
            return null;
        }

        // Without the plant, nothing waits for a surplus, and nothing is used by the plant itself.
        Demand demand = model.DemandIn(year.Year.Index);
        double[] loadKw =
            [.. Enumerable.Range(0, year.Steps).Select(t => Enumerable.Range(0, model.Loads.Count).Sum(load => demand.LoadKw(load, t)))];
        (MonthBill[] bills, MonthBill[] before) = (grid.BillsIn(year), grid.BillsAlone(demand.Supply!, loadKw));
        SupplyYear supply = demand.Supply!;
        var blackouts = Spells.Of(Array.ConvertAll(supply.Up, up => 1 - up), year.StepHours);
        return new()
        {
            Bill = YearOf(bills),
            BillBefore = YearOf(before),
            Months = Array.ConvertAll(bills, BillOf),
            MonthsBefore = Array.ConvertAll(before, BillOf),
            LpspBefore = Math.Round(1 - (YearOf(before).ImportKwh / (loadKw.Sum() * year.StepHours)), 12) + 0.0,
            Availability = supply.Up.Average(),
            Blackouts = blackouts.Count,
            LongestBlackoutHours = blackouts.LongestHours,
        };
    }

    /// <summary>The mean of several years, with the longest blackout of any. Null for a plant without a grid.</summary>
    public static GridResult? MeanOf(IReadOnlyList<GridResult?> years) =>
        Mean.Of(years) is { } mean ? mean with { LongestBlackoutHours = years.Max(year => year!.LongestBlackoutHours) } : null;

    private static GridBill YearOf(MonthBill[] months) =>
        BillOf(Fields.Sum<MonthBill>(months, 1) with { PeakKw = months.Max(month => month.PeakKw) });

    private static GridBill BillOf(MonthBill bill) => new()
    {
        ImportKwh = bill.ImportKwh,
        ExportKwh = bill.ExportKwh,
        PeakKw = bill.PeakKw,
        Energy = bill.Energy,
        Demand = bill.Demand,
        Fixed = bill.Fixed,
        Minimum = bill.Minimum,
        ExportCredit = bill.ExportCredit,
    };
}
