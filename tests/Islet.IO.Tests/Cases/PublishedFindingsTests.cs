using Islet.Results;

namespace Islet.IO.Tests.Cases;

/// <summary>
/// What the five studies find, on their examples. Where there is a lower bound, one plant's total is held against the other's bound,
/// so that a poor search cannot pass for a finding.
/// </summary>
public class PublishedFindingsTests
{
    private static readonly string[] Auto = ["search.algorithm=auto", "search.options=none", "search.evaluations=10000"];

    [Fact]
    public void A_hydro_unit_lowers_the_cost_in_Meshkinshahr() =>
        Assert.True(Best("meshkinshahr").Cost.Total < Best("meshkinshahr", "hydro=none").Search.LowerBound);

    [Fact]
    public void Full_availability_and_a_lossless_inverter_each_lower_the_cost_in_northwest_Iran()
    {
        double? bound = Best("northwest-iran").Search.LowerBound;

        Assert.True(Best("northwest-iran", "pv.availability=1", "wind.availability=1").Cost.Total < bound);
        Assert.True(Best("northwest-iran", "converter.efficiency=1").Cost.Total < bound);
    }

    [Fact]
    public void In_calm_Bushehr_wind_is_left_out_and_alone_costs_several_times_as_much()
    {
        Result best = Best("bushehr");

        Assert.Equal(0, best.Design["wind.count"]);
        Assert.True(best.Cost.Total < Best("bushehr", "wind.count.min=1").Search.LowerBound);
        Assert.True(Best("bushehr", "pv=none").Search.LowerBound > 3 * best.Cost.Total);
    }

    [Fact]
    public void Aging_raises_the_cost_and_the_number_of_turbines()
    {
        TestScale.RequireFull();
        string[] parts = ["hydro", "wind", "pv", "electrolyzer", "fuel_cell"];
        string[] noWear = [.. parts.Select(part => $"{part}.end_of_life_performance=1")];

        Result aged = Best("aging");
        Result asNew = Best("aging", noWear);

        Assert.True(aged.Cost.Total > asNew.Cost.Total);
        Assert.True(aged.Design["wind.count"] > asNew.Design["wind.count"]);
        Assert.True(aged.Cost.Total > Open("aging", noWear).Simulate(aged.Design).Cost.Total);
    }

    [Fact]
    public void The_cheapest_Shiraz_plant_loses_no_load_and_dumps_about_a_fifth_but_has_no_hydrogen()
    {
        Result result = Open("shiraz-battery").Optimize();

        Assert.Equal(0, result.Reliability.Lpsp);
        Assert.InRange(result.Operation.DumpedShare, 0.15, 0.25);

        // The paper has a 0.5 kW fuel cell, 22 kWh and 0.747 a kWh. At its 20 a kWh, more battery is cheaper than any hydrogen.
        Assert.Equal(0, result.Design["fuel_cell.kw"]);
        Assert.True(result.Design["battery.kwh"] > 22);
        Assert.True(result.Cost.Lcoe < 0.747);
    }

    [Fact]
    public void With_the_published_battery_the_Shiraz_plant_runs_its_fuel_cell_and_costs_about_what_the_paper_says()
    {
        TestScale.RequireFull();
        Result result = Best("shiraz-battery", "battery.kwh=22");

        Assert.Equal(0, result.Reliability.Lpsp);
        Assert.True(result.EnergyKwh.FuelCell > 0);
        Near.Equal(59_042, result.Cost.Total, 0.1);
        Near.Equal(0.747, result.Cost.Lcoe.Value, 0.1);
    }

    [Fact]
    public void In_Shiraz_less_excess_energy_raises_the_cost_of_energy()
    {
        Result result = Best("shiraz-battery", "limits.max_dumped_share=0.1", "search.evaluations=3000");

        Assert.InRange(result.Operation.DumpedShare, 0, 0.1);
        Assert.InRange(result.Cost.Lcoe.Value, 0.49, 0.6);
    }

    private static Study Open(string example, params string[] settings) =>
        ProjectFile.Open(Repository.PathOf($"examples/{example}.toml"), settings);

    private static Result Best(string example, params string[] settings)
    {
        Result result = Open(example, [.. Auto, .. settings]).Optimize();
        Assert.True(result.Feasible);
        return result;
    }
}
