namespace Islet.Optimization;

/// <summary>A way to search. It proposes points of the unit cube in batches; the <see cref="Search"/> does the rest.</summary>
public interface ISearchAlgorithm
{
    /// <summary>The name shown in results.</summary>
    string Name { get; }

    /// <summary>The evaluations it gets where the user sets no budget.</summary>
    int DefaultEvaluations { get; }

    /// <summary>
    /// Searches until <see cref="Search.IsOver"/>, or until it has nothing more to try. It may run on several threads at once.
    /// </summary>
    void Run(Search search);
}
