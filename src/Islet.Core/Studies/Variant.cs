using System.Globalization;
using Islet.Projects;

namespace Islet.Studies;

/// <summary>A changed project, with the changes as <c>--set</c> would make them, so that the two cannot disagree.</summary>
internal sealed record Variant(Project Project, IReadOnlyDictionary<string, string> Settings)
{
    public const string None = "none";

    public Variant(Project project)
        : this(project, new Dictionary<string, string>())
    {
    }

    /// <summary>A key's value as <c>--set</c> takes it.</summary>
    public static string Text(object? value) => value switch
    {
        null => None,
        bool flag => flag ? "true" : "false",
        Enum choice => KeyNames.Kebab(choice.ToString()),
        Size { IsFixed: true } size => Text(size.Min),
        Size { Choices: { } choices } => Text(choices),
        Size range => $"{{min={Text(range.Min)},max={Text(range.Max)}{(range.Step is double step ? $",step={Text(step)}" : "")}}}",
        IReadOnlyList<double> numbers => $"[{string.Join(',', numbers.Select(number => Text(number)))}]",
        IReadOnlyList<Enum> choices => $"[{string.Join(',', choices.Select(choice => $"\"{Text(choice)}\""))}]",
        IReadOnlyList<string> texts => string.Join(", ", texts),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    /// <summary>Sets a key; null removes it, or a whole section.</summary>
    public Variant With(string key, object? value) =>
        new(ProjectKeys.With(Project, key, value), new OrderedDictionary<string, string>(Settings) { [key] = Text(value) });

    /// <summary>Removes those of the keys or sections that the project has.</summary>
    public Variant Without(params IEnumerable<string> keys) =>
        keys.Aggregate(this, (variant, key) => ProjectKeys.Get(variant.Project, key) is null ? variant : variant.With(key, null));
}
