using Islet.Components;
using Islet.Resources;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Results;

/// <summary>The means, over a project's years, of what only their records show.</summary>
internal sealed class MeanYear(PlantModel model)
{
    private const int Months = 12;

    private readonly List<GridResult?> _grid = [];

    /// <summary>Null for a plant without one.</summary>
    public GridResult? Grid => GridSummary.MeanOf(_grid);

    public Use[] Uses { get; } = new Use[model.Components.Length];

    public double[] MonthlyFuelLiters { get; } = new double[Months];

    /// <summary>For each load that is counted apart.</summary>
    public (double DemandKwh, double UnmetKwh)[] Loads { get; } = new (double, double)[model.Stages.Service.LoadsApart];

    public void Add(RecordedYear year)
    {
        double weight = 1.0 / model.Years;
        _grid.Add(GridSummary.Of(model, year));
        foreach (ComponentModel component in model.Components)
        {
            Fields.Add(ref Uses[component.Index], component.UseIn(year), weight);
            for (int month = 0, day = 0; month < Months; day += Calendar365.DaysInMonth[month++])
            {
                Range steps = StepOf(day)..StepOf(day + Calendar365.DaysInMonth[month]);
                MonthlyFuelLiters[month] += weight * component.FuelLitersIn(year, steps);
            }
        }

        var flows = new LoadFlows(model, year);
        for (int i = 0; i < Loads.Length; i++)
        {
            Loads[i] = (Loads[i].DemandKwh + (weight * flows.DrawnKwh(i)), Loads[i].UnmetKwh + (weight * flows.UnmetKwh(i)));
        }

        int StepOf(int day) => day * year.Steps / Calendar365.Days;
    }
}
