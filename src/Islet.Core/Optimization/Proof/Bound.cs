namespace Islet.Optimization.Proof;

/// <summary>What is proven about the least total in the ranges.</summary>
/// <param name="Total">No feasible design costs less; infinite where there is none; null where nothing is proven.</param>
/// <param name="Method"><c>cuts</c>, <c>boxes</c>, <c>lp</c> or <c>enumeration</c>.</param>
/// <param name="Note">Why there is no bound, or why a gap may remain at the optimum; a clause without a full stop.</param>
internal sealed record Bound(double? Total, string? Method, string? Note = null)
{
    /// <summary>A gap this small counts as closed.</summary>
    public const double ClosedGap = 1e-5;

    private const string Enumeration = "enumeration";

    /// <summary>The ranges that it covers, where they reach past those searched.</summary>
    public SearchSpace? Space { get; init; }

    public bool IsEnumerated => Method == Enumeration;

    public bool ProvesInfeasibility => Total == double.PositiveInfinity;

    /// <summary>What a search gives where the cuts do not hold. The proof by boxes takes it from there.</summary>
    public static Bound NotYet { get; } = None("the search ended before a proof began");

    public static Bound None(string why) => new(null, null, why);

    public static Bound Enumerated(Score best) => new(best.IsFeasible ? best.Total : double.PositiveInfinity, Enumeration);

    public bool Closes(Score best, double gap = ClosedGap) => best.IsFeasible && best.Total - Total <= gap * Math.Abs(best.Total);
}
