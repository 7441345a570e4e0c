using System.Text.Json.Serialization;

namespace Islet.Results;

/// <summary>One flow of energy in a plant. At the bus, what enters equals what leaves.</summary>
public sealed record LedgerEntry
{
    /// <summary>The field of <see cref="EnergyFlows"/> that it counts toward, as JSON names it: <c>battery_charge</c>.</summary>
    public required string Name { get; init; }

    /// <summary>A name for people. It may hold the user's own text.</summary>
    public required string Label { get; init; }

    /// <summary>The <see cref="ComponentResult.Id"/> that it belongs to; null for the load and for excess energy.</summary>
    public string? Component { get; init; }

    /// <summary><c>electricity</c> or <c>hydrogen</c>.</summary>
    public required string Carrier { get; init; }

    /// <summary>A component's id, <c>bus</c>, <c>supplier</c>, or <c>unmet</c> for demand that nothing serves.</summary>
    public required string From { get; init; }

    /// <summary>A component's id, <c>bus</c>, <c>load</c>, <c>own_use</c>, <c>losses</c> or <c>excess</c>.</summary>
    public required string To { get; init; }

    /// <summary>The energy in a mean year.</summary>
    public required double Kwh { get; init; }

    /// <summary>For hydrogen, its mass.</summary>
    public double? Kg { get; init; }

    /// <summary>
    /// The power in each step of the year in <see cref="Result.TimeSeries"/>. Null for hydrogen, for what the load and the plant itself
    /// are served, and in a result read back from JSON.
    /// </summary>
    [JsonIgnore]
    public IReadOnlyList<double>? Kw { get; init; }
}

/// <summary>The ends of a flow that are not components.</summary>
internal static class Nodes
{
    public const string Bus = "bus";
    public const string Supplier = "supplier";
    public const string Unmet = "unmet";
    public const string Load = "load";
    public const string OwnUse = "own_use";
    public const string Losses = "losses";
    public const string Excess = "excess";
}

internal static class Carriers
{
    public const string Electricity = "electricity";
    public const string Hydrogen = "hydrogen";
}

internal static class LedgerSums
{
    /// <summary>The energy of the entries with one name.</summary>
    public static double KwhOf(this IEnumerable<LedgerEntry> ledger, string name) =>
        ledger.Where(entry => entry.Name == name).Sum(entry => entry.Kwh);

    /// <summary>The energy that leaves a component or another node.</summary>
    public static double KwhFrom(this IEnumerable<LedgerEntry> ledger, string node) =>
        ledger.Where(entry => entry.From == node).Sum(entry => entry.Kwh);
}
