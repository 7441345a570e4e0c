using Islet.IO.Tests.Cases;
using Islet.Results;

namespace Islet.IO.Tests.Resources;

/// <summary>Plants whose optimum does not depend on the order of the hours, so that any synthetic year must give it.</summary>
public class MonthlyMeansOptimumTests
{
    private static readonly int[] Days = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    private static readonly double[] Means = [3, 4, 5, 6, 6.5, 7, 7, 6, 5, 4.5, 3.5, 3];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Turbines_without_a_store_are_sized_as_the_Weibull_distribution_says(int seed)
    {
        using ProjectOnDisk files = Write(
            $"wind_m_s = [{string.Join(',', Means)}], seed = {seed}",
            "wind = { count = { max = 20 }, curve = { speeds_m_s = [0, 50], powers_kw = [0, 50] }, capital_cost = 2500, life_years = 1 }");

        // A turbine gives 1 kW for each m/s, so n of them fall short of x kW while the wind is below x / n.
        static double LostKw(int count, double mean) => Enumerable.Range(0, 1000)
            .Sum(slice => 0.01 * (1 - Math.Exp(-Math.PI / 4 * Math.Pow((slice + 0.5) * 0.01 / count / mean, 2))));
        (double Total, int Count) best = Enumerable.Range(1, 20)
            .Min(count => ((2500 * count) + Days.Zip(Means, (days, mean) => 24 * days * LostKw(count, mean)).Sum(), count));

        Result result = files.Open("economics.lost_load_cost=1").Optimize();

        Assert.Equal(best.Count, result.Design["wind.count"]);
        Near.Equal(best.Total, result.Cost.Total, 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_level_array_with_a_perfect_store_is_sized_by_the_annual_irradiation(int seed)
    {
        using ProjectOnDisk files = Write(
            $"ghi_kwh_m2_day = [{string.Join(',', Means)}], seed = {seed}",
            """
            pv = { count = { max = 99 }, tilt = 0, derating = 1, temperature_coefficient = 0, capital_cost = 1, life_years = 1 }
            battery = { kwh = 87600, charge_efficiency = 1, discharge_efficiency = 1, capital_cost = 0, life_years = 1 }
            """);
        double unitKwh = Days.Zip(Means, (days, mean) => days * mean).Sum(), units = Math.Ceiling(87_600 / unitKwh);

        Result result = files.Open("limits.max_lpsp=0").Optimize();

        Assert.Equal(units, result.Design["pv.count"]);
        Near.Equal(units * unitKwh, result.EnergyKwh.Pv, 0.002);
    }

    private static ProjectOnDisk Write(string monthly, string plant) => new(
        $$"""
        weather = { latitude = 30, monthly = { {{monthly}} } }
        load.file = "year.csv"
        economics = { years = 1, discount_rate = 0 }
        {{plant}}
        """,
        "load_kw",
        _ => "10");
}
