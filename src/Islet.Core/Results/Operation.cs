namespace Islet.Results;

/// <summary>Fuel, emissions and shares of a year.</summary>
public sealed record Operation
{
    /// <summary>The fuel burned.</summary>
    public double FuelLiters { get; init; }

    /// <summary>Emitted by burning it, and for what is imported from the grid.</summary>
    public double Co2Kg { get; init; }

    /// <summary>Made by the electrolyzer.</summary>
    public double HydrogenMadeKg { get; init; }

    /// <summary>Bought for the fuel cell.</summary>
    public double HydrogenBoughtKg { get; init; }

    /// <summary>
    /// The share of the energy served that does not come from fuel, the grid or bought hydrogen; excess energy earns nothing.
    /// Null where nothing is served, and in a stored result that lacks it.
    /// </summary>
    public double? RenewableFraction { get; init; }

    /// <summary>The sources' share of what sources, fuel, the grid and bought hydrogen produce.</summary>
    public double RenewableShare { get; init; }

    /// <summary>The share of that production that is dumped.</summary>
    public double DumpedShare { get; init; }

    /// <summary>The highest demand in a step.</summary>
    public double PeakDemandKw { get; init; }
}
