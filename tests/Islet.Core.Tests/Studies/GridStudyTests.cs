using Islet.Components;
using Islet.Optimization.Proof;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using Islet.Studies;

namespace Islet.Core.Tests.Studies;

/// <summary>Whole years on a grid, worked by hand: a steady 10 kW for ten undiscounted years.</summary>
public class GridStudyTests
{
    private static readonly double[] HalfDay = [.. Enumerable.Range(0, 24).Select(hour => hour < 12 ? 1.0 : 0)];

    private static readonly Project OnGrid = new()
    {
        Load = new() { DailyKw = [.. Enumerable.Repeat(10.0, 24)] },
        Economics = new() { Years = 10, DiscountRate = 0 },
        Grid = new() { Price = 0.1 },
    };

    [Fact]
    public void Each_charge_is_billed_and_the_connection_is_paid_once()
    {
        Grid grid = OnGrid.Grid with { DemandPrice = 5, FixedCharge = 20, CapitalCost = 700, Co2KgPerKwh = 0.5 };

        Result result = new Study(OnGrid with { Grid = grid }).Simulate();

        Near.Equal(8760, result.Grid.Bill.Energy);
        Assert.Equal((600, 240), (result.Grid.Bill.Demand, result.Grid.Bill.Fixed));
        Near.Equal((28 * 24) + 50 + 20, result.Grid.Months[1].Total);
        Near.Equal(700 + (10 * 9600), result.Cost.Npc);
        Assert.Equal((43_800, 0), (result.Operation.Co2Kg, result.Operation.RenewableFraction));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(null, 104)]
    [InlineData(2017, 105)]
    [InlineData(2028, 106)]
    public void Prices_and_load_keep_the_same_weekends(int? year, int weekendDays)
    {
        // 2017 begins and ends on a Sunday. 2028 is a leap year from a Saturday to a Sunday.
        Project project = OnGrid with
        {
            Load = OnGrid.Load with { WeekendKw = [.. Enumerable.Repeat(1.0, 24)] },
            Grid = new() { PriceByHour = HalfDay, WeekendPriceByHour = [.. Enumerable.Repeat(100.0, 24)], CalendarYear = year },
        };
        Near.Equal(((365 - weekendDays) * 120) + (weekendDays * 2400), new Study(project).Simulate().Grid.BillPerYear);
    }

    [Fact]
    public void Monthly_factors_multiply_the_price()
    {
        Grid grid = OnGrid.Grid with { MonthlyPriceFactors = [3, .. Enumerable.Repeat(1.0, 11)] };
        Near.Equal(8760 + (2 * 744), new Study(OnGrid with { Grid = grid }).Simulate().Grid.BillPerYear);
    }

    [Fact]
    public void The_search_finds_the_battery_and_the_level_that_ride_through_each_blackout()
    {
        Result result = new Study(WithBattery(new() { Price = 0.1, AvailabilityByHour = HalfDay })).Optimize(new() { Evaluations = 3000 });

        Near.Equal(120, result.Design["battery.kwh"], 0.01);
        Near.Equal(1, result.Design["grid.backup_level"], 0.01);
        Assert.InRange(result.Search.Gap.Value, 0, 0.01);
    }

    [Fact]
    public void There_is_no_bound_for_what_the_boxes_do_not_follow()
    {
        Project plain = WithBattery(new() { Price = 0.1, AvailabilityByHour = HalfDay });
        static string Why(Project project) => Provability.WhyNoBoxes(new(new Study(project).Model, threads: 1));

        Assert.Null(Why(plain with { Generator = Mill.Project.Generator }));
        Assert.Contains("exports", Why(plain with { Grid = plain.Grid with { ExportLimitKw = 1 } }));
        Assert.Contains("shaving", Why(plain with { Grid = plain.Grid with { ShaveAboveKw = 1 } }));
        Assert.Contains("searched", Why(plain with { Grid = plain.Grid with { Connected = Size.OneOf(0, 1) } }));
        Assert.Contains("fuel", Why(plain with { Generator = Mill.Project.Generator, Grid = plain.Grid with { Price = 9 } }));
        Assert.Contains(
            "cycle charging",
            Why(plain with { Generator = Mill.Project.Generator, Dispatch = new() { Strategy = Strategy.CycleCharging } }));
    }

    [Fact]
    public void The_search_finds_the_level_to_shave_peaks_above()
    {
        // One hour of 34 kW a day. The mean is 11 kW, which a battery of 23 kWh reaches.
        Project project = WithBattery(new() { Price = 0.1, DemandPrice = 50, ShaveAboveKw = Size.Range(0, 40) });

        Result result = new Study(project with { Load = new() { DailyKw = [34, .. Enumerable.Repeat(10.0, 23)] } })
            .Optimize(new() { Evaluations = 4000 });

        Near.Equal(11, result.Grid.Bill.PeakKw, 0.01);
        Near.Equal(23, result.Design["battery.kwh"], 0.02);
    }

    [Theory]
    [InlineData(100_000, 1)]
    [InlineData(150_000, 0)]
    public void The_search_can_decide_whether_to_connect(double connectionCost, double connected)
    {
        // The generator alone costs 220,000, and the grid's energy 87,600.
        Project project = OnGrid with
        {
            Limits = new() { MaxLpsp = 0 },
            Generator = Mill.Project.Generator with { Kw = Size.OneOf(0, 10) },
            Grid = OnGrid.Grid with { Connected = Size.OneOf(0, 1), CapitalCost = connectionCost },
        };
        Assert.Equal(connected, new Study(project).Optimize().Design["grid.connected"]);
    }

    [Fact]
    public void Exports_keep_an_open_range_from_being_called_proven_by_its_cost()
    {
        // Each turbine past the load earns more than it costs, so its price alone rules out no number of them.
        Project project = OnGrid with
        {
            StepMinutes = 1440,
            Limits = new() { MaxLpsp = 0 },
            Hydro = [Mill.Project.Hydro[0] with { Count = null }],
            Grid = OnGrid.Grid with { ExportLimitKw = 990, ExportPrice = 0.1 },
        };
        Assert.Equal(500, new Study(project).Optimize().Design["hydro.count"]);
    }

    [Fact]
    public void Under_risk_each_year_has_its_own_blackouts_and_every_design_the_same()
    {
        Project project = OnGrid with { Grid = OnGrid.Grid with { BlackoutsPerYear = 50, BlackoutHours = 5 }, Risk = new() { Years = 6 } };
        Project other = project with { Generator = Mill.Project.Generator with { Kw = 3 } };

        (Result alone, Result beside) = (new Study(project).Simulate(), new Study(other).Simulate());

        Assert.Equal(6, new Study(project).Model.EachCase.Select(one => one.DemandIn(0).Supply.Up.Sum()).Distinct().Count());
        Assert.Equal((alone.Grid.Availability, alone.Grid.Blackouts), (beside.Grid.Availability, beside.Grid.Blackouts));
        Near.Equal(8760 * alone.Grid.Availability, alone.Grid.BillPerYear);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_longest_blackout_is_that_of_the_worst_year(bool asCases)
    {
        Project project = OnGrid with { Risk = asCases ? new() : null };
        Site site = new Study(OnGrid).Site;
        SupplyYear Down(int hours) =>
            site.Utility.Years[0] with { Up = [.. Enumerable.Range(0, 8760).Select(hour => hour < hours ? 0.0 : 1)] };

        GridResult grid = new Study(project, site with { Utility = site.Utility with { Years = [Down(2), Down(10)] } }).Simulate().Grid;

        Assert.Equal((1, 10), (grid.Blackouts, grid.LongestBlackoutHours));
    }

    [Fact]
    public void The_grid_alone_is_a_baseline_and_a_row_of_a_comparison()
    {
        // Three turbines cost 30,000 and save 6 kW × 8,760 h × 0.1 a year.
        Project project = OnGrid with
        {
            StepMinutes = 1440,
            Limits = new() { MaxLpsp = 0 },
            Hydro = [Mill.Project.Hydro[0] with { Count = 3 }],
            Finance = new() { Baseline = ["grid"] },
        };

        Near.Equal(30_000 / 5256.0, new Study(project).Simulate().Finance.PaybackYears.Value);
        Assert.Contains(Comparison.Run(new Study(project)).Points, point => point is { Architecture: "grid", Feasible: true });
    }

    [Fact]
    public void Keys_that_clash_are_refused()
    {
        static string KeyAtFault(Grid grid) => Assert.Single(ProjectRules.Errors(OnGrid with { Grid = grid })).Key;

        Assert.Equal("grid", KeyAtFault(new()));
        Assert.Equal("grid.price_by_hour", KeyAtFault(new() { Price = 1, PriceByHour = HalfDay }));
        Assert.Equal("grid.demand_price", KeyAtFault(new() { TariffFile = "a.json", DemandPrice = 1 }));
        Assert.Equal("grid.blackouts_per_year", KeyAtFault(new() { Price = 1, BlackoutsPerYear = 5 }));
        Assert.Equal("grid.blackouts_per_year", KeyAtFault(new() { Price = 1, BlackoutsPerYear = 900, BlackoutHours = 10 }));
        Assert.Equal("grid.availability", KeyAtFault(new() { Price = 1, AvailabilityByHour = HalfDay, Availability = 0.5 }));
        Assert.Equal("grid.connected", KeyAtFault(new() { Price = 1, Connected = 2 }));
    }

    private static Project WithBattery(Grid grid) => OnGrid with
    {
        Limits = new() { MaxLpsp = 0 },
        Grid = grid,
        Battery = Mill.Battery with { Kwh = Size.Range(0, 300), ChargeEfficiency = 1, DischargeEfficiency = 1 },
    };
}
