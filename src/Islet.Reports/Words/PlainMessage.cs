using System.Text.RegularExpressions;
using Islet.Projects;

namespace Islet.Reports;

/// <summary>A stretch of a message, and the path of the key that it names, if any.</summary>
internal sealed record MessagePart(string Text, string? Path = null);

/// <summary>
/// Errors, warnings and help are written once, for the project file. This puts them into the words of a page: labels for keys and
/// sections, and percentages for fractions. What stands in quotes is the user's own, and stays as it is.
/// </summary>
internal static partial class PlainMessage
{
    private const string Number = @"-?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?";

    /// <param name="message">As the command line prints it.</param>
    /// <param name="about">The path of the key or section that it is about, which tells what a bare key means.</param>
    /// <param name="near">Further keys that a bare one may mean, which have no path.</param>
    public static List<MessagePart> Of(string message, string? about = null, SectionInfo? near = null)
    {
        KeyInfo? subject = about is null ? null : KeyInfo.At(about);
        near ??= subject?.Kind == KeyKind.Rows ? subject.Section : null;
        message = about == "search.options" ? AlgorithmLabels.Reworded(message) : message;
        message = MissingKey().Replace(FractionAdvice().Replace(message, ""), "Needs a value.");
        message = subject?.IsPercentage == true ? OwnValues().Replace(message, found => KeyValues.InPercent(found.Value)) : message;
        string? own = subject is null ? null : subject.IsSection ? about : Parent(about!), last = own;
        var parts = new List<MessagePart>();
        int done = 0;
        foreach (Match token in Token().Matches(message))
        {
            if (Reworded(token, message, own, last, near) is { } reworded)
            {
                parts.AddRange([new(message[done..token.Index]), .. reworded]);
                done = token.Index + token.Length;
                last = reworded[0].Path is string path ? KeyInfo.At(path)!.IsSection ? path : Parent(path) : last;
            }
        }

        return [.. parts.Append(new(message[done..])).Where(part => part.Text != "")];
    }

    public static string Text(string message, string? about = null) => string.Concat(Of(message, about).Select(part => part.Text));

    public static string Text(string message, SectionInfo near) => string.Concat(Of(message, near: near).Select(part => part.Text));

    private static string Parent(string path) => KeyPath.Join(KeyPath.Split(path)[..^1]);

    /// <summary>Null where the token stays as it is.</summary>
    private static MessagePart[]? Reworded(Match token, string message, string? own, string? last, SectionInfo? near)
    {
        if (token.Groups["section"] is { Success: true, Value: string section })
        {
            return KeyInfo.At(section) is { IsSection: true } ? [new(KeyLabels.OfPath(section), section)] : null;
        }

        if (token.Groups["pointer"] is { Success: true, Value: string pointer })
        {
            return [new($"{pointer} field")];
        }

        (string word, string joint, string value) = (token.Groups["key"].Value, token.Groups["joint"].Value, token.Groups["value"].Value);
        string before = message[..token.Index];
        bool leads = before == "" && (ComponentKinds.Find(word) is not null || word == "load") && joint != " = ";
        bool isColumn = near?.Find(word) is not null && RowColumn().IsMatch(before);
        if (!(word.AsSpan().ContainsAny('_', '.') || joint == " = " || leads || isColumn)
            || Resolve(word, [own, last], near, leads) is not (KeyInfo key, var path))
        {
            return null;
        }

        bool standsAlone = path is not null && word.Contains('.', StringComparison.Ordinal) && Parent(path) != own;
        value = value switch
        {
            "true" => "on",
            "false" => "off",
            ['"', ..] => InWords(key, value),
            ['[', .. string items, ']'] => string.Join(" and ", items.Split(", ").Select(item => InWords(key, item))),
            _ => key.IsPercentage ? KeyValues.InPercent(value) : value,
        };
        joint = joint == " = " && before.EndsWith("set ", StringComparison.OrdinalIgnoreCase) ? " to " : joint;
        string label = !standsAlone ? KeyLabels.Of(key)
            : KeyLabels.OfPath(KeyLabels.Of(key) == "Size" && AfterSizeOf().IsMatch(before) ? Parent(path!) : path!);
        return [new(label, path), new(joint + value)];
    }

    private static string InWords(KeyInfo key, string quoted) =>
        key.Choices.Contains(quoted.Trim('"')) ? $"\"{KeyLabels.OfChoice(quoted.Trim('"'))}\"" : quoted;

    /// <summary>The key that a word names, with its path where only one can be meant.</summary>
    private static (KeyInfo Key, string? Path)? Resolve(string word, string?[] sections, SectionInfo? near, bool leads)
    {
        if (leads || word.Contains('.', StringComparison.Ordinal))
        {
            // The name of a file, such as load.csv, reads like that of one of several loads.
            return KeyInfo.At(word) is { } key && (leads || key.Kind != KeyKind.Several) ? (key, word) : null;
        }

        if (near?.Find(word) is { } neighbor)
        {
            return (neighbor, null);
        }

        foreach (string section in sections.OfType<string>().Where(section => section != "").Append(""))
        {
            SectionInfo keys = section == "" ? SectionInfo.Root : KeyInfo.At(section)!.Section;
            (string Path, KeyInfo Key)[] found = [.. keys.Descendants(section).Where(entry => entry.Key.Name == word)];
            if (keys.Find(word) is { } direct)
            {
                return (direct, KeyPath.Append(section, word));
            }

            if (found.Length > 0)
            {
                return (found[0].Key, found.Length == 1 ? found[0].Path : null);
            }
        }

        return null;
    }

    [GeneratedRegex(
        @"(?:\b[Aa]n? )?\[\[?(?<section>[a-z_.]+)\]\]?(?: section\b)?|\b(?<pointer>[Tt]his|the) key\b"
        + @"|(?<![\w/\\.-])(?<key>(?>[a-z][a-z0-9_]*(?:\.(?:[\w-]+|""[^""]*""))*))(?![\w/\\-])"
        + $@"(?:(?<joint> = | \(| is not given, so | is taken as )"
        + $@"(?<value>""[^""]*""|\[""[^\]]*""\]|{Number}|true|false))?|""[^""]*""")]
    private static partial Regex Token();

    [GeneratedRegex($@" (It is a fraction: f|F)or {Number}%, write {Number}\.")]
    private static partial Regex FractionAdvice();

    // Where a message about a share states its range or its value.
    [GeneratedRegex(
        $@"Must be (from|above|at least|at most|below) .*?, not {Number}"
        + $@"|Did you mean {Number}|^{Number}(?= is )|\b(min|max|step) \({Number}")]
    private static partial Regex OwnValues();

    [GeneratedRegex(@"Missing\. Add \w+ = … \(.*\)\.$")]
    private static partial Regex MissingKey();

    [GeneratedRegex(@"\bsize of (?:(?!\. ).)*$")]
    private static partial Regex AfterSizeOf();

    [GeneratedRegex(@"^Row [0-9]+, $")]
    private static partial Regex RowColumn();
}
