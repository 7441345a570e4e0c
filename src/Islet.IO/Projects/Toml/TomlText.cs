using System.Globalization;
using System.Text;
using Islet.Projects;

namespace Islet.IO.Projects;

/// <summary>Values as TOML writes them. Numbers read back to the same bits.</summary>
internal static class TomlText
{
    /// <summary>The value of a key of any <see cref="KeyKind"/>; a section becomes an inline table without its defaults.</summary>
    public static string Value(object value) => value switch
    {
        double number => Number(number),
        int number => Number(number),
        bool flag => flag ? "true" : "false",
        string text => Quoted(text),
        Enum choice => Quoted(KeyNames.Kebab(choice.ToString())),
        Size { Choices: { } choices } => Value(choices),
        Size { IsFixed: true } size => Number(size.Min),
        Size size =>
            $"{{ min = {Number(size.Min)}, max = {Number(size.Max)}{(size.Step is double step ? $", step = {Number(step)}" : "")} }}",
        IReadOnlyList<double> numbers => $"[{string.Join(", ", numbers.Select(Number))}]",
        IReadOnlyList<string> and [string only] => Quoted(only),
        IReadOnlyList<object> items => $"[{string.Join(", ", items.Select(Value))}]",
        IReadOnlyDictionary<string, double> named => Inline(named.Select(pair => Pair(pair.Key, Number(pair.Value)))),
        IReadOnlyDictionary<string, IReadOnlyList<string>> named => Inline(named.Select(pair => Pair(pair.Key, Value(pair.Value)))),
        _ => Inline(Given(value).Select(entry => Pair(entry.Key.Name, Value(entry.Value)))
            .Concat((value as IHasFigures)?.Figures.Select(figure => Pair(figure.Key, Value(figure.Value))) ?? [])),
    };

    /// <summary>The keys of a section that must be written: those that are required or differ from their default.</summary>
    public static IEnumerable<(KeyInfo Key, object Value)> Given(object section) =>
        from key in SectionInfo.Of(section.GetType()).Keys
        let value = key.Get(section)
        where value is not null && (key.Default is null || Value(value) != Value(key.Default))
            && !(value is 0.0 && key.IsReplacedIn(section))
        select (key, Spelled(key, value));

    /// <summary>The word "none" for the number that it stands for in this key; any other value as it is.</summary>
    public static object Spelled(KeyInfo key, object value) =>
        value is double number && number == key.Declaration.NoneMeans ? Setting.None : value;

    /// <summary>A list with each of its items on a line of its own.</summary>
    public static string Lines(IEnumerable<string> items) => $"[\n{string.Concat(items.Select(item => $"  {item},\n"))}]";

    /// <summary>A node on one line, its numbers and strings as the user wrote them.</summary>
    public static string Node(TomlNode node) => node switch
    {
        TomlList list => $"[{string.Join(", ", list.Items.Select(Node))}]",
        TomlTable table => Inline(table.Entries.Select(pair => Pair(pair.Key, Node(pair.Value)))),
        _ => ((TomlScalar)node).Written,
    };

    public static string Pair(string key, string value) => $"{Key(key)} = {value}";

    public static string Key(params IEnumerable<string> parts) =>
        string.Join('.', parts.Select(part => KeyPath.IsBare(part) ? part : Quoted(part)));

    private static string Inline(IEnumerable<string> pairs) => string.Join(", ", pairs) is { Length: > 0 } text ? $"{{ {text} }}" : "{}";

    private static string Number(double value) => value switch
    {
        double.NaN => "nan",
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e'),
    };

    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (Rune rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '"' or '\\' => quoted.Append('\\').Append((char)rune.Value),
                _ when Rune.IsControl(rune) || rune.Value is 0xFEFF or 0xFFFD =>
                    quoted.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:X4}"),
                _ => quoted.Append(rune.ToString()),
            };
        }

        return quoted.Append('"').ToString();
    }
}
