namespace Islet.IO.Data.Time;

/// <summary>A date, a time of day or both as written, before the order of day and month is settled.</summary>
internal struct DateText
{
    /// <summary>Stands in for the year of dates that have none. It is a leap year, so that any of them exists.</summary>
    public const int NoYear = 2004;

    // The first letters of each month in English, German, French, Spanish, Portuguese, Italian and Dutch.
    private static readonly string[][] MonthNames =
    [
        ["jan", "ene", "gen", "jän"], ["feb", "fév", "fev"], ["mar", "mär", "mrz", "mrt"], ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"], ["jun", "juin", "giu"], ["jul", "juil", "lug"], ["aug", "aoû", "aou", "ago"],
        ["sep", "set"], ["oct", "okt", "out", "ott"], ["nov"], ["dec", "dez", "déc", "dic"],
    ];

    private static readonly string[] Weekdays = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

    /// <summary>The date's numbers in their order: year, month and day if <see cref="IsOrdered"/>.</summary>
    public short A { get; private set; }

    public short B { get; private set; }

    public short C { get; private set; }

    public int SecondOfDay { get; private set; }

    public short OffsetMinutes { get; private set; }

    public bool HasDate { get; private set; }

    public bool HasTime { get; private set; }

    public bool HasOffset { get; private set; }

    /// <summary>The text itself shows which number is which.</summary>
    public bool IsOrdered { get; private set; }

    public bool LacksYear { get; private set; }

    public static bool TryParse(ReadOnlySpan<char> text, out DateText date)
    {
        date = default;
        if (text.Length is < 4 or > 80)
        {
            return false;
        }

        // Of an interval, the start.
        int dash = Math.Max(text.IndexOf(" - ", StringComparison.Ordinal), text.IndexOf(" to ", StringComparison.Ordinal));
        dash = text is [_, _, _, _, '-', ..] && dash < 0 ? text.IndexOf('/') : dash;
        text = dash > 0 ? text[..dash] : text;
        if (text.Length >= 8 && DigitsAtEnd(text[..8]) == 8)
        {
            return date.ReadCompact(text);
        }

        int colon = text.IndexOf(':');
        if (colon < 0 && WithColon(text) is string respelled)
        {
            return TryParse(respelled, out date);
        }

        int timeStart = colon < 0 ? text.Length : colon - DigitsAtEnd(text[..colon]);
        return (timeStart == 0 || date.ReadDate(text[..timeStart], hasTime: colon >= 0)) && (colon < 0 || date.ReadTime(text[timeStart..]));
    }

    /// <summary>The month, from 1, whose name a word begins like.</summary>
    public static int? MonthOf(ReadOnlySpan<char> word)
    {
        for (int i = 0; i < MonthNames.Length; i++)
        {
            if (StartsWithAny(word, MonthNames[i]))
            {
                return i + 1;
            }
        }

        return null;
    }

    // Respells a time written as 13h30 or 1 PM, or after a date as 13.30; null for any other text.
    private static string? WithColon(ReadOnlySpan<char> text) => text switch
    {
        [.., >= '0' and <= '9', 'h' or 'H', >= '0' and <= '5', >= '0' and <= '9'] => $"{text[..^3]}:{text[^2..]}",
        [.., 'a' or 'A' or 'p' or 'P', 'm' or 'M'] when text[..^2].TrimEnd() is [.., >= '0' and <= '9'] hour => $"{hour}:00{text[^2..]}",
        [.., '.', >= '0' and <= '5', >= '0' and <= '9'] when text.LastIndexOf(' ') is int space and >= 6 && text.Length - space <= 9 =>
            string.Concat(text[..space], text[space..].ToString().Replace('.', ':')),
        _ => null,
    };

    /// <summary>Reads yyyymmdd, followed by hh, hhmm or hhmmss with or without a separator, or by an ordinary time.</summary>
    private bool ReadCompact(ReadOnlySpan<char> text)
    {
        (A, B, C, HasDate, IsOrdered) = (Take(ref text, 4), Take(ref text, 2), Take(ref text, 2), true, true);
        if (A is < 1800 or > 2200 || B is < 1 or > 12 || C is < 1 or > 31)
        {
            return false;
        }

        text = text is [':' or 'T' or 't' or ' ' or '_', ..] ? text[1..] : text;
        if (text.IsEmpty || text is [_, ':', ..] or [_, _, ':', ..])
        {
            return text.IsEmpty || ReadTime(text);
        }

        (int hour, int minute, int second) = (Take(ref text, 2), Math.Max((int)Take(ref text, 2), 0), Math.Max((int)Take(ref text, 2), 0));
        return SetTime(hour, minute, second) && ReadZone(text);
    }

    private bool ReadDate(ReadOnlySpan<char> text, bool hasTime)
    {
        Span<short> numbers = stackalloc short[3];
        (int count, int month) = (0, 0);
        while (!(text = text.TrimStart(" -/.,_\u00A0年月日")).IsEmpty)
        {
            if (char.IsAsciiDigit(text[0]))
            {
                if (count == 3)
                {
                    return false;
                }

                numbers[count++] = Take(ref text, 4);
            }
            else if (!ReadWord(ref text, ref month, afterDate: count == 3))
            {
                return false;
            }
        }

        LacksYear = count == (month > 0 ? 1 : 2);
        if (LacksYear)
        {
            numbers[count++] = NoYear;
        }

        HasDate = true;
        IsOrdered = month > 0 || numbers[0] > 31;
        (A, B, C) = month == 0 ? (numbers[0], numbers[1], numbers[2])
            : numbers[0] > 31 ? (numbers[0], (short)month, numbers[1]) : (numbers[1], (short)month, numbers[0]);
        return count == (month > 0 ? 2 : 3) && (hasTime || !LacksYear) && B is >= 1 and <= 31;
    }

    private static bool ReadWord(ref ReadOnlySpan<char> text, ref int month, bool afterDate)
    {
        int length = 0;
        while (length < text.Length && char.IsLetter(text[length]))
        {
            length++;
        }

        ReadOnlySpan<char> word = text[..length];
        text = text[length..];
        if (afterDate || word is "T" or "st" or "nd" or "rd" or "th")
        {
            return length > 0 && (length <= 2 || StartsWithAny(word, Weekdays));
        }

        int? named = MonthOf(word);
        month = named ?? month;
        return named is not null || StartsWithAny(word, Weekdays);
    }

    private static bool StartsWithAny(ReadOnlySpan<char> word, string[] prefixes)
    {
        foreach (string prefix in prefixes)
        {
            if (word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private bool ReadTime(ReadOnlySpan<char> text)
    {
        int hour = Take(ref text, 2);
        int minute = Skip(ref text, ':') ? Take(ref text, 2) : -1;

        // Only a date in the ISO order is followed by an offset in this way; otherwise "00:00-00:15" is an interval.
        bool isInterval = text is ['–', ..] || (text is ['-', ..] && !IsOrdered);
        int second = Skip(ref text, ':') ? Take(ref text, 2) : 0;
        text = (Skip(ref text, '.') ? text.TrimStart("0123456789") : text).TrimStart();
        if (text is ['a' or 'A' or 'p' or 'P', 'm' or 'M' or '.', ..] && hour <= 12)
        {
            hour = (hour % 12) + (text[0] is 'p' or 'P' ? 12 : 0);
            text = text[1..].TrimStart(". mM");
        }

        isInterval |= !HasDate && text is ['-' or '–', ..];
        return SetTime(hour, minute, second) && (isInterval ? !text.ContainsAny(',', ';') : ReadZone(text));
    }

    private bool SetTime(int hour, int minute, int second)
    {
        (SecondOfDay, HasTime) = ((hour * 3600) + (minute * 60) + second, true);
        return hour >= 0 && minute is >= 0 and < 60 && second is >= 0 and <= 60 && SecondOfDay <= Clock.Day;
    }

    private bool ReadZone(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return true;
        }

        text = text is ['(', >= 'A', .., ')'] ? text[1..^1] : text;
        int? minutes = ZoneText.OffsetMinutes(text);
        (OffsetMinutes, HasOffset) = ((short)(minutes ?? 0), minutes is not null);

        // A word that is no known zone, such as "Uhr" or the ambiguous "IST", leaves the time local.
        return HasOffset || text.IsEmpty || (text.Length <= 5 && !text.ContainsAnyInRange(' ', '@'));
    }

    private static bool Skip(ref ReadOnlySpan<char> text, char c)
    {
        bool found = text.StartsWith(c);
        text = found ? text[1..] : text;
        return found;
    }

    // The number that the text starts with; -1 if there is none.
    private static short Take(ref ReadOnlySpan<char> text, int maxDigits)
    {
        (int value, int length) = (0, 0);
        for (; length < maxDigits && length < text.Length && char.IsAsciiDigit(text[length]); length++)
        {
            value = (value * 10) + text[length] - '0';
        }

        text = text[length..];
        return (short)(length == 0 ? -1 : value);
    }

    // The library's search in a range allocates with every call until the runtime has optimized it, and this runs for every row.
    private static int DigitsAtEnd(ReadOnlySpan<char> text)
    {
        int digits = 0;
        while (digits < text.Length && char.IsAsciiDigit(text[^(digits + 1)]))
        {
            digits++;
        }

        return digits;
    }
}
