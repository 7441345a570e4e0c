using Islet.Results;

namespace Islet.IO.Tests.Cases;

/// <summary>Whole projects, from their files to their costs, whose years are simple enough to work out on paper.</summary>
public class HandWorkedCasesTests
{
    private const string Village = """
        load = { file = "year.csv", column = "load_kw" }
        economics = { years = 10, discount_rate = 0.05, lost_load_cost = 2 }
        converter = { kw = 15, efficiency = 0.8, capital_cost = 200, life_years = 10 }

        [pv]
        count = 60
        output = { file = "year.csv", column = "pv_kw" }
        capital_cost = 1000
        replacement_cost = 800
        om_cost = 10
        life_years = 25

        [battery]
        kwh = 100
        min_level = 0.2
        charge_efficiency = 0.8
        discharge_efficiency = 0.9
        capital_cost = 300
        life_years = 15
        life_cycles = 2000

        [generator]
        kw = 6
        fuel_intercept = 0.08
        fuel_slope = 0.25
        fuel_price = 1.5
        capital_cost = 500
        replacement_cost = 400
        om_cost_per_hour = 0.02
        life_hours = 16060
        """;

    // By day, 30 kW of PV give the converter 12 / 0.8 kW and leave 120 kWh: 100 fill the battery's 80, and 20 are dumped.
    // At night it gives 72 kWh, or 57.6 past the converter: 5 hours of 10 kW and 7.6 kW of the sixth. The generator adds 2.4 kW
    // to that hour and 6 kW to the other ten, which lose 4 kW each.
    private const double Demand = (8 * 12) + (16 * 10), Generated = 2.4 + (10 * 6), Lost = 10 * 4;
    private const double Liters = (11 * 0.08 * 6) + (0.25 * Generated);

    // In quarter hours, the battery gives only 0.4 kW in the last of the sixth hour, so that 3.6 kW are lost in it.
    [Theory]
    [InlineData(60, Lost)]
    [InlineData(15, Lost + (3.6 / 4))]
    public void A_day_that_repeats_gives_its_energies_365_times_at_any_step(int minutes, double lost)
    {
        EnergyFlows kwh = SimulateVillage($"step_minutes={minutes}").EnergyKwh;

        Near.Equal(365 * Demand, kwh.Demand);
        Near.Equal(365 * (Demand - lost), kwh.Served);
        Near.Equal(365 * 8 * 30, kwh.Pv);
        Near.Equal(365 * 100, kwh.BatteryCharge);
        Near.Equal(365 * 72, kwh.BatteryDischarge);
        Near.Equal(365 * 20, kwh.Dumped);
        Near.Equal(365 * 0.2 * ((8 * 15) + 72), kwh.ConverterLoss);
    }

    [Fact]
    public void Ten_short_hours_a_night_give_the_indices_and_the_fuel()
    {
        Result result = SimulateVillage();

        Near.Equal(365 * Lost, result.Reliability.LoeeKwh);
        Near.Equal(365 * 10, result.Reliability.LoleHours);
        Near.Equal(Lost / Demand, result.Reliability.Lpsp);
        Near.Equal(10 * 0.4 / 24, result.Reliability.Elf);
        Near.Equal(10, result.Reliability.LongestInterruptionHours);
        Near.Equal(365 * Generated, result.EnergyKwh.Generator);
        Near.Equal(365 * Liters, result.Operation.FuelLiters);
        Near.Equal(365 * Liters * 2.68, result.Operation.Co2Kg);
        Near.Equal(1 - (Generated / (Demand - Lost)), result.Operation.RenewableFraction.Value);
    }

    [Fact]
    public void Lives_by_calendar_cycles_and_hours_give_every_cost()
    {
        // The generator's 11 hours a day wear it out in 4 years. The battery lasts 6.4 years, and the converter just to the end.
        static double At(double year) => Math.Pow(1.05, -year);
        double annuity = (1 - At(10)) / 0.05, batteryLife = 2000 / (365 * (100 + 72) / 200.0);
        double capital = (60 * 1000) + (100 * 300) + (6 * 500) + (15 * 200);
        double replacement = (100 * 300 * At(batteryLife)) + (6 * 400 * (At(4) + At(8)));
        double om = ((60 * 10) + (6 * 0.02 * 11 * 365)) * annuity, fuel = 365 * Liters * 1.5 * annuity;
        double salvage = ((60 * 800 * 15 / 25.0) + (100 * 300 * (2 - (10 / batteryLife))) + (6 * 400 * 0.5)) * At(10);
        double npc = capital + replacement + om + fuel - salvage;

        Cost cost = SimulateVillage().Cost;

        Near.Equal(capital, cost.Capital);
        Near.Equal(replacement, cost.Replacement);
        Near.Equal(om, cost.Om);
        Near.Equal(fuel, cost.Fuel);
        Near.Equal(salvage, cost.Salvage);
        Near.Equal(npc, cost.Npc);
        Near.Equal(npc + (365 * Lost * 2 * annuity), cost.Total);
        Near.Equal(npc / annuity / (365 * (Demand - Lost)), cost.Lcoe.Value);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(2000)]
    public void A_calm_half_year_gets_only_the_hydrogen_that_the_windy_half_has_stored(int kg)
    {
        // The wind blows in the second half, so the year opens on what it leaves. The large tank never fills.
        using var files = new ProjectOnDisk(
            $$"""
            load = { file = "year.csv", column = "load_kw" }
            wind = { count = 3, output = { file = "year.csv", column = "wind_kw" }, capital_cost = 1, life_years = 20 }
            electrolyzer = { kw = 15, efficiency = 0.7, capital_cost = 1, life_years = 20 }
            tank = { kg = {{kg}}, min_level = 0.1, kwh_per_kg = 40, efficiency = 0.95, capital_cost = 1, life_years = 20 }
            fuel_cell = { kw = 12, efficiency = 0.5, capital_cost = 1, life_years = 20 }
            """,
            "load_kw,wind_kw",
            hour => hour < 4380 ? "10,0" : "10,10");
        double stored = Math.Min(4380 * 15 * 0.7, kg * 40 * 0.9), given = stored * 0.95 * 0.5;

        Result result = files.Open().Simulate();

        Near.Equal(stored / 40, result.Operation.HydrogenMadeKg);
        Near.Equal(given, result.EnergyKwh.FuelCell);
        Near.Equal((4380 * 20) - (stored / 0.7), result.EnergyKwh.Dumped);
        Near.Equal((4380 * 10) - given, result.Reliability.LoeeKwh);
        Near.Equal(Math.Ceiling(4380 - (given / 10)), result.Reliability.LoleHours);
    }

    private static Result SimulateVillage(params string[] settings)
    {
        using var files = new ProjectOnDisk(Village, "load_kw,pv_kw", hour => hour % 24 is >= 8 and < 16 ? "12,0.5" : "10,0");
        return files.Open(settings).Simulate();
    }
}
