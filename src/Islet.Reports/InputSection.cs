using System.Globalization;
using Islet.IO.Projects;
using Islet.Projects;

namespace Islet.Reports;

/// <summary>A key with the value that was used, unrounded. The default's source is given where the value is the default.</summary>
internal sealed record InputValue(string Key, string Value, string? Unit, string Help, bool IsDefault, string? Source)
{
    public required KeyEntry Entry { get; init; }

    public string Label => KeyLabels.Of(Entry.Key);

    /// <summary>The value as a page shows it, where <see cref="Value"/> is as the project file has it.</summary>
    public string InWords => Entry.Value switch
    {
        null => KeyValues.IfAbsent(Entry.Key)!,
        bool flag => flag ? "yes" : "no",
        Enum or IEnumerable<Enum> => string.Join(", ", Value.Split(", ").Select(KeyLabels.OfChoice)),
        IReadOnlyList<object> rows when Entry.Key.Kind == KeyKind.Rows => string.Join("; ", rows.Select(RowInWords)),
        IReadOnlyDictionary<string, double> named when Entry.Key.DeclaredBy == typeof(Finance) =>
            string.Join(", ", named.Select(size => $"{KeyLabels.OfPath(size.Key)} {Written.Number(size.Value)}")),
        _ => Entry.Key.IsPercentage ? KeyValues.InPercent(Value) : Value,
    };

    // A row's name or kind needs no label.
    private static string CellInWords(KeyInfo key, object value) => value switch
    {
        string text when key.Name == "name" => text,
        Enum choice when key.Name == "kind" => KeyLabels.OfChoice(KeyNames.Kebab(choice.ToString())),
        _ => $"{KeyLabels.Of(key)} {(key.IsPercentage ? KeyValues.InPercent(TomlText.Value(value)) : TomlText.Value(value))}",
    };

    private string RowInWords(object row) => string.Join(" · ",
    [
        .. TomlText.Given(row).Select(cell => CellInWords(cell.Key, cell.Value)),
        .. (row as IHasFigures)?.Figures.Select(figure => CellInWords(Entry.Key.Owner.Find(figure.Key)!, figure.Value)) ?? [],
    ]);
}

/// <summary>A section of a project with every key that has an effect, defaults included.</summary>
internal sealed record InputSection(string Path, IReadOnlyList<InputValue> Values)
{
    public static IEnumerable<InputSection> Of(Project project) =>
        from entry in KeyUse.InEffect(project)
        where !entry.Key.IsSection
        group ValueOf(entry, project.Economics.Currency) by KeyPath.Join(KeyPath.Split(entry.Path)[..^1]) into section
        select new InputSection(section.Key, [.. section]);

    /// <summary>Runs of sections of about equal length, each short enough to be printed in one piece.</summary>
    public static IEnumerable<IEnumerable<InputSection>> InBlocks(IReadOnlyList<InputSection> sections)
    {
        const int MostLines = 220, CharactersPerLine = 48;
        int[] lines = [.. sections.Select(section => 2 + section.Values.Sum(Lines))];
        int all = lines.Sum(), blocks = (all + MostLines - 1) / MostLines;
        return sections.Index().GroupBy(one => (lines[..one.Index].Sum() + (lines[one.Index] / 2)) * blocks / all, one => one.Item);

        static int Lines(InputValue value) => 1 + ($"{value.Label} {value.InWords} {value.Unit}".Length / CharactersPerLine);
    }

    private static InputValue ValueOf(KeyEntry entry, string currency)
    {
        KeyAttribute declaration = entry.Key.Declaration;
        bool isDefault = Equals(entry.Value, entry.Key.Default);
        return new(
            entry.Key.Name,
            Text(entry.Value is null ? declaration.IfAbsent : TomlText.Spelled(entry.Key, entry.Value)),
            entry.Value is null || declaration.Unit == "fraction" ? null : UnitOf(entry.Key, currency),
            declaration.Help,
            isDefault,
            isDefault ? declaration.Source : null)
        { Entry = entry };
    }

    private static string? UnitOf(KeyInfo key, string currency) =>
        key.Declaration.Unit is ['1', '/', .. string divisor] ? $"per {divisor}" : key.UnitIn(currency);

    private static string Text(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        Enum choice => KeyNames.Kebab(choice.ToString()),
        Size { IsFixed: true } size => Text(size.Min),
        Size { Choices: { } choices } => $"one of {Text(choices)}",
        Size size => $"{Text(size.Min)} to {Text(size.Max)}" + (size.Step is null ? "" : $" by {Text(size.Step)}"),
        IEnumerable<double> numbers => string.Join(", ", numbers.Select(number => Text(number))),
        IEnumerable<Enum> choices => string.Join(", ", choices.Select(Text)),
        IEnumerable<string> texts => string.Join(", ", texts),
        IReadOnlyDictionary<string, IReadOnlyList<string>> named =>
            string.Join("; ", named.Select(pair => $"{pair.Key} = {string.Join(", ", pair.Value)}")),
        IReadOnlyList<object> rows => string.Join("; ", rows.Select(row => TomlText.Value(row).Trim('{', '}', ' '))),
        IReadOnlyDictionary<string, double> named => string.Join(", ", named.Select(pair => $"{pair.Key} = {Text(pair.Value)}")),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
