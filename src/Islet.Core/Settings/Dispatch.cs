namespace Islet.Projects;

/// <summary>How the plant is run.</summary>
public sealed record Dispatch
{
    [Key("The rule for the stores and the generator.")]
    public Strategy Strategy { get; init; } = Strategy.LoadFollowing;

    [Key("For cycle-charging: the battery level at which the generator stops.", Unit = "fraction", Min = 0, Max = 1, IfAbsent = "searched")]
    [Allows(Proofs.Linear)]
    public Size? SetPoint { get; init; }

    [Key(
        "For thresholds: the fuel cell starts when the battery is below this level.",
        Unit = "fraction", Min = 0, Max = 1, IfAbsent = "searched")]
    [Allows(Proofs.Linear)]
    public Size? FuelCellStart { get; init; }

    [Key(
        "For thresholds: the fuel cell stops when the battery reaches this level.",
        Unit = "fraction", Min = 0, Max = 1, IfAbsent = "searched")]
    [Allows(Proofs.Linear)]
    public Size? FuelCellStop { get; init; }

    [Key("Operating reserve, as a share of the demand.", Unit = "fraction", Min = 0, Max = 1)]
    [Allows(Proofs.Linear)]
    public double ReserveLoadShare { get; init; }

    [Key("Operating reserve, as a share of the PV output.", Unit = "fraction", Min = 0, Max = 1)]
    [Allows(Proofs.Linear)]
    public double ReservePvShare { get; init; }

    [Key("Operating reserve, as a share of the wind output.", Unit = "fraction", Min = 0, Max = 1)]
    [Allows(Proofs.Linear)]
    public double ReserveWindShare { get; init; }

    internal bool HasReserve => ReserveLoadShare + ReservePvShare + ReserveWindShare > 0;
}
