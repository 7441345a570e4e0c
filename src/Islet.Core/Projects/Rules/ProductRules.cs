using Islet.Components;
using static Islet.Projects.Written;

namespace Islet.Projects;

/// <summary>Checks the products on offer, and the plant that each of them would make.</summary>
internal static class ProductRules
{
    // Modules are quoted in watts, and a single piece of so many kW is rare.
    private const double LikelyWatts = 100;

    public static IEnumerable<string> Warnings(Project project) =>
        from source in project.Sources
        where source.Kind.Piece == "module"
        from offer in source.Products ?? (source.BuiltFrom is { } chosen ? [chosen] : [])
        let kw = offer.Size ?? 0
        where kw >= LikelyWatts
        select $"One piece of \"{offer.Name}\" has {Number(kw)} kW. If that is in watts, write size = {Number(kw / 1000)}.";

    /// <param name="project">The project.</param>
    /// <param name="reported">The keys whose own values are at fault, and so cannot be looked into.</param>
    /// <param name="checkPlant">The rules for a project without products.</param>
    public static IEnumerable<InputError> Check(Project project, IReadOnlySet<string?> reported, Func<Project, InputError[]> checkPlant)
    {
        (string Id, Component Component)[] all = [.. project.Components.Select(component => (project.IdOf(component), component))];
        List<InputError> errors =
        [
            .. all.Where(one => one.Component is { Products: null, Product: not null })
                .Select(
                    one => new InputError("There are no products to choose from. Add products, or remove this key.", $"{one.Id}.product")),
        ];
        (string Id, Component Component)[] offering = Array.FindAll(all, one => one.Component.Products is not null);
        if (offering.Length == 0)
        {
            return [.. errors, .. checkPlant(project)];
        }

        // A product is applied by its component's path, which needs sound values and names.
        InputError[] ofNames = Array.FindAll(checkPlant(project), error => error.Key?.EndsWith(".name", StringComparison.Ordinal) == true);
        if (reported.Count > 0 || ofNames.Length > 0)
        {
            return [.. errors, .. ofNames];
        }

        errors.AddRange(offering.SelectMany(one => Faults(one.Id, one.Component).Take(1)));
        if (errors.Count > 0)
        {
            return errors;
        }

        double choices = offering.Aggregate(1.0, (count, one) => count * ProductOffers.Possible(one.Component).Count());
        return choices > ProductOffers.MostChoices
            ? [new(
                $"The products can be combined in {Number(choices)} ways, and Islet searches at most {ProductOffers.MostChoices}. "
                + "Remove some, or choose one with product = \"NAME\".",
                $"{offering[^1].Id}.products")]
            : offering.SelectMany(one => ProductOffers.Possible(one.Component).SelectMany(offer => OfPlantWith(one.Id, offer))).Distinct();

        IEnumerable<InputError> OfPlantWith(string id, ProductOffer offer)
        {
            Project plain = ProductOffers.Applied(ProductOffers.Naming(project, id, offer));
            List<InputError> ofValues = ValueRules.Check(plain);
            return (ofValues.Count > 0 ? ofValues : [.. checkPlant(plain)]).Select(error => Blamed(plain, error));
        }
    }

    /// <summary>An error in a key that a product sets belongs to that product.</summary>
    private static InputError Blamed(Project plain, InputError error)
    {
        foreach (Component component in plain.Components.Where(component => component.BuiltFrom is not null))
        {
            string id = plain.IdOf(component);
            string? key = $"{error.Key}.".StartsWith($"{id}.", StringComparison.Ordinal) ? error.Key![id.Length..].TrimStart('.') : null;
            if (key is not null && (key == "" || component.BuiltFrom!.Figures.ContainsKey(key.Split('.')[0])))
            {
                return new($"\"{component.BuiltFrom!.Name}\"{(key == "" ? "" : $", {key}")}: {error.Message}", $"{id}.products");
            }
        }

        return error;
    }

    private static IEnumerable<InputError> Faults(string id, Component component)
    {
        IReadOnlyList<ProductOffer> offers = component.Products!;
        foreach ((int i, ProductOffer offer) in offers.Index())
        {
            string? fault = string.IsNullOrWhiteSpace(offer.Name) || offer.Name.Any(char.IsControl) ? "It needs a name, on one line."
                : offers.Take(i).Any(earlier => earlier.Name == offer.Name) ? $"An earlier product is named \"{offer.Name}\" too."
                : SizeFault(component, offer) ?? FigureFault(component, offer);
            if (fault is not null)
            {
                yield return new($"Row {i + 1}: {fault}", $"{id}.products");
            }
        }

        string sizeKey = $"{id}.{component.Kind.SizeKey}";
        if (component.Product is string name && offers.All(offer => offer.Name != name))
        {
            yield return new($"Must be {KeyNames.Either(offers.Select(offer => $"\"{offer.Name}\""))}, not \"{name}\".", $"{id}.product");
        }

        if (component is not Source and { DeclaredSize.Step: not null })
        {
            yield return new("The size of a product is the step already. Remove step.", sizeKey);
        }

        if (!ProductOffers.Possible(component).Any())
        {
            IEnumerable<string> near = offers.Where(offer => (component.Product ?? offer.Name) == offer.Name).Select(Nearest).Distinct();
            yield return new(
                $"No product comes to this size in whole pieces. The nearest that one does: {KeyNames.Either(near)}.", sizeKey);
        }

        string Nearest(ProductOffer offer)
        {
            double size = offer.PieceSize!.Value, pieces = Math.Max(1, Math.Round(component.DeclaredSize!.Max / size));
            return Number(ProductOffers.SizeOf(ProductOffers.IsOneMachine(component) ? 1 : pieces, size));
        }
    }

    private static string? SizeFault(Component component, ProductOffer offer) => (component, offer) switch
    {
        (_, { Size: not null, Kva: not null }) => "Give size or kva, not both.",
        ({ Kind.SizeUnit: not "kW" }, { Kva: not null }) => "Only a component that is sized in kW can be rated in kVA.",
        (_, { Kva: not null, PowerFactor: null }) => "kva needs power_factor, such as 0.8.",
        (_, { Kva: null, PowerFactor: not null }) => "power_factor only turns kva into kW. Give kva instead of size, or remove it.",
        (Source { Output: not null }, { Size: not null }) =>
            "The output of one unit is read from a file, so size has no effect. Remove it.",
        (Source, { Size: not null }) when SectionInfo.Of(component.GetType()).Find(ProductOffers.UnitSizeKey) is null =>
            "Its own keys give the power of a turbine. Remove size.",
        (Source, { Size: not null }) when offer.Figures.ContainsKey(ProductOffers.UnitSizeKey) => "Give size or unit_kw, not both.",
        (not Source, { PieceSize: not >= 1e-6 }) => $"Add size, the {component.Kind.SizeUnit} of one piece.",
        _ => null,
    };

    private static string? FigureFault(Component component, ProductOffer offer)
    {
        KeyInfo[] allowed = [.. SectionInfo.Of(component.GetType()).Find("products")!.Figures];
        return offer.Figures.Select(figure => Array.Find(allowed, key => key.Name == figure.Key) switch
        {
            null => $"A product cannot set {figure.Key}.",
            { IsSection: true } key when key.Section.Keys.Any(inner => inner.Declaration.IsPath && inner.Get(figure.Value) is not null) =>
                $"A product cannot name a file. Write the numbers of {figure.Key} into it.",
            _ => null,
        }).FirstOrDefault(fault => fault is not null);
    }
}
