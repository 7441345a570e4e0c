using Islet.Results;

namespace Islet.IO.Tests.Cases;

public class ClosedFormOptimumTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.01, 2)]
    [InlineData(0.1, 3)]
    public void A_solar_home_is_solved_and_proven_under_any_limit_and_seed(double maxLpsp, int seed)
    {
        using ProjectOnDisk files = SolarHome.Write();
        double least = SolarHome.LeastTotal(maxLpsp * SolarHome.DailyKwh);

        Result result = files.Open($"limits.max_lpsp={maxLpsp}").Optimize(new() { Seed = seed });

        Assert.True(result.Feasible);
        Near.Equal(least, result.Cost.Total, 1e-5);
        Assert.InRange(result.Search.LowerBound.Value, least * (1 - 1e-4), least * (1 + 1e-9));
    }

    [Fact]
    public void The_whole_year_program_spends_its_ELF_where_it_saves_most()
    {
        // An ELF of 5% is 15% of one third of the day, and the evening's 80 kWh are the dearest to serve.
        using ProjectOnDisk files = SolarHome.Write();

        Result result = files.Open(SolarHome.LongSteps, "limits.max_elf=0.05").Optimize(new() { WholeYearBound = true, Gap = 1 });

        Assert.Equal("lp", result.Search.BoundMethod);
        Near.Equal(SolarHome.LeastTotal(0.15 * 80, wholeUnits: false), result.Search.LowerBound.Value, 1e-5);
    }

    [Fact]
    public void Searched_thresholds_let_a_small_fuel_cell_carry_a_peak_that_load_following_loses()
    {
        // The fuel cell is the only source, and under load following nothing charges the battery for the one hour of 6 kW.
        using var files = new ProjectOnDisk(
            """
            load.file = "year.csv"
            economics = { years = 1, discount_rate = 0, lost_load_cost = 5 }
            battery = { kwh = 10, charge_efficiency = 1, discharge_efficiency = 1, capital_cost = 100, life_years = 1 }
            fuel_cell = { kw = 2, efficiency = 0.5, hydrogen_price = 4, capital_cost = 500, life_years = 1 }
            """,
            "load_kw",
            hour => hour % 24 == 18 ? "6" : "1");
        const double Capital = (10 * 100) + (2 * 500), PerKwh = 4 / (39.4 * 0.5);

        Result thresholds = files.Open("dispatch.strategy=thresholds").Optimize(new() { Evaluations = 300 });

        Near.Equal(Capital + (365 * ((25 * PerKwh) + (4 * 5))), files.Open().Simulate().Cost.Total);
        Near.Equal(0, thresholds.Reliability.LoeeKwh);

        // The battery may end the year up to its 10 kWh fuller than it began.
        Assert.InRange(thresholds.Cost.Total - (Capital + (365 * 29 * PerKwh)), -1e-6, 10 * PerKwh);
    }
}
