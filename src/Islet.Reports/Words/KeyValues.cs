using System.Globalization;
using System.Text.RegularExpressions;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Studies;

namespace Islet.Reports;

/// <summary>The values of keys as pages show them: unrounded, with shares as percentages and choices in words.</summary>
internal static partial class KeyValues
{
    /// <summary>The unit that goes with <see cref="Number"/>. A site has one connection, so its prices need not say so.</summary>
    public static string? UnitOf(KeyInfo key, string currency) => key.Declaration.Unit switch
    {
        "fraction" => key.IsPercentage ? "%" : null,
        "1/°C" => "%/°C",
        _ => key.UnitIn(currency)?.Replace("/connection", "", StringComparison.Ordinal),
    };

    public static string Number(KeyInfo key, double value) => Written.Number(key.IsPercentage ? Percentage.Of(value) : value);

    /// <summary>A value as <c>--set</c> takes it, for a reader.</summary>
    public static string OfSetting(string path, string value) => KeyInfo.At(path) switch
    {
        { IsSection: true } when value == Variant.None => "left out",
        { IsPercentage: true } => InPercent(value),
        { Kind: KeyKind.Choice } key when key.Choices.Contains(value) => KeyLabels.OfChoice(value),
        _ => value,
    };

    /// <summary>"Real discount rate: 8%", for each of a study point's settings.</summary>
    public static IEnumerable<string> OfSettings(IEnumerable<KeyValuePair<string, string>> settings) =>
        settings.Select(setting => $"{KeyLabels.OfPath(setting.Key)}: {OfSetting(setting.Key, setting.Value)}");

    /// <summary>What leaving a key out means, where it has no plain default.</summary>
    public static string? IfAbsent(KeyInfo key) => key.Declaration.IfAbsent is not string meaning ? null
        : key.Owner.Find(meaning) is { } other ? $"as {KeyLabels.Lowered(KeyLabels.Of(other))}"
        : key.IsPercentage ? InPercent(meaning)
        : PlainMessage.Text(meaning, key.Owner);

    /// <summary>A text with each of its numbers turned from a fraction into a percentage.</summary>
    public static string InPercent(string text) => Numeral().Replace(
        text, number => Written.Number(Percentage.Of(double.Parse(number.Value, CultureInfo.InvariantCulture))) + "%");

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    private static partial Regex Numeral();
}
