using Islet.Components;

namespace Islet.Projects;

/// <summary>Which of a project's figures are still the typical ones that their components started with.</summary>
internal static class TypicalUse
{
    public const string Key = "typical_figures";

    /// <summary>How the warning starts that lists the components with typical prices.</summary>
    public const string TypicalPrices = "Some prices are typical figures, not quotes";

    private const string UnknownSource = "a typical figure of unknown source";

    /// <summary>The source of each, by the path of its key.</summary>
    public static OrderedDictionary<string, string> In(Project project) => new(
        from component in project.Components.DistinctBy(project.IdOf)
        from figure in Of(component)
        select KeyValuePair.Create(KeyPath.Append(project.IdOf(component), figure.Key), figure.Source));

    public static IEnumerable<InputError> Faults(Project project) =>
        from component in project.Components
        from name in component.TypicalFigures?.Keys ?? []
        where KeyOf(component, name) is null
        select new InputError($"\"{name}\" is not a key of this section that takes a number.", $"{project.IdOf(component)}.{Key}");

    /// <summary>That there are typical prices at all, and where they no longer fit the currency or the unit.</summary>
    public static IEnumerable<string> Warnings(Project project)
    {
        Component[] priced = [.. project.Components.Where(component => Of(component).Any(figure => IsPrice(component, figure)))];
        if (priced.Length == 0)
        {
            yield break;
        }

        string labels = string.Join(", ", priced.Select(component => component.Kind.LabelOf(component.GivenName)));
        yield return $"{TypicalPrices}: {labels}.";
        if (project.Economics.Currency.Trim().ToUpperInvariant() is not (TypicalFigure.Currency or "$" or "US$"))
        {
            yield return $"The typical prices are in US dollars, but are counted as \"{project.Economics.Currency}\" with no conversion.";
        }

        foreach (Component component in priced)
        {
            string id = project.IdOf(component);
            if (component.Kind.Typical.FirstOrDefault(figure => figure.DefinesUnit) is { } unit
                && !unit.Value.Equals(ProjectKeys.Get(project, $"{id}.{unit.Key}")))
            {
                string value = unit.Value is double number ? Written.Number(number) : $"\"{unit.Value}\"";
                yield return $"{component.Kind.LabelOf(component.GivenName)} has typical prices that are for another unit than its own. "
                    + $"They hold for {id}.{unit.Key} = {value}. Enter {id}.capital_cost and {id}.om_cost.";
            }
        }
    }

    private static IEnumerable<TypicalFigure> Of(Component component) =>
        from pair in component.TypicalFigures ?? new Dictionary<string, double>()
        where KeyOf(component, pair.Key) is { } key && pair.Value.Equals(key.Get(component)) && !key.IsReplacedIn(component)
        select component.Kind.Typical.FirstOrDefault(figure => figure.Key == pair.Key && figure.Value.Equals(pair.Value))
            ?? new(pair.Key, pair.Value, UnknownSource);

    private static KeyInfo? KeyOf(Component component, string name) =>
        SectionInfo.Of(component.GetType()).Find(name) is { Kind: KeyKind.Number } key ? key : null;

    private static bool IsPrice(Component component, TypicalFigure figure) => KeyOf(component, figure.Key)!.IsMoney;
}
