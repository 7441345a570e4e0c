using Islet.Components;
using Islet.Projects;

namespace Islet.Web.Editing;

/// <summary>One of the ways to give something that takes exactly one, such as a load from a file or from a daily profile.</summary>
/// <param name="Label">Its name for people.</param>
/// <param name="Leads">The keys that choose it, from its section.</param>
/// <param name="Details">The further keys that go with it.</param>
internal sealed record Alternative(string Label, string[] Leads, string[] Details)
{
    public const string Tariff = "Tariff", Blackouts = "Blackouts";

    /// <summary>The keys that say how to read the file of a series.</summary>
    public static readonly string[] Reading = [.. SectionInfo.Of(typeof(SeriesFile)).Keys.Select(key => key.Name).Except(["file"])];

    private static readonly string[] Shaping = ["monthly_factors", "day_noise", "step_noise", "seed"];
    private static readonly string[] Drawing = ["blackout_hours", "seed"];
    private static readonly string[] Scaling = ["peak_kw", "annual_kwh", "scale"];

    private static readonly Dictionary<Type, Alternative[]> BySection = new()
    {
        [typeof(Load)] =
        [
            new("Customers", ["customers", "appliances"], [.. Shaping, .. Scaling]),
            new("File", ["file"], [.. Scaling, .. Reading]),
            new("Daily profile", ["daily_kw"], ["weekend_kw", .. Shaping, .. Scaling]),
            new("Built-in shape", ["profile"], [.. Scaling, .. Shaping]),
        ],
        [typeof(PowerCurve)] =
        [
            new("Catalog", ["turbine"], ["cut_out_m_s"]),
            new("File", ["file"], ["cut_out_m_s"]),
            new("Table", ["speeds_m_s", "powers_kw"], ["cut_out_m_s"]),
            new("Formula", ["shape"], ["rated_kw", "cut_in_m_s", "rated_m_s", "cut_out_m_s", "furl_kw", "exponent"]),
        ],
        [typeof(Hydro)] =
        [
            new("File", ["flow.file"], ["flow_scale", .. Reading.Select(name => $"flow.{name}")]),
            new("Monthly means", ["monthly_flow_m3s"], ["flow_scale"]),
        ],
        [typeof(Grid)] =
        [
            new("One price", ["price"], ["weekend_price_by_hour", "monthly_price_factors"]) { Group = Tariff },
            new("By hour", ["price_by_hour"], ["weekend_price_by_hour", "monthly_price_factors"]) { Group = Tariff },
            new("Price series", ["price_series.file"], ReadingOfOneColumn("price_series")) { Group = Tariff },
            new("OpenEI file", ["tariff_file"], []) { Group = Tariff, Replaces = ["demand_price", "fixed_charge"] },
            new("By hour of the day", ["availability_by_hour"], Drawing) { Group = Blackouts },
            new("Frequency", ["blackouts_per_year"], Drawing) { Group = Blackouts },
            new("Share of time", ["availability"], Drawing) { Group = Blackouts },
            new("Record", ["availability_series.file"], ReadingOfOneColumn("availability_series")) { Group = Blackouts },
        ],
    };

    /// <summary>Which of the section's choices it belongs to, where there are several.</summary>
    public string? Group { get; private init; }

    /// <summary>Keys beside all the ways, which this one gives too.</summary>
    public string[] Replaces { get; private init; } = [];

    public IEnumerable<string> Keys => Leads.Concat(Details);

    public static IReadOnlyList<Alternative> Of(SectionInfo section) => BySection.GetValueOrDefault(section.Type, []);

    public static IReadOnlyList<Alternative> Of(SectionInfo section, string? group) => [.. Of(section).Where(way => way.Group == group)];

    private static string[] ReadingOfOneColumn(string series) =>
        [.. Reading.Except(["sum_columns", "sum_rows", "running_total"]).Select(name => $"{series}.{name}")];
}
