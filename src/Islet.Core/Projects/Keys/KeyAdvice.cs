using static Islet.Projects.Written;

namespace Islet.Projects;

/// <summary>Says in words what a key takes, and what to write instead of a key that does not exist.</summary>
internal static class KeyAdvice
{
    /// <summary>Words from other tools that no likeness of spelling would find.</summary>
    private static readonly (string Word, string Key)[] Synonyms =
    [
        .. ComponentKinds.All.SelectMany(kind => kind.OtherNames.Select(word => (word, kind.Name))),
        ("demand", "load"), ("constraints", "limits"), ("lifetime", "life_years"), ("lifetime", "years"), ("capex", "capital_cost"),
        ("price", "capital_cost"), ("opex", "om_cost"), ("interest_rate", "discount_rate"), ("slope", "tilt"), ("path", "file"),
        ("min_soc", "min_level"), ("initial_soc", "initial_level"), ("lat", "latitude"), ("lon", "longitude"),
        ("kw", "size"), ("kwh", "size"), ("kg", "size"), ("count", "size"),
        ("size", "count"), ("size", "kw"), ("size", "kwh"), ("size", "kg"), ("capacity", "kw"), ("capacity", "kwh"), ("capacity", "kg"),
    ];

    /// <summary>The message for an unknown key, and the key of the same section that was meant, where that is fairly sure.</summary>
    public static (string Message, KeyInfo? Meant) Unknown(SectionInfo section, string written)
    {
        string[] names = [.. section.Keys.Select(key => key.Name)];
        string? near = Synonyms.FirstOrDefault(pair => pair.Word == written && names.Contains(pair.Key)).Key
            ?? KeyNames.Nearest(written, names);
        string[] completed = Array.FindAll(names, name => name.StartsWith(written + "_", StringComparison.Ordinal));
        string[] related = completed.Length > 0 ? completed : [.. KeyNames.Related(written, names)];
        string[] homes = Homes(written);
        if (near is not null && (homes.Length is 0 or > 2 || near == "size" || section.Find(near)!.IsSection))
        {
            return ($"Unknown key. Did you mean {near}?", section.Find(near));
        }

        if (related.Length > 0 && homes.Length != 1)
        {
            return ($"Unknown key. Did you mean {KeyNames.Either(related)}?", related.Length == 1 ? section.Find(related[0]) : null);
        }

        if (homes.Length > 0)
        {
            string instead = near is null ? "" : $" Or did you mean {near}?";
            return ($"Unknown key here. It belongs {KeyNames.Either(homes)}.{instead}", null);
        }

        string? far = KeyNames.Nearest(written, SectionInfo.Root.Descendants().Select(entry => entry.Key.Name));
        return far is null
            ? ($"Unknown key. The keys here are {string.Join(", ", names)}.", null)
            : ($"Unknown key. Did you mean {far}, which belongs {KeyNames.Either(Homes(far))}?", null);
    }

    /// <summary>The kind of value that a key takes, to follow "must be".</summary>
    public static string Expected(KeyInfo key) => key.Kind switch
    {
        KeyKind.Number => "a number",
        KeyKind.Integer => "a whole number",
        KeyKind.Boolean => "true or false",
        KeyKind.Text => key.TakesNumber ? "a name in quotes or a number" : "text in quotes",
        KeyKind.Choice => KeyNames.Either(key.Choices.Select(word => $"\"{word}\"")) + (key.TakesList ? ", or a list of them" : ""),
        KeyKind.Size => "a number, a range { min = …, max = … } or a list […]",
        KeyKind.Numbers => key.Declaration.Length > 0 ? $"a list of {Number(key.Declaration.Length)} numbers" : "a list of numbers",
        KeyKind.Texts when key.TakesCells => "text in quotes or a number, or a list of such",
        KeyKind.NamedTexts => "a table of columns and their values, { meter = \"A\" }",
        KeyKind.Texts => "text in quotes, or a list of such",
        KeyKind.NamedNumbers => "a table of numbers, { name = 1 }",
        KeyKind.Rows => $"a list of rows, [{{ {RequiredKeys(key.Section)} }}, …]",
        _ => $"a section, or a table such as {{ {key.Section.Keys[0].Name} = … }}",
    };

    /// <summary>A key's limits, such as "above 0 and at most 1"; empty where it has none.</summary>
    public static string Range(KeyAttribute key)
    {
        if (double.IsFinite(key.Min) && double.IsFinite(key.Max))
        {
            return key.Min == key.Max ? Number(key.Min) : $"from {Number(key.Min)} to {Number(key.Max)}";
        }

        (string Words, double Limit)[] ends = [("at least", key.Min), ("above", key.Above), ("at most", key.Max), ("below", key.Below)];
        return string.Join(" and ", ends.Where(end => double.IsFinite(end.Limit)).Select(end => $"{end.Words} {Number(end.Limit)}"));
    }

    private static string RequiredKeys(SectionInfo section) =>
        string.Join(", ", section.Keys.Where(key => key.IsRequired).Select(key => $"{key.Name} = …"));

    private static string[] Homes(string name) =>
    [
        .. SectionInfo.Root.Descendants().Where(entry => entry.Key.Name == name).Select(entry => entry.Path switch
        {
            string path when path.Contains('.') => $"in [{path[..path.LastIndexOf('.')]}]",
            _ => entry.Key.IsSection ? $"in a section of its own, [{name}]" : "at the top of the file, before any section",
        }),
    ];
}
