using Islet.Projects;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Core.Tests.Simulation;

public class PropertyTests
{
    private static readonly int[] Seeds = Seeded.Seeds(300);

    [Theory]
    [InlineData(OutageMethod.Expected, 300)]
    [InlineData(OutageMethod.States, 50)]
    [InlineData(OutageMethod.MonteCarlo, 50)]
    public void Energy_balances_in_every_step_and_over_the_year(OutageMethod method, int plants) => Assert.All(Seeded.Seeds(plants), seed =>
    {
        var result = Mixed(seed).Draw(p => p with
        {
            Outages = new() { Method = method, SampleYears = 40 },
            Economics = p.Economics with { Years = 3 },
            Load = p.Load with { GrowthPerYear = seed % 5 == 1 ? 0.1 : 0 },
            Generators = [.. p.Generators.Select(generator => generator with { Availability = 0.8, MttrHours = 5 })],
        }).Simulate();

        (TimeSeries s, EnergyFlows kwh) = (result.TimeSeries, result.EnergyKwh);
        for (int t = 0; t < s.DemandKw.Count; t++)
        {
            double supplied = Sum(t, [.. s.SourcesKw.Values, s.GeneratorKw, s.FuelCellKw, s.BatteryDischargeKw, s.LostKw]);
            Assert.Equal(
                supplied, Sum(t, s.DemandKw, s.BatteryChargeKw, s.ElectrolyzerKw, s.CompressorKw, s.ConverterLossKw, s.DumpedKw), 2e-6);
        }

        Assert.Equal(result.Reliability.LoeeKwh, s.LostKw.Sum() * s.StepHours, 1e-6);
        ReliabilityIndices indices = result.Years[s.Year - 1].Reliability;
        Assert.Equal(indices.Elf, s.Elf.Average(), 1e-9);
        Assert.Equal(indices.LoleHours, s.LoleHours.Sum(), 1e-9);
        Assert.Equal(indices.Lpsp, s.LpspToDate[^1], 1e-9);
        Assert.Equal(kwh.Demand, kwh.Served + kwh.OwnConsumption + kwh.Lost, 1e-6);
        Assert.Equal(
            kwh.Pv + kwh.Wind + kwh.Hydro + kwh.Generator + kwh.FuelCell + kwh.BatteryDischarge,
            kwh.Served + kwh.OwnConsumption + kwh.BatteryCharge + kwh.Electrolyzer + kwh.Compressor + kwh.ConverterLoss + kwh.Dumped,
            1e-4);
        bool loadsLoseAll = result.Loads.Count > 0 && result.Project.Load.OwnConsumptionKw == 0;
        Assert.True(!loadsLoseAll || Math.Abs(kwh.Lost - result.Loads.Sum(load => load.UnmetKwh)) < 1e-6);
        Near.Equal(result.Operation.FuelLiters, result.MonthlyFuelLiters?.Sum() ?? 0);
        Near.Equal(result.Cost.Npc, result.CashFlow.Sum(payment => payment.PresentValue));
    });

    [Fact]
    public void Levels_and_powers_stay_in_bounds_and_no_store_charges_and_discharges_at_once() => Assert.All(Seeds, seed =>
    {
        var study = new RandomPlant(seed).Draw();

        (Project p, TimeSeries s) = (study.Project, study.Simulate().TimeSeries);

        Within(s.BatteryLevelKwh, p.Battery?.MinLevel * p.Battery?.Kwh.Max, p.Battery?.Kwh.Max);
        Within(s.BatteryChargeKw, 0, p.Battery?.MaxChargeRate * p.Battery?.Kwh.Max);
        Within(s.BatteryDischargeKw, 0, p.Battery?.MaxDischargeRate * p.Battery?.Kwh.Max);
        Within(s.TankLevelKg, p.Tank?.MinLevel * p.Tank?.Kg.Max, p.Tank?.Kg.Max);
        Within(s.ElectrolyzerKw, 0, p.Electrolyzer?.Kw.Max);
        Within(s.FuelCellKw, 0, p.FuelCell?.Kw.Max);
        Within(s.GeneratorKw?.Where(kw => kw > 0).ToList(), p.Generator?.MinLoad * p.Generator?.Kw.Max, p.Generator?.Kw.Max);
        Within(s.DumpedKw, 0, double.MaxValue);
        Within(s.LostKw, 0, s.DemandKw.Max());
        for (int t = 0; t < s.DemandKw.Count; t++)
        {
            Assert.True(Math.Min(Sum(t, s.BatteryChargeKw), Sum(t, s.BatteryDischargeKw)) < 1e-9);
            Assert.True(Math.Min(Sum(t, s.ElectrolyzerKw), Sum(t, s.FuelCellKw)) < 1e-9);
        }
    });

    [Fact]
    public void Each_level_moves_by_its_flows_and_a_periodic_one_ends_no_lower() => Assert.All(Seeds, seed =>
    {
        var study = Mixed(seed).Draw();
        double[] design = study.Model.Layout.Resolve(null, []);

        RecordedYear year = Recorder.Record(study.Model, design).Single();

        Assert.All(study.Model.Stages.DcStores, store =>
        {
            // Each store records what it takes, what it gives and its level, in that order.
            (double level, StoreRatings<double> ratings) = (year.Start[store.Index].Level, store.RatingsIn(year.Ratings));
            for (int t = 0; t < year.Steps; t++)
            {
                (double taken, double given) = (year.Column(store.FlowsAt)[t], year.Column(store.FlowsAt + 1)[t]);
                level = (level * ratings.Keep) + (taken * ratings.InYield) - (given / ratings.OutYield);
                level = store.IsSeasonal && study.Project.FuelCell.HydrogenPrice is not null ? Math.Max(level, 0) : level;
                Assert.Equal(level, year.Column(store.FlowsAt + 2)[t], 1e-7);
            }
        });
        Assert.All(study.Model.Stores, store =>
            Assert.True(!store.IsPeriodic || year.End[store.Index].Level >= year.Start[store.Index].Level - 1e-5));
    });

    [Fact]
    public void The_ledger_balances_at_the_bus_and_a_result_without_one_gets_the_same_from_its_fields() => Assert.All(Seeds, seed =>
    {
        Result result =
            new RandomPlant(seed).Draw(p => seed % 5 > 0 ? p : p with { Load = p.Load with { GrowthPerYear = 0.02 } }).Simulate();

        Assert.Equal(result.Ledger.KwhFrom(Nodes.Bus), result.Ledger.Where(entry => entry.To == Nodes.Bus).Sum(entry => entry.Kwh), 1e-4);
        Assert.Equal(Flows(result), Flows(result with { Ledger = null }));

        static IEnumerable<LedgerEntry> Flows(Result of) =>
            of.Ledger.Where(entry => entry.Kwh > 0).Select(entry => entry with { Kw = null, Kg = null });
    });

    [Fact]
    public void No_higher_start_than_the_periodic_one_lasts_the_year() => Assert.All(Seeds, seed =>
    {
        var study = new RandomPlant(seed) { Greedy = true, Convex = true }.Draw();
        (Project p, TimeSeries s) = (study.Project, study.Simulate().TimeSeries);
        double higher = (s.BatteryLevelKwh?[^1] / p.Battery?.Kwh.Max ?? s.TankLevelKg?[^1] / p.Tank?.Kg.Max ?? 1) + 1e-4;
        if (higher <= 1)
        {
            p = p.Battery is null
                ? p with { Tank = p.Tank with { InitialLevel = higher } }
                : p with { Battery = p.Battery with { InitialLevel = higher } };
            var result = new Study(p with { Limits = new() { EndNoLowerThanStart = true } }, study.Site).Simulate();

            Assert.False(result.Feasible);
        }
    });

    /// <summary>A generator of 0 kW with a least load changes nothing but the way in which the start is found.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(1e3)]
    [InlineData(1e6)]
    public void A_start_found_by_trial_is_the_one_that_the_formula_gives(double storeScale) => Assert.All(Seeds, seed =>
    {
        var exact = new RandomPlant(seed) { Greedy = true }.Draw(p => p with
        {
            Battery = p.Battery is null ? null : p.Battery with { Kwh = p.Battery.Kwh.Max * storeScale },
            Generator = null,
        });
        var steered = new Study(exact.Project with { Generator = Bench.Generator with { Kw = 0, MinLoad = 0.3 } }, exact.Site);

        (Result expected, Result actual) = (exact.Simulate(), steered.Simulate());

        double demandKwh = expected.EnergyKwh.Demand;
        Assert.Equal(expected.Reliability.LoeeKwh, actual.Reliability.LoeeKwh, 1e-4 * demandKwh);
        Assert.Equal(expected.TimeSeries.BatteryLevelKwh?[^1] ?? 0, actual.TimeSeries.BatteryLevelKwh?[^1] ?? 0, 1e-2 * demandKwh);
    });

    /// <summary>With two stores or a generator it can: a larger battery may spend early what a later peak needs.</summary>
    [Fact]
    public void More_of_a_source_or_a_single_store_never_raises_the_lost_energy() => Assert.All(Seeds, seed =>
    {
        var study = new RandomPlant(seed) { Greedy = true, Convex = true }.Draw();
        var result = study.Simulate();

        Assert.All(result.Design.Values.Where(size => !size.Key.EndsWith("tilt", StringComparison.Ordinal)), size =>
            Assert.True(
                study.Simulate(result.Design.With(size.Key, size.Value + 2)).Reliability.LoeeKwh <= result.Reliability.LoeeKwh + 1e-5));
    });

    [Fact]
    public void More_of_a_source_never_raises_the_lost_energy_of_any_load_following_plant() => Assert.All(Seeds, seed =>
    {
        var study = new RandomPlant(seed) { Greedy = true }.Draw();
        var result = study.Simulate();

        Assert.All(result.Design.Values.Where(size => size.Key.EndsWith("count", StringComparison.Ordinal)), size =>
            Assert.True(
                study.Simulate(result.Design.With(size.Key, size.Value + 2)).Reliability.LoeeKwh <= result.Reliability.LoeeKwh + 1e-5));
    });

    [Fact]
    public void A_plant_of_nothing_loses_no_more_than_everything() => Assert.All(Seeded.Seeds(100), seed =>
    {
        var study = new RandomPlant(seed) { SizeNear = (_, _) => 0 }.Draw(p => p with { Limits = new() { MaxLpsp = 1, MaxElf = 1 } });

        var result = study.Simulate();

        Near.Equal(1, result.Reliability.Lpsp);
        Assert.True(result.Feasible);
    });

    [Fact]
    public void Every_lane_width_and_the_result_agree_to_the_bit() => Assert.All(Seeded.Seeds(80), seed =>
    {
        var plant = new RandomPlant(seed) { Steps = 300, Realistic = seed % 3 > 0 };
        var study = plant.Draw(p => seed % 4 > 0 ? p : p with { Load = p.Load with { GrowthPerYear = 0.02 } });
        double[] center = study.Model.Layout.Resolve(null, []);
        double[][] designs = [.. Enumerable.Range(0, 11).Select(_ => center.Select((value, i) =>
            study.Model.Layout.Slots[i].Role == SlotRole.SetPoint ? value : Math.Round(value * 1.5 * plant.Random.NextDouble()))
                .ToArray())];

        Outcome[] scalar = new Evaluator(study.Model, threads: 1, lanes: 1).Run(designs);

        Assert.All([2, 4, 8], lanes => Assert.Equal(scalar, new Evaluator(study.Model, threads: 1, lanes).Run(designs)));
        var result = study.Simulate(study.Model.Layout.Name(designs[0]));
        Assert.Equal((scalar[0].Total, scalar[0].Worst.Elf), (result.Cost.Total, result.Reliability.Elf));
    });

    [Fact]
    public void A_design_allocates_nothing() => Assert.All(Seeded.Seeds(20), seed =>
    {
        var model = Mixed(seed).Draw().Model;
        double[][] designs = [.. Enumerable.Repeat(model.Layout.Resolve(null, []), 64)];
        var outcomes = new Outcome[designs.Length];
        var simulator = Simulator.For(model, Simulator.WidestLanes);
        simulator.Run(designs, outcomes);

        long before = GC.GetAllocatedBytesForCurrentThread();
        simulator.Run(designs, outcomes);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    });

    private static RandomPlant Mixed(int seed) => new(seed) { Realistic = seed % 2 == 1 };

    private static double Sum(int t, params IReadOnlyList<double>[] series) => series.Sum(one => one?[t] ?? 0);

    private static void Within(IReadOnlyList<double> series, double? least, double? most) =>
        Assert.All(series ?? [], value => Assert.InRange(value, least.Value - 1e-9, most.Value + 1e-9));
}
