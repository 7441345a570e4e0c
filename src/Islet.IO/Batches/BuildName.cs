using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Islet.IO.Batches;

/// <summary>
/// Names the build of Islet that a stored result is from, such as <c>0.1.0+1a2b3c (results revision 2)</c>. The name is part of each
/// fingerprint and of the queue's name, so results and workers of two revisions never mix, even in builds that know no commit.
/// </summary>
internal static partial class BuildName
{
    /// <summary>It begins with what <c>islet --version</c> prints.</summary>
    public static string Current { get; } = Of(
        typeof(Study).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? Product.Version,
        Product.ResultsRevision);

    /// <summary>What a journal's record without a name may be from: the first release, built with or without its commit.</summary>
    public static IReadOnlyList<string> Unrecorded { get; } = ["0.1.0+29d0082c2e4c45daf0b3ed6d76973211add7764b", "0.1.0"];

    public static string Of(string version, int resultsRevision) =>
        FormattableString.Invariant($"{version} (results revision {resultsRevision})");

    /// <summary>A name without a revision is of revision 1.</summary>
    public static int RevisionOf(string name) =>
        Revision().Match(name) is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : 1;

    [GeneratedRegex(@" \(results revision ([0-9]{1,9})\)$")]
    private static partial Regex Revision();
}
