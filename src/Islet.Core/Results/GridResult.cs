namespace Islet.Results;

/// <summary>The grid's bills and blackouts in a mean year. The bill is part of <see cref="Cost.Om"/>.</summary>
public sealed record GridResult
{
    /// <summary>What is paid in a year, less the credit for exports.</summary>
    public double BillPerYear => Bill.Total;

    /// <summary>The year's bill with the plant.</summary>
    public required GridBill Bill { get; init; }

    /// <summary>The year's bill if the grid alone served the loads. It buys nothing in a blackout, so it serves less.</summary>
    public required GridBill BillBefore { get; init; }

    /// <summary>The twelve bills with the plant, from January.</summary>
    public required IReadOnlyList<GridBill> Months { get; init; }

    /// <summary>The twelve bills of the grid alone.</summary>
    public required IReadOnlyList<GridBill> MonthsBefore { get; init; }

    /// <summary>The share of the demand that the grid alone would leave unmet.</summary>
    public double LpspBefore { get; init; }

    /// <summary>The share of the time in which the grid is up.</summary>
    public double Availability { get; init; }

    /// <summary>How often it goes down.</summary>
    public double Blackouts { get; init; }

    /// <summary>The longest blackout in any of the years.</summary>
    public double LongestBlackoutHours { get; init; }
}

/// <summary>The energy and the charges of a month or a year.</summary>
public sealed record GridBill
{
    /// <summary>Bought.</summary>
    public double ImportKwh { get; init; }

    /// <summary>Sold.</summary>
    public double ExportKwh { get; init; }

    /// <summary>The highest import in a step.</summary>
    public double PeakKw { get; init; }

    /// <summary>The charge for the energy bought.</summary>
    public double Energy { get; init; }

    /// <summary>The charges for peaks.</summary>
    public double Demand { get; init; }

    /// <summary>The charge that does not depend on use.</summary>
    public double Fixed { get; init; }

    /// <summary>What raises those three to the tariff's minimum charge.</summary>
    public double Minimum { get; init; }

    /// <summary>What the energy sold earns, as a positive figure.</summary>
    public double ExportCredit { get; init; }

    /// <summary>Energy + demand + fixed + minimum − export credit.</summary>
    public double Total => Energy + Demand + Fixed + Minimum - ExportCredit;
}
