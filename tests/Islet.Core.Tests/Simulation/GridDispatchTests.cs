using Islet.Components;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using Islet.Simulation;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>The grid in "years" of a few steps, worked by hand, and on random plants.</summary>
public class GridDispatchTests
{
    private static readonly Grid Mains = new() { Price = 0.1 };

    [Fact]
    public void A_battery_that_is_held_back_rides_through_a_blackout_and_is_then_charged_again()
    {
        Project project = Empty with { Grid = Mains with { BackupLevel = 1, ImportLimitKw = 8 }, Battery = Bench.Battery };

        Result result = Run(project, up: [1, 0, 0, 1, 1, 1], load: Steady(4, 6));

        Kw(result, "grid_import").ShouldBe(4, 0, 0, 8, 8, 4);
        result.TimeSeries.BatteryLevelKwh.ShouldBe(10, 6, 2, 6, 10, 10);
        Assert.Equal((0, 1, 2), (result.Reliability.LoeeKwh, result.Grid.Blackouts, result.Grid.LongestBlackoutHours));
        Near.Equal(1 / 3.0, result.Grid.LpspBefore);
        Near.Equal(1.6, result.Grid.BillBefore.Total);
        Near.Equal(2.4, result.Grid.BillPerYear);
    }

    [Fact]
    public void Above_the_backup_level_the_battery_goes_first_and_below_it_only_in_a_blackout_or_past_the_import_limit()
    {
        Project project = Solar with { Grid = Mains with { BackupLevel = 0.6, ImportLimitKw = 5 }, Battery = Bench.Battery };

        Result result = Run(project, up: [1, 1, 1, 1, 0], load: [0, 3, 3, 7, 5], sun: [20, 0, 0, 0, 0]);

        Kw(result, "grid_import").ShouldBe(0, 0, 2, 5, 0);
        result.TimeSeries.BatteryLevelKwh.ShouldBe(10, 7, 6, 4, 0);
        Near.Equal(1, result.Reliability.LoeeKwh);
    }

    [Fact]
    public void Peaks_are_shaved_down_to_the_level_but_never_from_the_backup_share()
    {
        Project Holding(double level) =>
            Empty with { Grid = Mains with { ShaveAboveKw = 5, BackupLevel = level, DemandPrice = 10 }, Battery = Bench.Battery };

        Result shaved = Run(Holding(0), Steady(1, 4), load: [2, 9, 2, 2]), held = Run(Holding(0.9), Steady(1, 4), load: [2, 9, 2, 2]);

        Kw(shaved, "grid_import").ShouldBe(2, 5, 5, 3);
        Kw(held, "grid_import").ShouldBe(2, 8, 3, 2);
        Assert.Equal((50, 90), (shaved.Grid.Bill.Demand, shaved.Grid.BillBefore.Demand));
    }

    [Fact]
    public void A_generator_runs_where_its_whole_cost_is_below_the_price_and_for_what_the_grid_cannot_give()
    {
        // It costs 2 an hour to run and 0.5 a kWh. At a price of 0.8 that pays from 6.7 kW up.
        Project project = Empty with { Grid = Mains with { ImportLimitKw = 9 }, Generator = Bench.Generator };

        Result result = Run(project, up: [1, 1, 1, 1, 0], load: [8, 6, 8, 12, 3], prices: [0.1, 0.8, 0.8, 0.1, 0.1]);

        Kw(result, "grid_import").ShouldBe(8, 6, 0, 9, 0);
        result.TimeSeries.GeneratorKw.ShouldBe(0, 0, 8, 3, 3);
        Assert.Equal(3, result.Part("generator").RunningHours);
    }

    [Fact]
    public void Only_excess_is_exported_within_the_limits_of_connection_and_converter_and_not_in_a_blackout()
    {
        Project project = Solar with
        {
            Grid = Mains with { ExportLimitKw = 5, ExportPrice = 0.05 },
            Converter = Bench.Converter with { Kw = 8, Efficiency = 0.5 },
        };

        Result result = Run(project, up: [1, 1, 1, 0], load: [2, 2, 6, 2], sun: [8, 30, 30, 30]);

        Kw(result, "grid_export").ShouldBe(2, 5, 2, 0);
        result.TimeSeries.DumpedKw.ShouldBe(0, 16, 14, 26);
        Near.Equal(-0.45, result.Grid.BillPerYear);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("salvage"));
    }

    [Fact]
    public void Nothing_is_gained_by_buying_cheap_to_sell_dear()
    {
        Grid generous = Mains with { ExportLimitKw = 100, ExportPrice = 9, BackupLevel = 0.5, ShaveAboveKw = 50 };

        Result result =
            Run(Empty with { Grid = generous, Battery = Bench.Battery, Generator = Bench.Generator }, [1, 0, 1, 1], [3, 3, 0, 3]);

        Assert.Equal(0, result.EnergyKwh.GridExport);
        Near.Equal(0.9, result.Grid.BillPerYear);
    }

    [Theory]
    [InlineData(OutageMethod.Expected, 150)]
    [InlineData(OutageMethod.States, 20)]
    [InlineData(OutageMethod.MonteCarlo, 20)]
    public void The_bill_is_that_of_the_balanced_flows(OutageMethod method, int plants) => Assert.All(Seeded.Seeds(plants), seed =>
    {
        Study study = new RandomPlant(seed) { OnGrid = true, Realistic = seed % 2 == 0 }
            .Draw(p => p with { Outages = new() { Method = method, SampleYears = 40 } });
        Result result = study.Simulate();

        (TimeSeries s, Grid grid, SupplyYear supply) = (result.TimeSeries, study.Project.Grid, study.Site.Utility.Years[0]);
        (double[] import, double[] export) = (Kw(result, "grid_import"), Kw(result, "grid_export"));
        LedgerEntry[] flows = [.. result.Ledger.Where(entry => entry.Kw is not null)];
        for (int t = 0; t < import.Length; t++)
        {
            double given = flows.Where(entry => entry.To == "bus").Sum(entry => entry.Kw[t]);
            Assert.Equal(given + s.LostKw[t], s.DemandKw[t] + flows.Where(entry => entry.From == "bus").Sum(entry => entry.Kw[t]), 4e-6);
            Assert.InRange(import[t], 0, (supply.Up[t] * grid.Connected.Max * (grid.ImportLimitKw ?? 1e9)) + 1e-9);
            Assert.InRange(export[t], 0, (supply.Up[t] * grid.Connected.Max * grid.ExportLimitKw) + 1e-9);
            Assert.True(method != OutageMethod.Expected || export[t] == 0 || import[t] + (s.BatteryDischargeKw?[t] ?? 0) < 1e-9);
        }

        double energy = import.Zip(supply.Price, (kw, price) => kw * price).Sum() - (export.Sum() * grid.ExportPrice.Value);
        Near.Equal(energy * s.StepHours, result.Grid.Bill.Energy - result.Grid.Bill.ExportCredit);
        Assert.True(method == OutageMethod.MonteCarlo || Math.Abs((import.Max() * grid.DemandPrice) - result.Grid.Bill.Demand) < 1e-9);
        Near.Equal(result.Grid.BillPerYear * study.Model.Discounting.WholeAnnuity, result.Part("grid").Om);
    });

    [Fact]
    public void A_search_sees_the_same_bits_as_the_result_at_any_width() => Assert.All(Seeded.Seeds(12), seed =>
    {
        Study study = new RandomPlant(seed) { OnGrid = true, Realistic = seed % 2 == 0 }.Draw();
        double[] design = study.Model.Layout.Resolve(null, []);
        double total = study.Simulate().Cost.Total;

        Assert.Equal(total, new Evaluator(study.Model).Run([Array.ConvertAll(design, _ => 0.0), design])[1].Total);
    });

    private static double[] Kw(Result result, string name) => [.. result.Ledger.KwOf(name) ?? new double[result.TimeSeries.DemandKw.Count]];

    private static Result Run(Project project, double[] up, double[] load, double[] sun = null, double[] prices = null) => new Study(
        project,
        new Site
        {
            StepHours = 1,
            LoadKw = [load],
            Sources = sun is null ? [] : [SourceOutput.PerUnit(sun)],
            Utility = Supply(project.Grid, up, prices ?? Steady(project.Grid.Price.Value, up.Length)),
        }).Simulate();
}
