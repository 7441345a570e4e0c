using System.Globalization;
using Islet.Optimization.Proof;
using Islet.Results;

namespace Islet.Optimization;

/// <summary>What a bound says of the design that was found, in figures and in plain words.</summary>
internal sealed record Verdict(double? LowerBound, double? Gap, string? Method, bool ProvenInfeasible, string Statement)
{
    private const double Rounding = 1e-7;

    public bool ProvesSomething => ProvenInfeasible || LowerBound is not null;

    /// <summary>The statement, with what it covers.</summary>
    public string InWords(bool interrupted, IReadOnlyList<SizeRange> ranges) =>
        (interrupted ? "The search was stopped early. " : "") + Statement + (ProvesSomething ? Coverage.Of(ranges) : "");

    public static Verdict Of(Bound bound, double total, bool feasible)
    {
        if (!feasible)
        {
            return bound.ProvesInfeasibility
                ? new(null, null, bound.Method, true, "It is proven that no design in these ranges meets the limits.")
                : new(null, null, null, false, "No design that meets the limits was found, but it is not proven that there is none.");
        }

        if (bound.Total is not double lower || lower > total + (Rounding * Math.Max(Math.Abs(total), 1)))
        {
            string why = bound.Total is null ? bound.Note! : "the solver's figure contradicts this design, so it is withheld";
            return new(null, null, null, false, $"This is the best design found. There is no lower bound: {why}.");
        }

        lower = Math.Min(lower, total);
        double gap = total == lower ? 0 : (total - lower) / Math.Max(Math.Abs(total), double.Epsilon);
        string statement = bound.IsEnumerated
            ? "Every design in these ranges was simulated, and none that meets the limits is cheaper."
            : $"No design in these ranges that meets the limits is more than {PercentRoundedUp(gap)}% cheaper.";
        if (gap > Bound.ClosedGap && bound.Note is not null)
        {
            statement += $" The true gap may be smaller than the bound shows: {bound.Note}.";
        }

        return new(lower, Math.Min(gap, double.MaxValue), bound.Method, false, statement);
    }

    // Up, to two digits, so that the words never claim more than the figure.
    private static string PercentRoundedUp(double gap)
    {
        double percent = Math.Clamp(gap * 100, 0.001, 1e6);
        double place = Math.Pow(10, Math.Floor(Math.Log10(percent)) - 1);
        return (Math.Ceiling((percent / place) - 1e-9) * place).ToString("0.####", CultureInfo.InvariantCulture);
    }
}
