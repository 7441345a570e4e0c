namespace Islet.Projects;

/// <summary>Sizing over many years of weather. Each year is a separate case, and the total is their mean.</summary>
public sealed record Risk
{
    internal const int UsualDrawnYears = 30;

    [Key("Share of the years in which all limits must be met.", Unit = "fraction", Above = 0, Max = 1)]
    [Allows(Proofs.Cuts | Proofs.Boxes)]
    public double Confidence { get; init; } = 0.9;

    [Key(
        "Number of years to size over.",
        Unit = "years", Min = 1, Max = 200, IfAbsent = "every year on record; at least 30 where weather, demand or fuel price is drawn")]
    [OutsideDispatch]
    public int? Years { get; init; }

    [Key(
        "Lowest and highest factor on the demand, such as 0.9 and 1.2. Each year has one factor from this range.",
        Above = 0, Max = 100, Length = 2)]
    [OutsideDispatch]
    public IReadOnlyList<double>? DemandRange { get; init; }

    [Key(
        "Lowest and highest factor on the fuel price, such as 0.8 and 1.5. Each year has one factor from this range.",
        Min = 0, Max = 100, Length = 2)]
    [OutsideDispatch]
    public IReadOnlyList<double>? FuelPriceRange { get; init; }

    [Key("Seed of the factors that are drawn from the ranges.", Min = 0)]
    [OutsideDispatch]
    public int Seed { get; init; } = 1;

    internal bool HasRanges => (DemandRange ?? FuelPriceRange) is not null;

    /// <summary>The fewest of so many years that make up a share of them.</summary>
    internal static int YearsFor(double share, int years) => Math.Clamp((int)Math.Ceiling((share * years) - 1e-9), 1, years);

    /// <summary>How many years to draw beside a record. By default every year on record is used equally often.</summary>
    internal int YearsToDraw(int yearsOnRecord) => Years ?? (UsualDrawnYears + yearsOnRecord - 1) / yearsOnRecord * yearsOnRecord;

    internal IEnumerable<InputError> Faults() =>
        from range in new[] { (Key: "demand_range", Ends: DemandRange), (Key: "fuel_price_range", Ends: FuelPriceRange) }
        where range.Ends is [double least, double greatest] && least > greatest
        select new InputError("The lower factor must come first. Swap the two.", $"risk.{range.Key}");
}
