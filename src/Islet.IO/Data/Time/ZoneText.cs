using System.Globalization;

namespace Islet.IO.Data.Time;

/// <summary>Offsets from UTC as they are written.</summary>
internal static class ZoneText
{
    // Each in its commonest meaning; the US ones are those of USGS files. CST and IST have no such meaning.
    private static readonly (string Name, int Hours)[] Abbreviations =
    [
        ("Z", 0), ("UT", 0), ("UTC", 0), ("GMT", 0), ("WET", 0), ("WEST", 1), ("BST", 1), ("CET", 1), ("CEST", 2), ("MEZ", 1),
        ("MESZ", 2), ("EET", 2), ("EEST", 3), ("EST", -5), ("EDT", -4), ("CDT", -5), ("MST", -7), ("MDT", -6), ("PST", -8), ("PDT", -7),
        ("AKST", -9), ("AKDT", -8), ("HST", -10), ("AEST", 10), ("AEDT", 11), ("NZST", 12), ("NZDT", 13),
    ];

    /// <summary>Reads "Z", "CET", "+0530", "-8", "5.5" or "UTC+05:30"; null for anything else.</summary>
    public static int? OffsetMinutes(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text is [>= 'A', ..])
        {
            foreach ((string name, int hours) in Abbreviations)
            {
                if (text.Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return hours * 60;
                }
            }

            bool prefixed = text.StartsWith("UTC", StringComparison.OrdinalIgnoreCase)
                || text.StartsWith("GMT", StringComparison.OrdinalIgnoreCase);
            text = prefixed ? text[3..].TrimStart() : [];
        }

        int sign = text is ['-' or '−', ..] ? -1 : 1;
        text = text is ['+' or '-' or '−', ..] ? text[1..].TrimStart() : text;
        int split = text.Contains(':') ? text.IndexOf(':') : text.Length == 4 && !text.Contains('.') ? 2 : text.Length;
        int minutes = 0;
        return double.TryParse(text[..split], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double whole)
            && (split == text.Length
                || int.TryParse(text[split..].TrimStart(':'), NumberStyles.None, CultureInfo.InvariantCulture, out minutes))
            && whole <= 14 && minutes < 60
            ? sign * ((int)Math.Round(whole * 60) + minutes)
            : null;
    }
}
