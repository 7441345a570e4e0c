using Islet.Reliability;

namespace Islet.Simulation;

/// <summary>What a search needs to know of a design: its total cost, and each index in its worst year.</summary>
internal readonly record struct Outcome(double Total, Indices Worst)
{
    /// <summary>Stands for a design that a cancellation left out.</summary>
    public static Outcome Skipped => new(double.PositiveInfinity, default);
}
