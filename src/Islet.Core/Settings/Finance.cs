namespace Islet.Projects;

/// <summary>
/// The business case: what the plant is compared with, what it earns, and how it is paid for. It does not change the design.
/// </summary>
[OutsideDispatch]
public sealed record Finance : IHasIdleKeys
{
    [Key("The baseline has only these components, such as a generator. The same search sizes it.", IfAbsent = "no comparison")]
    public IReadOnlyList<string>? Baseline { get; init; }

    [Key("Sizes that the baseline has instead of the project's, such as those of an existing plant.")]
    public IReadOnlyDictionary<string, double>? BaselineSizes { get; init; }

    [Key("The dispatch strategy that the baseline has instead of the project's.", IfAbsent = "the project's")]
    public Strategy? BaselineStrategy { get; init; }

    [Key("Price of a kWh served, constant in today's money.", Unit = "money/kWh", Min = 0, Max = 1e15, IfAbsent = "the break-even tariff")]
    public double? Tariff { get; init; }

    [Key("Share of the energy served that is paid for, after network losses and unpaid bills.", Unit = "fraction", Above = 0, Max = 1)]
    public double CollectedShare { get; init; } = 1;

    [Key("How many customers pay the connection fee.", Min = 0, Max = 1e9, IfAbsent = "all customers but street lights")]
    public int? Connections { get; init; }

    [Key("Paid once by each customer, at the start.", Unit = "money", Min = 0, Max = 1e15)]
    public double ConnectionFee { get; init; }

    [Key("An amount that is received at the start and not repaid.", Unit = "money", Min = 0, Max = 1e15)]
    public double Grant { get; init; }

    [Key("A grant as a share of the initial capital. It adds to the fixed grant.", Unit = "fraction", Min = 0, Max = 1)]
    public double GrantShare { get; init; }

    [Key("The loan, as a share of the initial capital that remains after grant and connection fees.", Unit = "fraction", Min = 0, Max = 1)]
    public double LoanShare { get; init; }

    [Key("Interest on the loan. It is nominal if economics.inflation_rate is given, and real if not.",
        Unit = "fraction", Min = 0, Below = 1)]
    public double? LoanRate { get; init; }

    [Key("Time until the loan is repaid, in equal yearly payments.", Unit = "years", Min = 1, Max = 100)]
    public int? LoanYears { get; init; }

    [Key("The first years of the loan, in which only interest is paid.", Unit = "years", Min = 0, Max = 99)]
    public int LoanGraceYears { get; init; }

    [Key("Tax on profit. Losses are carried forward.", Unit = "fraction", Min = 0, Below = 1)]
    public double TaxRate { get; init; }

    [Key("Period of straight-line depreciation, for tax.", Unit = "years", Min = 1, Max = 100, IfAbsent = "the project's life")]
    public int? DepreciationYears { get; init; }

    [Key("The prices of a line from the main grid, to find the distance at which it would cost the same.")]
    public GridExtension? GridExtension { get; init; }

    bool IHasIdleKeys.Uses(string key) => key switch
    {
        "baseline_strategy" => BaselineStrategy is not null,
        "loan_grace_years" => LoanShare > 0,
        "connections" => ConnectionFee > 0 || Connections is not null,
        "depreciation_years" => TaxRate > 0,
        _ => true,
    };
}
