using Islet.Components;
using Islet.Projects;

namespace Islet.Optimization.Proof;

/// <summary>The allow-list: a proof may be used only if every component and key in a project has declared it valid.</summary>
internal sealed class ProofPermits
{
    private readonly List<Restriction> _restrictions = [];

    /// <param name="sections">A project, or any other record of keys.</param>
    public ProofPermits(object sections) => Add(sections, path: "", owner: null);

    /// <summary>What the linear proofs allow only by leaving it out.</summary>
    public SortedSet<string> LeftOut { get; } = new(StringComparer.Ordinal);

    /// <summary>What rules a proof out, to follow "with" in a sentence; null where nothing does.</summary>
    /// <param name="proof">The proof.</param>
    /// <param name="mayBeBuilt">Whether a component can have a size above 0. One that cannot is no obstacle.</param>
    public string? Obstacle(Proofs proof, Func<Component, bool> mayBeBuilt) =>
        _restrictions.Where(one => !one.Allows.HasFlag(proof) && (one.Owner is null || mayBeBuilt(one.Owner)))
            .OrderBy(one => !one.IsWholeComponent).FirstOrDefault()?.What;

    private void Add(object section, string path, Component? owner)
    {
        if (section is Component component)
        {
            owner = component;
            _restrictions.Add(new(component.Kind.Allows, $"a {component.Kind.Label.ToLowerInvariant()}", owner, IsWholeComponent: true));
        }

        foreach (KeyInfo key in SectionInfo.Of(section.GetType()).Keys)
        {
            (object? value, string keyPath) = (key.Get(section), KeyPath.Append(path, key.Name));
            if (key.IsSection)
            {
                foreach (object inner in value as IEnumerable<object> ?? (value is null ? [] : [value]))
                {
                    Add(inner, keyPath, owner);
                }
            }
            else if (value is not null && !value.Equals(key.Default))
            {
                AllowsAttribute? allows = key.AllowsWith(value);
                _restrictions.Add(new(allows?.Proofs ?? Proofs.None, allows?.Brings ?? keyPath, owner, IsWholeComponent: false));
                if (allows is { Loosely: true })
                {
                    LeftOut.Add(_restrictions[^1].What);
                }
            }
        }
    }

    private sealed record Restriction(Proofs Allows, string What, Component? Owner, bool IsWholeComponent);
}
