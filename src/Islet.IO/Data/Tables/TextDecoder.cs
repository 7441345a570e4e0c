using System.Text;
using System.Text.Unicode;

namespace Islet.IO.Data.Tables;

/// <summary>Decodes a data file. Numbers and dates are ASCII, so a wrongly guessed code page can garble only a heading.</summary>
internal static class TextDecoder
{
    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        string text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(bytes[3..]),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes[4..]),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(bytes[4..]),
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes[2..]),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),
            _ when MostlyZero(bytes, start: 1) => Encoding.Unicode.GetString(bytes),
            _ when MostlyZero(bytes, start: 0) => Encoding.BigEndianUnicode.GetString(bytes),
            _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => Windows1252(bytes),
        };

        // Data loggers pad their last block with zeros, and DOS ends a file with Ctrl-Z.
        text = text.TrimEnd('\0', '\x1A');
        return text.Contains('\0')
            ? throw new InputException("This is neither text nor a workbook. Export the data as CSV or xlsx.", file: path)
            : text;
    }

    /// <summary>The bytes without a byte-order mark; null unless they are UTF-8 that needs no other repair.</summary>
    public static ReadOnlyMemory<byte>? PlainUtf8(byte[] bytes) =>
        Utf8.IsValid(bytes) && !bytes.AsSpan().ContainsAny((byte)0, (byte)0x1A)
            ? bytes.AsMemory(bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0)
            : default(ReadOnlyMemory<byte>?);

    private static string Windows1252(ReadOnlySpan<byte> bytes) => CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);

    private static bool MostlyZero(ReadOnlySpan<byte> bytes, int start)
    {
        int length = Math.Min(bytes.Length, 1000);
        int zeros = 0;
        for (int i = start; i < length; i += 2)
        {
            zeros += bytes[i] == 0 ? 1 : 0;
        }

        return zeros > length / 4;
    }
}
