using Islet.Projects;
namespace Islet.Results;

/// <summary>The plant that a business case compares with.</summary>
public sealed record BaselineResult
{
    /// <summary>The kinds of component that it builds, such as <c>PV + battery</c>.</summary>
    public required string Architecture { get; init; }

    /// <summary>Whether it meets the limits on reliability.</summary>
    public required bool Feasible { get; init; }

    /// <summary>Its sizes, tilts and set points.</summary>
    public required Design Design { get; init; }

    /// <summary>Paid at the start.</summary>
    public double Capital { get; init; }

    /// <summary>See <see cref="Cost.OpexPerYear"/>.</summary>
    public double OpexPerYear { get; init; }

    /// <summary>Its net present cost, with the project's cost items.</summary>
    public double Npc { get; init; }

    /// <summary>Its cost of energy.</summary>
    public double? Lcoe { get; init; }

    /// <summary>Its unmet energy as a share of the demand.</summary>
    public double Lpsp { get; init; }

    /// <summary>The fuel that it burns in a mean year.</summary>
    public double FuelLiters { get; init; }

    /// <summary>The CO₂ that it emits in a mean year.</summary>
    public double Co2Kg { get; init; }

    /// <summary>Its design by the keys of the whole project; null in a result read back from JSON.</summary>
    internal IReadOnlyDictionary<string, double>? Sizes { get; init; }

    /// <summary>Its strategy, where it would lose that if the project kept only the plant's; otherwise null.</summary>
    internal Strategy? OwnStrategy { get; init; }

    /// <summary>All its figures; null in a result read back from JSON.</summary>
    internal Result? Whole { get; init; }
}
