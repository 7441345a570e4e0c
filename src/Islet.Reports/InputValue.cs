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
        IReadOnlyDictionary<string, double> named =>
            string.Join(", ", named.Select(pair => $"{LabelOfName(pair.Key)} {Written.Number(pair.Value)}")),
        _ => Entry.Key.IsPercentage ? KeyValues.InPercent(Value) : Value,
    };

    private static string CellInWords(KeyInfo key, object value) => value switch
    {
        string name when key.Name == "name" => name,
        _ when key.IsSection => $"{KeyLabels.Of(key)} ({string.Join(" · ", CellsOf(value))})",
        bool flag => $"{KeyLabels.Of(key)} {(flag ? "yes" : "no")}",
        Enum choice => $"{KeyLabels.Of(key)} {KeyLabels.Lowered(KeyLabels.OfChoice(choice))}",
        _ when key.IsPercentage => $"{KeyLabels.Of(key)} {KeyValues.InPercent(TomlText.Value(value))}",
        _ => $"{KeyLabels.Of(key)} {TomlText.Value(value).Trim('[', ']', '"')}",
    };

    private static IEnumerable<string> CellsOf(object section) => TomlText.Given(section).Select(cell => CellInWords(cell.Key, cell.Value));

    private string LabelOfName(string name) =>
        Entry.Key.DeclaredBy == typeof(SearchSettings) ? AlgorithmLabels.OfSetting(name) : KeyLabels.OfPath(name);

    private string RowInWords(object row) => row is Customers customers
        ? $"{Show.Number(customers.Count)}\u00a0× {KeyLabels.OfChoice(customers.Kind)}"
        : string.Join(" · ",
        [
            .. CellsOf(row),
            .. (row as IHasFigures)?.Figures.Select(figure => CellInWords(Entry.Key.Owner.Find(figure.Key)!, figure.Value)) ?? [],
        ]);
}
