using Islet.Optimization;
using Islet.Optimization.Algorithms;

namespace Islet.Projects;

/// <summary>How the best design is searched for.</summary>
[OutsideDispatch]
public sealed record SearchSettings
{
    internal const string Auto = "auto";

    [Key("The algorithm: auto, which proves its result where it can, or a published one by name.")]
    public string Algorithm { get; init; } = Auto;

    [Key("The same seed repeats a run, on any number of threads.", Min = 0)]
    public int Seed { get; init; } = 1;

    [Key("The most designs to simulate.", Min = 1, IfAbsent = "the algorithm's own budget")]
    public int? Evaluations { get; init; }

    [Key(
        "Target gap of the proof, for a plant with backup power or two kinds of storage. \"none\" asks for no proof.",
        Unit = "fraction", Min = 1e-6, Max = 1, NoneMeans = OptimizeOptions.NoProof, IfAbsent = "0.01; in studies and batches, none")]
    public double? Gap { get; init; }

    [Key("What steers a published algorithm, such as the size of its population.", IfAbsent = "the published settings")]
    public IReadOnlyDictionary<string, double>? Options { get; init; }

    internal bool IsAuto => string.Equals(Algorithm, Auto, StringComparison.OrdinalIgnoreCase);

    /// <summary>The options for <see cref="Study.Optimize"/> that this section asks for.</summary>
    /// <exception cref="InputException">The algorithm or one of its settings is unknown.</exception>
    public OptimizeOptions ToOptions() => new() { Algorithm = CreateAlgorithm(), Seed = Seed, Evaluations = Evaluations, Gap = Gap };

    private ISearchAlgorithm? CreateAlgorithm()
    {
        if (IsAuto)
        {
            return Options is { Count: > 0 }
                ? throw new InputException(
                    "The algorithm auto has no settings. Remove them, or choose a published algorithm.", "search.options")
                : null;
        }

        try
        {
            return AlgorithmCatalog.Create(Algorithm, Options);
        }
        catch (InputException fault)
        {
            bool known = AlgorithmCatalog.Names.Contains(Algorithm.Trim(), StringComparer.OrdinalIgnoreCase);
            string key = known ? "search.options" : "search.algorithm";
            throw new InputException([.. fault.Errors.Select(error => new InputError(error.ToString(), key))]);
        }
    }
}
