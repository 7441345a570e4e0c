using Islet.Projects;

namespace Islet.Components;

/// <summary>A battery on the DC bus.</summary>
public sealed record Battery : Component
{
    private static readonly ComponentKind Traits = new()
    {
        Name = "battery",
        Label = "Battery",
        Role = Role.Storage,
        SizeKey = "kwh",
        SizeUnit = "kWh",
        Piece = "pack",
        Architecture = "battery",
        Allows = Proofs.LinearAndBoxes,
        FormsGrid = true,
        Color = "#37a96b",
        Icon = "M3 7h16v10H3zM21.5 10.5v3M6.5 10v4M10 10v4M13.5 10v4",
        OtherNames = ["storage"],
        Typical =
        [
            .. TypicalFigure.From(TypicalFigure.Offgridplanner, ("capital_cost", 314), ("om_cost", 24), ("life_years", 7)),
            .. TypicalFigure.From(TypicalFigure.Offgridplanner, ("charge_efficiency", 0.98), ("discharge_efficiency", 0.98)),
            .. TypicalFigure.From(TypicalFigure.Assumed, ("life_cycles", 3000), ("min_level", 0.2)),
        ],
    };

    [Key("Nominal capacity, with the part below the minimum state of charge.", Unit = "kWh", Min = 0, Max = 1e9, IfAbsent = "searched")]
    [Allows(Proofs.LinearAndBoxes)]
    public Size? Kwh { get; init; }

    [Key("Share of the charge that is stored.", Unit = "fraction", Above = 0, Max = 1, Source = "Microgrids.py: 5% lost each way")]
    [Allows(Proofs.LinearAndBoxes)]
    public double ChargeEfficiency { get; init; } = 0.95;

    [Key(
        "Share of the energy withdrawn that is given out.",
        Unit = "fraction", Above = 0, Max = 1, Source = "Microgrids.py: 5% lost each way")]
    [Allows(Proofs.LinearAndBoxes)]
    public double DischargeEfficiency { get; init; } = 0.95;

    [Key("The battery is never discharged below this. 20% leaves a depth of discharge of 80%.", Unit = "fraction", Min = 0, Below = 1)]
    [Allows(Proofs.LinearAndBoxes)]
    public double MinLevel { get; init; }

    [Key(
        "How full it is on 1 January. Left out, the year starts as it ends.",
        Unit = "fraction", Min = 0, Max = 1, IfAbsent = "the periodic level")]
    [Allows(Proofs.LinearAndBoxes)]
    public double? InitialLevel { get; init; }

    [Key("Greatest charging power per kWh of capacity.", Unit = "1/h", Above = 0, Max = 100, Source = "Microgrids.py")]
    [Allows(Proofs.LinearAndBoxes)]
    public double MaxChargeRate { get; init; } = 1;

    [Key("Greatest discharging power per kWh of capacity.", Unit = "1/h", Above = 0, Max = 100, Source = "Microgrids.py")]
    [Allows(Proofs.LinearAndBoxes)]
    public double MaxDischargeRate { get; init; } = 1;

    [Key("Share of the energy above min_level that is lost in a day.", Unit = "fraction", Min = 0, Below = 1)]
    [Allows(Proofs.LinearAndBoxes)]
    public double SelfDischargePerDay { get; init; }

    [Key("The kinetic model, for lead-acid cells. Without it, only the two rates limit the power.")]
    public KineticBattery? Kinetic { get; init; }

    [Key("Full cycles until it is replaced. With life_years too, the life that ends first counts.", Unit = "cycles", Min = 10, Max = 1e7)]
    [Allows(Proofs.LinearAndBoxes)]
    public double? LifeCycles { get; init; }

    [Key(
        "Capacity at the end of its life, as a share of new. With any loss, every project year is simulated.",
        Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.None)]
    public double EndOfLifePerformance { get; init; } = 1;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Kwh;

    internal override double? GivenStart => InitialLevel;

    internal override double PerformanceAtEndOfLife => EndOfLifePerformance;

    internal override (string Key, double? Life)? LifeByUse => ("life_cycles", LifeCycles);

    // The order of dispatch is settled before any size is, so a table counts at its largest row.
    internal override double WearCostPerKwh =>
        Price.OfReplacingAUnit(this, PriceTable?[^1].Size ?? 0) / (LifeCycles * DischargeEfficiency) ?? 0;

    internal override double WearingUse(in Use use) => use.Cycles;

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant) =>
        StoreRules.CheckLevels(id, MinLevel, InitialLevel);

    internal override ComponentModel ModelIn(PlantBuilder plant) => new BatteryModel(this, plant);
}
