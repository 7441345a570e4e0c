using Islet.Projects;

namespace Islet.Components;

/// <summary>A fuel-burning generator on the AC bus.</summary>
public sealed record Generator : Machine
{
    private static readonly ComponentKind Traits = new()
    {
        Name = "generator",
        Label = "Generator",
        Role = Role.Backup,
        SizeKey = "kw",
        SizeUnit = "kW",
        Architecture = "generator",
        Allows = Proofs.WholeYear,
        Color = "#5a4636",
        Icon = "M12 3a9 9 0 1 0 .01 0M15.5 9.5A4.2 4.2 0 1 0 16.2 12.5H12.5",
        OtherNames = ["diesel", "genset"],
    };

    [Key("Rated power.", Unit = "kW", Min = 0, Max = 1e9, IfAbsent = "searched")]
    [Allows(Proofs.Linear)]
    public Size? Kw { get; init; }

    [Key("Price of fuel.", Unit = "money/L", Min = 0, Max = 1e15)]
    [Allows(Proofs.Linear)]
    public required double FuelPrice { get; init; }

    [Key(
        "Fuel burned in a running hour per kW of rating.",
        Unit = "L/kWh", Min = 0, Max = 2, Source = "the 50 kW generator in the HOMER Pro manual")]
    [Allows(Proofs.Linear)]
    public double FuelIntercept { get; init; } = 0.033;

    [Key("Fuel burned per kWh of output.", Unit = "L/kWh", Min = 0, Max = 5, Source = "the 50 kW generator in the HOMER Pro manual")]
    [Allows(Proofs.Linear)]
    public double FuelSlope { get; init; } = 0.273;

    [Key("Least output while running, as a share of the rating.", Unit = "fraction", Min = 0, Max = 1)]
    [Allows(Proofs.Linear)]
    public double MinLoad { get; init; }

    [Key("CO₂ from a liter of fuel.", Unit = "kg/L", Min = 0, Max = 10, Source = "US EIA: 10.15 kg per gallon of diesel")]
    [Allows(Proofs.Linear)]
    public double Co2KgPerLiter { get; init; } = 2.68;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Kw;

    internal override double PerformanceAtEndOfLife => 1;

    internal override bool HasMinimumLoad => MinLoad > 0;

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant) => [];

    internal override ComponentModel ModelIn(PlantBuilder plant) => new GeneratorModel(this, plant);
}
