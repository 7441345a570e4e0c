namespace Islet.Results;

/// <summary>One component's size, use and present costs.</summary>
public sealed record ComponentResult
{
    /// <summary>The path to its keys: <c>pv</c>, or <c>pv.east</c> where there are several of its kind.</summary>
    public required string Id { get; init; }

    /// <summary>Its section in the project file, such as <c>fuel_cell</c>.</summary>
    public required string Kind { get; init; }

    /// <summary>A name for people. It may hold the user's own text.</summary>
    public required string Label { get; init; }

    /// <summary>Its size.</summary>
    public required double Size { get; init; }

    /// <summary><c>units</c>, <c>kW</c>, <c>kWh</c> or <c>kg</c>.</summary>
    public required string Unit { get; init; }

    /// <summary>For a modeled source, the rating of all its units.</summary>
    public double? RatedKw { get; init; }

    /// <summary>Energy given out in a mean year: hydrogen for electrolyzer and tank; null for the converter.</summary>
    public double? OutputKwh { get; init; }

    /// <summary>For a machine: hours in a mean year.</summary>
    public double? RunningHours { get; init; }

    /// <summary>For the battery: full cycles in a mean year.</summary>
    public double? Cycles { get; init; }

    /// <summary>For the battery: how long its usable energy, when new, would last at the mean demand.</summary>
    public double? AutonomyHours { get; init; }

    /// <summary>For a machine that burns fuel: how often it starts in a mean year.</summary>
    public double? Starts { get; init; }

    /// <summary>For a machine that burns fuel: what it burns in a mean year.</summary>
    public double? FuelLiters { get; init; }

    /// <summary>The life that calendar and use give it; null where it never wears out.</summary>
    public double? LifeYears { get; init; }

    /// <summary>Paid at the start.</summary>
    public double Capital { get; init; }

    /// <summary>Present value of its replacements.</summary>
    public double Replacement { get; init; }

    /// <summary>Present value of its operation and maintenance.</summary>
    public double Om { get; init; }

    /// <summary>Present value of its fuel.</summary>
    public double Fuel { get; init; }

    /// <summary>Present value of the life left at the end, as a positive figure.</summary>
    public double Salvage { get; init; }

    /// <summary>Capital + replacement + O&amp;M + fuel − salvage.</summary>
    public double Npc { get; init; }
}
