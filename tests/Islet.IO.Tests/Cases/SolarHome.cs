namespace Islet.IO.Tests.Cases;

/// <summary>
/// PV and a battery, whose optimum has a closed form. Each day has 8 hours of 5 kW, 8 sunny hours of 15 kW, and 8 hours of 10 kW.
/// </summary>
internal static class SolarHome
{
    /// <summary>One step for each third of the day. It loses nothing of these days, and makes a search quick.</summary>
    public const string LongSteps = "step_minutes=480";

    public const double DailyKwh = 240;

    private const double DarkKwh = 120;

    private const string Toml = """
        load = { file = "year.csv", column = "load_kw" }
        economics = { years = 10, discount_rate = 0 }
        pv = { count = { max = 150 }, output = { file = "year.csv", column = "pv_kw" }, capital_cost = 700, life_years = 10 }

        [battery]
        kwh = { max = 400 }
        charge_efficiency = 0.85
        discharge_efficiency = 0.9
        min_level = 0.2
        capital_cost = 300
        life_years = 5
        """;

    public static ProjectOnDisk Write() => new(Toml, "load_kw,pv_kw", hour => (hour % 24) switch
    {
        < 8 => "5,0",
        < 16 => "15,0.5",
        _ => "10,0",
    });

    /// <summary>
    /// The least total that loses so much a day. A kWh costs most in the dark, so it is lost there. The battery, bought twice, holds
    /// the rest, and units of 4 kWh a day serve the sunny hours and fill it.
    /// </summary>
    public static double LeastTotal(double lostKwh, bool wholeUnits = true)
    {
        double stored = (DarkKwh - lostKwh) / 0.9, units = (DailyKwh - DarkKwh + (stored / 0.85)) / 4;
        return (700 * (wholeUnits ? Math.Ceiling(units) : units)) + (2 * 300 * stored / 0.8);
    }
}
