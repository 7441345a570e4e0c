using Islet.Optimization.Proof;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Optimization;

/// <summary>Chooses among the strategies that a project lists. Each has a model of its own, and is solved on its own.</summary>
internal static class StrategyChoice
{
    /// <summary>The models that a design is meant for: the one whose set points it holds, or else all.</summary>
    public static PlantModel[] For(Design? design, PlantModel[] models)
    {
        PlantModel[] fitting = Array.FindAll(models, model => design is not null && design.Values.Keys.All(Keys(model).Contains));
        PlantModel[] exact = Array.FindAll(fitting, model => Keys(model).Count() == design!.Values.Count);
        return exact.Length > 0 ? exact : fitting.Length > 0 ? fitting : models;

        static IEnumerable<string> Keys(PlantModel model) => model.Layout.Slots.Select(slot => slot.Key);
    }

    /// <summary>The cheapest result that meets the limits, or the one that misses them least. It tells what the others came to.</summary>
    public static Result Best(IReadOnlyList<Result> results, int listed)
    {
        Result best = results.MinBy(result => (!result.Feasible, result.Limits.Sum(Miss), result.Cost.Total))!;
        if (listed == 1)
        {
            return best;
        }

        StrategyResult[] all =
        [
            .. results.Select(result => new StrategyResult
            {
                Strategy = result.Strategy!,
                Total = result.Feasible ? result.Cost.Total : null,
                LowerBound = result.Search?.LowerBound,
            }),
        ];
        var words = new ChoiceWords(
            "strategy", "under", result => result.Strategy!, $"Of the listed strategies, {best.Strategy} gave the cheapest design. ");
        return best with { Strategies = all, Search = best.Search is null ? null : Joined(best, results, listed, words) };

        static double Miss(LimitCheck limit) => limit.Met ? 0 : Math.Abs(limit.Value - limit.Limit) / Math.Max(limit.Value, limit.Limit);
    }

    /// <summary>What is proven of the list is what is proven of every choice in it.</summary>
    public static SearchSummary Joined(Result best, IReadOnlyList<Result> results, int listed, ChoiceWords words)
    {
        SearchSummary[] searches = [.. results.Select(result => result.Search!)];
        Result weakest = results.MinBy(result =>
            result.Search!.LowerBound ?? (result.Search.ProvenInfeasible ? double.PositiveInfinity : double.NegativeInfinity))!;
        SearchSummary least = weakest.Search!;
        string? why = least.BoundNote is string note && !Array.TrueForAll(searches, search => search.BoundNote == note)
            ? $"{words.Preposition} {words.NameOf(weakest)}, {note}"
            : least.BoundNote;
        Bound bound = results.Count < listed ? Bound.None($"not every {words.Noun} was searched")
            : least is { LowerBound: null, ProvenInfeasible: false } ? Bound.None(why ?? $"none was found for {words.NameOf(weakest)}")
            : new(least.LowerBound ?? double.PositiveInfinity, least.BoundMethod, why);
        var verdict = Verdict.Of(bound, best.Cost.Total, best.Feasible);
        bool interrupted = Array.Exists(searches, search => search.Interrupted) || results.Count < listed;
        SizeRange[] ranges =
        [
            .. best.Search!.Ranges.Select(range => range.ProvenBeyond is null ? range : range with
            {
                ProvenBeyond = verdict.ProvesSomething && searches.SelectMany(search => search.Ranges)
                    .All(other => other.Key != range.Key || other.ProvenBeyond == true),
            }),
        ];
        int evaluations = searches.Sum(search => search.Evaluations);
        return best.Search with
        {
            Evaluations = evaluations,
            Seconds = searches.Sum(search => search.Seconds),
            LowerBound = verdict.LowerBound,
            Gap = verdict.Gap,
            BoundMethod = verdict.Method,
            ProvenInfeasible = verdict.ProvenInfeasible,
            Interrupted = interrupted,
            BoundNote = bound.Note,
            Statement = (best.Feasible ? words.Lead : "") + verdict.InWords(interrupted, ranges),
            Ranges = ranges,
            History =
            [
                .. best.Search.History.SkipLast(1).Select(point => point with { LowerBound = null }),
                new(evaluations, best.Search.History[^1].Total, verdict.LowerBound),
            ],
        };
    }
}

/// <summary>How a statement speaks of things that are solved one by one. The lead is its first sentence.</summary>
internal sealed record ChoiceWords(string Noun, string Preposition, Func<Result, string> NameOf, string Lead);
