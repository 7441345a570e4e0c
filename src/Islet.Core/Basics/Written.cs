using System.Globalization;

namespace Islet.Projects;

/// <summary>Pieces of messages about a project's keys.</summary>
internal static class Written
{
    /// <summary>A number as a user would write it in the file.</summary>
    public static string Number(double value) =>
        value.ToString(
            Math.Abs(value) is >= 1e9 or (> 0 and < 1e-6) ? "0.##############e0" : "0.###############", CultureInfo.InvariantCulture);

    /// <summary>An error for each key that is given where it would do nothing.</summary>
    public static IEnumerable<InputError> Unused(string section, string why, params (string Name, bool Given)[] keys) =>
        keys.Where(key => key.Given).Select(key => new InputError(why, $"{section}.{key.Name}"));
}
