using Islet.Projects;

namespace Islet.Components;

/// <summary>A hydrogen tank.</summary>
public sealed record Tank : Component
{
    private static readonly ComponentKind Traits = new()
    {
        Name = "tank",
        Label = "Hydrogen tank",
        Role = Role.Reservoir,
        SizeKey = "kg",
        SizeUnit = "kg",
        Piece = "tank",
        Architecture = "hydrogen",
        Allows = Proofs.LinearAndBoxes,
        Color = "#442572",
        Icon = "M7 21V10a5 5 0 0 1 10 0v11zM12 5V2.5M10 2.5h4M7 12h10",
        Needs = [("electrolyzer", "initial_level"), ("fuel_cell", null)],
        Typical = [.. TypicalFigure.From(TypicalFigure.TechnologyData, ("capital_cost", 520), ("om_cost", 10), ("life_years", 20))],
    };

    [Key("The hydrogen that it holds when full.", Unit = "kg", Min = 0, Max = 1e9, IfAbsent = "searched")]
    [Allows(Proofs.LinearAndBoxes)]
    public Size? Kg { get; init; }

    [Key(
        "Share of the hydrogen withdrawn that reaches the fuel cell.",
        Unit = "fraction", Above = 0, Max = 1, Source = "Rezaei and Ghanbari 2018, Table 1")]
    [Allows(Proofs.LinearAndBoxes)]
    public double Efficiency { get; init; } = 0.95;

    [Key("Share of the hydrogen that stays in the tank, to keep its pressure.", Unit = "fraction", Min = 0, Below = 1)]
    [Allows(Proofs.LinearAndBoxes)]
    public double MinLevel { get; init; }

    [Key(
        "How full it is on 1 January. Left out, the year starts as it ends.",
        Unit = "fraction", Min = 0, Max = 1, IfAbsent = "the periodic level")]
    [Allows(Proofs.LinearAndBoxes)]
    public double? InitialLevel { get; init; }

    [Key("Energy in a kilogram of hydrogen.", Unit = "kWh/kg", Min = 30, Max = 45, Source = "the higher heating value")]
    [Allows(Proofs.LinearAndBoxes)]
    public double KwhPerKg { get; init; } = HigherHeatingValueKwhPerKg;

    [Key(
        "Capacity at the end of its life, as a share of new. With any loss, every project year is simulated.",
        Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.None)]
    public double EndOfLifePerformance { get; init; } = 1;

    internal const double HigherHeatingValueKwhPerKg = 39.4;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Kg;

    internal override double? GivenStart => InitialLevel;

    internal override double PerformanceAtEndOfLife => EndOfLifePerformance;

    internal override (string Key, double? Life)? LifeByUse => null;

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant)
    {
        List<InputError> errors = [];
        if (InitialLevel is null && !plant.OfType<Electrolyzer>().Any())
        {
            errors.Add(new("Nothing fills the tank. Add an [electrolyzer], set initial_level, or remove [tank].", id));
        }

        if (!plant.OfType<FuelCell>().Any())
        {
            errors.Add(new("Nothing uses the tank's hydrogen. Add a [fuel_cell], or remove the hydrogen sections.", id));
        }

        return [.. errors, .. StoreRules.CheckLevels(id, MinLevel, InitialLevel)];
    }

    internal override ComponentModel ModelIn(PlantBuilder plant) => new TankModel(this, plant);
}
