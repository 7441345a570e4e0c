using Islet.Results;

namespace Islet.Optimization;

/// <summary>What the stages of one optimization share: its budget, its history, and the way to report and to stop.</summary>
internal sealed class SearchRun(OptimizeOptions options, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    // Smaller gains than this would only lengthen the history.
    private const double NotableChange = 1e-5;

    private readonly List<ConvergencePoint> _history = [];
    private double? _total;
    private double? _bound;

    public int Seed => options.Seed;

    public CancellationToken Cancellation => cancellation;

    public int Evaluations { get; private set; }

    public int Remaining => (options.Evaluations ?? int.MaxValue) - Evaluations;

    public bool HasBudget => options.Evaluations is not null;

    public bool IsOver => Remaining <= 0 || cancellation.IsCancellationRequested;

    public List<string> Warnings { get; } = [];

    public void Count(int evaluations) => Evaluations += evaluations;

    public void Report(string stage, double? fraction) => progress?.Report(new(stage, fraction, _total, _bound));

    public void NoteBound(double bound) => Note(_total, double.IsFinite(bound) ? Math.Max(bound, _bound ?? bound) : _bound, Evaluations);

    /// <summary>The ranges or limits change, so what was found no longer describes the problem.</summary>
    public void Restart(bool keepTotals)
    {
        (_total, _bound) = (keepTotals ? _total : null, null);
        ConvergencePoint[] kept = keepTotals ? [.. _history.Select(point => point with { LowerBound = null })] : [];
        _history.Clear();
        _history.AddRange(kept.Where(point => point.Total is not null));
    }

    /// <summary>Scores as many of the designs as the budget allows, and gives the best; null where it allows none.</summary>
    public Candidate? Best(Problem problem, params double[][] designs)
    {
        Candidate? best = null;
        foreach (Candidate candidate in problem.Score(designs[..Math.Min(designs.Length, Remaining)]))
        {
            Evaluations++;
            best = Candidate.Better(best ?? candidate, candidate);
        }

        if (best is { Score.IsFeasible: true })
        {
            NoteTotal(best.Score.Total, Evaluations);
        }

        return best;
    }

    /// <summary>Runs an algorithm within the budget, of which some must be left.</summary>
    public Search Search(Problem problem, string stage, int budget, Action<Search> algorithm)
    {
        (int before, int noted) = (Evaluations, 0);
        BatchObjective objective = problem.Objective((design, outcome) => problem.ScoreOf(design, outcome), cancellation);
        var search = new Search(problem.Space.Variables, objective, Math.Min(budget, Remaining), Seed, cancellation)
        {
            AfterBatch = state =>
            {
                for (; noted < state.History.Count; noted++)
                {
                    NoteTotal(state.History[noted].Total.GetValueOrDefault(), before + state.History[noted].Evaluations);
                }

                Evaluations = before + state.Evaluations;
                Report(stage, (double)state.Evaluations / state.Budget);
            },
        };
        algorithm(search);
        return search;
    }

    public IReadOnlyList<ConvergencePoint> HistoryEndingIn(double? total, double? bound) =>
    [
        .. _history.Where(point => point.Evaluations < Evaluations)
            .Select(point => bound is null ? point with { LowerBound = null } : point),
        new(Evaluations, total, bound),
    ];

    private static bool Differ(double? before, double? after) =>
        before is double a && after is double b ? Math.Abs(a - b) > NotableChange * Math.Abs(a) : before != after;

    private void NoteTotal(double total, int evaluations) => Note(Math.Min(total, _total ?? total), _bound, evaluations);

    private void Note(double? total, double? bound, int evaluations)
    {
        (_total, _bound) = (total, bound);
        if (_history.Count == 0 || Differ(_history[^1].Total, total) || Differ(_history[^1].LowerBound, bound))
        {
            _history.RemoveAll(point => point.Evaluations == evaluations);
            _history.Add(new(evaluations, total, bound));
        }
    }
}
