using System.Globalization;
using Islet.IO.Data;

namespace Islet.Reports;

/// <summary>Numbers rounded for reading. What is not zero is never shown as zero.</summary>
internal static class Show
{
    public const string None = "–";

    /// <summary>At least <paramref name="digits"/> significant digits and every whole digit, without trailing zeros.</summary>
    public static string Number(double? value, int digits = 3) => Rounded(value, digits, '#');

    /// <summary>Whole units from 100 up, else three significant digits: 1,204,310 and 0.420.</summary>
    public static string Money(double? value) => Rounded(value, 3, '0');

    public static string Money(double? value, string currency) => $"{Money(value)}\u00a0{currency}";

    /// <summary>As <see cref="Money(double?)"/>, with a dash for nothing, which keeps a sparse table light.</summary>
    public static string Amount(double value) => value == 0 ? None : Money(value);

    public static string Percent(double? fraction, int digits = 3)
    {
        // 99.996% must not read as 100%.
        while (fraction < 1 - 1e-9 && Number(100 * fraction, digits) == "100")
        {
            digits++;
        }

        return fraction is null ? None : Number(100 * fraction, digits) + "%";
    }

    /// <summary>A distance from the optimum, of which the last digits mean nothing.</summary>
    public static string Gap(double? fraction) => Math.Abs(fraction ?? 1) < 1e-5 ? "under\u00a00.001%" : Percent(fraction, 2);

    /// <summary>Three digits and a letter, where room is short: 1.93M.</summary>
    public static string Short(double value) => Math.Abs(value) switch
    {
        >= 1e9 => Number(value / 1e9) + "B",
        >= 1e6 => Number(value / 1e6) + "M",
        >= 1e3 => Number(value / 1e3) + "k",
        _ => Number(value),
    };

    /// <summary>A part of a whole, with one decimal, so that a column of them lines up.</summary>
    public static string Share(double fraction) =>
        double.IsFinite(fraction) ? (100 * fraction).ToString("0.0", CultureInfo.InvariantCulture) + "%" : None;

    /// <summary>A value with its unit, where the unit <c>fraction</c> gives a percentage.</summary>
    public static string Quantity(double? value, string? unit, int digits = 3) => unit switch
    {
        _ when value is null => None,
        "fraction" => Percent(value, digits),
        "°" => Number(value, digits) + "°",
        "units" or "years" when Number(value, digits) == "1" => $"1\u00a0{unit[..^1]}",
        null or "" => Number(value, digits),
        _ => $"{Number(value, digits)}\u00a0{unit}",
    };

    /// <summary>The fewest digits, from three, at which two values read differently.</summary>
    public static int DigitsToTellApart(double first, double second) =>
        Enumerable.Range(3, 10).FirstOrDefault(digits => Number(first, digits) != Number(second, digits), 3);

    /// <summary>32.50° S, 63.25° W; the longitude may be unknown.</summary>
    public static string Coordinates(double latitude, double? longitude) =>
        Degrees(latitude, 'N', 'S') + (longitude is double east ? $", {Degrees(east, 'E', 'W')}" : "");

    public static string Duration(double seconds) => seconds < 1 ? Quantity(1000 * seconds, "ms", 2) : Quantity(seconds, "s", 2);

    /// <summary>The unit in which energies up to <paramref name="largestKwh"/> have at most four whole digits.</summary>
    public static (string Name, double Kwh) EnergyUnit(double largestKwh) =>
        largestKwh < 1e4 ? ("kWh", 1) : largestKwh < 1e7 ? ("MWh", 1e3) : ("GWh", 1e6);

    public static string Count(int count, string noun) => Wording.Count(count, noun);

    private static string Degrees(double angle, char positive, char negative) =>
        FormattableString.Invariant($"{Math.Abs(angle):0.00}°\u00a0{(angle < 0 ? negative : positive)}");

    private static string Rounded(double? value, int digits, char decimalPlace)
    {
        if (value is not double number || !double.IsFinite(number))
        {
            return None;
        }

        if (number == 0)
        {
            return "0";
        }

        // 0.9999 rounds up to the next power of ten, and so has one decimal less.
        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(number) / (1 - (0.5 * Math.Pow(10, -digits)))));
        string format = magnitude < -7 ? "0.#e0" : "#,0." + new string(decimalPlace, Math.Max(digits - 1 - magnitude, 0));
        return number.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
    }
}
