namespace Islet.Projects;

/// <summary>The demand: a file, a built-in profile, a daily profile, or customers and appliances.</summary>
public sealed record Load : SeriesFile, INamedSection
{
    /// <summary>The most loads that a project may have.</summary>
    internal const int MostLoads = 8;

    [Key("Tells several loads apart.")]
    [OutsideDispatch]
    public string? Name { get; init; }

    [Key("A built-in shape; it needs peak_kw or annual_kwh.")]
    [OutsideDispatch]
    public LoadProfile? Profile { get; init; }

    [Key("Demand in each hour of a day, from midnight.", Unit = "kW", Min = 0, Max = 1e9, Length = 24)]
    [OutsideDispatch]
    public IReadOnlyList<double>? DailyKw { get; init; }

    [Key(
        "Demand in each hour of Saturday and Sunday. Without dates in a load or a price, the year starts on a Monday.",
        Unit = "kW", Min = 0, Max = 1e9, Length = 24, IfAbsent = "daily_kw")]
    [OutsideDispatch]
    public IReadOnlyList<double>? WeekendKw { get; init; }

    [Key("Who is connected, for a site with no meter. Islet makes a year from their usual appliances.")]
    [OutsideDispatch]
    public IReadOnlyList<Customers>? Customers { get; init; }

    [Key("Appliances with their power, number and hours of use. They add to those of the customers.")]
    [OutsideDispatch]
    public IReadOnlyList<Appliance>? Appliances { get; init; }

    [Key("Multiplies the daily profile in each month.", Min = 0, Max = 100, Length = 12)]
    [OutsideDispatch]
    public IReadOnlyList<double>? MonthlyFactors { get; init; }

    [Key("Standard deviation of a random factor on each day of a profile.", Unit = "fraction", Min = 0, Max = 1)]
    [OutsideDispatch]
    public double DayNoise { get; init; }

    [Key("Standard deviation of a random factor on each hour of a profile.", Unit = "fraction", Min = 0, Max = 1)]
    [OutsideDispatch]
    public double StepNoise { get; init; }

    [Key("Chooses the noise, and the hours in which appliances are on.", Min = 0)]
    [OutsideDispatch]
    public int Seed { get; init; } = 1;

    [Key("Scales the load to this peak.", Unit = "kW", Above = 0, Max = 1e9)]
    [OutsideDispatch]
    public double? PeakKw { get; init; }

    [Key("Scales the load to this energy a year.", Unit = "kWh", Above = 0, Max = 1e13)]
    [OutsideDispatch]
    public double? AnnualKwh { get; init; }

    [Key("Multiplies the load, after any other scaling.", Above = 0, Max = 1e6)]
    [OutsideDispatch]
    public double Scale { get; init; } = 1;

    [Key("Compound growth of the load. Other than 0, every project year is simulated.", Unit = "fraction", Min = -0.5, Max = 0.5)]
    [Allows(Proofs.None)]
    public double GrowthPerYear { get; init; }

    [Key("What the plant itself draws. It adds to the demand but does not count as served.", Unit = "kW", Min = 0, Max = 1e9)]
    [OutsideDispatch]
    public double OwnConsumptionKw { get; init; }

    [Key("When power is short, loads with a lower number are served first. Equal ones share the shortfall.", Min = 1, Max = 100)]
    [Allows(Proofs.LinearAndBoxes)]
    public int Priority { get; init; } = 1;

    [Key("A limit on the share of this load's own demand that is unmet (LPSP).", Unit = "fraction", Min = 0, Max = 1)]
    [Allows(Proofs.LinearAndBoxes)]
    public double? MaxLpsp { get; init; }

    [Key("Makes it a deferrable load, such as a water pump with a tank. Its demand is then what is drawn from that tank.")]
    public Deferrable? Deferrable { get; init; }

    /// <summary>Whether it is made from customers or appliances.</summary>
    internal bool IsCounted => Customers is not null || Appliances is not null;
}
