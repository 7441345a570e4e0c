using System.Text.Json.Serialization;
using Islet.Projects;

namespace Islet.Results;

/// <summary>One design with all its figures. Every view and file is made from this, so no two can disagree.</summary>
public sealed record Result
{
    /// <summary>Version of the result format.</summary>
    public int Format { get; init; } = 1;

    /// <summary>The version of Islet that computed it.</summary>
    public required string Version { get; init; }

    /// <summary>The project's title.</summary>
    public string? Name { get; init; }

    /// <summary>The label of every amount of money.</summary>
    public required string Currency { get; init; }

    /// <summary>Whether every limit is met.</summary>
    public required bool Feasible { get; init; }

    /// <summary>Sizes, tilts and set points, by the project's own keys.</summary>
    public required Design Design { get; init; }

    /// <summary>The dispatch strategy that it runs by, as the project file names it; null in a stored result that lacks it.</summary>
    public string? Strategy { get; init; }

    /// <summary>Where the project lists several strategies, what each came to. Otherwise none.</summary>
    public IReadOnlyList<StrategyResult> Strategies { get => field ?? []; init; }

    /// <summary>Present values over the project's life.</summary>
    public required Cost Cost { get; init; }

    /// <summary>What <see cref="Cost"/> includes and leaves out, in sentences; null in a stored result that lacks it.</summary>
    public string? CostIncludes { get; init; }

    /// <summary>The business case; null where the project has no <c>[finance]</c>.</summary>
    public FinanceResult? Finance { get; init; }

    /// <summary>Each index in the year in which it is worst.</summary>
    public required ReliabilityIndices Reliability { get; init; }

    /// <summary>Energy in a mean year.</summary>
    public required EnergyFlows EnergyKwh { get; init; }

    /// <summary>Every flow of energy, component by component. <see cref="EnergyKwh"/> holds its sums.</summary>
    public IReadOnlyList<LedgerEntry> Ledger { get => field ?? LedgerFields.LedgerOf(this); init; }

    /// <summary>Fuel, emissions and shares in a mean year.</summary>
    public required Operation Operation { get; init; }

    /// <summary>The fuel burned in each month of a mean year; null for a plant that has nothing to burn it in.</summary>
    public IReadOnlyList<double>? MonthlyFuelLiters { get; init; }

    /// <summary>The grid's bills and blackouts; null for a project without one.</summary>
    public GridResult? Grid { get; init; }

    /// <summary>Each load, where there are several, or one that is deferrable or has its own limit. Otherwise none.</summary>
    public IReadOnlyList<LoadResult> Loads { get => field ?? []; init; }

    /// <summary>Each limit that the project sets.</summary>
    public required IReadOnlyList<LimitCheck> Limits { get; init; }

    /// <summary>For a search that found no feasible design: what stands in the way, in sentences.</summary>
    public required IReadOnlyList<string> Obstacles { get; init; }

    /// <summary>Every component of the project, also those sized to 0.</summary>
    public required IReadOnlyList<ComponentResult> Components { get; init; }

    /// <summary>Each <c>[[cost]]</c> item of the project. Its kind is <c>cost</c>, and its size is its quantity.</summary>
    public IReadOnlyList<ComponentResult> CostItems { get => field ?? []; init; }

    /// <summary>What is bought at the start. The prices sum to <see cref="Cost.Capital"/>.</summary>
    public IReadOnlyList<BillLine> BillOfMaterials { get => field ?? []; init; }

    /// <summary>Where there are several ways to choose among products, what each came to. Otherwise none.</summary>
    public IReadOnlyList<ProductChoiceResult> ProductChoices { get => field ?? []; init; }

    /// <summary>Every payment, in time order. The present values sum to <see cref="Cost.Npc"/>.</summary>
    public required IReadOnlyList<Payment> CashFlow { get; init; }

    /// <summary>Each project year under aging; otherwise the one year that stands for all.</summary>
    public required IReadOnlyList<YearResult> Years { get; init; }

    /// <summary>How the design does in each of many years of weather; null for a project without <c>[risk]</c>.</summary>
    public RiskResult? Risk { get; init; }

    /// <summary>Without <c>[risk]</c>: which weather the result holds for, and how to do better.</summary>
    public string? WeatherNote { get; init; }

    /// <summary>How the design was found; null where it was given.</summary>
    public SearchSummary? Search { get; init; }

    /// <summary>What was assumed or repaired, and what deserves a second look.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The files that were read.</summary>
    public required IReadOnlyList<InputFile> Inputs { get; init; }

    /// <summary>The year with the most lost load, step by step; null in a result read back from JSON.</summary>
    [JsonIgnore]
    public TimeSeries? TimeSeries { get; init; }

    /// <summary>The project as it was given, with the strategy and products chosen; null in a result read back from JSON.</summary>
    [JsonIgnore]
    public Project? Project { get; init; }

    /// <summary>The components and the cost items: all that has payments.</summary>
    internal IReadOnlyList<ComponentResult> Accounts => [.. Components, .. CostItems];

    /// <summary>The years in which the limits must hold. Under weather risk they are those of the required cases, not means.</summary>
    internal IReadOnlyList<YearResult> LimitedYears { get => field ?? Years; init; }

    /// <summary>The site's weather, for the report; null where there is none.</summary>
    internal Resources.WeatherRecord? Weather { get; init; }

    /// <summary>Under weather risk, the result of each case, until the business case has been worked out from them.</summary>
    internal IReadOnlyList<Result>? Cases { get; init; }

    /// <summary>The picture that <c>report.logo</c> names.</summary>
    internal Picture? Logo { get; init; }

    /// <summary>How close to the optimum a design is that was found elsewhere, such as in a study.</summary>
    internal string? FoundElsewhere { get; init; }

    /// <summary>How close to the optimum the design is, in a sentence.</summary>
    internal string Optimality =>
        Search?.Statement ?? FoundElsewhere ?? "The sizes were given, not searched, so a cheaper design may exist.";
}
