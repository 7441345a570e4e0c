using Islet.Components;

namespace Islet.Resources.Turbines;

/// <summary>One run-of-river turbine, in terms of the water it takes.</summary>
internal readonly record struct HydroUnit(double KwPerM3s, double RatedFlowM3s, double MinFlowM3s)
{
    /// <summary>Keeps rounding from stopping a unit that gets exactly its least flow.</summary>
    private const double ToleranceM3s = 1e-12;

    /// <summary>The unit of a section that gives its head and rating.</summary>
    public static HydroUnit Of(Hydro hydro)
    {
        double kwPerM3s = 9.81 * hydro.HeadM!.Value * (1 - hydro.PipeLoss) * hydro.Efficiency;
        return new(kwPerM3s, hydro.UnitKw!.Value / kwPerM3s, hydro.MinFlowM3s);
    }

    /// <summary>The flow that a number of units take of what is available. Each gets what the one before leaves.</summary>
    public double TakenM3s(double availableM3s, double count)
    {
        double atFullPower = Math.Min(Math.Floor(availableM3s / RatedFlowM3s), count);
        double restM3s = availableM3s - atFullPower * RatedFlowM3s;
        return atFullPower < count && restM3s >= MinFlowM3s - ToleranceM3s ? availableM3s : atFullPower * RatedFlowM3s;
    }
}
