namespace Islet.Optimization.Algorithms;

/// <summary>The individuals that nothing found so far dominates, thinned by crowding distance as in NSGA-II.</summary>
internal sealed class ParetoArchive(int capacity)
{
    private readonly List<Individual> _members = [];

    /// <summary>Cheapest first. Without a trade-off, or while nothing is feasible, there is only the best.</summary>
    public IReadOnlyList<Individual> Members => _members;

    public void Update(IEnumerable<Individual> individuals)
    {
        foreach (Individual individual in individuals)
        {
            if (!_members.Exists(member => member.Score <= individual.Score && !IsTradeOff(member, individual)))
            {
                _members.RemoveAll(individual.Dominates);
                _members.Add(individual);
            }
        }

        _members.Sort((left, right) => left.Score.CompareTo(right.Score));
        while (_members.Count > capacity)
        {
            // The two ends are infinitely far from a neighbor, so they stay.
            _members.RemoveAt(Enumerable.Range(1, _members.Count - 2).MinBy(CrowdingDistance));
        }
    }

    private static bool IsTradeOff(Individual cheaper, Individual other) =>
        other.Score.IsFeasible && other.Score.TradeOff < cheaper.Score.TradeOff;

    private double CrowdingDistance(int index)
    {
        (Score first, Score last) = (_members[0].Score, _members[^1].Score);
        (Score before, Score after) = (_members[index - 1].Score, _members[index + 1].Score);
        return ((after.Total - before.Total) / (last.Total - first.Total))
            + ((after.TradeOff - before.TradeOff) / (last.TradeOff - first.TradeOff));
    }
}
