using Islet.Components;

namespace Islet.Projects;

/// <summary>The kinds of component that a project can have, found from its keys.</summary>
internal static class ComponentKinds
{
    /// <summary>In the order of the project file.</summary>
    public static IReadOnlyList<ComponentKind> All { get; } =
    [
        .. from key in SectionInfo.Root.Keys
           where key.IsSection && key.Section.Type.IsSubclassOf(typeof(Component))
           select ((Component)key.Section.Blank).Kind,
    ];

    /// <summary>The kind with this section name; null for any other word.</summary>
    public static ComponentKind? Find(string name) => All.FirstOrDefault(kind => kind.Name == name);

    /// <summary>The first kind that has a role.</summary>
    public static ComponentKind First(Role role) => All.First(kind => kind.Role == role);

    /// <summary>The heading of that kind's section, for a message.</summary>
    public static string Section(Role role) => $"[{First(role).Name}]";
}
