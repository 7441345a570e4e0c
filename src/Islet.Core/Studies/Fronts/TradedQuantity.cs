using Islet.Projects;
using Islet.Results;

namespace Islet.Studies;

/// <summary>The second axis of a front.</summary>
/// <param name="Limit">Its key under <c>[limits]</c>.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="IsReliability">Whether it is a share of lost load, rather than kilograms of CO₂.</param>
/// <param name="ValueIn">Its value in a design's worst year.</param>
internal sealed record TradedQuantity(string Limit, string Label, bool IsReliability, Func<Result, double> ValueIn)
{
    private static readonly string[] ReliabilityLimits =
        ["limits.max_lpsp", "limits.max_elf", "limits.max_loee_kwh", "limits.max_lole_hours", "limits.max_capacity_shortage"];

    public string Key => $"limits.{Limit}";

    public string Unit => IsReliability ? "fraction" : "kg";

    public static TradedQuantity Of(TradeOff against) => against switch
    {
        TradeOff.Lpsp => new("max_lpsp", "LPSP", true, result => result.Reliability.Lpsp),
        TradeOff.Elf => new("max_elf", "ELF", true, result => result.Reliability.Elf),
        TradeOff.Co2 => new("max_co2_kg", "CO₂", false, result => result.Years.Max(year => year.Operation.Co2Kg)),
        _ => throw new ArgumentOutOfRangeException(nameof(against)),
    };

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
}
