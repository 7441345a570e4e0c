using Islet.Core.Tests.Simulation;
using Islet.Financing;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using Islet.Studies;

namespace Islet.Core.Tests.Economics;

/// <summary>Each figure of the business case against a hand calculation. A "year" is one or two hours.</summary>
public class FinanceTests
{
    /// <summary>1,000 to build, 100 a year to run and 100 kWh a year, for two years at 10%.</summary>
    private static readonly Project Plant = Bench.Empty with
    {
        Economics = new() { Years = 2, DiscountRate = 0.1, Salvage = false },
        Pv = [Bench.Pv with { CapitalCost = 1000, OmCost = 100 }],
    };

    /// <summary>PV for 1,000 saves 100 kWh × 0.25 L × 16 = 400 a year. The generator costs 1 a kW.</summary>
    private static readonly Project Hybrid = Bench.Empty with
    {
        Economics = new() { Years = 4, DiscountRate = 0.1, Salvage = false },
        Pv = [Bench.Pv with { CapitalCost = 1000 }],
        Generator = Bench.Generator with { Kw = 100, FuelIntercept = 0, FuelPrice = 16, CapitalCost = 1 },
        Limits = new() { MaxLpsp = 0 },
        Finance = new() { Baseline = ["generator"] },
    };

    [Fact]
    public void Without_financing_the_owner_breaks_even_at_the_cost_of_energy()
    {
        Result result = (Plant with { Finance = new() }).Run([100], [100]);

        Near.Equal(1 + (10 / ((1 / 1.1) + (1 / 1.21))), result.Finance.BreakEvenTariff.Value);
        Near.Equal(result.Cost.Lcoe.Value, result.Finance.BreakEvenTariff.Value);
        Assert.Equal((0, null, null), (result.Finance.EquityNpv, result.Finance.MinDscr, result.Finance.GrantNeeded));
    }

    [Fact]
    public void Grant_fees_loan_and_tax_give_the_accounts_of_a_hand_calculation()
    {
        FinanceResult finance = Of(new()
        {
            Tariff = 10,
            CollectedShare = 0.8,
            Connections = 10,
            ConnectionFee = 5,
            Grant = 50,
            GrantShare = 0.06,
            LoanShare = 0.5,
            LoanRate = 0.1,
            LoanYears = 2,
            TaxRate = 0.25,
        });

        // 840 are left to fund, and are depreciated by 420 a year. The loan of 420 costs 242 a year, with 42 and then 22 of interest.
        // Income after O&M is 700, so the tax is 0.25 × (280 − interest).
        Assert.Equal((110, 50, 420, 420), (finance.TotalGrant, finance.ConnectionFees, finance.Loan, finance.Equity));
        Column(finance, year => year.Interest).ShouldBe(0, 42, 22);
        Column(finance, year => year.Tax).ShouldBe(0, 59.5, 64.5);
        Column(finance, year => year.ProjectCashFlow).ShouldBe(-840, 630, 630);
        Column(finance, year => year.EquityCashFlow).ShouldBe(-420, 398.5, 393.5);
        Near.Equal(-840 + (630 / 1.1) + (630 / 1.21), finance.ProjectNpv);
        Near.Equal(-420 + (398.5 / 1.1) + (393.5 / 1.21), finance.EquityNpv);
        Near.Equal(RateOf(840, 630, 630), finance.ProjectIrr.Value);
        Near.Equal(RateOf(420, 398.5, 393.5), finance.EquityIrr.Value);
        Near.Equal((700 - 64.5) / 242, finance.MinDscr.Value);

        // Both years are still taxed there, so each 1 of tariff is worth 80 × 0.75 a year.
        Near.Equal(10 - (finance.EquityNpv / (60 * ((1 / 1.1) + (1 / 1.21)))), finance.BreakEvenTariff.Value);
        Assert.Equal(0, finance.GrantNeeded);

        static double RateOf(double outlay, double first, double second) =>
            ((first + Math.Sqrt((first * first) + (4 * outlay * second))) / (2 * outlay)) - 1;
    }

    [Theory]
    [InlineData(null, 65)]
    [InlineData(4, 20)]
    public void The_customers_of_the_load_pay_the_connection_fee_unless_a_number_is_given(int? connections, double fees)
    {
        Customers[] village =
        [
            new() { Kind = CustomerKind.Household, Count = 12 }, new() { Kind = CustomerKind.Clinic },
            new() { Kind = CustomerKind.StreetLight, Count = 30 },
        ];
        Project project =
            Plant with { Load = new() { Customers = village }, Finance = new() { Connections = connections, ConnectionFee = 5 } };

        Assert.Empty(FinanceRules.Check(project));
        Assert.Equal(fees, BusinessCase.Of(Plant.Run([100], [100]) with { Project = project }).ConnectionFees);
    }

    [Fact]
    public void The_grant_needed_fills_the_gap_at_the_given_tariff() =>
        Near.Equal(1000 - (400 / 1.1) - (400 / 1.21), Of(new() { Tariff = 5, Grant = 10 }).GrantNeeded.Value);

    [Fact]
    public void Terms_that_are_probably_not_meant_get_a_warning()
    {
        Assert.Contains(Warnings(Plant with { Finance = new() { LoanRate = 0.1 } }), text => text.StartsWith("Nothing is borrowed"));
        Assert.Contains(Warnings(Plant with { Finance = new() { Grant = 1001 } }), text => text.Contains("more than the initial capital"));
        Assert.Equal(Warnings(Plant), Warnings(Plant with { Finance = new() { GrantShare = 1 } }));

        static IReadOnlyList<string> Warnings(Project project) => project.Run([100], [100]).Warnings;
    }

    [Fact]
    public void A_module_that_is_given_in_watts_gets_a_warning()
    {
        Project project = Plant with { Pv = [new() { CapitalCost = 0, Products = [new() { Name = "M", Size = 550, CapitalCost = 240 }] }] };

        Assert.Contains("write size = 0.55", Assert.Single(ProductRules.Warnings(project)));
    }

    [Fact]
    public void A_loss_is_carried_forward() =>
        Column(Of(new() { Tariff = 8, TaxRate = 0.5, DepreciationYears = 1 }), year => year.Tax).ShouldBe(0, 0, 0.5 * (700 - 300));

    [Fact]
    public void Inflation_wears_down_the_loan_and_the_depreciation_and_grace_delays_the_principal()
    {
        Project project = Plant with
        {
            Economics = new() { Years = 2, NominalDiscountRate = 0.375, InflationRate = 0.25, Salvage = false },
            Finance = new() { Tariff = 11, LoanShare = 1, LoanRate = 0.2, LoanYears = 2, LoanGraceYears = 1, TaxRate = 0.5 },
        };

        FinanceResult finance = project.Run([100], [100]).Finance;

        Column(finance, year => year.Interest).ShouldBe(0, 160, 128);
        Column(finance, year => year.Principal).ShouldBe(0, 0, 640);
        Column(finance, year => year.Tax).ShouldBe(0, 0.5 * (1000 - 400 - 160), 0.5 * (1000 - 320 - 128));
        Assert.Equal((null, true), (finance.EquityIrr, finance.EquityIrrNote.Contains("Nothing is invested")));
    }

    [Fact]
    public void A_replacement_falls_in_the_year_that_holds_it_and_is_depreciated_after_that()
    {
        Project project = Plant with
        {
            Economics = new() { Years = 4, DiscountRate = 0.1 },
            Pv = [Plant.Pv[0] with { LifeYears = 2.5 }],
            Finance = new() { Tariff = 11, LoanShare = 0.4, LoanRate = 0, LoanYears = 4, DepreciationYears = 2 },
        };

        FinanceResult finance = project.Run([100], [100]).Finance;

        Column(finance, year => year.Replacement - year.Salvage).ShouldBe(0, 0, 0, 1000, -400);
        Column(finance, year => year.Depreciation).ShouldBe(0, 500, 500, 0, 1000);
        Assert.Equal((10, 0), (finance.MinDscr, finance.MinDscrAfterReplacements));
    }

    [Fact]
    public void The_grid_costs_the_same_at_the_break_even_distance_without_the_items_that_both_need()
    {
        var line = new GridExtension { CapitalCostPerKm = 100, OmCostPerKm = 10, ConnectionCost = 200, EnergyPrice = 2 };
        Project project = Plant with { CostItems = [new() { CapitalCost = 5000 }], Finance = new() { GridExtension = line } };
        const double Annuity = (1 / 1.1) + (1 / 1.21);

        Near.Equal((800 - (100 * Annuity)) / (100 + (10 * Annuity)), project.Run([100], [100]).Finance.GridBreakEvenKm.Value);
        Assert.Equal(0, Of(new() { GridExtension = line with { EnergyPrice = 20 } }).GridBreakEvenKm);
    }

    [Theory]
    [InlineData(2.5, -100, 40, 40, 40)]
    [InlineData(3.25, -100, 150, -100, 0, 200)]
    [InlineData(2, -100, 50, 50)]
    [InlineData(0, 10, 5, -15)]
    public void Payback_is_when_the_sum_turns_positive_for_good(double years, params int[] flows) =>
        Assert.Equal(years, Returns.Payback([.. flows.Select(flow => (double)flow)]).Value);

    [Fact]
    public void A_figure_that_does_not_exist_is_said_in_words()
    {
        Assert.Contains("do not repay", Returns.Payback([-100, 150, -60]).Note);

        // 10% and 20% both solve the first. The last has three changes of sign, but only one rate.
        Assert.Contains("several rates", Returns.Irr([-100, 230, -132]).Note);
        Assert.Contains("every rate", Returns.Irr([-100, 100, -100]).Note);
        Assert.Contains("Nothing is invested", Returns.Irr([100, -120]).Note);
        Near.Equal(0.1, Returns.Irr([-100, 110, -100, 110]).Value.Value);
        Near.Equal(-0.5, Returns.Irr([-100, 50, 0]).Value.Value);
        Near.Equal(0, Returns.Irr([-0.3, 0.1, 0.2]).Value.Value);
    }

    [Fact]
    public void A_rate_is_given_only_where_a_fine_scan_finds_just_that_one() => Assert.All(Seeded.Seeds(60), seed =>
    {
        var random = new Random(seed);
        double[] flows =
            [-1000, .. Enumerable.Range(0, random.Next(2, 40)).Select(_ => random.Next(5) == 0 ? -700 : 50 + (300 * random.NextDouble()))];
        bool[] signs = [.. Enumerable.Range(0, 2000).Select(i => Returns.Npv(flows, Math.Exp((i - 1200) / 200.0) - 1) > 0)];

        double? rate = Returns.Irr(flows).Value;

        Assert.Equal(signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second) == 1, rate is not null);
        Assert.True(rate is null || Returns.Npv(flows, rate.Value - 1e-9) * Returns.Npv(flows, rate.Value + 1e-9) < 0);
    });

    [Fact]
    public void Savings_payback_and_return_come_from_the_difference_to_the_baseline()
    {
        FinanceResult finance = Opened(Hybrid).Simulate().Finance;

        Assert.Equal((25, 75, 2.5), (finance.FuelSavedLiters, finance.Co2SavedKg, finance.PaybackYears));
        Near.Equal((400 * (1 - Math.Pow(1.1, -4)) / 0.1) - 1000, finance.NpcSaved.Value);
        Near.Equal(2.5, (1 - Math.Pow(1 + finance.Irr.Value, -4)) / finance.Irr.Value);
    }

    [Fact]
    public void The_baseline_is_sized_for_the_reliability_limits_but_not_for_the_renewable_one()
    {
        Project project = Hybrid with
        {
            Generator = Hybrid.Generator with { Kw = null },
            Limits = new() { MaxLpsp = 0, MinRenewableFraction = 0.7, MaxCo2Kg = 40 },
        };

        Result result = Opened(project).Optimize();

        Near.Equal(40, result.Design["generator.kw"], 1e-4);
        Near.Equal(100, result.Finance.Baseline.Design["generator.kw"], 1e-4);
        Assert.True(result.Finance.Baseline.Feasible);

        // With the plant's own size fixed, the baseline is too small unless it keeps its sizes.
        Project fixedSizes = ProjectKeys.With(project, result.Design.Values);
        Assert.Contains(Opened(fixedSizes).Simulate().Warnings, warning => warning.Contains("baseline misses the limits"));
        Assert.Equal(result.Finance.Irr, Opened(Baseline.Kept(fixedSizes, result.Finance)).Simulate().Finance.Irr);
    }

    [Fact]
    public void A_baseline_keeps_its_own_strategy_when_the_plant_is_fixed()
    {
        Project project = Hybrid with
        {
            Battery = Bench.Battery with { Kwh = 20 },
            Dispatch = new() { Strategies = [Strategy.LoadFollowing, Strategy.CycleCharging], SetPoint = 0 },
            Finance = new() { Baseline = ["generator", "battery"] },
        };
        project = project with { Generator = project.Generator with { Kw = 80 }, Limits = new() { MaxLpsp = 0 } };

        // Without the sun, 80 kW serve the first hour only with a battery that the generator has charged.
        Result result = Opened(project).Simulate();
        Result again = Opened(Baseline.Kept(result.Project, result.Finance)).Simulate();

        Assert.Equal(("load-following", "cycle-charging"), (result.Strategy, result.Finance.Baseline.Whole.Strategy));
        Assert.Equal((true, result.Finance.NpcSaved), (again.Finance.Baseline.Feasible, again.Finance.NpcSaved));
    }

    [Fact]
    public void A_baseline_chooses_its_own_product_before_and_after_the_plant_is_fixed()
    {
        Components.ProductOffer[] offers =
            [new() { Name = "dear", Size = 100, CapitalCost = 300 }, new() { Name = "cheap", Size = 100, CapitalCost = 100 }];
        Project project = Hybrid with { Generator = Hybrid.Generator with { CapitalCost = 0, Products = offers, Product = "dear" } };

        Result result = Opened(project).Simulate();
        Result again = Opened(Baseline.Kept(result.Project, result.Finance)).Simulate();

        Assert.Equal((1300, 100, 100), (result.Cost.Capital, result.Finance.Baseline.Capital, again.Finance.Baseline.Capital));
    }

    [Fact]
    public void What_the_baseline_cannot_use_is_pointed_out()
    {
        Finance sized = Hybrid.Finance with { BaselineSizes = new Dictionary<string, double> { ["pv.count"] = 3 } };
        Finance charging = Hybrid.Finance with { BaselineStrategy = Strategy.CycleCharging };

        Assert.Contains(Opened(Hybrid with { Finance = sized }).Simulate().Warnings, text => text.Contains("pv.count in finance"));
        Assert.Equal(
            "finance.baseline_strategy",
            Assert.Throws<InputException>(() => Opened(Hybrid with { Finance = charging })).Errors[0].Key);
    }

    [Fact]
    public void A_plant_that_is_its_own_baseline_has_no_payback_and_no_return()
    {
        FinanceResult finance = Opened(Hybrid with { Pv = [Hybrid.Pv[0] with { Count = 0 }] }).Simulate().Finance;

        Assert.Equal((null, null), (finance.PaybackYears, finance.Irr));
        Assert.Contains("the same as the baseline", finance.IrrNote);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_comparison_measures_against_the_baseline_or_else_the_least_capital(bool isGiven)
    {
        CompareResult result = Comparison.Run(Opened(isGiven ? Hybrid : Hybrid with { Finance = null }));

        Assert.Equal(("generator", "PV + generator", 2.5), (result.Baseline, result.Points[0].Combination, result.Points[0].PaybackYears));
    }

    /// <summary>A year whose first hour has 100 kW of sun and load, and whose second has 40 kW of load alone.</summary>
    private static Study Opened(Project project) => new(
        project with { Load = new() { File = "load" }, Pv = [project.Pv[0] with { Output = new() { File = "sun" } }] }, new TwoHours());

    private static FinanceResult Of(Finance terms) => (Plant with { Finance = terms }).Run([100], [100]).Finance;

    private static double[] Column(FinanceResult finance, Func<FinanceYear, double> of) => [.. finance.Years.Select(of)];

    private sealed class TwoHours : IDataSource
    {
        public WeatherRecord ReadWeather(Weather weather) => throw new NotSupportedException();

        public CurveRecord ReadCurve(string file, string key) => throw new NotSupportedException();

        public SeriesRecord ReadSeries(SeriesFile series, SeriesKind kind, string key, double? siteUtcOffsetHours) =>
            new([[100, kind == SeriesKind.Load ? 40 : 0, .. new double[Calendar365.Hours - 2]]], [], []);
    }
}
