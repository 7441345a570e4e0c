using Islet.Components;

namespace Islet.Economics;

/// <summary>A component's use in a year.</summary>
internal readonly record struct Use(double RunningHours = 0, double Cycles = 0, double FuelCost = 0);

/// <summary>Wear is counted in lives: a unit is replaced each time it passes a whole number.</summary>
internal static class Wear
{
    /// <summary>Lives used up in a year, by the calendar, running hours or cycles, whichever is fastest.</summary>
    public static double PerYear(Component component, Use use)
    {
        double? byUse = component switch
        {
            Machine machine => use.RunningHours / machine.LifeHours,
            Battery battery => use.Cycles / battery.LifeCycles,
            _ => null,
        };
        return Math.Max((1 / component.LifeYears) ?? 0, byUse ?? 0);
    }

    public static bool DependsOnUse(Component component) =>
        component is Machine { LifeHours: not null } or Battery { LifeCycles: not null };

    /// <summary>The mean share of its life that the unit in place has behind it, over a year that adds some wear.</summary>
    public static double MeanAge(double wear, double added) =>
        added > 1e-9 ? (AgeIntegral(wear + added) - AgeIntegral(wear)) / added : wear - Math.Floor(wear);

    public static double EndOfLifePerformance(Component component) => component switch
    {
        Source source => source.EndOfLifePerformance,
        Battery battery => battery.EndOfLifePerformance,
        Electrolyzer electrolyzer => electrolyzer.EndOfLifePerformance,
        FuelCell fuelCell => fuelCell.EndOfLifePerformance,
        _ => 1,
    };

    private static double AgeIntegral(double wear)
    {
        double lives = Math.Floor(wear);
        return (lives + ((wear - lives) * (wear - lives))) / 2;
    }
}
