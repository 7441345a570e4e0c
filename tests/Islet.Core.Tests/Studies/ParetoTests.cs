using Islet.Optimization;
using Islet.Optimization.Algorithms;
using Islet.Projects;
using Islet.Studies;

namespace Islet.Core.Tests.Studies;

public class ParetoTests
{
    private const double Co2KgPerGeneratorKw = 8760 * 0.25 * 2.68;

    [Theory]
    [InlineData(TradeOff.Lpsp)]
    [InlineData(TradeOff.Elf)]
    public void The_front_is_the_hand_worked_line_whatever_else_limits_or_prices_lost_load(TradeOff against)
    {
        Study study = Mill.With(("limits.max_lole_hours", 10), ("economics.lost_load_cost", 5));
        ParetoResult result = Pareto.Run(study, new ParetoOptions { Against = against, Points = 3 });
        Assert.Equal([0, 0.025, 0.1], result.Points.Select(point => point.Limit));
        Assert.All(result.Points, point => Near.Equal(LeastTotal(point.Limit.Value), point.Cost.Total, 1e-3));
        Assert.Contains(result.Warnings, text => text.Contains("limits.max_lole_hours, economics.lost_load_cost"));
    }

    [Fact]
    public void Kept_limits_cut_the_front_short()
    {
        var options = new ParetoOptions { Limits = [0.01, 0.05, 0.1], KeepLimits = true };
        ParetoResult result = Pareto.Run(Mill.With(("limits.max_elf", 0.05)), options);
        Near.Equal(0.05, result.Points[^1].Value, 0.01);
    }

    [Fact]
    public void The_front_starts_at_the_least_that_can_be_reached()
    {
        ParetoResult result = Pareto.Run(Mill.With(("generator.kw", Size.Range(0, 3.7))), new ParetoOptions { Points = 3 });
        Assert.Equal(0, Assert.Single(result.Unreached).Limit);
        Near.Equal(0.03, result.Points[0].Value, 0.01);
    }

    [Fact]
    public void Against_CO2_each_turbine_is_one_step_and_the_load_stays_served()
    {
        ParetoResult result = Pareto.Run(Mill.With(("hydro.capital_cost", 50_000)), new ParetoOptions { Against = TradeOff.Co2 });
        Assert.Equal([3, 2, 1, 0], result.Points.Select(point => point.Design["hydro.count"]));
        Assert.All(result.Points, point => Near.Equal((10 - (2 * point.Design["hydro.count"])) * Co2KgPerGeneratorKw, point.Value, 1e-6));
    }

    [Fact]
    public void Under_weather_risk_a_value_is_that_of_the_worst_required_year()
    {
        // The demand is 8.5, 9.5, 10.5 or 11.5 kW, and the last year may fail.
        Study study = Mill.With(
            ("hydro.capital_cost", 50_000), ("generator.kw", 20),
            ("risk", new Risk { Years = 4, Confidence = 0.75, DemandRange = [0.8, 1.2] }));

        ParetoResult result = Pareto.Run(study, new ParetoOptions { Against = TradeOff.Co2 });

        Assert.Equal([3, 2, 1, 0], result.Points.Select(point => point.Design["hydro.count"]));
        Assert.All(result.Points, point => Near.Equal((10.5 - (2 * point.Design["hydro.count"])) * Co2KgPerGeneratorKw, point.Value, 1e-6));
        Assert.All(result.Unreached, point => Assert.True(point.Value > point.Limit));
    }

    [Fact]
    public void The_colonys_archive_lies_along_the_same_line()
    {
        var search = new OptimizeOptions { Algorithm = AlgorithmCatalog.Create("abc"), Evaluations = 6000 };
        IReadOnlyList<ParetoPoint> front = Pareto.Run(Mill.With(), new ParetoOptions { Points = 10, Search = search }).Points;
        Assert.Equal(10, front.Count);
        Assert.All(front, point => Near.Equal(LeastTotal(point.Value), point.Cost.Total, 0.005));
        Assert.True(front[0].Value < 0.005 && front[^1].Value is > 0.095 and <= 0.1);
    }

    [Fact]
    public void Dominated_and_repeated_points_are_dropped()
    {
        (double Value, double Total)[] tried = [(3, 5), (1, 9), (2, 9), (1, 10), (3, 5), (4, 6), (5, 1)];
        IEnumerable<ParetoPoint> points = tried.Select(one => new ParetoPoint { Value = one.Value, Cost = new() { Total = one.Total } });
        Assert.Equal([(1, 9), (3, 5), (5, 1)], Pareto.NonDominated(points).Select(point => (point.Value, point.Cost.Total)));
    }

    [Fact]
    public void Impossible_requests_are_refused()
    {
        static string Refusal(ParetoOptions options) =>
            Assert.Throws<InputException>(() => Pareto.Run(Mill.With(("generator", null)), options)).Message;

        Assert.Contains("[generator]", Refusal(new() { Against = TradeOff.Co2 }));
        Assert.Contains("write 0.05", Refusal(new() { Max = 5 }));
        Assert.Contains("0 or more", Refusal(new() { Limits = [double.NaN] }));
        Assert.Contains("either", Refusal(new() { Limits = [0.1], Points = 4 }));
    }

    private static double LeastTotal(double lostShare) => 30_000 + ((4 - (10 * lostShare)) * Mill.GeneratorPerKw);
}
