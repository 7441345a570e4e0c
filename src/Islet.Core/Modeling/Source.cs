using Islet.Projects;
using Islet.Resources;

namespace Islet.Components;

/// <summary>A renewable source made of identical units.</summary>
public abstract record Source : Component, INamedSection
{
    [Key("Tells two sources of one kind apart.")]
    [OutsideDispatch]
    public string? Name { get; init; }

    [Key("How many units are built.", Unit = "units", Min = 0, Max = 1e9, Whole = true, IfAbsent = "searched")]
    [Allows(Proofs.LinearAndBoxes)]
    public Size? Count { get; init; }

    [Key("The bus it feeds. Without a converter there is only one.")]
    [Allows(Proofs.LinearAndBoxes)]
    public Bus Bus { get; init; } = Bus.Dc;

    [Key("Output of one unit in kW, taken as it is instead of being modeled.")]
    public SeriesFile? Output { get; init; }

    [Key(
        "Output at the end of its life, as a share of new. With any loss, every project year is simulated.",
        Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.None)]
    public double EndOfLifePerformance { get; init; } = 1;

    internal override Size? DeclaredSize => Count;

    internal override double PerformanceAtEndOfLife => EndOfLifePerformance;

    internal override (string Key, double? Life)? LifeByUse => null;

    internal virtual Size? DeclaredTilt => null;

    /// <summary>The most that its own inverter passes: in all, and for each unit.</summary>
    internal virtual (double Kw, double KwPerUnit) OutputLimit => (double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>Whether its output is modeled from the site's weather.</summary>
    internal abstract bool NeedsWeather { get; }

    /// <summary>The share of its output that the operating reserve must cover.</summary>
    internal abstract double ReserveShareIn(Dispatch dispatch);

    /// <summary>Its modeled output. The weather is there if it needs it.</summary>
    internal abstract SourceOutput ModelOutput(string id, SiteWeather? weather, SiteInputs inputs);

    /// <summary>What is wrong with the keys that model its output.</summary>
    internal abstract IEnumerable<InputError> ModelFaults(string id);

    /// <summary>A warning if the weather is scaled in a way that would act on it, were its output not read from a file.</summary>
    internal abstract string? IdleScale(Weather weather);

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant) =>
        Output is null ? ModelFaults(id) : Output.NamesFile($"{id}.output");

    internal override ComponentModel ModelIn(PlantBuilder plant) => new SourceModel(this, plant);
}
