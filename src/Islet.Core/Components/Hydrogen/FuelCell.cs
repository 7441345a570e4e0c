using Islet.Projects;

namespace Islet.Components;

/// <summary>Turns hydrogen into power.</summary>
public sealed record FuelCell : Machine
{
    private static readonly ComponentKind Traits = new()
    {
        Name = "fuel_cell",
        Label = "Fuel cell",
        Role = Role.Discharger,
        SizeKey = "kw",
        SizeUnit = "kW",
        Architecture = "hydrogen",
        Allows = Proofs.LinearAndBoxes,
        FormsGrid = true,
        Color = "#f18bbb",
        Icon = "M4 4v16M20 4v16M4 6h16M4 18h16M13 8.5 10 12h4l-3 3.5",
        Needs = [("tank", "hydrogen_price")],
        Typical =
        [
            .. TypicalFigure.From(TypicalFigure.TechnologyData, ("capital_cost", 1470), ("om_cost", 74), ("life_years", 10)),
            // 50% of the lower heating value, on the tank's default of the higher one.
            .. TypicalFigure.From(TypicalFigure.TechnologyData, ("efficiency", 0.42)),
            .. TypicalFigure.From(TypicalFigure.Assumed, ("life_hours", 20_000)),
        ],
    };

    [Key("Power given out.", Unit = "kW", Min = 0, Max = 1e9, IfAbsent = "searched")]
    [Allows(Proofs.LinearAndBoxes)]
    public Size? Kw { get; init; }

    [Key("Power made per kWh of hydrogen.", Unit = "fraction", Above = 0, Max = 1, Source = "Rezaei and Ghanbari 2018, Table 1")]
    [Allows(Proofs.LinearAndBoxes)]
    public double Efficiency { get; init; } = 0.5;

    [Key("Power for its own pumps and fans, as a share of the power given out.", Unit = "fraction", Min = 0, Max = 1)]
    [Allows(Proofs.LinearAndBoxes)]
    public double AuxiliaryShare { get; init; }

    [Key("Price of hydrogen, bought when the tank has run out.", Unit = "money/kg", Min = 0, Max = 1e15, IfAbsent = "none is bought")]
    [Allows(Proofs.WholeYear, Brings = "bought hydrogen")]
    public double? HydrogenPrice { get; init; }

    [Key(
        "Efficiency at the end of its life, as a share of new. With any loss, every project year is simulated.",
        Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.None)]
    public double EndOfLifePerformance { get; init; } = 1;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Kw;

    internal override double PerformanceAtEndOfLife => EndOfLifePerformance;

    internal override bool CostsByUse => base.CostsByUse || HydrogenPrice is not null;

    internal override (double Price, string Unit)? FuelBought => HydrogenPrice is double price ? (price, "kg") : null;

    internal override bool GivesPower => HydrogenPrice is not null;

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant)
    {
        string chain = plant.OfType<Electrolyzer>().Any() ? "a [tank]" : "a [tank] and an [electrolyzer]";
        return GivesPower || plant.OfType<Tank>().Any()
            ? []
            : [new($"The fuel cell has no hydrogen. Add {chain}, or set hydrogen_price to buy it.", id)];
    }

    internal override ComponentModel ModelIn(PlantBuilder plant) => new FuelCellModel(this, plant);
}
