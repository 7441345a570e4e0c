using Islet.Projects;
using Islet.Resources;
using Islet.Simulation;

namespace Islet.Components;

/// <summary>What components see of a project while their models are made, and where they put their design slots and stages.</summary>
internal sealed class PlantBuilder(IReadOnlyList<Component> components, Func<Component, string> idOf, Site site, ServiceSettings service)
{
    private readonly List<Slot> _slots = [];

    public IReadOnlyList<Component> Components => components;

    public Site Site => site;

    public Dispatch Dispatch => service.Dispatch;

    public Stages Stages { get; } = new(service);

    public IReadOnlyList<Slot> Slots => _slots;

    public bool HasTwoBuses => components.Any(component => component.Kind.Role == Role.Link);

    public string IdOf(Component component) => idOf(component);

    public int IndexOf(Component component) => components.Index().First(other => ReferenceEquals(other.Item, component)).Index;

    public TComponent? Find<TComponent>()
        where TComponent : Component => components.OfType<TComponent>().FirstOrDefault();

    /// <summary>Adds a number to the design, and gives its place.</summary>
    public int AddSlot(Slot slot)
    {
        _slots.Add(slot);
        return _slots.Count - 1;
    }
}
