using System.Text.RegularExpressions;

namespace Islet.Web.Editing;

/// <summary>
/// Splits typed or pasted text into values. A comma can separate values, mark decimals or group thousands. Where the text does not
/// show which, nothing is guessed: the comma stays in its value, and that value is refused.
/// </summary>
internal static partial class TypedList
{
    /// <summary>
    /// The values of a row or a column from a spreadsheet, or of a list with commas, semicolons or spaces. A comma that can only mark
    /// decimals becomes a point.
    /// </summary>
    public static string[] Split(string text)
    {
        text = text.ReplaceLineEndings("\n").Trim();
        bool isBracketed = text.StartsWith('[');
        text = text.Trim('[', ']').Trim().TrimEnd(',');
        if (text.AsSpan().ContainsAny('\t', ';'))
        {
            return [.. Trimmed(text.Split(['\t', ';', '\n'])).Select(Typed.WithPoint)];
        }

        if (SeparatingComma().IsMatch(text))
        {
            return Trimmed(CommaAndSpaceOrLineEnd().Split(text));
        }

        // Not at a no-break space, which groups thousands.
        string[] words = Trimmed(text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        if (words is [string only])
        {
            return (!isBracketed && Typed.IsNumberWithComma(only)) || GroupedAmongOthers().IsMatch(only) ? words : only.Split(',');
        }

        // In a line such as "30,60 90", one comma alone may well be a separator.
        return text.Contains('\n') || words.Count(Typed.IsNumberWithComma) > 1 ? [.. words.Select(Typed.WithPoint)] : words;
    }

    /// <summary>Whether a value from <see cref="Split"/> could be one number or several.</summary>
    public static bool IsAmbiguous(string value) => CommaBetweenDigits().IsMatch(value);

    public static string AdviceOn(string ambiguous) =>
        $"The comma in \"{ambiguous}\" can be read in two ways. Write numbers like 2.5 or 1200, and a list with spaces, like 30, 60.";

    /// <summary>The values of a sensitivity study, as <c>--vary</c> takes them. There, every comma separates.</summary>
    /// <exception cref="InputException">A comma is ambiguous.</exception>
    public static string ForVariation(string text)
    {
        // Sizes in brackets or braces are TOML, whose commas have one meaning.
        if (text.AsSpan().ContainsAny('[', '{') || !text.AsSpan().ContainsAny(',', ';'))
        {
            return text;
        }

        string[] values = Split(text);
        string? ambiguous = text.Contains(':') && IsAmbiguous(text) ? text : Array.Find(values, IsAmbiguous);
        return ambiguous is null ? string.Join(',', values) : throw new InputException(AdviceOn(ambiguous));
    }

    private static string[] Trimmed(string[] values) => Array.ConvertAll(values, value => value.Trim().TrimEnd(','));

    [GeneratedRegex(@"[\d%] *,\s")]
    private static partial Regex SeparatingComma();

    [GeneratedRegex(@",\s+|\n")]
    private static partial Regex CommaAndSpaceOrLineEnd();

    [GeneratedRegex(@"\d,\d")]
    private static partial Regex CommaBetweenDigits();

    // Such as 500,1,000 or 800,1,200.
    [GeneratedRegex(@"\d,0\d|\d{3},[1-9],\d{3}\b")]
    private static partial Regex GroupedAmongOthers();
}
