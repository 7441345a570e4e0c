using Islet.Components;
using Islet.Economics;
using Islet.Simulation;

namespace Islet.Results;

/// <summary>Makes one result of those of all cases: means of costs and energy, and the worst indices of the required years.</summary>
internal static class MeanResult
{
    /// <param name="model">The plant.</param>
    /// <param name="all">The result of each case, without series.</param>
    /// <param name="required">Those that must meet the limits.</param>
    /// <param name="hardest">The hardest of those, with its series.</param>
    public static Result Of(PlantModel model, Result[] all, Result[] required, Result hardest)
    {
        Result mean = Mean.Of(all.Select(one => one with { CashFlow = [] }));
        YearResult[] years =
        [
            .. mean.Years.Select((year, i) => year with { Reliability = YearSummary.Worst([.. required.Select(one => one.Years[i])]) }),
        ];
        LedgerEntry[] ledger = [.. mean.Ledger.Zip(hardest.Ledger, (entry, shown) => entry with { Kw = shown.Kw })];
        var use = new Use { FuelLiters = mean.Operation.FuelLiters, Co2Kg = mean.Operation.Co2Kg };
        return mean with
        {
            Cost = mean.Cost with
            {
                Lcoe = PerKwh(cost => cost.Lcoe),
                PerKwhDemanded = PerKwh(cost => cost.PerKwhDemanded),
                PerKwhGenerated = PerKwh(cost => cost.PerKwhGenerated),
            },
            Reliability = YearSummary.Worst(years),
            Ledger = ledger,
            Operation = YearSummary.OperationOf(model, ledger, use, all.Max(one => one.Operation.PeakDemandKw)),
            Grid = GridSummary.MeanOf([.. all.Select(one => one.Grid)]),
            Loads = [.. mean.Loads.Select((load, i) => load with { Lpsp = required.Max(one => one.Loads[i].Lpsp) })],
            Components = [.. mean.Components.Select((component, i) => component with { LifeYears = Life(i) })],
            CashFlow = MeanPayments(all, model.Discounting),
            Years = years,
            LimitedYears = [.. required.SelectMany(one => one.Years)],
            Warnings = hardest.Warnings,
            TimeSeries = hardest.TimeSeries,
            Project = model.Project,
        };

        // The mean cost over the mean energy, so that a tariff of this much pays for the mean year.
        double? PerKwh(Func<Cost, double?> ofCase)
        {
            double meanKwh = all.Average(one => ofCase(one.Cost) is double price and not 0 ? one.Cost.Npc / price : 0);
            return meanKwh > 0 ? mean.Cost.Npc / meanKwh : ofCase(mean.Cost);
        }

        // The life at the mean rate of wear.
        double? Life(int component) =>
            all.Average(one => (1 / one.Components[component].LifeYears) ?? 0) is > 0 and double rate ? Math.Round(1 / rate, 10) : null;
    }

    /// <summary>
    /// A replacement falls at another time in each case. Those of one project year become one payment, at the time that keeps both their
    /// mean amount and their mean present value.
    /// </summary>
    private static Payment[] MeanPayments(Result[] all, Discounting discounting) =>
    [
        .. all.SelectMany(one => one.CashFlow).GroupBy(payment => (payment.WholeYear, payment.Component, payment.Kind))
            .Select(same =>
            {
                (double amount, double present) = (same.Sum(one => one.Amount), same.Sum(one => one.PresentValue));
                (double first, double last) = (same.Min(one => one.Year), same.Max(one => one.Year));
                double year = Math.Log(amount / present) / Math.Log(1 + discounting.Rate);
                return same.First() with
                {
                    Year = Math.Clamp(double.IsFinite(year) ? year : same.Average(one => one.Year), first, last),
                    Amount = amount / all.Length,
                    PresentValue = present / all.Length,
                };
            })
            .OrderBy(payment => payment.Year),
    ];
}
