using System.Globalization;
using System.Text;

namespace Islet.Cli.Frame;

/// <summary>Plain text on the standard streams, in UTF-8. For tables and color, see <see cref="Screen"/>.</summary>
internal static class Terminal
{
    private static readonly Lock Gate = new();

    /// <summary>Writes to standard output exactly this text, such as JSON.</summary>
    public static void Print(string text) => Print(output => Write(output, text));

    /// <summary>Lends out standard output, for what is too large to hold as text.</summary>
    /// <exception cref="InputException">It leads to a full disk, or the like.</exception>
    public static void Print(Action<Stream> write)
    {
        try
        {
            using Stream output = Console.OpenStandardOutput();
            write(output);
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            throw new InputException($"Cannot write here. {fault.Message}", file: "standard output");
        }
    }

    /// <summary>One line on standard output.</summary>
    public static void PrintLine(string line) => Print(Clean(line) + Environment.NewLine);

    /// <summary>One line on standard error. If that cannot be written, the line is dropped.</summary>
    public static void Note(string line)
    {
        try
        {
            Write(Console.OpenStandardError(), Clean(line) + Environment.NewLine);
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            // There is nowhere left to report it, and the results and the exit status matter more than a message.
        }
    }

    public static void Warn(IEnumerable<string> warnings) => NoteEach("warning: ", warnings);

    public static void Fail(IEnumerable<string> errors) => NoteEach("error: ", errors);

    /// <summary>Spells out control characters, so that a user's text can neither move the cursor nor reorder a line.</summary>
    public static string Clean(string text)
    {
        var clean = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            _ = character switch
            {
                '\n' => clean.Append("\\n"),
                '\r' => clean.Append("\\r"),
                '\t' => clean.Append("\\t"),

                // Typeset numbers would slip through grep, and could not be pasted into a project.
                '\u00A0' => clean.Append(' '),
                '−' => clean.Append('-'),
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') =>
                    clean.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}"),
                _ => clean.Append(character),
            };
        }

        return clean.ToString();
    }

    // A stream that is closed, or open only for reading, is reported as a lack of access.
    private static bool IsWriteFault(Exception fault) => fault is IOException or UnauthorizedAccessException;

    private static void NoteEach(string label, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Note(label + line);
        }
    }

    private static void Write(Stream stream, string text)
    {
        lock (Gate)
        {
            using (stream)
            {
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }
    }
}
