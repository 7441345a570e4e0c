using System.Globalization;
using Islet.Results;

namespace Islet.IO.Tests.Cases;

/// <summary>Against hourly exports of HOMER Pro, given the same load and output of the sources. Every expected value is a column.</summary>
public class HomerReplayTests
{
    private const string Excess = "Excess Electrical Production", Unmet = "Unmet Electrical Load", Engine = "Autosize Genset";

    [Fact]
    public void The_kinetic_battery_is_the_same_in_every_hour()
    {
        const string Battery = "Generic 1kWh Lead Acid";
        (Result result, var homer) = Replay("kinetic", "pv_kinetic_lead_acid");
        (TimeSeries series, double sizeKwh) = (result.TimeSeries, result.Design["battery.kwh"]);

        // The export has seven digits, and its rounding adds up in the energy content. So each is held to a share of the capacity.
        void Same(string column, IReadOnlyList<double> ours) =>
            Assert.Equal(homer[column], ours, (a, b) => Math.Abs(a - b) < 1e-5 * sizeKwh);
        Same($"{Battery} Charge Power", series.BatteryChargeKw);
        Same($"{Battery} Discharge Power", series.BatteryDischargeKw);
        Same($"{Battery} Energy Content", series.BatteryLevelKwh);
        Same(Unmet, series.LostKw);
        Same(Excess, series.DumpedKw);
    }

    // HOMER's lithium battery fades during the year, and the replay has its mean capacity.
    [Theory]
    [InlineData("kinetic", "pv_kinetic_lead_acid", 1e-4)]
    [InlineData("lithium", "pv_lithium", 0.01)]
    public void Without_a_generator_the_shortfalls_agree(string project, string export, double tolerance)
    {
        (Result result, var homer) = Replay(project, export);

        Near.Equal(homer[Unmet].Sum(), result.Reliability.LoeeKwh, tolerance, Unmet);
        Near.Equal(homer["Capacity Shortage"].Sum(), result.Reliability.CapacityShortage * result.EnergyKwh.Demand, tolerance, "shortage");
        Near.Equal(homer[Excess].Sum(), result.EnergyKwh.Dumped, tolerance, Excess);
    }

    [Theory]
    [InlineData("cycle-charging", "pv_diesel_cycle_charging", 0.03)]
    [InlineData("load-following", "wind_pv_diesel_load_following", 0.02)]
    public void With_one_its_fuel_and_hours_agree(string project, string export, double hoursTolerance)
    {
        (Result result, var homer) = Replay(project, export);
        double[] engineKw = homer[$"{Engine} Power Output"];

        Near.Equal(homer[$"{Engine} Fuel"].Sum(), result.Operation.FuelLiters, 0.015, "fuel");
        Near.Equal(engineKw.Sum(), result.EnergyKwh.Generator, 0.015, "output");
        Near.Equal(engineKw.Count(kw => kw > 0), result.Components.Sum(part => part.RunningHours ?? 0), hoursTolerance, "hours");
        Near.Equal(homer[Excess].Sum(), result.EnergyKwh.Dumped, 0.02, Excess);
        Assert.Equal(homer[Unmet].Sum(), result.Reliability.LoeeKwh, 1e-6);
    }

    /// <summary>An export has a line that names the separator, then headings, units and the hours. Its first column is the time.</summary>
    private static (Result Result, Dictionary<string, double[]> Columns) Replay(string project, string export)
    {
        string[][] rows = [.. File.ReadLines(ReferenceData.Data($"homer/{export}.csv")).Select(line => line.Replace("\"", "").Split(','))];
        var columns = rows[1].Index().Skip(1).ToDictionary(
            heading => heading.Item,
            heading => rows[3..].Select(row => double.Parse(row[heading.Index], CultureInfo.InvariantCulture)).ToArray());
        return (ProjectFile.Open(ReferenceData.Acceptance($"operation/homer-{project}.toml")).Simulate(), columns);
    }
}
