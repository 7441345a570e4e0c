using Islet.Projects;
using Islet.Results;

namespace Islet.Studies;

/// <summary>The second axis of a front.</summary>
/// <param name="Limit">Its key under <c>[limits]</c>.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="IsReliability">Whether it is a share of lost load.</param>
/// <param name="ValueIn">Its value in a design's worst year.</param>
internal sealed record TradedQuantity(string Limit, string Label, bool IsReliability, Func<Result, double> ValueIn)
{
    private static readonly string[] ReliabilityLimits =
        ["limits.max_lpsp", "limits.max_elf", "limits.max_loee_kwh", "limits.max_lole_hours", "limits.max_capacity_shortage"];

    public string Key => $"limits.{Limit}";

    /// <summary>Its label within a sentence.</summary>
    public string Name => char.IsLower(Label[1]) ? Label.ToLowerInvariant() : Label;

    public string Unit { get; private init; } = "fraction";

    /// <summary>Whether its limit is a least share.</summary>
    public bool MoreIsBetter { get; private init; }

    /// <summary>A limit that every design meets, for a quantity that a search counts only while it is limited; otherwise null.</summary>
    public double? IdleLimit { get; private init; }

    public static TradedQuantity Of(TradeOff against) => against switch
    {
        TradeOff.Lpsp => new("max_lpsp", "LPSP", true, result => result.Reliability.Lpsp),
        TradeOff.Elf => new("max_elf", "ELF", true, result => result.Reliability.Elf),
        TradeOff.Co2 => new("max_co2_kg", "CO₂", false, result => Operations(result).Max(year => year.Co2Kg)) { Unit = "kg" },
        TradeOff.Excess => new("max_dumped_share", "Excess energy", false, result => Operations(result).Max(year => year.DumpedShare))
        {
            IdleLimit = 1,
        },
        TradeOff.Renewable => new(
            "min_renewable_fraction", "Renewable fraction", false, result => Operations(result).Min(year => year.RenewableFraction ?? 0))
        {
            MoreIsBetter = true,
            IdleLimit = 0,
        },
        _ => throw new ArgumentOutOfRangeException(nameof(against)),
    };

    /// <summary>How far a value lies from the ideal, which is 0 or, where more is better, 1. The same call gives the value back.</summary>
    public double FromIdeal(double value) => MoreIsBetter ? (double)(1 - (decimal)value) : value;

    /// <summary>
    /// The project without its own limit on this quantity. A price on lost load, or another limit on it, would settle the very
    /// trade-off that a reliability front is to show, so those go too unless they are to be kept.
    /// </summary>
    public Variant Freed(Project project, bool keepLimits)
    {
        Variant variant = new Variant(project).Without(Key);
        if (!IsReliability || keepLimits)
        {
            return variant;
        }

        variant = variant.Without([.. ReliabilityLimits, .. project.Loads.Select(load => $"{project.IdOf(load)}.max_lpsp")]);
        return project.Economics.LostLoadCost > 0 ? variant.With("economics.lost_load_cost", 0.0) : variant;
    }

    private static IEnumerable<Operation> Operations(Result result) => result.LimitedYears.Select(year => year.Operation);
}
