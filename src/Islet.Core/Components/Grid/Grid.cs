using System.Diagnostics.CodeAnalysis;
using Islet.Projects;

namespace Islet.Components;

/// <summary>
/// A connection to a utility's grid, on the AC bus. Its capital cost is that of connecting, and its bill counts as O&amp;M.
/// </summary>
public sealed record Grid : Component, IHasIdleKeys
{
    internal const double UsualBlackoutHours = 4;

    private static readonly ComponentKind Traits = new()
    {
        Name = "grid",
        Label = "Grid",
        Role = Role.Utility,
        SizeKey = "connected",
        SizeUnit = "connection",
        Architecture = "grid",
        Allows = Proofs.Boxes,
        FormsGrid = true,
        Color = "#742858",
        Icon = "M8 21l4-18 4 18M6 7h12M4.5 11h15M9.2 15.5 16 21M14.8 15.5 8 21",
        OtherNames = ["utility", "mains"],
        Typical = [.. TypicalFigure.From(TypicalFigure.Assumed, ("price", 0.15))],
    };

    /// <summary>A connection that is there already, and so costs nothing to make.</summary>
    [SetsRequiredMembers]
    public Grid()
    {
    }

    [Key("1 if the site is connected, 0 if not. With [0, 1], the search decides.", Min = 0, Max = 1, Whole = true)]
    [Allows(Proofs.Boxes)]
    public Size Connected { get; init; } = Connection;

    [Key("What an imported kWh costs, at any time.", Unit = "money/kWh", Min = 0, Max = 1e15)]
    [Allows(Proofs.Boxes)]
    public double? Price { get; init; }

    [Key("Price of a kWh in each hour of the day, from midnight, instead of price.", Unit = "money/kWh", Min = 0, Max = 1e15, Length = 24)]
    [Allows(Proofs.Boxes)]
    public IReadOnlyList<double>? PriceByHour { get; init; }

    [Key("The same for Saturday and Sunday.", Unit = "money/kWh", Min = 0, Max = 1e15, Length = 24, IfAbsent = "as on weekdays")]
    [Allows(Proofs.Boxes)]
    public IReadOnlyList<double>? WeekendPriceByHour { get; init; }

    [Key("Multiplies those prices in each month, from January.", Min = 0, Max = 1000, Length = 12)]
    [Allows(Proofs.Boxes)]
    public IReadOnlyList<double>? MonthlyPriceFactors { get; init; }

    [Key("A file with the price of a kWh in each step, instead of price. Its unit is /kWh, cents/kWh or /MWh.")]
    public SeriesFile? PriceSeries { get; init; }

    [Key("A tariff of the OpenEI Utility Rate Database in JSON, instead of price, demand_price and fixed_charge.", IsPath = true)]
    [Allows(Proofs.Boxes)]
    public string? TariffFile { get; init; }

    [Key("Price of each month's highest import.", Unit = "money/kW/month", Min = 0, Max = 1e15)]
    [Allows(Proofs.Boxes)]
    public double DemandPrice { get; init; }

    [Key("Charged every month, whatever is used.", Unit = "money/month", Min = 0, Max = 1e15)]
    [Allows(Proofs.Boxes)]
    public double FixedCharge { get; init; }

    [Key("The most that can be imported.", Unit = "kW", Above = 0, Max = 1e9, IfAbsent = "no limit")]
    [Allows(Proofs.Boxes)]
    public double? ImportLimitKw { get; init; }

    [Key("The most that can be exported. Only power that would otherwise be excess is sold.", Unit = "kW", Min = 0, Max = 1e9)]
    [Allows(Proofs.None, Brings = "exports to the grid")]
    public double ExportLimitKw { get; init; }

    [Key("What an exported kWh earns.", Unit = "money/kWh", Min = 0, Max = 1e15, IfAbsent = "as the tariff_file says, or 0")]
    [Allows(Proofs.Boxes)]
    public double? ExportPrice { get; init; }

    [Key("CO₂ from an imported kWh. Exports earn no credit.", Unit = "kg/kWh", Min = 0, Max = 10)]
    [Allows(Proofs.Boxes)]
    public double Co2KgPerKwh { get; init; }

    [Key(
        "The year whose weekdays the tariff and the loads follow.",
        Min = 1900, Max = 2200, IfAbsent = "those of a dated load or price file, or a year that starts on a Monday")]
    [OutsideDispatch]
    public int? CalendarYear { get; init; }

    [Key("Chance that it is up in each hour of the day, from midnight.", Unit = "fraction", Min = 0, Max = 1, Length = 24)]
    [Allows(Proofs.Boxes)]
    public IReadOnlyList<double>? AvailabilityByHour { get; init; }

    [Key("Blackouts a year, at any time of day, instead of availability_by_hour.", Unit = "1/year", Min = 0, Max = 10_000)]
    [Allows(Proofs.Boxes)]
    public double? BlackoutsPerYear { get; init; }

    [Key("Each random blackout has its own length, drawn around this.", Unit = "h", Min = 0.05, Max = 2000, IfAbsent = "4, an assumption")]
    [Allows(Proofs.Boxes)]
    public double? BlackoutHours { get; init; }

    [Key("A file with 1 in each step in which it was up and 0 in a blackout, instead of random blackouts.")]
    public SeriesFile? AvailabilitySeries { get; init; }

    [Key("Picks one of the possible years of blackouts.", Min = 0)]
    [OutsideDispatch]
    public int Seed { get; init; } = 1;

    [Key(
        "The battery's state of charge that is held back for blackouts. The grid charges the battery up to it.",
        Unit = "fraction", Min = 0, Max = 1, IfAbsent = "searched if there are blackouts or an import limit")]
    [Allows(Proofs.Boxes)]
    public Size? BackupLevel { get; init; }

    [Key(
        "Peak shaving: the battery covers imports above this power, and charges from the grid below it.",
        Unit = "kW", Min = 0, Max = 1e9, IfAbsent = "no peak shaving")]
    [Allows(Proofs.None, Brings = "peak shaving")]
    public Size? ShaveAboveKw { get; init; }

    internal bool HasRandomBlackouts =>
        Availability < 1 || BlackoutsPerYear > 0 || AvailabilityByHour?.Any(chance => chance is > 0 and < 1) == true;

    internal bool HasBlackouts => HasRandomBlackouts || AvailabilitySeries is not null || AvailabilityByHour?.Contains(0) == true;

    internal override ComponentKind Kind => Traits;

    internal override Size? DeclaredSize => Connected;

    internal override double PerformanceAtEndOfLife => 1;

    internal override (string Key, double? Life)? LifeByUse => null;

    internal override bool CostsByUse => true;

    internal override bool IsOwned => false;

    private static Size Connection { get; } = 1;

    bool IHasIdleKeys.Uses(string key) => key switch
    {
        "weekend_price_by_hour" => WeekendPriceByHour is not null,
        "demand_price" or "fixed_charge" => TariffFile is null,
        "export_price" => ExportLimitKw > 0,
        "blackout_hours" or "seed" => HasRandomBlackouts,
        "availability" => Availability < 1,
        "replacement_cost" => LifeYears is not null,
        _ => true,
    };

    internal override IEnumerable<InputError> Faults(string id, IReadOnlyList<Component> plant) => GridRules.Faults(this, id);

    internal override IEnumerable<string> Warnings(string id, int stepMinutes) => GridRules.Warnings(this, id);

    internal override ComponentModel ModelIn(PlantBuilder plant) => new GridModel(this, plant);

    // Its size is 1 or 0, so the bill is per unit of size.
    internal override double OmCostIn(in Use use) => OmCost + use.Bill;
}
