namespace Islet.Optimization.Algorithms;

/// <summary>The published algorithms, by name. <c>auto</c> is not among them: it is what a search uses when it is given none.</summary>
public static class AlgorithmCatalog
{
    private static readonly OrderedDictionary<string, Func<AlgorithmSettings, PublishedAlgorithm>> Makers = new()
    {
        ["abc"] = settings => new ArtificialBeeColony(settings),
        ["coa"] = settings => new CuckooOptimization(settings),
        ["firefly"] = settings => new Firefly(settings),
        ["gwo"] = settings => new GreyWolf(settings),
        ["bees"] = settings => new Bees(settings),
        ["ga"] = settings => new Genetic(settings),
        ["pso"] = settings => new ParticleSwarm(settings),
        ["harmony"] = settings => new HarmonySearch(settings),
        ["de"] = settings => new DifferentialEvolution(settings),
        ["grid"] = settings => new GridSearch(settings),
    };

    /// <summary>The names that <see cref="Create"/> takes.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Makers.Keys];

    /// <summary>An algorithm with its published settings, except for those given.</summary>
    /// <exception cref="InputException">The name or a setting is unknown, or a value is impossible.</exception>
    public static ISearchAlgorithm Create(string name, IReadOnlyDictionary<string, double>? settings = null)
    {
        string known = name.Trim().ToLowerInvariant();
        if (!Makers.TryGetValue(known, out Func<AlgorithmSettings, PublishedAlgorithm>? make))
        {
            throw new InputException($"There is no algorithm \"{name}\". Besides auto, there are {string.Join(", ", Names)}.");
        }

        var reader = new AlgorithmSettings(known, settings ?? new Dictionary<string, double>());
        PublishedAlgorithm algorithm = make(reader);
        reader.ThrowIfFaulty();
        return algorithm;
    }
}
