using Islet.Results;

namespace Islet.Reports;

/// <summary>How much each component is used in a mean year, as rows of a table. A figure that does not apply is null.</summary>
internal static class ComponentUse
{
    public static IEnumerable<(string Label, double? Value, string Unit)> Of(IReadOnlyList<ComponentResult> components)
    {
        // What a single engine burns is the plant's fuel, which has a row already.
        bool sharesFuel = components.Count(component => component.FuelLiters > 0) > 1;
        return components.SelectMany<ComponentResult, (string, double?, string)>(component =>
        [
            (component.Label, component.Cycles, "cycles"),
            (component.Label, component.RunningHours, "h"),
            (component.Label, component.Starts, "starts"),
            (component.Label, sharesFuel ? component.FuelLiters : null, "L"),
        ]);
    }
}
