using Islet.Projects;

namespace Islet.Components;

/// <summary>Joins the DC and AC buses. Without one, the plant has a single lossless bus.</summary>
public sealed record Converter : Component
{
    private static readonly ComponentKind Traits = new()
    {
        Name = "converter",
        Label = "Converter",
        Role = Role.Link,
        SizeKey = "kw",
        SizeUnit = "kW",
        Architecture = null,
        Allows = Proofs.LinearAndBoxes,
        Color = "#6d8581",
        Icon = "M4 4h16v16H4zM20 4 4 20M7 8h4M7 10.5h4M12.5 16q1.25-2.5 2.5 0t2.5 0",
        OtherNames = ["inverter"],
        Typical =
        [
            .. TypicalFigure.From(TypicalFigure.Offgridplanner, ("capital_cost", 415), ("om_cost", 9), ("life_years", 25)),
            .. TypicalFigure.From(TypicalFigure.Offgridplanner, ("efficiency", 0.95)),
        ],
    };

    [Key("Rated output, in either direction.", Unit = "kW", Min = 0, Max = 1e9, IfAbsent = "searched")]
    [Allows(Proofs.LinearAndBoxes)]
    public Size? Kw { get; init; }

    [Key("Efficiency from DC to AC.", Unit = "fraction", Above = 0, Max = 1, Source = "Rezaei and Ghanbari 2018, Table 1")]
    [Allows(Proofs.LinearAndBoxes)]
    public double Efficiency { get; init; } = 0.9;

    [Key("Efficiency from AC to DC.", Unit = "fraction", Above = 0, Max = 1, IfAbsent = "efficiency")]
    [Allows(Proofs.LinearAndBoxes)]
    public double? RectifierEfficiency { get; init; }

    [Key(
        "Efficiency at the end of its life, as a share of new. With any loss, every project year is simulated.",
        Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.None)]
    public double EndOfLifePerformance { get; init; } = 1;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Kw;

    internal override double PerformanceAtEndOfLife => EndOfLifePerformance;

    internal override (string Key, double? Life)? LifeByUse => null;

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant) => [];

    internal override ComponentModel ModelIn(PlantBuilder plant) => new ConverterModel(this, plant);
}
