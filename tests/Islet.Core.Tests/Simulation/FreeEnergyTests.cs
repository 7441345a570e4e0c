using Islet.Projects;
using Islet.Results;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>No store gives energy that the project does not put back.</summary>
public class FreeEnergyTests
{
    [Fact]
    public void A_growing_load_cannot_live_on_a_tank_that_started_full()
    {
        // The load is 8, 12 and 18 kWh against 10 from the sun: the 2 kWh of the first year are all that the tank has to give.
        var project = SolarHydrogen with { Load = new() { GrowthPerYear = 0.5 }, Economics = Empty.Economics with { Years = 3 } };

        project.Run([8], [10]).Years.Select(year => year.Reliability.LoeeKwh).ToList().ShouldBe(0, 0, 8);
    }

    [Fact]
    public void A_store_starts_as_high_as_the_project_restores_it()
    {
        // The night takes 4 and then 6 kWh, and the day brings 5. From any start up to 39 kWh, the tank ends where it began.
        var project = SolarHydrogen with { Load = new() { GrowthPerYear = 0.5 }, Economics = Empty.Economics with { Years = 2 } };

        var result = project.Run([4, 0], [0, 5]);

        Assert.Equal(0, result.Reliability.LoeeKwh);
        result.TimeSeries.TankLevelKg.ShouldBe(34 / 40.0, 39 / 40.0);
    }

    [Theory]
    [InlineData(OutageMethod.Expected, 400)]
    [InlineData(OutageMethod.States, 40)]
    [InlineData(OutageMethod.MonteCarlo, 40)]
    public void Over_a_project_each_store_takes_in_at_least_what_it_gives(OutageMethod method, int plants) =>
        Assert.All(Seeded.Seeds(plants), seed =>
        {
            var study = new RandomPlant(seed) { Steps = 24, Realistic = seed % 4 == 1 }.Draw(p => Changing(p, seed) with
            {
                Outages = new() { Method = method, SampleYears = 80 },
            });

            Result result = study.Simulate();

            (EnergyFlows kwh, Project project) = (result.EnergyKwh, study.Project);
            double batteryGave = project.Battery is { } battery
                ? (kwh.BatteryDischarge / battery.DischargeEfficiency) - (kwh.BatteryCharge * battery.ChargeEfficiency)
                : 0;

            // Monte Carlo samples restore a store on average, to within their noise.
            double allowed = (method == OutageMethod.MonteCarlo ? 2e-3 : 1e-8) * kwh.Demand;
            Assert.True(batteryGave <= allowed, $"the battery gave {batteryGave} kWh a year");
            Assert.True(kwh.HydrogenWithdrawn - kwh.HydrogenMade <= allowed, $"the tank gave {kwh.HydrogenWithdrawn - kwh.HydrogenMade}");
        });

    /// <summary>Five years in which the load grows or the plant ages, with large stores that start at their periodic level.</summary>
    private static Project Changing(Project p, int seed) => p with
    {
        Economics = p.Economics with { Years = 5 },
        Load = p.Load with { GrowthPerYear = seed % 3 == 0 ? 0 : 0.2 },
        Pv = [p.Pv[0] with { EndOfLifePerformance = 0.3 }],
        Battery = p.Battery is null ? null : p.Battery with { InitialLevel = null, EndOfLifePerformance = seed % 2 == 0 ? 1 : 0.6 },
        Tank = p.Tank is null ? null : p.Tank with { InitialLevel = null, Kg = p.Tank.Kg.Max * 10 },
    };
}
