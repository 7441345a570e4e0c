using System.Numerics;
using Islet.Components;
using Islet.Projects;
using Islet.Results;

namespace Islet.Studies;

/// <summary>An architecture: a set of the words that <see cref="ComponentKind.Architecture"/> gives, one bit for each.</summary>
internal readonly record struct PlantParts(int Bits)
{
    // A published algorithm may leave a size at a rounding error above 0.
    private const double LeastSize = 1e-6;

    private static readonly string[] Words = [.. ComponentKinds.All.Select(kind => kind.Architecture).OfType<string>().Distinct()];

    public int Count => BitOperations.PopCount((uint)Bits);

    public string Label => Bits == 0 ? "nothing" : string.Join(" + ", WordsIn(Bits));

    /// <summary>The parts that may have a size above 0. A chain counts if the component at its end may.</summary>
    public static PlantParts OfferedBy(Project project) => Of(
        from component in project.Components
        where component.Kind.Role is not (Role.Charger or Role.Reservoir) && component.DeclaredSize?.Max != 0
        select component.Kind);

    public static PlantParts BuiltIn(Result result) =>
        Of(result.Components.Where(component => component.Size > LeastSize).Select(component => component.Traits));

    public static PlantParts Of(params IEnumerable<ComponentKind> kinds) =>
        new(kinds.Aggregate(0, (bits, kind) => bits | (kind.Architecture is string word ? 1 << Array.IndexOf(Words, word) : 0)));

    /// <summary>Whether it has all of these. A kind that is in no architecture is in every one.</summary>
    public bool Has(PlantParts other) => (other.Bits & ~Bits) == 0;

    private static IEnumerable<string> WordsIn(int bits) => Words.Where((_, i) => (bits & (1 << i)) != 0);
}
