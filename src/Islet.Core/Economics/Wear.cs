using Islet.Components;

namespace Islet.Economics;

/// <summary>Wear is counted in lives: a unit is replaced each time it passes a whole number.</summary>
internal static class Wear
{
    /// <summary>Lives used up in a year, by the calendar, running hours or cycles, whichever is fastest.</summary>
    public static double PerYear(Component component, in Use use) =>
        Math.Max((1 / component.LifeYears) ?? 0, (component.WearingUse(use) / component.LifeByUse?.Life) ?? 0);

    public static bool DependsOnUse(Component component) => component.LifeByUse?.Life is not null;

    /// <summary>The mean share of its life that the unit in place has behind it, over a year that adds some wear.</summary>
    public static double MeanAge(double wear, double added) =>
        added > 1e-9 ? (AgeIntegral(wear + added) - AgeIntegral(wear)) / added : wear - Math.Floor(wear);

    private static double AgeIntegral(double wear)
    {
        double lives = Math.Floor(wear);
        return (lives + ((wear - lives) * (wear - lives))) / 2;
    }
}
