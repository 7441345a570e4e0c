using Islet.Components;
using Islet.Economics;

namespace Islet.Optimization.Proof;

/// <summary>The least that each column of a box's linear program costs. A cost never falls with use, so the least use gives it.</summary>
internal sealed class BoxCosts
{
    private readonly BoxPlant _plant;
    private readonly Discounting _discounting;
    private readonly double[] _idle;

    // The present cost of 1 a kWh, paid every year for 1 kW in one step.
    private readonly double _perKwh;

    public BoxCosts(BoxPlant plant)
    {
        (_plant, _discounting) = (plant, plant.Model.Discounting);
        _perKwh = _discounting.WholeAnnuity * StepHours;
        _idle = new double[plant.Columns];
        foreach (ComponentModel component in plant.Model.Components)
        {
            _idle[component.SizeAt] = UnitNpc(component, default);
        }

        double unmet = plant.Model.Project.Economics.LostLoadCost * _perKwh, availability = plant.Model.Stages.Service.LinkAvailability;
        _idle[plant.ColumnOf(Extra.Unmet)] = unmet * availability;
        _idle[plant.ColumnOf(Extra.UnmetWithLinkDown)] = unmet * (1 - availability);
        _idle[plant.ColumnOf(Extra.Backup)] = _perKwh * LeastOfBackups((_, terms) => terms.PerKwh.Cost);
        _idle[plant.ColumnOf(Extra.MoreRunning)] =
            _perKwh * LeastOfBackups((unit, terms) => terms.PerRunningKwh.Cost + unit.OmCostIn(new(RunningHours: 1)) - unit.OmCost);
        _idle[plant.ColumnOf(Extra.MoreWear)] = 1;
    }

    private double StepHours => _plant.Model.Site.StepHours;

    /// <summary>The steps that the cost of the one backup unit's size includes. Of several, none is sure to be the one that runs.</summary>
    public int StepsInSize(Enclosure enclosure) => _plant.Backups.Length == 1 ? enclosure.Backup.SureSteps : 0;

    public double LeastOfBackups(Func<Component, BackupTerms, double> rate) =>
        _plant.Backups.Select((one, i) => rate(one.Component, _plant.Terms[i])).DefaultIfEmpty().Min();

    public double[] In(Box box, Enclosure enclosure)
    {
        double[] costs = [.. _idle];
        if (_plant.Backups is [ComponentModel backup])
        {
            double hours = enclosure.Backup.SureSteps * StepHours;
            costs[backup.SizeAt] = UnitNpc(backup, new(hours, FuelCost: hours * _plant.Terms[0].PerRunningKwh.Cost));
        }

        if (_plant is { FirstIsSeasonal: false, FirstHolder: { Component.CostsByUse: true } battery } && box.High[battery.SizeAt] > 0)
        {
            // A store that ends no lower has taken in all that it gave, and the losses too.
            (StoreColumns store, EnclosedTotals totals) = (_plant.Stores[0], enclosure.Totals);
            double refill = store.InitialShare is null ? totals.LeastDischarge / (store.InYield * store.OutYield) : 0;
            double throughput = (totals.LeastDischarge + Math.Max(totals.LeastCharge, refill - (1e-6 * _plant.Demand.SumKw))) * (1 - 1e-7);
            costs[battery.SizeAt] = UnitNpc(battery, new(Cycles: throughput * StepHours / (2 * box.High[battery.SizeAt])));
        }

        return costs;
    }

    /// <summary>
    /// A unit that uses W lives pays for at least W − 1 of them, none later than the project's end. This row charges what of that the
    /// sizes do not carry already. Null where backup power does not wear by running.
    /// </summary>
    public Inequality? WearRow(Enclosure enclosure)
    {
        double perRunningKw = _discounting.Years * StepHours * LeastOfBackups((unit, _) => (PerLife(unit) / unit.LifeByUse?.Life) ?? 0);
        if (perRunningKw == 0)
        {
            return null;
        }

        double[] factors = new double[_plant.Columns];
        (factors[_plant.ColumnOf(Extra.MoreWear)], factors[_plant.ColumnOf(Extra.MoreRunning)]) = (1, -perRunningKw);
        foreach (ComponentModel backup in _plant.Backups)
        {
            var account = new Account(backup.Component, 1, _discounting);
            account.Run(_discounting.Years, new(StepsInSize(enclosure) * StepHours));
            account.Close(_plant.Model.Project.Economics.Salvage);
            factors[backup.SizeAt] = ((PerLife(backup.Component) + account.Replacement) * (1 + 1e-8)) - account.Salvage
                - (perRunningKw * StepsInSize(enclosure));
        }

        return new(factors, 0);

        double PerLife(Component unit) => (unit.ReplacementCost ?? unit.CapitalCost) * _discounting.AtEnd;
    }

    private double UnitNpc(ComponentModel component, Use use) =>
        Account.UnitNpc(component.Component, use, _discounting, _plant.Model.Project.Economics.Salvage);
}
