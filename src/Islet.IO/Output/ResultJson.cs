using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Islet.Results;

namespace Islet.IO.Output;

/// <summary>A result as JSON: snake_case names, nulls written, numbers at full precision.</summary>
public static partial class ResultJson
{
    /// <summary>The text of <c>result.json</c> and of <c>--json</c>.</summary>
    public static string Write(Result result) => Write(result, WritingContext.Default.Result);

    /// <summary>Reads a result back. It has no time series and no project.</summary>
    /// <exception cref="InputException">The text is not a result.</exception>
    public static Result Read(string json)
    {
        try
        {
            return JsonSerializer.Deserialize(json, ReadingContext.Default.Result) ?? throw new JsonException("It is null.");
        }
        catch (JsonException fault)
        {
            throw new InputException($"This is not an Islet result. {fault.Message}", line: (int?)fault.LineNumber + 1);
        }
    }

    /// <summary>
    /// Any other kind of result in the same layout. Its context sets <see cref="JsonKnownNamingPolicy.SnakeCaseLower"/>.
    /// The text is for files and pipes: &lt; is not escaped, so it must not be pasted into a page.
    /// </summary>
    internal static string Write<T>(T value, JsonTypeInfo<T> type) => Write(writer => JsonSerializer.Serialize(writer, value, type));

    internal static string Write(Action<Utf8JsonWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>(1 << 16);
        var layout = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(bytes, layout))
        {
            write(writer);
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan) + "\n";
    }

    // Writing has a context of its own because one without metadata starts much faster.
    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, GenerationMode = JsonSourceGenerationMode.Serialization)]
    [JsonSerializable(typeof(Result))]
    private sealed partial class WritingContext : JsonSerializerContext;

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Result))]
    private sealed partial class ReadingContext : JsonSerializerContext;
}
