using Islet.Components;
using Islet.Core.Tests.Simulation;
using Islet.Projects;
using Islet.Results;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Reliability;

public class OutageTests
{
    private static readonly Project Small = Empty with
    {
        Pv = [Bench.Pv with { Count = 3, Availability = 0.9 }],
        Wind = [Bench.Wind with { Count = 2, Availability = 0.8, Bus = Bus.Ac }],
        Converter = Bench.Converter with { Kw = 5, Efficiency = 0.9, Availability = 0.95 },
    };

    [Fact]
    public void Expected_outages_derate_the_sources_and_weigh_the_converter()
    {
        // Up: 8 − 3.2 − 0.9 × 2.7 is lost. Down: 8 − 3.2.
        var indices = Small.Run([8, 3], [1, 1], [2, 2]).Reliability;

        Near.Equal((0.95 * 2.37) + (0.05 * 4.8), indices.LoeeKwh);
        Near.Equal(1, indices.LoleHours);
    }

    [Fact]
    public void States_equal_an_enumeration_of_every_unit()
    {
        (double[] load, double[] sun, double[] wind) = ([2, 9, 6, 7], [3, 2, 0, 1], [2, 1, 2.5, 0]);
        var project =
            Small with { Battery = Bench.Battery with { Kwh = 4, InitialLevel = 0.5 }, Outages = new() { Method = OutageMethod.States } };
        double[] availability = [0.9, 0.9, 0.9, 0.8, 0.8, 0.95];
        (double level, double lost, double hours) = (2, 0, 0);
        for (int t = 0; t < load.Length; t++)
        {
            double meanLevel = 0;
            for (int state = 0; state < 64; state++)
            {
                int[] up = [.. Enumerable.Range(0, 6).Select(unit => (state >> unit) & 1)];
                double probability =
                    up.Select((isUp, unit) => isUp == 1 ? availability[unit] : 1 - availability[unit]).Aggregate((a, b) => a * b);
                double rest = load[t] - (up[3..5].Sum() * wind[t]), dc = level + (up[..3].Sum() * sun[t]);
                double delivered = Math.Clamp(rest, 0, Math.Min(5 * up[5], 0.9 * dc));
                double loss = Math.Max(rest, 0) - delivered;
                meanLevel += probability * Math.Min(4, dc + Math.Clamp(-rest * 0.9, 0, 5 * up[5]) - (delivered / 0.9));
                (lost, hours) = (lost + (probability * loss), hours + (loss > 1e-6 ? probability : 0));
            }

            level = meanLevel;
        }

        var result = project.Run(load, sun, wind);

        Near.Equal(lost, result.Reliability.LoeeKwh);
        Near.Equal(hours, result.Reliability.LoleHours);
        Near.Equal(level, result.TimeSeries.BatteryLevelKwh[^1]);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(1440)]
    public void Monte_Carlo_meets_the_closed_form_of_a_plant_without_storage(int stepMinutes)
    {
        var project = Empty with
        {
            StepMinutes = stepMinutes,
            Pv = [Bench.Pv with { Count = 2, Availability = 0.9 }],
            Generator = Bench.Generator with { Kw = 1, Availability = 0.7, MttrHours = 5 },
            Converter = Bench.Converter with { Availability = 0.95 },
            Outages = new() { Method = OutageMethod.MonteCarlo },
        };

        // Of the 2 kW needed, the DC side gives 0, 1 or 2.
        (double none, double one) = (0.05 + (0.95 * 0.01), 0.95 * 0.18);
        double hours = 500 * stepMinutes / 60.0;
        var indices = project.Run(Steady(2, 500), Steady(1, 500)).Reliability;

        Assert.Equal(hours * (none + (one * 0.3)), indices.LoleHours, 3 * indices.StandardError.LoleHours);
        Assert.Equal(hours * ((none * 1.3) + (one * 0.3)), indices.LoeeKwh, 3 * indices.StandardError.LoeeKwh);
        Assert.InRange(indices.StandardError.LoeeKwh / indices.LoeeKwh, 1e-4, 0.05);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(50_000)]
    public void Monte_Carlo_meets_states_for_a_large_fleet(int count)
    {
        var project = Empty with { Pv = [Bench.Pv with { Count = count, Availability = 0.96 }] };
        ReliabilityIndices By(OutageMethod method) =>
            (project with { Outages = new() { Method = method } }).Run(Steady(0.96 * count, 200), Steady(1, 200)).Reliability;

        var drawn = By(OutageMethod.MonteCarlo);

        Assert.Equal(By(OutageMethod.States).LoeeKwh, drawn.LoeeKwh, 3 * drawn.StandardError.LoeeKwh);
    }

    [Fact]
    public void Outages_last_as_long_as_repairs_take()
    {
        var project = Empty with
        {
            Generator = Bench.Generator with { Availability = 0.9, MttrHours = 50 },
            Outages = new() { Method = OutageMethod.MonteCarlo, SampleYears = 400 },
        };

        var indices = project.Run(Steady(1, 8760)).Reliability;

        Near.Equal(50, indices.LoleHours / indices.Interruptions, 0.05);
    }

    [Theory]
    [InlineData(OutageMethod.States, false)]
    [InlineData(OutageMethod.States, true)]
    [InlineData(OutageMethod.MonteCarlo, false)]
    [InlineData(OutageMethod.MonteCarlo, true)]
    public void A_large_store_that_outages_drain_gives_no_free_energy(OutageMethod method, bool hydrogen)
    {
        var project = hydrogen
            ? SolarHydrogen with { Electrolyzer = Bench.Electrolyzer with { Kw = 10 }, Tank = Bench.Tank with { Kg = 25 } }
            : Solar with { Battery = Bench.Battery with { Kwh = 1000, MaxChargeRate = 0.01 } };
        project = project with { Pv = [Bench.Pv with { Availability = 0.5, MttrHours = 0.1 }] };
        Result By(OutageMethod way) => (project with { Outages = new() { Method = way } }).Run([4, 0, 4], [0, 20, 0]);

        // At its mean output the panel stores 10 kWh. In truth it does so every other year, and 5 kWh leave 3 of the 8 unserved.
        var indices = By(method).Reliability;

        Assert.Equal(0, By(OutageMethod.Expected).Reliability.LoeeKwh);
        Assert.Equal(3, indices.LoeeKwh, 3 * indices.StandardError?.LoeeKwh ?? 1e-9);
    }

    [Fact]
    public void All_methods_agree_where_nothing_fails() => Assert.All(Seeded.Seeds(60), seed =>
    {
        Result By(OutageMethod method) => new RandomPlant(seed).Draw(p => p with
        {
            Load = p.Load with { GrowthPerYear = seed % 5 == 0 ? 0.03 : 0 },
            Pv = [p.Pv[0] with { Availability = 1 }],
            Wind = [p.Wind[0] with { Availability = 1 }],
            Hydro = [],
            Converter = p.Converter is null ? null : p.Converter with { Availability = 1 },
            Outages = new() { Method = method, SampleYears = 80 },
        }).Simulate();

        var expected = By(OutageMethod.Expected);

        Assert.All([By(OutageMethod.States), By(OutageMethod.MonteCarlo)], other =>
        {
            Near.Equal(expected.Cost.Total, other.Cost.Total);
            Assert.Equal(expected.Reliability.LoeeKwh, other.Reliability.LoeeKwh, 1e-7);
            Assert.Equal(expected.Reliability.LoleHours, other.Reliability.LoleHours, 1e-7);
            Assert.Equal(expected.Reliability.CapacityShortage, other.Reliability.CapacityShortage, 1e-9);
        });
    });

    [Theory]
    [InlineData(OutageMethod.States, 0.01)]
    [InlineData(OutageMethod.MonteCarlo, 0.01)]
    [InlineData(OutageMethod.States, 1e-5)]
    public void A_search_goes_on_until_the_limits_hold_under_the_chosen_method(OutageMethod method, double maxLpsp)
    {
        var project =
            Empty with { Pv = [Bench.Pv with { Count = null, Availability = 0.9, CapitalCost = 1 }], Limits = new() { MaxLpsp = maxLpsp } };
        var checkedStudy = (project with { Outages = new() { Method = method, SampleYears = 200 } }).On(Steady(9, 100), Steady(1, 100));

        var result = checkedStudy.Optimize(new() { Threads = 1 });

        Assert.Equal(10, project.On(Steady(9, 100), Steady(1, 100)).Optimize().Design["pv.count"]);
        Assert.True(result.Feasible);
        Assert.False(checkedStudy.Simulate(result.Design.With("pv.count", result.Design["pv.count"] - 1)).Feasible);
        Assert.Equal(result.Reliability, checkedStudy.Simulate(result.Design).Reliability);
        Assert.Null(result.Search.LowerBound);
    }

    [Fact]
    public void An_availability_that_the_method_ignores_is_pointed_out() => Assert.Contains(
        (Empty with { Generator = Bench.Generator with { Availability = 0.9 } }).Run([1]).Warnings,
        warning => warning.StartsWith("generator.availability has no effect", StringComparison.Ordinal));
}
