using System.Text.Json;
using System.Text.Json.Serialization;
using Islet.Projects;

namespace Islet.Results;

/// <summary>Nests a design's dotted keys as the project file does.</summary>
internal sealed class DesignJsonConverter : JsonConverter<Design>
{
    public override Design Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(Flatten(JsonElement.ParseValue(ref reader), []));

    public override void Write(Utf8JsonWriter writer, Design value, JsonSerializerOptions options) =>
        Nest(writer, value.Values.Select(pair => new Entry(KeyPath.Split(pair.Key), pair.Value)), 0);

    private static IEnumerable<KeyValuePair<string, double>> Flatten(JsonElement element, string[] path) =>
        element.ValueKind == JsonValueKind.Object
            ? element.EnumerateObject().SelectMany(property => Flatten(property.Value, [.. path, property.Name]))
            : [new(KeyPath.Join(path), element.GetDouble())];

    private static void Nest(Utf8JsonWriter writer, IEnumerable<Entry> entries, int depth)
    {
        writer.WriteStartObject();
        foreach (IGrouping<string, Entry> group in entries.GroupBy(entry => entry.Path[depth]))
        {
            writer.WritePropertyName(group.Key);
            if (group.First().Path.Length == depth + 1)
            {
                writer.WriteNumberValue(group.First().Value);
            }
            else
            {
                Nest(writer, group, depth + 1);
            }
        }

        writer.WriteEndObject();
    }

    private sealed record Entry(string[] Path, double Value);
}
