namespace Islet.Results;

/// <summary>The state of a search after a number of evaluations.</summary>
/// <param name="Evaluations">Designs simulated so far.</param>
/// <param name="Total">The least total of a feasible design; null before one is found.</param>
/// <param name="LowerBound">The proven lower bound; null where there is none.</param>
public sealed record ConvergencePoint(int Evaluations, double? Total, double? LowerBound);
