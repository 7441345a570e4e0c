using Islet.IO.Projects;
using Islet.Projects;

namespace Islet.Web.Editing;

/// <summary>A project's text after an edit in a form, and the keys that had to go with it.</summary>
internal sealed record Edited(string Text, IReadOnlyList<string> Dropped);

/// <summary>
/// Sets keys as a form means it. New data drops the keys that described the old: an example's latitude must not override that of an
/// uploaded file, nor its peak rescale a measured load.
/// </summary>
internal static class FormEdits
{
    /// <summary>The keys of <c>[weather]</c> that say how to read its file.</summary>
    public static string[] WeatherReading { get; } =
        [.. SectionInfo.Of(typeof(ReadingOptions)).Keys.Select(key => key.Name), "columns", "units"];

    /// <param name="text">The project.</param>
    /// <param name="path">The key.</param>
    /// <param name="toml">Its value; null removes it.</param>
    /// <exception cref="InputException">The text is not TOML.</exception>
    public static Edited Set(string text, string path, string? toml)
    {
        TomlTable root = RootOf(text);
        TomlNode? old = TomlRoute.Find(root, path).Node;
        if (toml == (old is null ? null : TomlText.Node(old)))
        {
            return new(text, []);
        }

        string[] dropped = [.. Outdated(root, path, toml is null).Distinct().Where(key => key != path && Gives(root, key))];

        text = dropped.Append(path).Aggregate(text, TypicalEdits.Forget);

        // The new key comes first, so that its section is never left empty and keeps its place and its comment.
        text = toml is null ? text : ProjectEditor.SetToml(text, path, toml);
        return new(dropped.Concat(toml is null ? [path] : []).Aggregate(text, Remove), dropped);
    }

    private static TomlTable RootOf(string text) => TomlDocument.Parse(text, "project").Root;

    private static bool Gives(TomlTable root, string path) => TomlRoute.Find(root, path).Node is not null;

    private static IEnumerable<string> Outdated(TomlTable root, string path, bool removed)
    {
        string[] parts = KeyPath.Split(path);
        if (parts is ["weather", "file" or "wind_file"])
        {
            return OutdatedWeather(root, parts[1], removed).Select(name => $"weather.{name}");
        }

        if (parts is ["search", "algorithm"])
        {
            return ["search.options"];
        }

        KeyInfo? declared = TomlRoute.Find(root, path).Key;
        if ((declared is { Kind: KeyKind.Rows } && parts[0] != "load") || parts is ["report", ..])
        {
            // Rows give the price in the place of a plain key, and a logo describes no data.
            return (declared?.Owner.Keys ?? []).Where(key => !removed && key.Declaration.Unless.Contains(declared!.Name))
                .Select(key => KeyPath.Join([.. parts[..^1], key.Name]));
        }

        bool isFile = declared?.Declaration.IsPath == true;
        for (int depth = parts.Length - 1; depth > 0; depth--)
        {
            (string section, string rest) = (KeyPath.Join(parts[..depth]), KeyPath.Join(parts[depth..]));
            IReadOnlyList<Alternative> ways =
                TomlRoute.Find(root, section).Key is { IsSection: true } key ? Alternative.Of(key.Section) : [];
            if (ways.FirstOrDefault(way => way.Leads.Contains(rest)) is { } chosen)
            {
                bool switches = !removed && !chosen.Leads.Any(lead => Gives(root, $"{section}.{lead}"));
                IEnumerable<string> rivals = ways.Where(way => way.Group == chosen.Group).SelectMany(way => way.Keys);
                return isFile || switches ? rivals.Concat(chosen.Replaces).Select(name => $"{section}.{name}") : [];
            }
        }

        string owner = KeyPath.Join(parts[..^1]);
        return isFile ? TomlRoute.Find(root, owner).Key!.Section.Keys.Select(key => KeyPath.Append(owner, key.Name)) : [];
    }

    private static IEnumerable<string> OutdatedWeather(TomlTable root, string file, bool removed)
    {
        IEnumerable<string> all = SectionInfo.Of(typeof(Weather)).Keys.Select(key => key.Name);
        string[] wind = ["wind_height_m", "wind_scale"];
        string[] windFile = ["wind_options", .. wind, .. Gives(root, "weather.file") ? [] : WeatherReading];
        return (file, removed) switch
        {
            ("file", true) => WeatherReading,
            ("file", false) => all.Except(Gives(root, "weather.wind_file") ? ["wind_file", "wind_options", .. wind] : []),
            (_, true) => windFile,
            _ => [.. windFile, "monthly.wind_m_s"],
        };
    }

    /// <summary>Removes a key, and any table that it leaves empty where that would be an error.</summary>
    private static string Remove(string text, string path)
    {
        text = ProjectEditor.Remove(text, path);
        string owner = KeyPath.Join(KeyPath.Split(path)[..^1]);
        return owner != ""
            && TomlRoute.Find(RootOf(text), owner)
                is { Node: TomlTable { Entries.Count: 0 }, Key: { IsRequired: false, Default: null } key }
            && !Part.Kinds.Contains(key.Name)
                ? Remove(text, owner)
                : text;
    }
}
