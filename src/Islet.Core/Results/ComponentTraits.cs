using Islet.Components;
using Islet.Projects;

namespace Islet.Results;

internal static class ComponentTraits
{
    extension(ComponentResult component)
    {
        /// <summary>What is true of its kind.</summary>
        public ComponentKind Traits =>
            ComponentKinds.Find(component.Kind) ?? throw new InputException($"{component.Kind} is not a kind of component.");
    }
}
