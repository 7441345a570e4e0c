using Islet.Results;

namespace Islet.IO.Tests.Cases;

/// <summary>Whole projects on 8,760 seeded hours, against the plain dispatcher and costs worked out beside it.</summary>
public class PlainSimulationTests
{
    [Theory]
    [InlineData("name=everything")]
    [InlineData("battery=none generator=none")]
    [InlineData("battery=none generator=none tank.kg=900 fuel_cell.kw=9")]
    [InlineData("electrolyzer=none tank=none fuel_cell=none")]
    [InlineData("electrolyzer=none tank=none fuel_cell=none generator.min_load=0.4 battery.kwh=15 converter.kw=5")]
    public void Energies_indices_and_costs_hold_to_a_billionth(string settings)
    {
        SiteHour[] hours = MixedPlant.Hours(365);
        using ProjectOnDisk files = MixedPlant.Write(hours);
        Study study = files.Open(settings.Split(' '));
        var plain = new PlainProject(study.Project, hours);

        Result result = study.Simulate();

        Assert.InRange(plain.Lpsp, 0.001, 0.5);
        Near.Equal(plain.Kwh(step => step.Charge), result.EnergyKwh.BatteryCharge);
        Near.Equal(plain.Kwh(step => step.Discharge), result.EnergyKwh.BatteryDischarge);
        Near.Equal(plain.Kwh(step => step.Electrolyzer), result.EnergyKwh.Electrolyzer);
        Near.Equal(plain.Kwh(step => step.FuelCell), result.EnergyKwh.FuelCell);
        Near.Equal(plain.Liters, result.Operation.FuelLiters);
        Near.Equal(plain.Loee, result.Reliability.LoeeKwh);
        Near.Equal(plain.Lole, result.Reliability.LoleHours);
        Near.Equal(plain.Lpsp, result.Reliability.Lpsp);
        Near.Equal(plain.Elf, result.Reliability.Elf);
        Near.Equal(plain.Npc, result.Cost.Npc);
        Near.Equal(plain.Total, result.Cost.Total);
    }
}
