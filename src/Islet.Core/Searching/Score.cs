namespace Islet.Optimization;

/// <summary>How good a design is; less is better. Any feasible design ranks above any infeasible one.</summary>
/// <param name="Total">The cost to minimize.</param>
/// <param name="Violation">How far the limits are missed; 0 where they are met.</param>
public readonly record struct Score(double Total, double Violation) : IComparable<Score>
{
    /// <summary>Worse than any design.</summary>
    public static Score Worst => new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>Whether every limit is met.</summary>
    public bool IsFeasible => Violation == 0;

    /// <summary>The quantity traded against cost in a Pareto search; otherwise 0. It does not affect the ranking.</summary>
    public double TradeOff { get; init; }

    /// <summary>Whether the left is better.</summary>
    public static bool operator <(Score left, Score right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left is worse.</summary>
    public static bool operator >(Score left, Score right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left is no worse.</summary>
    public static bool operator <=(Score left, Score right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left is no better.</summary>
    public static bool operator >=(Score left, Score right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Score other) => Violation == other.Violation ? Total.CompareTo(other.Total) : Violation.CompareTo(other.Violation);
}
