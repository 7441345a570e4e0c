using System.Text.Json.Nodes;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>One color for each component, in every view. A test keeps them apart under the three kinds of color blindness.</summary>
internal static class Palette
{
    public const string Ink = "#1c2530";
    public const string Accent = "#0f5c6e";
    public const string Neutral = "#98a1ab";
    public const string Lost = "#d43f14";
    public const string Dumped = "#d6ded2";
    public const string Compressor = "#d3c2f7";

    public static IReadOnlyDictionary<string, string> Kinds { get; } = new OrderedDictionary<string, string>
    {
        ["pv"] = "#f0c425",
        ["wind"] = "#71c2ff",
        ["hydro"] = "#1c66b0",
        ["battery"] = "#37a96b",
        ["electrolyzer"] = "#a279ed",
        ["tank"] = "#442572",
        ["fuel_cell"] = "#f18bbb",
        ["generator"] = "#5a4636",
        ["converter"] = "#6d8581",
    };

    public static string OfKind(string kind) => Kinds.GetValueOrDefault(kind, Neutral);

    /// <summary>Further sources of a kind are darker and lighter shades of the first.</summary>
    public static string OfKind(string kind, int index) =>
        index == 0 ? OfKind(kind) : Blend(
            OfKind(kind), index % 2 == 1 ? "#000000" : "#ffffff", 1 - Math.Pow(index % 2 == 1 ? 0.74 : 0.5, (index + 1) / 2));

    public static string Of(Result result, ComponentResult component) =>
        OfKind(component.Kind, result.Components.TakeWhile(other => other.Id != component.Id).Count(other => other.Kind == component.Kind));

    /// <summary>For things other than components, such as algorithms. They repeat, so a chart needs a second cue too.</summary>
    public static string Category(int index)
    {
        string[] colors = ["#1c66b0", "#d43f14", "#37a96b", "#f0c425", "#a279ed", "#71c2ff", "#5a4636", "#f18bbb", "#442572", "#6d8581"];
        return colors[index % colors.Length];
    }

    /// <summary>The color, see-through.</summary>
    public static string Tint(string color, double opacity) => FormattableString.Invariant($"{color}{(int)(255 * opacity):x2}");

    public static string Blend(string color, string other, double shareOfOther) => "#" + Convert.ToHexStringLower(
        [.. Channels(color).Zip(Channels(other), (first, second) => (byte)Math.Round(double.Lerp(first, second, shareOfOther)))]);

    /// <summary>The least loss already stands out from none.</summary>
    public static JsonArray LostScale() => Scale((0, "#f7f7f7"), (1e-6, "#fdf1e9"), (0.2, "#f7b08a"), (0.6, Lost), (1, "#5e1400"));

    public static JsonArray Scale(params IEnumerable<(double At, string Color)> stops) =>
        [.. stops.Select(stop => new JsonArray(stop.At, stop.Color))];

    private static byte[] Channels(string color) => Convert.FromHexString(color.AsSpan(1));
}
