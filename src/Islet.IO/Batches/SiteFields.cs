using System.Buffers;
using System.Text.Json;
using Islet.IO.Output;
using Islet.Projects;
using Islet.Results;
using Islet.Studies;

namespace Islet.IO.Batches;

/// <summary>A result's single values under the dotted names that they have in <c>result.json</c>.</summary>
internal static class SiteFields
{
    public const string Architecture = "architecture";
    public const string Currency = "currency";

    private const string Components = "components";

    private static readonly string[] Groups =
        [Architecture, Currency, "feasible", "design", Components, "cost", "reliability", "energy_kwh", "operation", "search"];

    // A time would make two runs differ, and the statement repeats the gap in words.
    private static readonly string[] LeftOut = ["search.seconds", "search.interrupted", "search.statement", "search.firmness"];

    public static bool IsGroup(string name) => Groups.Contains(name);

    /// <summary>Where a field's group stands among the columns.</summary>
    public static int RankOf(string field) => Array.IndexOf(Groups, field.Split('.')[0]);

    public static JsonElement Of(Result result)
    {
        using var json = JsonDocument.Parse(ResultJson.Write(result with { CashFlow = [], Years = [], Components = [] }));
        var bytes = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(bytes))
        {
            writer.WriteStartObject();
            writer.WriteString(Architecture, PlantParts.BuiltIn(result).Label);
            foreach (JsonProperty group in json.RootElement.EnumerateObject().Where(property => IsGroup(property.Name)))
            {
                Flatten(writer, group.Name, group.Value);
            }

            foreach (ComponentResult source in result.Components.Where(component => component.RatedKw is not null))
            {
                writer.WriteNumber($"{Components}.{source.Id}.rated_kw", source.RatedKw!.Value);
            }

            writer.WriteEndObject();
        }

        return JsonElement.Parse(bytes.WrittenSpan);
    }

    private static void Flatten(Utf8JsonWriter writer, string path, JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty inner in value.EnumerateObject())
            {
                Flatten(writer, KeyPath.Append(path, inner.Name), inner.Value);
            }
        }
        else if (value.ValueKind != JsonValueKind.Array && !LeftOut.Contains(path)
            && !path.EndsWith(".standard_error", StringComparison.Ordinal))
        {
            writer.WritePropertyName(path);
            value.WriteTo(writer);
        }
    }
}
