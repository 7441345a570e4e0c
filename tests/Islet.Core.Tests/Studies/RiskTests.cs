using Islet.Core.Tests.Simulation;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;
using Islet.Studies;

namespace Islet.Core.Tests.Studies;

/// <summary>A load of 10 kW, and five years in which a unit of PV gives 1, 0.5, 0.8, 0.4 and 2 kW all the time.</summary>
public class RiskTests
{
    private static readonly double[] UnitKw = [1, 0.5, 0.8, 0.4, 2];

    private static readonly Project Solar = Bench.Empty with
    {
        Limits = new() { MaxLpsp = 0 },
        Risk = new() { Confidence = 1 },
        Pv = [Bench.Pv with { Count = Size.Range(0, 100), CapitalCost = 100 }],
    };

    private static readonly Project Hybrid =
        Solar with { Pv = [Bench.Pv with { Count = 10, CapitalCost = 100 }], Generator = Bench.Generator };

    [Theory]
    [InlineData(1, 25, 5)]
    [InlineData(0.8, 20, 4)]
    [InlineData(0.61, 20, 4)]
    [InlineData(0.6, 13, 3)]
    [InlineData(0.01, 5, 1)]
    public void The_worst_years_may_fail_as_far_as_the_confidence_allows(double confidence, int units, int met)
    {
        Result result = Of(Solar with { Risk = new() { Confidence = confidence } }).Optimize();

        Assert.Equal((units, 5, met, met), (result.Design["pv.count"], result.Risk.Years, result.Risk.YearsRequired, result.Risk.YearsMet));
        Assert.True(result is { Feasible: true, Search: { BoundMethod: "cuts", Gap: < 1e-5 }, Reliability.Lpsp: 0, WeatherNote: null });
    }

    [Fact]
    public void The_safety_is_priced_against_the_optimum_of_the_median_year()
    {
        SafetyCost safety = Of(Solar).Optimize().Risk.Safety;

        Assert.Equal(
            ("3", 13, 1300, 3, 1200), (safety.TypicalYear, safety.Design["pv.count"], safety.Total, safety.YearsMet, safety.ExtraCost));
    }

    [Fact]
    public void The_business_case_is_that_of_the_mean_year_and_its_P90_that_of_a_bad_one()
    {
        Project project = Solar with
        {
            Economics = new() { Years = 2, DiscountRate = 0, Salvage = false },
            Pv = [Solar.Pv[0] with { Count = 10 }],
            Finance = new() { Tariff = 20, LoanShare = 0.5, LoanRate = 0, LoanYears = 2 },
        };

        FinanceResult finance = Of(project).Simulate().Finance;

        // 1,000 are invested, and 250 a year repay the loan. A mean year serves 29.6 kWh, and the worst 16.
        Near.Equal((2 * 20 * 29.6) - 1000, finance.EquityNpv);
        Near.Equal(20 * 29.6 / 250, finance.MinDscr.Value);
        Near.Equal((2 * 20 * 16) - 1000, finance.EquityNpvP90.Value);
        Near.Equal(20 * 16 / 250.0, finance.MinDscrP90.Value);
    }

    [Fact]
    public void A_fixed_design_gets_each_year_and_its_percentiles()
    {
        Result result =
            Of(Solar with { Risk = new() { Confidence = 0.6 } }).Simulate(new Design(new Dictionary<string, double> { ["pv.count"] = 10 }));

        // Ten units leave 0, 5, 2, 6 and 0 kW unmet, for four hours.
        result.Risk.ByYear.Select(year => year.UnmetKwh).ToArray().ShouldBe(0, 20, 8, 24, 0);
        Assert.Equal((false, 2, "4", "3"), (result.Feasible, result.Risk.YearsMet, result.Risk.WorstYear.Label, result.Risk.DesignYear));
        new[] { result.Risk.P50.Lpsp, result.Risk.P90.Lpsp, result.Limits[0].Value, result.Reliability.Lpsp }.ShouldBe(0.2, 0.6, 0.2, 0.2);
        result.TimeSeries.LostKw.ShouldBe(2, 2, 2, 2);
        Near.Equal(10.4, result.EnergyKwh.Lost);
        Near.Equal(1000 / (10 * 29.6), result.Cost.Lcoe.Value);
        Assert.Null(result.Risk.Safety);
    }

    [Fact]
    public void Costs_are_the_mean_of_the_years_and_the_payments_still_sum_to_them()
    {
        Project project = Hybrid with
        {
            Economics = new() { Years = 10, DiscountRate = 0.1 },
            Generator = Bench.Generator with { CapitalCost = 50, LifeHours = 13 },
        };
        Result[] alone = [.. UnitKw.Select(kw => (project with { Risk = null }).Run(Bench.Steady(10, 4), Bench.Steady(kw, 4)))];

        Result result = Of(project).Simulate();

        // Three years run the generator for four hours at 1 L/h, and for 52 kWh at 0.25 L.
        Near.Equal((12 + 13) / 5.0, result.Operation.FuelLiters);
        Near.Equal(1 - (52.0 / 200), result.Operation.RenewableFraction.Value);
        Near.Equal(alone.Average(one => one.Cost.Total), result.Cost.Total);
        Near.Equal(result.Cost.Npc, result.CashFlow.Sum(payment => payment.PresentValue));
        Near.Equal(result.Cost.Npc, result.Components.Sum(component => component.Npc));
        Assert.All(result.CashFlow, payment => Near.Equal(payment.PresentValue, payment.Amount * Math.Pow(1.1, -payment.Year)));
        result.Risk.ByYear.Select(year => year.Total).ToArray().ShouldBe([.. alone.Select(one => one.Cost.Total)]);
    }

    [Fact]
    public void Demand_and_fuel_price_are_drawn_evenly_from_their_ranges()
    {
        Project project = Hybrid with { Risk = new() { DemandRange = [0.5, 1], FuelPriceRange = [1, 4] } };

        RiskResult risk = Of(project).Simulate().Risk;

        risk.ByYear.Select(year => year.FuelPriceFactor).Order().ToArray()
            .ShouldBe([.. Enumerable.Range(0, 30).Select(i => 1.05 + (0.1 * i))]);
        Assert.All(risk.ByYear.Index(), year =>
        {
            double needKw = (10 * year.Item.DemandFactor) - (10 * UnitKw[year.Index % 5]), liters = needKw > 0 ? 4 + needKw : 0;
            Near.Equal(1000 + (10 * liters * 2 * year.Item.FuelPriceFactor), year.Item.Total);
        });

        // Thirty cases hold only five years of weather.
        Near.Equal(5.0 / 6, risk.NewYearChance.Value);
    }

    [Fact]
    public void Under_aging_each_year_of_weather_is_a_whole_project()
    {
        Result result = Of(Solar with { Load = new() { GrowthPerYear = 0.1 }, Risk = new() { Confidence = 0.8 } }).Optimize();

        Assert.Equal((Math.Ceiling(20 * Math.Pow(1.1, 9)), 10, 4), (result.Design["pv.count"], result.Years.Count, result.Risk.YearsMet));
    }

    [Fact]
    public void A_store_carries_nothing_from_one_year_of_weather_into_the_next()
    {
        Project project = Hybrid with { Generator = null, Battery = Bench.Battery with { Kwh = 1000 } };

        Of(project).Simulate().Risk.ByYear.Select(year => year.UnmetKwh).ToArray().ShouldBe(0, 20, 8, 24, 0);
    }

    [Theory]
    [InlineData(0.9, null, "5 years cannot support risk.confidence = 0.9", "at least 9 years", "4.5 years, which is rounded up")]
    [InlineData(0.7, null, "3.5 years, which is rounded up: the limits must hold in 4 of 5 (80%)")]
    [InlineData(1, 3, "risk.years is 3, but the data hold 5 years. The rest are not used")]
    [InlineData(1, 50, "Each is used once")]
    [InlineData(1, 1, "only one year of weather")]
    [InlineData(0.8, null)]
    public void A_confidence_that_the_years_cannot_support_is_explained(double confidence, int? years, params string[] words)
    {
        Result result = Of(Hybrid with { Risk = new() { Confidence = confidence, Years = years } }).Simulate();

        string warnings = string.Join(' ', result.Warnings.Where(warning => warning.Contains("risk.")));
        Assert.All(words, some => Assert.Contains(some, warnings));
        Assert.Equal(words.Length == 0, warnings == "");
    }

    [Fact]
    public void Five_of_five_years_promise_no_more_than_five_in_six()
    {
        RiskResult risk = Of(Solar).Optimize().Risk;

        // All five are met by luck in one trial of twenty, if the chance for each is 0.05^(1/5).
        Near.Equal(Math.Pow(0.05, 0.2), risk.NewYearChanceLow.Value, 1e-6);
        Assert.Contains("5 of 5 years. It was fitted to them", risk.Statement);
        Assert.Contains("at best 83%. With only 5 years of weather, the true chance may be as low as 54%.", risk.Statement);
    }

    [Theory]
    [InlineData(new[] { 1.0, 1, 1, 1 }, null)]
    [InlineData(new[] { 1.0, 2, 1, 2 }, 2 / 3.0)]
    [InlineData(new[] { 1.0, 2, 3, 4 }, 4 / 5.0)]
    public void A_year_that_is_repeated_is_no_new_evidence(double[] unitKw, double? chance)
    {
        Site site = new() { StepHours = 1, LoadKw = [Bench.Steady(10, 4)], Sources = [YearsOf(unitKw)] };

        Assert.Equal(chance, new Study(Hybrid, site).Simulate().Risk.NewYearChance);
    }

    [Fact]
    public void A_source_whose_years_are_repeated_beside_a_longer_record_is_pointed_out()
    {
        Site site = new() { StepHours = 1, LoadKw = [Bench.Steady(10, 4)], Sources = [YearsOf(1, 2, 1, 2), YearsOf(1, 2, 3, 4)] };

        Result result = new Study(Hybrid with { Wind = [Bench.Wind] }, site).Simulate();

        Assert.StartsWith("pv has 2 years of data", Assert.Single(result.Warnings, warning => warning.Contains("own bad years")));
    }

    [Fact]
    public void A_result_of_one_year_says_so_unless_it_needs_no_weather()
    {
        Assert.Contains("fits one year", (Solar with { Risk = null }).On(Bench.Steady(10, 4), Bench.Steady(1, 4)).Optimize().WeatherNote);
        Assert.Null((Bench.Empty with { Generator = Bench.Generator }).Run(Bench.Steady(10, 4)).WeatherNote);
    }

    [Fact]
    public void Studies_size_over_the_years_too()
    {
        // The mill's demand is 7.25, 7.75, … 11.75 kW. The turbines give 6 kW, and the generator the rest up to its rating.
        var study = new Study(Mill.Project with { Risk = new() { Years = 10, DemandRange = [0.7, 1.2] } });

        SensitivityResult swept = Sensitivity.Run(study, new() { Variations = [Variation.Of("risk.confidence", 0.5, 0.9)] });

        Assert.Equal([3.25, 5.25], swept.Points.Select(point => Math.Round(point.Design["generator.kw"], 2)));
    }

    [Fact]
    public void The_result_is_the_same_on_any_number_of_threads()
    {
        Project project = Solar with { Generator = Bench.Generator with { Kw = Size.Range(0, 20), CapitalCost = 30, MinLoad = 0.3 } };

        Result[] results = [.. Enumerable.Range(1, 3).Select(threads => Of(project).Optimize(new() { Threads = threads }))];

        Assert.Equal("boxes", results[0].Search.BoundMethod);
        Assert.Single(results.DistinctBy(result => (result.Cost.Total, result.Search.LowerBound, result.Search.Evaluations)));
    }

    [Fact]
    public void A_range_in_the_wrong_order_is_refused() => Assert.Equal(
        "risk.demand_range", Assert.Throws<InputException>(() => new Study(Solar with { Risk = new() { DemandRange = [1.2, 0.9] } }))
            .Errors.Single(error => error.Key.StartsWith("risk", StringComparison.Ordinal)).Key);

    private static SourceOutput YearsOf(params double[] unitKw) => SourceOutput.PerUnit([.. unitKw.Select(kw => Bench.Steady(kw, 4))]);

    private static Study Of(Project project) => new(project, new Site
    {
        StepHours = 1,
        LoadKw = [Bench.Steady(10, 4)],
        Sources = [YearsOf(UnitKw)],
    });
}
