namespace Islet.Optimization.Algorithms;

/// <summary>What the catalog's algorithms share. An instance holds only settings, so one can serve many searches at once.</summary>
internal abstract class PublishedAlgorithm(AlgorithmSettings settings) : ISearchAlgorithm
{
    public string Name { get; } = settings.Algorithm;

    public IReadOnlyDictionary<string, double> Settings { get; } = settings.Values;

    public int DefaultEvaluations => (int)Math.Min(PublishedEvaluations, int.MaxValue);

    /// <summary>What a run of the set number of iterations takes.</summary>
    protected abstract double PublishedEvaluations { get; }

    public void Run(Search search)
    {
        if (search.Variables.Count == 0)
        {
            search.Evaluate([[]]);
        }
        else
        {
            Explore(search);
        }
    }

    /// <summary>What a user should be told about this search, if anything.</summary>
    public virtual string? WarningFor(Search search) => null;

    /// <summary>Runs a search of at least one variable.</summary>
    protected abstract void Explore(Search search);
}
