using System.Diagnostics;
using Islet.Optimization.Algorithms;
using Islet.Optimization.Auto;
using Islet.Optimization.Proof;
using Islet.Projects;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Optimization;

/// <summary>One optimization from end to end: the ranges, the search, the bound, the check under outages, and the result.</summary>
internal sealed class Optimizer(
    PlantModel model, IReadOnlyList<InputFile> files, OptimizeOptions options, IProgress<WorkProgress>? progress,
    CancellationToken cancellation)
{
    private const int MostWidenings = 5;

    // The work of a proof by boxes, in passes through a year of hours: by default, and where a gap was asked for.
    private const int UsualPasses = 30_000;
    private const int MostPasses = 400_000;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly SearchRun _run = new(options, progress, cancellation);
    private OneYearOptimum? _oneYear;

    /// <summary>Whether the project lists no other strategy, so that a cheaper one is worth pointing out.</summary>
    public bool IsTheOnlyStrategy { get; init; }

    /// <summary>Told of the design before a proof by boxes begins, which may take some seconds.</summary>
    public Action<Result>? BeforeProof { get; init; }

    public Result Run()
    {
        var problem = new Problem(model, options.Threads);
        RequireAnAim(problem);
        _run.Warnings.AddRange(Highs.Fault is string fault ? [fault] : []);
        (problem, Candidate best, Bound bound) = SearchWidening(OpenRanges.WithRoomForTheLimits(problem));
        if (model.Cases is { All.Length: > 1 } && best.Score.IsFeasible && problem.Space.Variables.Length > 0 && !options.MustFinish)
        {
            _run.Report("Sizing on one year, to compare", null);
            _oneYear = OneYearOptimum.Of(model, options, cancellation);
            (problem, best) = OrTheOneYearOptimum(problem, best);
        }

        SimulatedDesign? simulated = null;
        if (model.Project.Outages.Method != OutageMethod.Expected)
        {
            bound = Bound.None("bounds hold only for expected outages");
            (best, simulated) = CheckUnderOutages(problem, best);
        }
        else
        {
            (problem, best, bound) = TightenedByBoxes(problem, best, bound);
            bool wholeYear = options.WholeYearBound && !bound.IsEnumerated && !cancellation.IsCancellationRequested;
            bound = wholeYear ? TightenedByTheWholeYear(OpenRanges.ToProve(problem, best.Score), bound) : bound;
        }

        SizeRange[]? firmness = options.Firmness && best.Score.IsFeasible ? FirmnessOf(problem, best) : null;
        if (best.Score.IsFeasible && !cancellation.IsCancellationRequested)
        {
            _run.Warnings.AddRange(RangeEdges.Warnings(problem, best.Design));
            _run.Warnings.AddRange(IsTheOnlyStrategy ? StrategyHint.For(problem, best, _run) : []);
        }

        return ResultOf(problem, best, bound, simulated, firmness);
    }

    private Result ResultOf(Problem problem, Candidate best, Bound bound, SimulatedDesign? simulated = null, SizeRange[]? firmness = null)
    {
        CancellationToken abandon = options.MustFinish ? cancellation : CancellationToken.None;
        abandon.ThrowIfCancellationRequested();
        simulated ??= new(model, best.Design, OutageMethod.Expected, threads: 1, abandon);
        bool interrupted = cancellation.IsCancellationRequested;
        Result result = simulated.Build(files, _run.Warnings, isSearched: problem.Space.Variables.Length > 0);
        var verdict = Verdict.Of(bound, result.Cost.Total, result.Feasible);
        SizeRange[] ranges = OpenRanges.Described(problem, verdict.ProvesSomething ? bound : null, best.Score);
        return result with
        {
            Risk = result.Risk is { } risk ? risk with { Safety = result.Feasible ? _oneYear?.Beside(result.Cost.Total) : null } : null,
            Obstacles = result.Feasible || interrupted ? [] : [.. Obstacles.Of(problem, best.Design, result.Limits)],
            Search = new()
            {
                Algorithm = options.Algorithm?.Name ?? SearchSettings.Auto,
                Seed = options.Seed,
                Evaluations = _run.Evaluations,
                Seconds = Stopwatch.GetElapsedTime(_started).TotalSeconds,
                LowerBound = verdict.LowerBound,
                Gap = verdict.Gap,
                BoundMethod = verdict.Method,
                BoundNote = bound.Note,
                ProvenInfeasible = verdict.ProvenInfeasible,
                Interrupted = interrupted,
                Statement = verdict.InWords(interrupted, ranges),
                Ranges = ranges,
                Firmness = firmness,
                History = _run.HistoryEndingIn(result.Feasible ? result.Cost.Total : null, verdict.LowerBound),
            },
        };
    }

    /// <summary>Where every year is easy, the search on one year may have ended nearer to the optimum than that on all.</summary>
    private (Problem Problem, Candidate Best) OrTheOneYearOptimum(Problem problem, Candidate best) =>
        _oneYear is not null && options.Algorithm is null && _run.Best(problem, _oneYear.Design) is { } other && other.Score < best.Score
            ? (problem with { Space = problem.Space.Holding(other.Design) }, other)
            : (problem, best);

    private (Problem Problem, Candidate Best, Bound Bound) TightenedByBoxes(Problem problem, Candidate best, Bound bound)
    {
        double gap = options.Gap ?? OptimizeOptions.UsualGap;
        if (options.TotalElsewhere is double other and > 0 && best.Score is { IsFeasible: true, Total: double own } && own > other)
        {
            gap = 1 - ((1 - gap) * other / own);
        }

        // Exact cuts leave no gap but the distance of a published algorithm's design from the optimum.
        if (bound.Closes(best.Score, gap) || bound is { Total: not null, Note: null } || cancellation.IsCancellationRequested)
        {
            return (problem, best, bound);
        }

        string? whyNot = Provability.WhyNoBoxes(problem) ?? (gap >= OptimizeOptions.NoProof ? "no proof was asked for" : null);
        if (whyNot is not null || bound.ProvesInfeasibility)
        {
            return (problem, best, bound.Total is null ? Bound.None(whyNot!) : bound);
        }

        if (best.Score.IsFeasible)
        {
            BeforeProof?.Invoke(ResultOf(problem, best, bound.Total is null ? Bound.None("the proof is still running") : bound));
        }

        // The boxes only measure a published algorithm's design: their own is not taken, nor are their simulations counted.
        SearchRun run = options.Algorithm is null ? _run : new(new() { Seed = options.Seed }, progress, cancellation);
        (Candidate found, Bound boxes) = BoxSearch.Solve(problem, run, best, gap, options.Gap is null ? UsualPasses : MostPasses);
        bool moreWorkMayHelp = options.Gap is null && boxes.Note == BoxSearch.OutOfWork;
        boxes = moreWorkMayHelp ? boxes with { Note = $"{boxes.Note}, which is higher if a gap is given (search.gap)" } : boxes;
        if (options.Algorithm is null && found != best)
        {
            problem = problem with { Space = problem.Space.Holding(found.Design) };
            best = IdleSizes.Removed(problem, _run, found, negligibleOnly: false);
        }

        return (problem, best, bound.Total is null || boxes.Total > bound.Total ? boxes : bound);
    }

    private void RequireAnAim(Problem problem)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Evaluations ?? 1, 1, nameof(options));
        if (problem.Space.Variables.Length > 0 && model.Project.Economics.LostLoadCost == 0
            && !Array.Exists(problem.Limits.Active, limit => limit.IsOnReliability))
        {
            throw new InputException(
                "a search needs a reliability limit or a cost of unmet load, or it would build nothing. "
                    + "Add max_lpsp = 0.01 under [limits], or lost_load_cost under [economics]",
                "limits");
        }
    }

    private (Problem Problem, Candidate Best, Bound Bound) SearchWidening(Problem problem)
    {
        (Candidate best, Bound bound) = Solve(problem, known: null);
        for (int round = 0; round < MostWidenings && !_run.IsOver && NeedsRoom(); round++)
        {
            Score before = best.Score;
            problem = problem with { Space = problem.Space.Holding(best.Design) };
            _run.Restart(keepTotals: true);
            (best, bound) = Solve(problem, best);
            if (best.Score.Violation > Problem.NotablyNearer * before.Violation)
            {
                break;
            }
        }

        // A proof looks past the open ranges, and may have found its design there.
        SearchSpace searched = problem.Space;
        bool liesBeyond = Array.Exists(searched.Searched, place => best.Design[place] > searched.MaxAt(place));
        problem = liesBeyond || IsSettled() ? problem with { Space = searched.Holding(best.Design) } : problem;
        return (problem, best, bound with { Space = bound.Space ?? searched });

        bool NeedsRoom() => !IsSettled() && problem.Space.WidenedFor(best.Design) is not null;
        bool IsSettled() =>
            bound.Closes(best.Score) && !OpenRanges.Described(problem, bound, best.Score).Any(range => range.ProvenBeyond == false);
    }

    private (Candidate Best, Bound Bound) Solve(Problem problem, Candidate? known)
    {
        (Candidate best, Bound bound) = Find(problem, known);
        bool negligibleOnly = options.Algorithm is not null;
        return (cancellation.IsCancellationRequested ? best : IdleSizes.Removed(problem, _run, best, negligibleOnly), bound);
    }

    private (Candidate Best, Bound Bound) Find(Problem problem, Candidate? known)
    {
        if (options.Algorithm is not { } algorithm || problem.Space.Variables.Length == 0)
        {
            return AutoSearch.Solve(problem, _run, known ?? _run.Best(problem, problem.Space.Largest())!);
        }

        Search search = _run.Search(problem, "Searching", options.Evaluations ?? algorithm.DefaultEvaluations, algorithm.Run);
        if (search.Evaluations == 0)
        {
            throw new InvalidOperationException($"The algorithm {algorithm.Name} evaluated no design.");
        }

        if ((algorithm as PublishedAlgorithm)?.WarningFor(search) is string warning)
        {
            _run.Warnings.Add(warning);
        }

        Candidate best = Candidate.Better(problem.BestOf(search), known);
        if (algorithm is GridSearch && search.Evaluations >= problem.Space.Combinations)
        {
            return (best, Bound.Enumerated(best.Score));
        }

        if (!Provability.AllowsCuts(problem))
        {
            return (best, Bound.NotYet);
        }

        // The cuts only measure this algorithm's design: their own is not taken, nor are their simulations counted.
        var uncounted = new SearchRun(new OptimizeOptions(), progress: null, cancellation);
        return (best, CuttingPlanes.Solve(problem, uncounted, best).Bound);
    }

    private Bound TightenedByTheWholeYear(Problem problem, Bound bound)
    {
        Bound whole = Provability.WhyNoWholeYearBound(problem) is string why
            ? Bound.None(why)
            : WholeYearProgram.Solve(problem, _run);
        return bound.Total is null || whole.Total > bound.Total ? whole with { Space = problem.Space } : bound;
    }

    private (Candidate Best, SimulatedDesign? Simulated) CheckUnderOutages(Problem problem, Candidate found)
    {
        var check = new OutageCheck(problem, _run, tightened =>
        {
            _run.Restart(keepTotals: false);
            return Solve(tightened, known: null).Best;
        });
        if (check.Run(found) is { } best)
        {
            return (new(best.Design, best.Score), best.Simulated);
        }

        _run.Warnings.Add("The run was stopped before the design was checked by outages.method: these figures are for expected outages.");
        return (found, null);
    }

    private SizeRange[]? FirmnessOf(Problem problem, Candidate best)
    {
        if (model.Project.Outages.Method == OutageMethod.Expected)
        {
            return Firmness.Of(problem, best, _run);
        }

        _run.Warnings.Add("Firmness is found only with expected outages.");
        return null;
    }
}
