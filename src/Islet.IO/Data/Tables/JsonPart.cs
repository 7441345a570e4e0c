using System.Text;
using System.Text.Json;

namespace Islet.IO.Data.Tables;

/// <summary>
/// A value in a JSON file, read from the file's own bytes each time it is needed. A parsed document would take many times the memory.
/// </summary>
internal sealed class JsonPart
{
    private const int MaxDepth = 64;

    private static readonly JsonReaderOptions Lenient =
        new() { MaxDepth = MaxDepth, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly ReadOnlyMemory<byte> _utf8;
    private JsonPart[]? _firstMembers;

    private JsonPart(string name, ReadOnlyMemory<byte> utf8) => (Name, _utf8) = (name, utf8);

    /// <summary>Stands for a value that is not there.</summary>
    public static JsonPart Absent { get; } = new("", default);

    /// <summary>Empty unless it is a member of an object.</summary>
    public string Name { get; }

    public bool Exists => !_utf8.IsEmpty;

    public bool IsArray => _utf8.Span is [(byte)'[', ..];

    /// <summary>An object's members, but no more than a table can have columns.</summary>
    public IReadOnlyList<JsonPart> FirstMembers => _firstMembers ??= [.. Members().Take(DataLimits.Columns)];

    /// <summary>Checks the syntax and the limits on size, and stops at the first fault.</summary>
    /// <exception cref="InputException">The JSON is broken or too large.</exception>
    public static JsonPart Parse(ReadOnlyMemory<byte> utf8, string path)
    {
        // Python writes a missing number as NaN, which JSON lacks. Half a surrogate pair would throw later, and no name needs one.
        utf8 = Replace(Replace(Replace(utf8, "NaN"u8, "null"u8), "\\ud"u8, "\\u0"u8), "\\uD"u8, "\\u0"u8);
        try
        {
            CheckSize(utf8.Span, path);
            return new("", utf8.TrimStart(" \t\r\n"u8));
        }
        catch (JsonException error)
        {
            throw new InputException(
                $"The JSON is broken or cut short at character {error.BytePositionInLine + 1} of this line. Download it again.",
                file: path,
                line: (int?)error.LineNumber + 1);
        }
    }

    /// <summary>The value at a path of names in any letter case; <see cref="Absent"/> if there is none.</summary>
    public JsonPart At(params string[] path) => path.Aggregate(
        this, (part, name) => part.FirstMembers.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase), Absent));

    public IEnumerable<JsonPart> Members() => _utf8.Span is [(byte)'{', ..] ? Children() : [];

    public IEnumerable<JsonPart> Items() => IsArray ? Children() : [];

    /// <summary>A string without its quotes, or any other value as it was written; empty for null.</summary>
    public string Text()
    {
        if (_utf8.Span is not [(byte)'"', ..])
        {
            return _utf8.Span.SequenceEqual("null"u8) ? "" : Encoding.UTF8.GetString(_utf8.Span);
        }

        var reader = new Utf8JsonReader(_utf8.Span);
        reader.Read();
        return reader.GetString()!;
    }

    public double? Number() => NumberText.Loose(Text());

    // Whatever the layout, the rows of a table are the children of one array or object, and its cells are plain values.
    private static void CheckSize(ReadOnlySpan<byte> utf8, string path)
    {
        var reader = new Utf8JsonReader(utf8, Lenient);
        Span<int> childrenAtDepth = stackalloc int[MaxDepth + 2];
        for (int cells = 0; reader.Read();)
        {
            if (reader.TokenType is not (JsonTokenType.PropertyName or JsonTokenType.EndArray or JsonTokenType.EndObject))
            {
                childrenAtDepth[reader.CurrentDepth + 1] = 0;
                cells += reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject ? 0 : 1;
                CellSheet.CheckSize(rows: ++childrenAtDepth[reader.CurrentDepth], cells, path);
            }
        }
    }

    private static ReadOnlyMemory<byte> Replace(ReadOnlyMemory<byte> utf8, ReadOnlySpan<byte> old, ReadOnlySpan<byte> replacement)
    {
        int count = utf8.Span.Count(old);
        if (count == 0)
        {
            return utf8;
        }

        using var replaced = new MemoryStream(utf8.Length + (count * (replacement.Length - old.Length)));
        foreach (Range between in utf8.Span.Split(old))
        {
            replaced.Write(between.Start.Value == 0 ? [] : replacement);
            replaced.Write(utf8.Span[between]);
        }

        return replaced.GetBuffer();
    }

    private IEnumerable<JsonPart> Children()
    {
        (int position, JsonReaderState state) = (0, new JsonReaderState(Lenient));
        while (NextChild(ref position, ref state) is JsonPart child)
        {
            yield return child;
        }
    }

    private JsonPart? NextChild(ref int position, ref JsonReaderState state)
    {
        ReadOnlyMemory<byte> rest = _utf8[position..];
        var reader = new Utf8JsonReader(rest.Span, isFinalBlock: true, state);
        if (position == 0)
        {
            reader.Read();
        }

        reader.Read();
        if (reader.TokenType is JsonTokenType.EndArray or JsonTokenType.EndObject)
        {
            return null;
        }

        string name = "";
        if (reader.TokenType == JsonTokenType.PropertyName)
        {
            name = reader.GetString()!;
            reader.Read();
        }

        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        (position, state) = (position + (int)reader.BytesConsumed, reader.CurrentState);
        return new(name, rest[start..(int)reader.BytesConsumed]);
    }
}
