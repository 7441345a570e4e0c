using System.Globalization;
using System.Text.RegularExpressions;
using Islet.IO.Projects;
using Islet.Projects;

namespace Islet.Web.Editing;

/// <summary>
/// Between what a field shows and the TOML behind it. What is not a number goes into the text as a string, so that it is kept, and the
/// project's own reader says what is wrong with it.
/// </summary>
internal static partial class Typed
{
    private static readonly string[] OftenBelowOnePercent =
        ["max_lpsp", "max_elf", "max_capacity_shortage", "self_discharge_per_day", "gap"];

    public static string Shown(TomlNode? node) => node switch
    {
        null => "",
        TomlScalar { Value: string text } => text,
        TomlScalar { Value: double } number => number.Written.Replace("_", ""),
        TomlList list => string.Join(", ", list.Items.Select(item => Shown(item).Contains(',') ? TomlText.Node(item) : Shown(item))),
        _ => TomlText.Node(node).Trim('{', '}', ' '),
    };

    /// <summary>As the field of a key shows it: a share as a percentage, without the sign.</summary>
    public static string Shown(KeyInfo key, TomlNode? node) => node switch
    {
        TomlScalar { Value: double share } when key.IsPercentage && double.IsFinite(share) => Reports.KeyValues.Number(key, share),
        TomlList list when key.IsPercentage && list.Items.TrueForAll(item => item is TomlScalar { Value: double }) =>
            string.Join(", ", list.Items.Select(item => Shown(key, item))),
        _ => Shown(node),
    };

    /// <summary>The TOML for what was typed into a key's field; null for nothing.</summary>
    /// <exception cref="InputException">It could be a fraction or a percentage.</exception>
    public static string? Toml(KeyInfo key, string typed) => typed.Trim() switch
    {
        "" => null,
        string text => key.Kind switch
        {
            // A size may be one number or a list, so its commas are read as those of a list.
            KeyKind.Size when text.AsSpan().ContainsAny(',', ';') =>
                TypedList.Split(text) is [_, _, ..] sizes ? List(key, sizes) : TomlText.Value(text),
            KeyKind.Number or KeyKind.Integer or KeyKind.Size => Number(key, text),
            KeyKind.Boolean when text is "true" or "false" => text,
            KeyKind.Numbers => List(key, TypedList.Split(text)),
            KeyKind.NamedNumbers or KeyKind.NamedTexts when TomlDocument.ParseValue(
                $"{{ {text.Trim('{', '}')} }}", "") is TomlTable table =>
                TomlText.Node(table),
            KeyKind.NamedTexts when text.Split('=', 2, StringSplitOptions.TrimEntries) is [string column, string cells] =>
                $"{{ {TomlText.Pair(column.Trim('"'), Cells(cells))} }}",
            KeyKind.Texts when key.TakesCells => Cells(text),
            _ => TomlText.Value(text),
        },
    };

    /// <summary>The TOML for a list; null where every value is blank. A value that still holds a comma is ambiguous.</summary>
    /// <exception cref="InputException">The values could be fractions or percentages.</exception>
    public static string? List(KeyInfo key, IReadOnlyList<string> values)
    {
        RefuseFractions(key, [.. values.Select(value => value.Trim()).Where(value => value != "")]);
        return values.All(string.IsNullOrWhiteSpace)
            ? null
            : $"[{string.Join(", ", values.Select(value => value.Contains(',') ? TomlText.Value(value) : Value(key, value.Trim())))}]";
    }

    /// <summary>
    /// The cells of a list of fixed length after typing or pasting into one of them. A whole list may come with a heading, or with the
    /// months or hours beside it.
    /// </summary>
    /// <exception cref="InputException">The values do not fit.</exception>
    public static string[] Fill(IReadOnlyList<string> cells, int index, string text)
    {
        int length = cells.Count;
        string[] lines = text.ReplaceLineEndings("\n").Trim().Split('\n'), all = TypedList.Split(text);
        string[][] rows = [.. lines.Select(TypedList.Split)];
        bool isTable = rows.Length > 1 && rows[1..].Any(row => row.Length > 1);
        string[] values = rows switch
        {
            _ when !isTable && lines.Length >= length && AreNumbered(lines[^length..]) => throw new InputException(
                $"\"{lines[^1]}\" could be one number, or a month or an hour and its value. Paste only the values, with decimal points."),
            _ when !isTable => all,
            [_, string[] last] when last.Length - length is 0 or 1 => last,
            _ when rows.Length - length is 0 or 1 && rows[^length..].All(row => row.Length == 2) =>
                [.. rows[^length..].Select(row => WithPoint(row[1]))],

            // A list that runs over several lines, as in a project file.
            _ when text.Contains(", ", StringComparison.Ordinal) && all.Length == length => all,
            _ => throw Misfit("a table"),
        };

        string[] unlabeled = [.. values.SkipWhile(value => value != "" && Parse(value) is null && !Grouped().IsMatch(value))];
        values = values is [] ? [""] : values;
        return unlabeled.Length == length ? unlabeled
            : index + values.Length <= length ? [.. cells.Take(index), .. values, .. cells.Skip(index + values.Length)]
            : throw Misfit($"{values.Length} values");

        InputException Misfit(string what) => new($"That is {what}. Paste one row or one column of {length}.");
    }

    /// <summary>The TOML for a field that takes only one number.</summary>
    /// <exception cref="InputException">It could be a fraction or a percentage.</exception>
    public static string Number(KeyInfo key, string text)
    {
        RefuseFractions(key, [text]);
        return Value(key, text);
    }

    /// <summary>The fraction for a percentage, which may have its sign.</summary>
    public static double? ParseShare(string text) =>
        Parse(text.TrimEnd() is [.. string number, '%'] ? number : text) is double percent ? Percentage.ToFraction(percent) : null;

    /// <summary>A decimal comma is understood, except in a number such as 1,200, which could be either.</summary>
    public static double? Parse(string text)
    {
        text = WithPoint(text.Trim().Replace('−', '-'));
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) ? number : null;
    }

    /// <summary>Why <see cref="Parse"/> gave null, for a field that is no key of the project.</summary>
    public static string NotANumber(string text) => $"Must be one number, like 2.5 or 1200, not \"{text}\".";

    /// <summary>One number with its decimal comma as a point. Any other text stays as it is.</summary>
    public static string WithPoint(string text) =>
        DecimalComma().IsMatch(text) && !Grouped().IsMatch(text.TrimEnd('%', ' ')) ? text.Replace(',', '.') : text;

    public static bool IsNumberWithComma(string text) => DecimalComma().IsMatch(text) || Grouped().IsMatch(text);

    private static string Value(KeyInfo key, string text) =>
        TomlText.Value((key.IsPercentage ? ParseShare(text) : Parse(text)) is double value ? value : text);

    // Someone who knows the project file may type 0.9 for 90%. Where 0.9% is no likely value, that must not pass in silence.
    private static void RefuseFractions(KeyInfo key, string[] values)
    {
        double?[] numbers = Array.ConvertAll(values, Parse);
        if (key.IsPercentage && !OftenBelowOnePercent.Contains(key.Name)
            && Array.TrueForAll(numbers, number => number is double bare && Math.Abs(bare) <= 1 && ValueRules.Fault(key, bare) is null)
            && Array.Find(numbers, number => number is not (0 or 1) || (number == 1 && key.Declaration.Above == 0)) is double fraction)
        {
            (string meant, string typed) = (Reports.KeyValues.Number(key, fraction), Written.Number(fraction));
            throw new InputException($"This field is in percent. Type {meant} for {meant}%, or {typed}% if you mean {typed}%.");
        }
    }

    // Headings or cells of a data file, between commas. One that holds a comma stands in quotes.
    private static string Cells(string text) => TomlText.Value(
        Cell().Matches(text is ['[', .. var inner, ']'] ? inner : text).Select(cell => cell.Value.Trim().Trim('"')).ToArray());

    // Lines such as "1,5", "2,7", "3,4": the two columns of a CSV file look like one column with decimal commas.
    private static bool AreNumbered(string[] lines) => Enumerable.Range(0, 2).Any(
        first => lines.Index().All(line => line.Item.StartsWith($"{first + line.Index},", StringComparison.Ordinal)));

    [GeneratedRegex(@"""[^""]*""|[^,\s][^,]*")]
    private static partial Regex Cell();

    [GeneratedRegex(@"^[-+−]?\d+,\d+ ?%?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$|^[-+−]?[1-9]\d{0,2}(\.\d{3})+,\d+$")]
    private static partial Regex Grouped();
}
