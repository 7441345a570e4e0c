using static System.FormattableString;

namespace Islet.Results;

/// <summary>Says which designs a proof covers: the steps of each range, and how far the ranges that Islet chose were covered.</summary>
internal static class Coverage
{
    /// <summary>Sentences to follow a claim about "these ranges", each with a space before it.</summary>
    public static string Of(IReadOnlyList<SizeRange> ranges)
    {
        string[] steps = [.. ranges.Where(range => StepsOf(range) is not null).GroupBy(StepsOf)
            .Select(alike => $"{All(alike.Select(range => range.Key))} in {alike.Key}")];
        string[] beyond = [.. ranges.Where(range => range.ProvenBeyond == true).Select(range => range.Key)];
        string[] within =
            [.. ranges.Where(range => range.ProvenBeyond == false).Select(range => Invariant($"{range.Key} up to {range.Max:#,0.###}"))];
        return (steps.Length == 0 ? "" : $" This covers {string.Join("; ", steps)}.")
            + (beyond.Length == 0 ? "" : $" It holds for any size of {All(beyond)}.")
            + (within.Length == 0 ? "" : $" Islet itself chose to search {All(within)}, and nothing is proven about larger sizes.");
    }

    /// <summary>Such as "whole degrees"; null where any value in the range is covered.</summary>
    public static string? StepsOf(SizeRange range) => range switch
    {
        { Choices: not null } => "the listed values",
        { Step: null } => null,
        { Step: 1 } when double.IsInteger(range.Min) && IsTilt(range) => "whole degrees",
        { Step: 1 } when double.IsInteger(range.Min) => "whole numbers",
        _ => Invariant($"steps of {range.Step:0.######}{(IsTilt(range) ? "°" : "")} from {range.Min:0.######}"),
    };

    private static bool IsTilt(SizeRange range) => range.Key.EndsWith(".tilt", StringComparison.Ordinal);

    private static string All(IEnumerable<string> words)
    {
        string[] all = [.. words];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }
}
