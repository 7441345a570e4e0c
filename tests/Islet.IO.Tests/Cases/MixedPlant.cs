namespace Islet.IO.Tests.Cases;

/// <summary>A plant with every kind of component, and seeded hours for it.</summary>
internal static class MixedPlant
{
    private const string Toml = """
        load = { file = "year.csv", column = "load_kw" }
        economics = { years = 20, discount_rate = 0.07, lost_load_cost = 3 }
        electrolyzer = { kw = 8, efficiency = 0.7, capital_cost = 500, om_cost = 10, life_years = 12, life_hours = 30000 }
        tank = { kg = 40, min_level = 0.05, capital_cost = 100, life_years = 30 }
        fuel_cell = { kw = 4, capital_cost = 900, replacement_cost = 700, om_cost_per_hour = 0.01, life_hours = 9000 }
        generator = { kw = 3, fuel_price = 2.5, capital_cost = 600, om_cost_per_hour = 0.04, life_hours = 12000 }
        converter = { kw = 11, efficiency = 0.92, availability = 0.99, capital_cost = 300, om_cost = 5, life_years = 15 }
        hydro = { count = 1, bus = "ac", output = { file = "year.csv", column = "hydro_kw" }, capital_cost = 8000, life_years = 40 }
        pv = { count = 30, availability = 0.97, output = { file = "year.csv", column = "pv_kw" }, capital_cost = 900, life_years = 25 }
        wind = { count = 3, bus = "ac", output = { file = "year.csv", column = "wind_kw" }, capital_cost = 15000, life_years = 18 }
        battery = { kwh = 40, min_level = 0.15, max_charge_rate = 0.25, capital_cost = 350, life_years = 12, life_cycles = 2500 }
        """;

    /// <summary>Days of seeded load, cloud and wind, with one wet and one dry season among them.</summary>
    public static SiteHour[] Hours(int days)
    {
        var random = new Random(7);
        double[] clear = [.. Enumerable.Range(0, days).Select(_ => random.NextDouble())];
        return [.. Enumerable.Range(0, days * 24).Select(hour => new SiteHour(
            6 + (hour % 24 >= 17 ? 6 : 0) + (4 * random.NextDouble()),
            Math.Max(double.SinPi(((hour % 24) - 6) / 12.0), 0) * (0.3 + (0.7 * clear[hour / 24])),
            6 * random.NextDouble() * (1 - clear[hour / 24]),
            2 + (2 * double.CosPi(hour / (12.0 * days)))))];
    }

    /// <summary>The hours repeat until they fill the year.</summary>
    public static ProjectOnDisk Write(SiteHour[] hours)
    {
        string[] rows = [.. hours.Select(hour => $"{hour.Load:F15},{hour.Pv:F15},{hour.Wind:F15},{hour.Hydro:F15}")];
        return new(Toml, "load_kw,pv_kw,wind_kw,hydro_kw", hour => rows[hour % rows.Length]);
    }
}

/// <summary>The load, and what one unit of each source gives, in kW.</summary>
internal sealed record SiteHour(double Load, double Pv, double Wind, double Hydro);
