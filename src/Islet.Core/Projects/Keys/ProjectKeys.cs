using System.Globalization;

namespace Islet.Projects;

/// <summary>Reads and changes a project by dotted key. A key that does not exist throws <see cref="InputException"/>.</summary>
internal static class ProjectKeys
{
    /// <summary>Every key of every section that is present, each section before its keys. An absent section has one entry.</summary>
    public static List<KeyEntry> Entries(Project project)
    {
        var entries = new List<KeyEntry>();
        Add(SectionInfo.Root, project, "");
        return entries;

        void Add(SectionInfo section, object owner, string prefix)
        {
            foreach (KeyInfo key in section.Keys)
            {
                object? value = key.Get(owner);
                if (key.Kind == KeyKind.Several && value is IReadOnlyList<INamedSection> several)
                {
                    foreach (INamedSection one in several)
                    {
                        string id = several.Count > 1 && one.Name is string name ? KeyPath.Join(key.Name, name) : key.Name;
                        entries.Add(new(id, key, one, owner));
                        Add(key.Section, one, id);
                    }

                    if (several.Count == 0 && key.IsRequired)
                    {
                        entries.Add(new(key.Name, key, null, owner));
                    }

                    continue;
                }

                entries.Add(new(KeyPath.Append(prefix, key.Name), key, value, owner));
                if (key.IsSection && value is not null)
                {
                    Add(key.Section, value, entries[^1].Path);
                }
            }
        }
    }

    /// <summary>The declaration of a key, whether or not the project has its section.</summary>
    public static KeyInfo Describe(Project project, string path) => Route(project, path)[^1].Key;

    /// <summary>The value of a key; null where it, or its section, is absent.</summary>
    public static object? Get(Project project, string path) => Route(project, path)[^1].Value;

    /// <summary>
    /// A copy with one key set, unchecked; a missing section is created. A <see cref="double"/> will do for a size or a whole number,
    /// a word for a choice. Null restores the default, or removes a section or a source.
    /// </summary>
    public static Project With(Project project, string path, object? value)
    {
        List<Hop> route = Route(project, path);
        value = route[^1].Key.Kind == KeyKind.Several ? value : Convert(route[^1].Key, value, path);
        for (int i = route.Count - 1; i >= 0; i--)
        {
            (KeyInfo key, object owner, object? old) = route[i];
            if (key.Kind == KeyKind.Several)
            {
                var sources = (IReadOnlyList<object>)key.Get(owner)!;
                IEnumerable<object?> changed = old is null ? [.. sources, value] : sources.Select(s => ReferenceEquals(s, old) ? value : s);
                value = key.ListOf([.. changed.OfType<object>()]);
            }

            value = key.With(owner, value);
        }

        return (Project)value!;
    }

    /// <summary>A copy with each of these keys set, such as the values of a design.</summary>
    public static Project With(Project project, IEnumerable<KeyValuePair<string, double>> values) =>
        values.Aggregate(project, (changed, pair) => With(changed, pair.Key, pair.Value));

    /// <summary>
    /// Which source a path means, given its part after the kind: the index among the names, or -1 where there is no source yet.
    /// <paramref name="named"/> tells whether that part was a name rather than a key.
    /// </summary>
    public static int PickSource(KeyInfo kind, IReadOnlyList<string?> names, string? part, string path, out bool named)
    {
        int index = part is null || kind.Section.Find(part) is not null ? -1 : names.ToList().IndexOf(part);
        named = index >= 0;
        if (named || names.Count <= 1)
        {
            return named ? index : names.Count - 1;
        }

        string ids = KeyNames.Either(names.OfType<string>().Select(name => KeyPath.Join(kind.Name, name)));
        throw new InputException($"There are several [[{kind.Name}]] sections. Start the key with {ids}.", path);
    }

    private static List<Hop> Route(Project project, string path)
    {
        string[] parts = KeyPath.Split(path);
        var route = new List<Hop>();
        (SectionInfo? section, object? owner) = (SectionInfo.Root, project);
        for (int i = 0; i < parts.Length; i++)
        {
            KeyInfo key = section?.Find(parts[i]) ?? throw new InputException(
                section is null ? $"{parts[i - 1]} has no keys inside it." : KeyAdvice.Unknown(section, parts[i]).Message, path);
            object? value = owner is null ? null : key.Get(owner);
            if (value is IReadOnlyList<INamedSection> sources)
            {
                int index =
                    PickSource(key, [.. sources.Select(source => source.Name)], parts.ElementAtOrDefault(i + 1), path, out bool named);
                value = index < 0 ? null : sources[index];
                i += named ? 1 : 0;
            }

            route.Add(new(key, owner ?? section.Blank, value));
            (section, owner) = (key.IsSection ? key.Section : null, value);
        }

        return route;
    }

    private static object? Convert(KeyInfo key, object? value, string path) => (key.Kind, value) switch
    {
        (_, null) when !key.IsRequired => key.Default,
        (_, not null) when key.ValueType.IsInstanceOfType(value) => value,
        (KeyKind.Number, int number) => (double)number,
        (KeyKind.Size, int number) => Size.Fixed(number),
        (KeyKind.Size, double number) => Size.Fixed(number),
        (KeyKind.Integer, double number) when double.IsInteger(number) && Math.Abs(number) <= int.MaxValue => (int)number,
        (KeyKind.Choice, string word) when key.Choose(word) is { } choice => choice,
        (KeyKind.Choice, IReadOnlyList<Enum> { Count: > 0 }) when key.TakesList => value,
        (KeyKind.Texts, string text) => new[] { text },
        _ => throw new InputException(
            string.Create(CultureInfo.InvariantCulture, $"Must be {KeyAdvice.Expected(key)}, not {value ?? "left out"}."), path),
    };

    private sealed record Hop(KeyInfo Key, object Owner, object? Value);
}
