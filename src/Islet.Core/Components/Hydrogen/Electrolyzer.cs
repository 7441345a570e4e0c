using Islet.Projects;

namespace Islet.Components;

/// <summary>Turns surplus power into hydrogen.</summary>
public sealed record Electrolyzer : Machine
{
    private static readonly ComponentKind Traits = new()
    {
        Name = "electrolyzer",
        Label = "Electrolyzer",
        Role = Role.Charger,
        SizeKey = "kw",
        SizeUnit = "kW",
        Architecture = "hydrogen",
        Allows = Proofs.LinearAndBoxes,
        Color = "#a279ed",
        Icon = "M4 8v12h16V8M8 3v13M16 3v13M4 11h16M12 14v.1M12 17v.1",
        Needs = [("tank", null)],
        Typical =
        [
            .. TypicalFigure.From(TypicalFigure.TechnologyData, ("capital_cost", 2090), ("om_cost", 84), ("life_years", 25)),
            // 58.7% of the lower heating value, on the tank's default of the higher one.
            .. TypicalFigure.From(TypicalFigure.TechnologyData, ("efficiency", 0.69)),
        ],
    };

    [Key("Power taken in.", Unit = "kW", Min = 0, Max = 1e9, IfAbsent = "searched")]
    [Allows(Proofs.LinearAndBoxes)]
    public Size? Kw { get; init; }

    [Key("Hydrogen energy made per kWh taken in.", Unit = "fraction", Above = 0, Max = 1, Source = "Rezaei and Ghanbari 2018, Table 1")]
    [Allows(Proofs.LinearAndBoxes)]
    public double Efficiency { get; init; } = 0.75;

    [Key("Electricity to compress the hydrogen.", Unit = "kWh/kg", Min = 0, Max = 50)]
    [Allows(Proofs.LinearAndBoxes)]
    public double CompressorKwhPerKg { get; init; }

    [Key(
        "Efficiency at the end of its life, as a share of new. With any loss, every project year is simulated.",
        Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.None)]
    public double EndOfLifePerformance { get; init; } = 1;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Kw;

    internal override double PerformanceAtEndOfLife => EndOfLifePerformance;

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant) =>
        plant.OfType<Tank>().Any() ? [] : [new("Nothing stores the electrolyzer's hydrogen. Add a [tank], or remove [electrolyzer].", id)];

    internal override ComponentModel ModelIn(PlantBuilder plant) => new ElectrolyzerModel(this, plant);
}
