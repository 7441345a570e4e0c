using Islet.IO.Projects;
using Islet.Projects;
using Islet.Reports;

namespace Islet.Web.Editing;

/// <summary>A field in a row of a table: a key of the row, or a figure that a product has instead of its component's.</summary>
/// <param name="Key">Its declaration.</param>
/// <param name="Within">The section that holds it inside the row, such as a product's power curve.</param>
internal sealed record RowCell(KeyInfo Key, KeyInfo? Within = null)
{
    /// <summary>Its path from the row.</summary>
    public string Name => Within is null ? Key.Name : $"{Within.Name}.{Key.Name}";

    public string Label => Within is null ? KeyLabels.Of(Key) : $"{KeyLabels.Of(Within)}: {KeyLabels.Lowered(KeyLabels.Of(Key))}";

    public static IEnumerable<RowCell> ColumnsOf(KeyInfo table) => table.Section.Keys.Select(key => new RowCell(key));

    /// <summary>A product cannot name a file.</summary>
    public static IEnumerable<RowCell> FiguresOf(KeyInfo table) => table.Figures.SelectMany(figure => figure.IsSection
        ? figure.Section.Keys.Where(inner => !inner.Declaration.IsPath).Select(inner => new RowCell(inner, figure))
        : [new RowCell(figure)]);

    public TomlNode? In(TomlTable row) => (Within is null ? row : row[Within.Name] as TomlTable)?[Key.Name];

    /// <summary>The row as TOML, with this cell set to a TOML value, or removed for null.</summary>
    public string SetIn(TomlTable row, string? toml) => Within is null
        ? With(row, Key.Name, toml)
        : With(row, Within.Name, With(row[Within.Name] as TomlTable, Key.Name, toml) is var section and not "{}" ? section : null);

    /// <summary>A table as TOML on one line, with one key set or, for null, removed. The others keep their order.</summary>
    public static string With(TomlTable? table, string name, string? toml)
    {
        var values = new OrderedDictionary<string, string?>(
            table?.Entries.Select(pair => KeyValuePair.Create<string, string?>(pair.Key, TomlText.Node(pair.Value))) ?? []);
        values[name] = toml;
        string[] pairs = [.. values.Where(pair => pair.Value is not null).Select(pair => TomlText.Pair(pair.Key, pair.Value!))];
        return pairs.Length == 0 ? "{}" : $"{{ {string.Join(", ", pairs)} }}";
    }
}
