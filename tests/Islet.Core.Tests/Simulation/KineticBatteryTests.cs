using Islet.Components;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>With c = 1/2 and k t = ln 2, E is 1/2 and N is 1/4 + (ln 2)/2, so the model can be worked by hand.</summary>
public class KineticBatteryTests
{
    // The most that leaves the cells in a step is (2 Q1 + Q) times this, and the most that enters is (2 Qmax − 2 Q1 − Q) times this.
    private static readonly double Share = Math.Log(2) / 4 / (0.25 + (Math.Log(2) / 2));
    private static readonly KineticBattery Cells = new() { CapacityRatio = 0.5, RateConstantPerHour = Math.Log(2) };
    private static readonly Battery Full = Bench.Battery with { InitialLevel = 1, Kinetic = Cells };

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_heavy_load_empties_the_available_part_and_then_gets_only_what_follows(int stepsPerHour)
    {
        var battery = Full with { Kinetic = Cells with { RateConstantPerHour = stepsPerHour * Math.Log(2) }, MaxDischargeRate = 4 };
        var project = Solar with { StepMinutes = 60 / stepsPerHour, Battery = battery };
        double firstKwh = ((2 * 5) + 10) * Share, secondKwh = (10 - firstKwh) * Share;

        project.Run([40, 40], [0, 0]).TimeSeries.BatteryDischargeKw.ShouldBe(firstKwh * stepsPerHour, secondKwh * stepsPerHour);
    }

    [Fact]
    public void A_rest_brings_half_of_the_available_part_back()
    {
        double leftKwh = 10 - (20 * Share);

        Run(Full, [10, 0, 10], [0, 0, 0]).BatteryDischargeKw.ShouldBe(20 * Share, 0, ((2 * leftKwh / 4) + leftKwh) * Share);
    }

    [Fact]
    public void Charging_slows_once_the_available_part_is_full() =>
        Run(Full with { InitialLevel = 0 }, [1, 1], [20, 20]).BatteryChargeKw.ShouldBe(20 * Share, (20 - 10 - (20 * Share)) * Share);

    [Fact]
    public void The_charging_current_fills_a_share_of_the_room_that_is_left()
    {
        var battery = Full with { InitialLevel = 0, Kinetic = Cells with { MaxChargeAmpsPerAh = Math.Log(4 / 3.0) } };

        Run(battery, [1, 1], [20, 20]).BatteryChargeKw.ShouldBe(10 / 4.0, 7.5 / 4);
    }

    [Fact]
    public void Efficiencies_lie_outside_the_cells_and_the_floor_and_rates_still_hold()
    {
        Run(Full with { DischargeEfficiency = 0.8 }, [10], [0]).BatteryDischargeKw.ShouldBe(20 * Share * 0.8);
        Run(Full with { ChargeEfficiency = 0.8, InitialLevel = 0 }, [1], [20]).BatteryChargeKw.ShouldBe(20 * Share / 0.8);
        Run(Full with { MinLevel = 0.4 }, [10, 10], [0, 0]).BatteryDischargeKw.ShouldBe(20 * Share, 6 - (20 * Share));
        Run(Full with { MaxDischargeRate = 0.2 }, [10], [0]).BatteryDischargeKw.ShouldBe(2);
    }

    [Fact]
    public void With_all_of_its_capacity_available_it_is_a_plain_battery() =>
        Run(Full with { Kinetic = Cells with { CapacityRatio = 1 } }, [7, 7], [0, 0]).BatteryDischargeKw.ShouldBe(7, 3);

    private static Results.TimeSeries Run(Battery battery, double[] loadKw, double[] pvKw) =>
        (Solar with { Battery = battery }).Run(loadKw, pvKw).TimeSeries;
}
