using Islet.Results;

namespace Islet.Reports;

/// <summary>A reliability index as the views name it, with the key that can limit it.</summary>
internal sealed record ReliabilityIndex(string Label, string Meaning, string Unit, string? LimitKey, Func<ReliabilityIndices, double> Of)
{
    public static ReliabilityIndex Lpsp { get; } =
        new("LPSP", "Loss of power supply probability: the share of the demand not served", "fraction", "max_lpsp", year => year.Lpsp);

    public static IReadOnlyList<ReliabilityIndex> All { get; } =
    [
        Lpsp,
        new("LOEE", "Loss of energy expectation: the energy not served a year", "kWh", "max_loee_kwh", year => year.LoeeKwh),
        new("LOLE", "Loss of load expectation: the hours a year with unmet load", "h", "max_lole_hours", year => year.LoleHours),
        new("ELF", "Equivalent loss factor: the mean unmet share of each step's demand", "fraction", "max_elf", year => year.Elf),
        new("Capacity shortage", "Demand and reserve not covered", "fraction", "max_capacity_shortage", year => year.CapacityShortage),
        new("Interruptions", "Spells of unmet load a year", "", null, year => year.Interruptions),
        new("Longest interruption", "The longest of those spells", "h", null, year => year.LongestInterruptionHours),
    ];

    /// <summary>The half-width of a 95% confidence interval, in standard errors.</summary>
    public const double Confidence95 = 1.96;

    /// <summary>A chart shows a fraction as a percentage.</summary>
    public double ChartScale => Names.Scaled(1, Unit);

    public string AxisLabel => Names.WithUnit(Label, Unit);

    /// <summary>Without an operating reserve the capacity shortage only repeats the LPSP.</summary>
    public static IEnumerable<ReliabilityIndex> In(Result result) =>
        All.Where(index => index.LimitKey != "max_capacity_shortage" || result.Project?.Dispatch.HasReserve != false
            || index.LimitIn(result) is not null);

    public double? LimitIn(Result result) => result.Limits.FirstOrDefault(limit => limit.Key == LimitKey)?.Limit;

    /// <summary>Null except under Monte Carlo.</summary>
    public double? MarginOf(ReliabilityIndices indices) => indices.StandardError is { } error ? Confidence95 * Of(error) : null;
}
