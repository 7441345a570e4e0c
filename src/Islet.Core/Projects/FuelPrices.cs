namespace Islet.Projects;

/// <summary>The prices that <c>risk.fuel_price_range</c> acts on.</summary>
internal static class FuelPrices
{
    private const string Key = "fuel_price";

    public static IEnumerable<KeyEntry> Of(Project project) =>
        ProjectKeys.Entries(project).Where(entry => entry is { Key.Name: Key, Value: double });

    /// <summary>The project with each of them multiplied.</summary>
    public static Project Times(Project project, double factor) => factor == 1
        ? project
        : Of(project).Aggregate(project, (changed, price) => ProjectKeys.With(changed, price.Path, (double)price.Value! * factor));
}
