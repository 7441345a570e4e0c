using System.Text.RegularExpressions;
using System.Text.Unicode;
using Islet.IO.Data;
using Islet.IO.Data.Tables;
using Islet.Projects;

namespace Islet.IO.Batches;

/// <summary>Splits a table of sites into cells.</summary>
internal static partial class SiteCells
{
    /// <exception cref="InputException">The bytes are neither text nor a workbook with that sheet.</exception>
    public static CellSheet Read(byte[] bytes, string name, string? sheet, List<string> warnings)
    {
        try
        {
            if (WorkbookReader.Recognizes(bytes))
            {
                return WorkbookReader.Read(bytes, sheet ?? "1", new Reading(name, "", "", new ReadingOptions()));
            }
        }
        catch (InputException fault)
        {
            throw new InputException([.. fault.Errors.Select(error => error with { Key = null })]);
        }

        string text = TextDecoder.Decode(bytes, name);
        if (!Utf8.IsValid(bytes) && !bytes.Contains((byte)0))
        {
            warnings.Add($"{name} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }

        // The body is no guide, as it is in a data file: names and lists may hold any separator. The heading "name" has the true one
        // beside it.
        Match heading = NameHeading().Match(text);
        return new CellSheet(text, heading.Groups["separator"] is { Success: true } found ? found.Value[0] : '\n', name);
    }

    [GeneratedRegex(
        """(?:^|\r|(?<separator>[,;\t|]))(?> *"? *)name(?> *"? *)(?:(?<separator>[,;\t|])|\r|$)""",
        RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex NameHeading();
}
