using Islet.Components;

namespace Islet.Projects;

/// <summary>A site, the components that may be built there, their prices and the limits to meet: one project file.</summary>
public sealed record Project
{
    private readonly Load[] _moreLoads = [];
    private readonly Generator[] _moreGenerators = [];

    [Key("Version of the file format.", Min = 1, Max = 1)]
    [OutsideDispatch]
    public int Format { get; init; } = 1;

    [Key("A title for results and reports.")]
    [OutsideDispatch]
    public string? Name { get; init; }

    [Key("Length of a time step; it must divide a day.", Unit = "min", Min = 5, Max = 1440)]
    [OutsideDispatch]
    public int StepMinutes { get; init; } = 60;

    [Key("Sun, wind and temperature.")]
    public Weather? Weather { get; init; }

    /// <summary>The load, or the first of several.</summary>
    public required Load Load { get; init; }

    [Key("The demand: one load, or several with their own priorities.", Name = "load", Required = true)]
    public IReadOnlyList<Load> Loads
    {
        get => Load is null ? [] : [Load, .. _moreLoads];
        init => (Load, _moreLoads) = (value.Count > 0 ? value[0] : null!, value.Count > 1 ? [.. value.Skip(1)] : []);
    }

    [Key("How money is counted.")]
    public Economics Economics { get; init; } = new();

    [Key("What a design must meet, in its worst year.")]
    public Limits Limits { get; init; } = new();

    [Key("Sizing over many years of weather, instead of one.")]
    public Risk? Risk { get; init; }

    [Key("How the plant is run.")]
    public Dispatch Dispatch { get; init; } = new();

    [Key("How component outages are counted.")]
    public Outages Outages { get; init; } = new();

    [Key("How the best design is searched for. Options on the command line override it.")]
    public SearchSettings Search { get; init; } = new();

    [Key("Photovoltaic arrays.")]
    public IReadOnlyList<Pv> Pv { get; init; } = [];

    [Key("Wind turbines.")]
    public IReadOnlyList<Wind> Wind { get; init; } = [];

    [Key("Run-of-river turbines.")]
    public IReadOnlyList<Hydro> Hydro { get; init; } = [];

    [Key("A battery.")]
    public Battery? Battery { get; init; }

    [Key("Turns surplus power into hydrogen.")]
    public Electrolyzer? Electrolyzer { get; init; }

    [Key("Stores hydrogen.")]
    public Tank? Tank { get; init; }

    [Key("Turns hydrogen into power.")]
    public FuelCell? FuelCell { get; init; }

    /// <summary>The generator, or the first of several. Null stands for none at all.</summary>
    public Generator? Generator { get; init => (field, _moreGenerators) = (value, value is null ? [] : _moreGenerators); }

    [Key("Fuel-burning generators.", Name = "generator")]
    public IReadOnlyList<Generator> Generators
    {
        get => Generator is null ? [] : [Generator, .. _moreGenerators];
        init => (Generator, _moreGenerators) = (value.Count > 0 ? value[0] : null, value.Count > 1 ? [.. value.Skip(1)] : []);
    }

    [Key("A connection to a utility's grid, which may be down for hours.")]
    public Grid? Grid { get; init; }

    [Key("Joins the DC and AC buses. Without it there is one lossless bus.")]
    public Converter? Converter { get; init; }

    [Key("Costs that do not depend on the sizes: network, meters, civil works, staff.", Name = "cost")]
    public IReadOnlyList<CostItem> CostItems { get; init; } = [];

    [Key("The business case: a baseline, the tariff, a grant, a loan and tax.")]
    public Finance? Finance { get; init; }

    [Key("The client, author, date and logo on the report.")]
    public ReportSettings? Report { get; init; }

    /// <summary>PV, then wind, then hydro: the order of every per-source list.</summary>
    internal IReadOnlyList<Source> Sources => [.. Pv, .. Wind, .. Hydro];

    /// <summary>The sources, then the rest: the order of every per-component list.</summary>
    internal IReadOnlyList<Component> Components =>
        [.. ((Component?[])[.. Sources, Battery, Electrolyzer, Tank, FuelCell, .. Generators, Grid, Converter]).OfType<Component>()];

    /// <summary>How many customers pay the connection fee.</summary>
    internal double Connections => Finance?.Connections
        ?? Loads.SelectMany(load => load.Customers ?? []).Sum(row => row is { Kind: not CustomerKind.StreetLight } ? row.Count : 0.0);

    /// <summary>The path to a component's keys: <c>pv</c>, or <c>pv.east</c> where there are several of its kind.</summary>
    internal string IdOf(Component component) =>
        component.GivenName is string name && Components.Count(other => other.Kind == component.Kind) > 1
            ? KeyPath.Join(component.Kind.Name, name)
            : component.Kind.Name;

    /// <summary>The path to a load's keys: <c>load</c>, or <c>load.clinic</c> where there are several.</summary>
    internal string IdOf(Load load) => _moreLoads.Length > 0 && load.Name is string name ? KeyPath.Join("load", name) : "load";

    /// <summary>The path to a cost item's keys: <c>cost</c>, or <c>cost.Network</c> where there are several.</summary>
    internal string IdOf(CostItem item) => CostItems.Count > 1 && item.Name is string name ? KeyPath.Join("cost", name) : "cost";

    internal bool Has(Role role) => Components.Any(component => component.Kind.Role == role);
}
