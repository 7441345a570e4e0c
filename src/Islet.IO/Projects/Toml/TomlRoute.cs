using Islet.Projects;

namespace Islet.IO.Projects;

/// <summary>How far a dotted key leads into a project's TOML tree.</summary>
/// <param name="Table">The deepest table on the way that exists.</param>
/// <param name="Rest">The parts of the key from that table on. Where the key exists, one is left.</param>
/// <param name="Node">What the key holds; null where it is absent.</param>
/// <param name="Key">Its declaration; null for an unknown key, or a part of a value such as a range's max.</param>
internal sealed record TomlRoute(TomlTable Table, string[] Rest, TomlNode? Node, KeyInfo? Key)
{
    /// <exception cref="InputException">The key does not say which of several sources it means.</exception>
    public static TomlRoute Find(TomlTable root, string path)
    {
        List<string> parts = [.. KeyPath.Split(path)];
        TomlNode? node = root[parts[0]];
        KeyInfo? key = SectionInfo.Root.Find(parts[0]);
        if (key?.Kind == KeyKind.Several && node is TomlTable or TomlList)
        {
            List<TomlNode> sources = node is TomlList list ? list.Items : [node];
            string?[] names = [.. sources.Select(source => ((source as TomlTable)?["name"] as TomlScalar)?.Value as string)];
            if (parts.Count > 1)
            {
                int index = ProjectKeys.PickSource(key, names, parts[1], path, out bool named);
                node = index < 0 ? null : sources[index];
                parts.RemoveRange(1, named ? 1 : 0);
            }
        }

        (TomlTable table, int depth) = (root, 0);
        bool insideValue = false;
        for (int i = 1; i < parts.Count; i++)
        {
            insideValue |= key is { IsSection: false };
            (table, depth) = node is TomlTable inner ? (inner, i) : (table, depth);
            node = (node as TomlTable)?[parts[i]];
            key = key is { IsSection: true } ? key.Section.Find(parts[i]) : null;
        }

        return new(table, [.. parts.Skip(depth)], node, key) { IsUnknown = key is null && !insideValue };
    }

    public bool IsUnknown { get; private init; }

    /// <summary>The list in which the key names one source of several.</summary>
    public TomlList? Siblings => Node is not null && Table[Rest[0]] is TomlList list && list != Node ? list : null;

    public void Set(TomlNode value, Place place)
    {
        if (Siblings is { } list)
        {
            list.Items[list.Items.IndexOf(Node!)] = value;
            return;
        }

        TomlTable table = Table;
        foreach (string part in Rest[..^1])
        {
            var inner = new TomlTable { Place = place };
            table.Entries[part] = inner;
            table = inner;
        }

        table.Entries[Rest[^1]] = value;
    }

    public void Remove()
    {
        if (Siblings is { } list)
        {
            list.Items.Remove(Node!);
        }
        else if (Node is not null)
        {
            Table.Entries.Remove(Rest[0]);
        }
    }
}
