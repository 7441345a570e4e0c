using System.Globalization;
using System.Text;
using Islet.IO.Data.Tables;
using nietras.SeparatedValues;

namespace Islet.IO.Output;

/// <summary>What all CSV files that Islet writes share: commas, line feeds, decimal points, and text that stays text.</summary>
internal static class CsvText
{
    // A writer's own encoding throws at half of a surrogate pair. This one writes U+FFFD.
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes the headings in UTF-8. Disposing of the writer leaves the stream open.</summary>
    public static SepWriter Open(Stream stream, IEnumerable<string> headings) =>
        Open(new StreamWriter(stream, Utf8, bufferSize: 1 << 16, leaveOpen: true), headings);

    public static SepWriter Open(TextWriter text, IEnumerable<string> headings)
    {
        text.NewLine = "\n";
        SepWriter writer = Sep.New(',')
            .Writer(options => options with { Escape = true, CultureInfo = CultureInfo.InvariantCulture })
            .To(text, leaveOpen: false);
        writer.Header.Add(headings.Select(heading => Inert(heading)!).ToArray());
        writer.Header.Write();
        return writer;
    }

    /// <summary>Text that cannot start a spreadsheet formula: it gets a leading apostrophe, unless it is a plain number.</summary>
    public static string? Inert(string? text) =>
        text?.TrimStart() is ['=' or '+' or '-' or '@', ..] && !NumberText.TryParsePlain(text, out _) ? "'" + text : text;
}
