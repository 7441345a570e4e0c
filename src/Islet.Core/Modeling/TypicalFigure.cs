namespace Islet.Components;

/// <summary>A figure to start from where there is no quote yet. It is no default: it counts only once a project has it.</summary>
/// <param name="Key">Its key, from the component's section.</param>
/// <param name="Value">A number, or a word. Prices are in <see cref="Currency"/>.</param>
/// <param name="Source">Where it is from, and when. docs/sources.md has the addresses.</param>
internal sealed record TypicalFigure(string Key, object Value, string Source)
{
    public const string Currency = "USD";

    public const string Assumed = "an assumption";
    public const string Offgridplanner = "Offgridplanner's defaults, read in 2026";
    public const string Reopt = "NREL REopt's defaults of 2025";
    public const string Onsset = "OnSSET's defaults, read in 2026";
    public const string TechnologyData = "PyPSA technology-data for 2025, for large plants";

    /// <summary>Whether it says what one unit is, so that the typical prices hold only with this value.</summary>
    public bool DefinesUnit { get; init; }

    /// <summary>Several figures from one source.</summary>
    public static IEnumerable<TypicalFigure> From(string source, params (string Key, double Value)[] figures) =>
        figures.Select(figure => new TypicalFigure(figure.Key, figure.Value, source));
}
