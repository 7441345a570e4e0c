using System.Text.RegularExpressions;

namespace Islet.Reports;

/// <summary>What the pages call the search algorithms and their settings. A name that is not listed stays as it is.</summary>
internal static partial class AlgorithmLabels
{
    private static readonly Dictionary<string, string> Algorithms = new()
    {
        ["auto"] = "Automatic (auto)",
        ["abc"] = "Artificial bee colony (abc)",
        ["coa"] = "Cuckoo optimization (coa)",
        ["firefly"] = "Firefly",
        ["gwo"] = "Grey wolf (gwo)",
        ["bees"] = "Bees",
        ["ga"] = "Genetic (ga)",
        ["pso"] = "Particle swarm (pso)",
        ["harmony"] = "Harmony search",
        ["de"] = "Differential evolution (de)",
        ["grid"] = "Grid search",
    };

    private static readonly Dictionary<string, string> Settings = new()
    {
        ["population"] = "Population",
        ["iterations"] = "Iterations",
        ["penalty"] = "Penalty for missing a limit",
        ["penalty_per_miss"] = "Penalty per unit of the miss",
        ["limit"] = "Failed visits to abandon a source",
        ["archive"] = "Archive size",
        ["archive_probability"] = "Probability of a move from the archive",
        ["r_min"] = "Minimum step factor (r)",
        ["min_eggs"] = "Minimum eggs",
        ["max_eggs"] = "Maximum eggs",
        ["radius"] = "Egg-laying radius (α)",
        ["destroyed_share"] = "Fraction of eggs destroyed",
        ["destroy_worst"] = "Destroy the worst eggs (1) or any (0)",
        ["groups"] = "Groups",
        ["motion"] = "Motion coefficient (F)",
        ["beta0"] = "Attraction (β₀)",
        ["gamma"] = "Absorption (γ)",
        ["distance_power"] = "Power of the distance",
        ["alpha"] = "Random step at the start (α)",
        ["alpha_end_share"] = "Fraction of that step left at the end",
        ["a_start"] = "Coefficient a at the start",
        ["sites"] = "Selected sites (m)",
        ["elite_sites"] = "Elite sites (e)",
        ["elite_recruits"] = "Bees for an elite site",
        ["other_recruits"] = "Bees for another site",
        ["patch"] = "Patch radius",
        ["shrink"] = "Shrink factor",
        ["crossover"] = "Crossover probability",
        ["mutation"] = "Mutation probability",
        ["mutation_decay"] = "Mutation decay (b)",
        ["c1"] = "Cognitive coefficient (c₁)",
        ["c2"] = "Social coefficient (c₂)",
        ["inertia_start"] = "Inertia at the start",
        ["inertia_end"] = "Inertia at the end",
        ["memory_rate"] = "Memory considering rate",
        ["pitch_rate"] = "Pitch adjusting rate",
        ["bandwidth"] = "Bandwidth",
        ["weight"] = "Differential weight (F)",
        ["points"] = "Points for each size",
    };

    public static string Of(string algorithm) => Algorithms.GetValueOrDefault(algorithm, algorithm);

    /// <summary>Also for the setting of one variable, such as <c>patch.pv.count</c>.</summary>
    public static string OfSetting(string name) =>
        name.Split('.', 2) is [string family, string key] && Projects.KeyInfo.At(key) is not null
        && Settings.TryGetValue(family, out string? label)
            ? $"{label} for {KeyLabels.Lowered(Names.OfDesignKey(key).Label)}"
            : Settings.GetValueOrDefault(name, name);

    /// <summary>An error in a setting, such as "coa.min_eggs: 5 is more than max_eggs, 4.", with labels for the settings.</summary>
    public static string Reworded(string error) => NamedSetting().Replace(error, found => OfSetting(found.Groups["name"].Value));

    [GeneratedRegex(@"^[a-z]+\.(?<name>[^:]+)(?=: )|(?<=more than )(?<name>[a-z_]+)")]
    private static partial Regex NamedSetting();
}
