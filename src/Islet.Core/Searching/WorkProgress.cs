namespace Islet.Optimization;

/// <summary>How far long work has come.</summary>
/// <param name="Stage">What is being done, for people.</param>
/// <param name="Fraction">The share of the stage that is done; null where that is unknown.</param>
/// <param name="Total">The least total of a feasible design so far.</param>
/// <param name="LowerBound">The proven lower bound so far.</param>
public sealed record WorkProgress(string Stage, double? Fraction, double? Total = null, double? LowerBound = null)
{
    internal double? Gap => Total > 0 && LowerBound is double bound ? Math.Max(0, 1 - (bound / Total.Value)) : null;
}
