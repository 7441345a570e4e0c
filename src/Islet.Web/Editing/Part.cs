using Islet.Components;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Reports.Views;
using Islet.Results;

namespace Islet.Web.Editing;

/// <summary>A component or a load as the diagram offers it: in the project, switched off with its keys kept, or never given.</summary>
/// <param name="Kind">Its section, such as <c>pv</c>.</param>
/// <param name="Index">Its place among those of its kind, from 0, in the order of the text.</param>
/// <param name="Table">Its keys; null where it was never given.</param>
/// <param name="Parked">Where it is switched off, the lines that hold it.</param>
internal sealed record Part(string Kind, int Index, TomlTable? Table, ParkedSection? Parked)
{
    public static IReadOnlyList<string> Kinds { get; } = [.. ComponentKinds.All.Select(kind => kind.Name)];

    public bool IsLoad => Kind == PlantPart.LoadKind;

    /// <summary>For a component only.</summary>
    public ComponentKind Traits => ComponentKinds.Find(Kind)!;

    /// <summary>Stays the same when it is renamed or switched.</summary>
    public string Id => Index == 0 ? Kind : $"{Kind}-{Index + 1}";

    public bool IsOn => Table is not null && Parked is null;

    public string? Name => (Table?["name"] as TomlScalar)?.Value as string;

    public string Label => IsLoad ? LoadFlows.LabelOf(new() { Name = Name }) : Traits.LabelOf(Name);

    public KeyInfo Key => SectionInfo.Root.Find(Kind)!;

    public string SizeKey => Traits.SizeKey;

    /// <summary>The path to its keys; null where it is off, or one of several that their names do not tell apart.</summary>
    public string? Path { get; private init; }

    /// <summary>The components.</summary>
    /// <exception cref="InputException">The text is not TOML.</exception>
    public static List<Part> AllOf(string text) => AllOf(text, Kinds);

    /// <summary>The loads. A project must have one, so one that is missing still has a path for its form.</summary>
    public static List<Part> LoadsOf(string text) =>
        AllOf(text, [PlantPart.LoadKind]).ConvertAll(load => load.Table is null ? load with { Path = load.Kind } : load);

    public static List<Part> AllOf(string text, IReadOnlyList<string> kinds)
    {
        TomlTable root = TomlDocument.Parse(text, "project").Root;
        List<ParkedSection> parked = ParkedSection.AllIn(text);
        return [.. kinds.SelectMany(kind => Of(kind, root[kind], parked))];
    }

    private static IEnumerable<Part> Of(string kind, TomlNode? node, List<ParkedSection> parked)
    {
        List<Part> live =
            [.. (node is TomlList list ? list.Items : [node!]).OfType<TomlTable>().Select(table => new Part(kind, 0, table, null))];
        bool repeats = SectionInfo.Root.Find(kind)!.Kind == KeyKind.Several;
        bool toldApart = repeats && live.Index().All(
            one => PlantRules.NameFault(kind, one.Item.Name, live.Take(one.Index).Select(earlier => earlier.Name)) is null);
        List<Part> all =
        [
            .. live.Select(part => part with
            {
                Path = node is TomlTable || (repeats && live.Count == 1) ? kind : toldApart ? KeyPath.Join(kind, part.Name!) : null,
            }),
            .. parked.Where(section => section.Kind == kind).Select(section => new Part(kind, 0, section.Table, section)),
        ];
        return all.Count == 0 ? [new(kind, 0, null, null)]
            : !repeats ? all.Take(1)
            : all.OrderBy(part => part.Parked?.FirstLine + 1 ?? part.Table!.Place.Line)
                .Select((part, index) => part with { Index = index });
    }
}
