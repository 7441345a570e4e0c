using System.Text.Json.Nodes;
using Islet.IO.Output;
using Islet.Projects;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>One color for each component, in every view. A test keeps them apart under the three kinds of color blindness.</summary>
internal static class Palette
{
    public const string Ink = "#1c2530";
    public const string Accent = "#0f5c6e";
    public const string Neutral = "#98a1ab";
    public const string Unmet = "#d43f14";
    public const string Excess = "#d6ded2";
    public const string Losses = "#6d8581";
    public const string Sunlight = "#f0c425";
    public const string WindSpeed = "#71c2ff";
    public const string Emissions = "#5a4636";

    /// <summary>The color of a kind's first component, or a shade of it for a further one.</summary>
    public static string OfKind(string kind, int index = 0) => Shade(ComponentKinds.Find(kind)?.Color ?? Neutral, index);

    public static string Of(Result result, ComponentResult component) =>
        OfKind(component.Kind, result.Components.TakeWhile(other => other.Id != component.Id).Count(other => other.Kind == component.Kind));

    /// <summary>The color of its component, or of where it leads. Further flows between the same two ends differ in shade.</summary>
    public static string Of(Result result, BusFlow flow)
    {
        LedgerEntry entry = flow.Entry;
        int index = result.Ledger.TakeWhile(other => other != entry).Count(other => other.From == entry.From && other.To == entry.To);
        return flow.Owner is { } owner ? Blend(Of(result, owner), "#ffffff", 1 - Math.Pow(0.45, index)) : Shade(OfEnds(entry), index);
    }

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

    /// <summary>Even the smallest unmet load looks different from none.</summary>
    public static JsonArray UnmetScale() => Scale((0, "#f7f7f7"), (1e-6, "#fdf1e9"), (0.2, "#f7b08a"), (0.6, Unmet), (1, "#5e1400"));

    public static JsonArray Scale(params IEnumerable<(double At, string Color)> stops) =>
        [.. stops.Select(stop => new JsonArray(stop.At, stop.Color))];

    private static string OfEnds(LedgerEntry entry) => (entry.From, entry.To) switch
    {
        (Nodes.Unmet, _) => Unmet,
        (_, Nodes.Load) => Ink,
        (_, Nodes.Excess) => Excess,
        (_, Nodes.Losses) => Losses,
        _ => Neutral,
    };

    /// <summary>Darker and lighter in turn. A dark color only gets lighter, because darker shades of it look alike.</summary>
    private static string Shade(string color, int index) =>
        Channels(color).Average(channel => channel) < 100 ? Blend(color, "#ffffff", 1 - Math.Pow(0.7, index))
        : index % 2 == 1 ? Blend(color, "#000000", 1 - Math.Pow(0.74, (index + 1) / 2))
        : Blend(color, "#ffffff", 1 - Math.Pow(0.5, index / 2));

    private static byte[] Channels(string color) => Convert.FromHexString(color.AsSpan(1));
}
