namespace Islet.Projects;

/// <summary>The tank and the pump of a deferrable load. Surplus power fills the tank. Only an empty one makes it urgent.</summary>
public sealed record Deferrable
{
    [Key("The electricity that fills the empty tank.", Unit = "kWh", Min = 0, Max = 1e9)]
    [Allows(Proofs.None, Brings = "a deferrable load")]
    public required double StorageKwh { get; init; }

    [Key("The most power that the pump takes.", Unit = "kW", Above = 0, Max = 1e9)]
    [Allows(Proofs.None, Brings = "a deferrable load")]
    public required double MaxKw { get; init; }
}
