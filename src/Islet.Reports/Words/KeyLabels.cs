using System.Text.RegularExpressions;
using Islet.Projects;

namespace Islet.Reports;

/// <summary>What the workbench and the report call each key. A key that is not in the table is called by its own words.</summary>
internal static partial class KeyLabels
{
    // By the key's name, or by its record and its name where the name alone means several things.
    private static readonly Dictionary<string, string> Table = new()
    {
        // The project, and reading files
        ["Project.name"] = "Project name",
        ["step_minutes"] = "Time step",
        ["risk"] = "Weather risk",
        ["cost"] = "Other costs",
        ["search"] = "Search",
        ["time_column"] = "Column of time stamps",
        ["heading_row"] = "Row of headings",
        ["rows"] = "Only these rows",
        ["sum_columns"] = "Columns to add up",
        ["sum_rows"] = "Add up rows of one time",
        ["running_total"] = "Meter readings that count up",
        ["missing_value"] = "Mark of a missing value",
        ["repeat"] = "Repeat to fill a year",

        // Weather
        ["Weather.file"] = "Weather file",
        ["wind_options"] = "How to read the wind file",
        ["monthly"] = "Monthly means",
        ["wind_height_m"] = "Height of the wind measurement",
        ["sun_scale"] = "Irradiance multiplier",
        ["wind_scale"] = "Wind speed multiplier",
        ["ghi_kwh_m2_day"] = "Sun (GHI)",
        ["wind_m_s"] = "Wind speed",
        ["weibull_k"] = "Weibull shape (k)",
        ["wind_daily_strength"] = "Daily cycle of the wind",
        ["wind_peak_hour"] = "Hour of peak wind",
        ["temperature_swing_c"] = "Daily temperature range",
        ["MonthlyWeather.seed"] = "Random seed of the weather",
        ["WeatherColumns.ghi"] = "GHI column",
        ["WeatherColumns.dni"] = "DNI column",
        ["WeatherColumns.dhi"] = "DHI column",
        ["WeatherColumns.in_plane"] = "In-plane column",
        ["WeatherColumns.wind"] = "Wind column",
        ["WeatherColumns.temperature"] = "Temperature column",
        ["WeatherColumns.pressure"] = "Pressure column",
        ["WeatherUnits.irradiance"] = "Unit of irradiance",
        ["WeatherUnits.wind"] = "Unit of wind speed",
        ["WeatherUnits.temperature"] = "Unit of temperature",

        // Loads
        ["Load.file"] = "Load file",
        ["profile"] = "Built-in shape",
        ["daily_kw"] = "Daily profile",
        ["weekend_kw"] = "Weekend profile",
        ["day_noise"] = "Day-to-day variability",
        ["step_noise"] = "Hour-to-hour variability",
        ["Load.seed"] = "Random seed of the load",
        ["peak_kw"] = "Scaled peak",
        ["annual_kwh"] = "Scaled yearly energy",
        ["scale"] = "Demand multiplier",
        ["growth_per_year"] = "Yearly demand growth",
        ["deferrable"] = "Deferrable load",
        ["storage_kwh"] = "Tank size",
        ["max_kw"] = "Pump power",
        ["Customers.count"] = "Number",
        ["Appliance.count"] = "Number",
        ["watts"] = "Power",
        ["hours_per_day"] = "Use a day",
        ["from_hour"] = "From hour",
        ["to_hour"] = "To hour",
        ["days_per_week"] = "Days a week",

        // Economics, limits and finance
        ["Economics.years"] = "Project life",
        ["discount_rate"] = "Real discount rate",
        ["lost_load_cost"] = "Cost of unmet load",
        ["salvage"] = "Salvage value",
        ["fuel_escalation_rate"] = "Fuel price escalation",
        ["max_lpsp"] = "Maximum unmet load (LPSP)",
        ["max_elf"] = "Maximum equivalent loss factor (ELF)",
        ["max_loee_kwh"] = "Maximum unmet energy (LOEE)",
        ["max_lole_hours"] = "Maximum hours of shortage (LOLE)",
        ["max_co2_kg"] = "Maximum CO₂ emissions",
        ["max_dumped_share"] = "Maximum excess energy",
        ["end_no_lower_than_start"] = "Storage ends no lower than it starts",
        ["Risk.years"] = "Years of weather",
        ["Risk.seed"] = "Random seed of the years",
        ["baseline"] = "Baseline to compare with",
        ["collected_share"] = "Collection rate",
        ["loan_share"] = "Debt share",
        ["loan_rate"] = "Interest rate",
        ["loan_years"] = "Term of the loan",
        ["loan_grace_years"] = "Grace period",
        ["depreciation_years"] = "Depreciation period",
        ["capital_cost_per_km"] = "Capital cost per km",
        ["om_cost_per_km"] = "O&M cost per km",

        // Dispatch, outages and the search
        ["strategy"] = "Dispatch strategy",
        ["order"] = "Dispatch order",
        ["set_point"] = "Set point state of charge",
        ["reserve"] = "Kind of reserve",
        ["reserve_load_share"] = "Reserve on the demand",
        ["reserve_peak_share"] = "Reserve on the peak",
        ["reserve_pv_share"] = "Reserve on PV",
        ["reserve_wind_share"] = "Reserve on wind",
        ["method"] = "Outage method",
        ["Outages.seed"] = "Random seed of the outages",
        ["SearchSettings.seed"] = "Random seed of the search",
        ["gap"] = "Optimality gap",
        ["options"] = "Algorithm settings",

        // Components
        ["count"] = "Size",
        ["kw"] = "Size",
        ["kwh"] = "Size",
        ["kg"] = "Size",
        ["unit_kw"] = "Power of a unit",
        ["Pv.unit_kw"] = "Peak power of a unit",
        ["life_years"] = "Life in years",
        ["life_hours"] = "Life in running hours",
        ["life_cycles"] = "Life in cycles",
        ["om_cost_per_hour"] = "O&M cost per running hour",
        ["mttr_hours"] = "Mean time to repair (MTTR)",
        ["end_of_life_performance"] = "Performance at end of life",
        ["product"] = "Product to use",
        ["kva"] = "Rating",
        ["output"] = "Output from a file",
        ["sky"] = "Sky model",
        ["albedo"] = "Ground reflectance (albedo)",
        ["derating"] = "Derating factor",
        ["inverter_kw"] = "Inverter limit",
        ["dc_ac_ratio"] = "DC/AC ratio",
        ["curve"] = "Power curve",
        ["shear"] = "Wind shear exponent",
        ["density_correction"] = "Air density correction",
        ["rated_kw"] = "Rated power",
        ["rated_m_s"] = "Rated speed",
        ["cut_in_m_s"] = "Cut-in speed",
        ["cut_out_m_s"] = "Cut-out speed",
        ["furl_kw"] = "Furled power",
        ["flow"] = "River flow",
        ["flow_scale"] = "Flow multiplier",
        ["Battery.min_level"] = "Minimum state of charge",
        ["Battery.initial_level"] = "Initial state of charge",
        ["Tank.min_level"] = "Minimum fill level",
        ["Tank.initial_level"] = "Initial fill level",
        ["self_discharge_per_day"] = "Self-discharge a day",
        ["kinetic"] = "Kinetic battery model",
        ["rate_constant_per_hour"] = "Rate constant",
        ["max_charge_amps_per_ah"] = "Maximum charge current",
        ["compressor_kwh_per_kg"] = "Compressor energy",
        ["kwh_per_kg"] = "Heating value",
        ["auxiliary_share"] = "Auxiliary power",
        ["fuel_intercept"] = "Fuel curve intercept",
        ["fuel_slope"] = "Fuel curve slope",
        ["co2_kg_per_liter"] = "CO₂ emission factor",
        ["output_kw"] = "Outputs",
        ["liters_per_hour"] = "Fuel use",
        ["must_run_hours"] = "Hours when it must run",
        ["no_run_hours"] = "Hours when it may not run",
        ["Converter.efficiency"] = "Inverter efficiency",

        // The grid
        ["Grid.price"] = "Energy price",
        ["demand_price"] = "Demand charge",
        ["blackout_hours"] = "Mean duration of a blackout",
        ["Grid.seed"] = "Random seed",
        ["co2_kg_per_kwh"] = "CO₂ emission factor",
        ["backup_level"] = "Backup level of the battery",
        ["shave_above_kw"] = "Shave peaks above",
    };

    private static readonly Dictionary<string, string> Words = new()
    {
        ["om"] = "O&M",
        ["min"] = "minimum",
        ["max"] = "maximum",
        ["noct"] = "NOCT",
        ["utc"] = "UTC",
    };

    private static readonly Dictionary<string, string> Choices = new()
    {
        ["ac"] = "AC",
        ["dc"] = "DC",
        ["hdkr"] = "HDKR",
        ["ieee-rts"] = "IEEE Reliability Test System",
        ["monte-carlo"] = "Monte Carlo",
        ["household"] = "Household, mixed",
        ["household-small"] = "Household, small",
        ["household-medium"] = "Household, medium",
        ["household-large"] = "Household, large",
        ["pump"] = "Water pump",
    };

    /// <summary>As it stands in its own form.</summary>
    public static string Of(KeyInfo key)
    {
        if ((Table.GetValueOrDefault($"{key.Owner.Type.Name}.{key.Name}") ?? Table.GetValueOrDefault(key.Name)) is string label)
        {
            return label;
        }

        string name = key.Declaration.Unit is null ? key.Name : UnitSuffix().Replace(key.Name, "");
        return (key.IsSection ? ComponentKinds.Find(key.Name)?.Label : null)
            ?? Capitalized(string.Join(' ', name.Split('_').Select(word => Words.GetValueOrDefault(word, word))));
    }

    /// <summary>As it stands alone: "PV (east) capital cost". The path itself where it is no key.</summary>
    public static string OfPath(string path)
    {
        if (KeyInfo.At(path) is not { } key)
        {
            return path;
        }

        string[] parts = KeyPath.Split(path);
        KeyInfo top = SectionInfo.Root.Find(parts[0])!;
        string? name = top.Kind == KeyKind.Several && parts.Length > 1 && top.Section.Find(parts[1]) is null ? parts[1] : null;
        return key != top && ComponentKinds.Find(top.Name) is { } kind ? $"{kind.LabelOf(name)} {Lowered(Of(key))}"
            : name is null ? Of(key)
            : $"{Of(key)} ({name})";
    }

    /// <summary>For a word that a key takes, such as <c>load-following</c>.</summary>
    public static string OfChoice(string word) => Choices.GetValueOrDefault(word) ?? Capitalized(word.Replace('-', ' '));

    public static string OfChoice(Enum choice) => OfChoice(KeyNames.Kebab(choice.ToString()));

    /// <summary>A label within a sentence. A word loses its capital, and an abbreviation keeps it.</summary>
    public static string Lowered(string label) =>
        label is [char first, char second, ..] && char.IsLower(second) ? char.ToLowerInvariant(first) + label[1..] : label;

    private static string Capitalized(string words) => words == "" ? "" : char.ToUpperInvariant(words[0]) + words[1..];

    [GeneratedRegex("_(m_s|m3s|kwh|kw|kg|hours|m|c)$")]
    private static partial Regex UnitSuffix();
}
