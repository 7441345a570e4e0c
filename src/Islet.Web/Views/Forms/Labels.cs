using Islet.Optimization.Algorithms;
using Islet.Projects;
using Islet.Reports;
using Islet.Resources.Turbines;

namespace Islet.Web.Views.Forms;

/// <summary>What a form says of a key's default and its choices.</summary>
internal static class Labels
{
    /// <summary>What holds while a key is left out. A number is in the unit of its field.</summary>
    public static string? DefaultOf(KeyInfo key) => key.IsRequired ? "required" : key.Default switch
    {
        null => KeyValues.IfAbsent(key),
        double number => KeyValues.Number(key, number),
        Enum choice => KeyLabels.OfChoice(choice),
        object value => Studies.Variant.Text(value),
    };

    /// <summary>The words to choose from, and what each is called; none for free text.</summary>
    public static (string Word, string Label)[] ChoicesOf(KeyInfo key) => key.Name switch
    {
        "turbine" => [.. TurbineCatalog.All.Select(turbine => (turbine.Id, $"{turbine.Name}, {Show.Quantity(turbine.RatedKw, "kW")}"))],
        "algorithm" => [.. AlgorithmCatalog.Names.Prepend(SearchSettings.Auto).Select(name => (name, AlgorithmLabels.Of(name)))],
        _ when key.Kind == KeyKind.Boolean => [("true", "Yes"), ("false", "No")],
        _ => [.. key.Choices.Select(word => (word, KeyLabels.OfChoice(word)))],
    };
}
