using System.Globalization;
using Islet.Components;
using Islet.IO.Projects;
using Islet.Projects;

namespace Islet.Reports;

/// <summary>A section of a project with every key that has an effect, defaults included.</summary>
internal sealed record InputSection(string Path, IReadOnlyList<InputValue> Values)
{
    public static IEnumerable<InputSection> Of(Project project) =>
        from entry in KeyUse.InEffect(project)
        where !entry.Key.IsSection && !IsSetByProduct(project, entry)
        group ValueOf(entry, project.Economics.Currency) by KeyPath.Join(KeyPath.Split(entry.Path)[..^1]) into section
        select new InputSection(section.Key, [.. section]);

    /// <summary>Runs of sections of about equal length, each short enough to be printed in one piece.</summary>
    public static IEnumerable<IEnumerable<InputSection>> InBlocks(IReadOnlyList<InputSection> sections)
    {
        const int MostLines = 220, CharactersPerLine = 48;
        int[] lines = [.. sections.Select(section => 2 + section.Values.Sum(Lines))];
        int all = lines.Sum(), blocks = (all + MostLines - 1) / MostLines;
        return sections.Index().GroupBy(one => (lines[..one.Index].Sum() + (lines[one.Index] / 2)) * blocks / all, one => one.Item);

        static int Lines(InputValue value) => 1 + ($"{value.Label} {value.InWords} {value.Unit}".Length / CharactersPerLine);
    }

    /// <summary>Whether each product that can be chosen has a value of its own, so that the component's is never used.</summary>
    private static bool IsSetByProduct(Project project, KeyEntry entry) => project.Components.Any(component =>
        component.Products is { } products && $"{project.IdOf(component)}." is var id && entry.Path.StartsWith(id, StringComparison.Ordinal)
        && products.Where(offer => offer.Name == (component.Product ?? offer.Name))
            .All(offer => Sets(offer, KeyPath.Split(entry.Path[id.Length..])[0])));

    private static bool Sets(ProductOffer offer, string key) =>
        offer.Figures.ContainsKey(key) || (key == ProductOffers.UnitSizeKey && offer.Size is not null);

    private static InputValue ValueOf(KeyEntry entry, string currency)
    {
        KeyAttribute declaration = entry.Key.Declaration;
        bool isDefault = Equals(entry.Value, entry.Key.Default);
        return new(
            entry.Key.Name,
            Text(entry.Value is null ? declaration.IfAbsent : TomlText.Spelled(entry.Key, entry.Value)),
            entry.Value is null || declaration.Unit == "fraction" ? null : UnitOf(entry.Key, currency),
            declaration.Help,
            isDefault,
            isDefault ? declaration.Source : null)
        { Entry = entry };
    }

    private static string? UnitOf(KeyInfo key, string currency) =>
        key.Declaration.Unit is ['1', '/', .. string divisor] ? $"per {divisor}" : key.UnitIn(currency);

    private static string Text(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        Enum choice => KeyNames.Kebab(choice.ToString()),
        Size { IsFixed: true } size => Text(size.Min),
        Size { Choices: { } choices } => $"one of {Text(choices)}",
        Size size => $"{Text(size.Min)} to {Text(size.Max)}" + (size.Step is null ? "" : $" by {Text(size.Step)}"),
        IEnumerable<double> numbers => string.Join(", ", numbers.Select(number => Text(number))),
        IEnumerable<Enum> choices => string.Join(", ", choices.Select(Text)),
        IEnumerable<string> texts => string.Join(", ", texts),
        IReadOnlyDictionary<string, IReadOnlyList<string>> named =>
            string.Join("; ", named.Select(pair => $"{pair.Key} = {string.Join(", ", pair.Value)}")),
        IReadOnlyList<object> rows => string.Join("; ", rows.Select(row => TomlText.Value(row).Trim('{', '}', ' '))),
        IReadOnlyDictionary<string, double> named => string.Join(", ", named.Select(pair => $"{pair.Key} = {Text(pair.Value)}")),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
