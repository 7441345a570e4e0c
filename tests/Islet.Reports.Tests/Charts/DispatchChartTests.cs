using Islet.Reports.Charts;
using Islet.Results;

namespace Islet.Reports.Tests.Charts;

public class DispatchChartTests(Samples samples)
{
    [Theory]
    [InlineData(100, 97)]
    [InlineData(1, 0)]
    [InlineData(364, 358)]
    public void The_hardest_week_is_centered_on_the_loss(int dayOfLoss, int firstDay) =>
        Assert.Equal((firstDay, true), DispatchChart.HardestWeek(Year(lostKw: day => day == dayOfLoss ? 2 : 0, pvKw: _ => 0)));

    [Fact]
    public void A_long_mild_spell_outweighs_a_short_deep_one() =>
        Assert.Equal(
            (200, true), DispatchChart.HardestWeek(Year(lostKw: day => day == 10 ? 6 : day is >= 200 and < 207 ? 1 : 0, pvKw: _ => 0)));

    [Fact]
    public void Without_a_loss_it_is_the_week_of_least_renewable_cover() =>
        Assert.Equal((50, false), DispatchChart.HardestWeek(Year(lostKw: _ => 0, pvKw: day => day is >= 50 and < 57 ? 3 : 20)));

    [Theory]
    [InlineData(0, " Project year 1.")]
    [InlineData(2, " Project year 1, the one with the most unmet load.")]
    public void The_year_shown_is_called_the_worst_only_where_it_loses_load(double lostKw, string words) =>
        Assert.Equal(words, YearAxis.WhichYear(samples["aging"].Result with { TimeSeries = Year(_ => lostKw, pvKw: _ => 0) }));

    private static TimeSeries Year(Func<int, double> lostKw, Func<int, double> pvKw)
    {
        static double[] Hourly(Func<int, double> ofDay) => [.. Enumerable.Range(0, 8760).Select(hour => ofDay(hour / 24))];
        return new()
        {
            Year = 1,
            StepHours = 1,
            DemandKw = Hourly(_ => 10),
            LostKw = Hourly(lostKw),
            SourcesKw = new Dictionary<string, IReadOnlyList<double>> { ["pv"] = Hourly(pvKw) },
            DumpedKw = Hourly(_ => 0),
        };
    }
}
