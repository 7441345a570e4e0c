using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Islet.Reports.Charts;

/// <summary>
/// Collects plotly traces and their legend. Names and titles are given as plain text and escaped here. Each method returns its trace or
/// axis, for the caller to add to.
/// </summary>
internal sealed class ChartBuilder(string title, int height = 280)
{
    private const int MarginPixels = 30, LetterPixels = 7;

    // The JSON goes into an attribute, which Razor encodes.
    private static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonArray _traces = [];
    private readonly JsonArray _shapes = [];
    private readonly List<LegendKey> _legend = [];

    public string? Note { get; set; }

    public JsonObject Layout { get; } = [];

    /// <summary>The whole specification, for options beside <c>data</c> and <c>layout</c>.</summary>
    public JsonObject Spec { get; } = [];

    /// <summary>Adds an axis, such as <c>xaxis</c> or <c>yaxis2</c>.</summary>
    public JsonObject Axis(string name, string? label = null)
    {
        // An upright label that is longer than the plot is high would be cut off.
        int room = name.StartsWith('y') ? (height - MarginPixels) / LetterPixels : int.MaxValue;
        JsonObject axis = label is null ? [] : new() { ["title"] = new JsonObject { ["text"] = Plot.Wrapped(label, room) } };
        Layout[name] = axis;
        return axis;
    }

    /// <summary>An axis with one label at each of 0, 1, 2, …, so that labels may repeat or look like numbers.</summary>
    public JsonObject Categories(string name, IEnumerable<string> labels, string? label = null)
    {
        string[] texts = [.. labels.Select(text => Plot.Wrapped(text, 22))];
        JsonObject axis = Axis(name, label);
        axis["tickvals"] = Plot.Positions(texts.Length);
        axis["ticktext"] = Plot.Array(texts);
        axis["showgrid"] = false;
        axis["zeroline"] = false;
        axis["range"] = name.StartsWith('y') ? Plot.Numbers(texts.Length - 0.5, -0.5) : Plot.Numbers(-0.5, texts.Length - 0.5);
        return axis;
    }

    public JsonObject Bars(string name, string color, JsonNode x, JsonNode y) =>
        Add(new(name, color, "box"), new() { ["type"] = "bar", ["x"] = x, ["y"] = y, ["marker"] = new JsonObject { ["color"] = color } });

    public JsonObject Line(string name, string color, JsonNode? x, JsonNode y, string shape = "linear", bool dashed = false) =>
        Add(new(name, color, dashed ? "dash" : "line"), new()
        {
            ["x"] = x,
            ["y"] = y,
            ["mode"] = "lines",
            ["line"] = new JsonObject { ["color"] = color, ["width"] = 1.75, ["shape"] = shape, ["dash"] = dashed ? "dash" : "solid" },
        });

    public JsonObject Dots(string name, string color, JsonNode x, JsonNode y, string symbol = "circle") =>
        Add(new(name, color, symbol == "x" ? "cross" : "dot"), new()
        {
            ["x"] = x,
            ["y"] = y,
            ["mode"] = "markers",
            ["cliponaxis"] = false,
            ["marker"] = new JsonObject { ["color"] = color, ["size"] = 9, ["symbol"] = symbol },
        });

    /// <summary>The band between two lines, in a tint of the color. It has no entry in the legend.</summary>
    public void Band(string color, JsonNode x, JsonNode low, JsonNode high)
    {
        foreach (JsonNode edge in new[] { low, high })
        {
            Add(new()
            {
                ["x"] = x.DeepClone(),
                ["y"] = edge,
                ["mode"] = "lines",
                ["line"] = new JsonObject { ["width"] = 0 },
                ["fill"] = edge == low ? "none" : "tonexty",
                ["fillcolor"] = Palette.Tint(color, 0.28),
                ["hoverinfo"] = "skip",
            });
        }
    }

    /// <summary>A dashed line at a value of one axis, such as <c>y</c> or <c>x2</c>, across the plot of another.</summary>
    public void Rule(string name, double value, string axis = "y", string across = "x")
    {
        _legend.Add(new(name, Palette.Ink, "dash"));
        _shapes.Add(new JsonObject
        {
            ["type"] = "line",
            [$"{axis[0]}ref"] = axis,
            [$"{axis[0]}0"] = value,
            [$"{axis[0]}1"] = value,
            [$"{across[0]}ref"] = $"{across} domain",
            [$"{across[0]}0"] = 0,
            [$"{across[0]}1"] = 1,
            ["line"] = new JsonObject { ["color"] = Palette.Ink, ["width"] = 1.25, ["dash"] = "dash" },
        });
    }

    public JsonObject Add(LegendKey key, JsonObject trace)
    {
        Explain(key);
        trace["name"] = Plot.Text(key.Label);
        return Add(trace);
    }

    public JsonObject Add(JsonObject trace)
    {
        _traces.Add(trace);
        return trace;
    }

    public void Explain(LegendKey key) => _legend.Add(key);

    /// <summary>Finishes the chart. A legend of one entry mostly repeats the title, and is then left out.</summary>
    public Chart Build(bool legend = true, bool legendOfOne = false)
    {
        Layout["shapes"] = _shapes;
        Spec["data"] = _traces;
        Spec["layout"] = Layout;
        LegendKey[] keys = [.. _legend.Distinct()];
        return new(title, Note, height, Spec.ToJsonString(Compact), legend && (keys.Length > 1 || legendOfOne) ? keys : []);
    }
}
