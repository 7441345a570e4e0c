using System.Security.Cryptography;
using System.Text;
using Islet.IO.Data.Tables;

namespace Islet.IO.Data;

/// <summary>A file's content before any format is recognized: a sheet of cells, JSON or XML.</summary>
internal sealed record DataFile(string Sha256, CellSheet? Cells, JsonPart Json, long SizeBytes)
{
    public XmlText? Xml { get; private init; }

    public static DataFile Parse(byte[] bytes, Reading reading)
    {
        string sha256 = Convert.ToHexStringLower(SHA256.HashData(bytes));
        if (WorkbookReader.Recognizes(bytes))
        {
            return Of(sha256, WorkbookReader.Read(bytes, reading.Options.Sheet, reading));
        }

        if (bytes is [0x1F, 0x8B, ..])
        {
            throw reading.Error("The file is compressed. Unpack it first.");
        }

        // JSON is nearly always UTF-8, and is then read where it lies, without a copy as text.
        if (TextDecoder.PlainUtf8(bytes) is { } utf8 && StartsJson(Encoding.UTF8.GetString(utf8.Span[..Math.Min(utf8.Length, 1000)])))
        {
            return OfJson(sha256, utf8, reading);
        }

        string text = TextDecoder.Decode(bytes, reading.Path);
        if (XmlText.Of(text, reading) is XmlText xml)
        {
            return new(sha256, null, JsonPart.Absent, 2L * text.Length) { Xml = xml };
        }

        return StartsJson(text)
            ? OfJson(sha256, Encoding.UTF8.GetBytes(text), reading)
            : Of(sha256, new CellSheet(text, Separators.Detect(text), reading.Path));
    }

    private static bool StartsJson(ReadOnlySpan<char> text) =>
        text.TrimStart() is ['{', ..] || (text.TrimStart() is ['[', .. var rest] && rest.TrimStart() is ['{', ..]);

    private static DataFile Of(string sha256, CellSheet cells) => new(sha256, cells, JsonPart.Absent, cells.SizeBytes);

    private static DataFile OfJson(string sha256, ReadOnlyMemory<byte> utf8, Reading reading) =>
        new(sha256, null, JsonPart.Parse(utf8, reading.Path), utf8.Length);
}
