using Islet.IO.Tests.Cases;
using Islet.Optimization.Algorithms;
using Islet.Studies;

namespace Islet.IO.Tests.Studies;

/// <summary>The studies on a plant with a store, against its optimum in closed form.</summary>
public sealed class ClosedFormStudyTests : IDisposable
{
    private readonly ProjectOnDisk _files = SolarHome.Write();

    private Study Home => _files.Open(SolarHome.LongSteps, "limits.max_lpsp=0.05", "search.evaluations=2000");

    [Theory]
    [InlineData("abc")]
    [InlineData("bees")]
    [InlineData("coa")]
    [InlineData("de")]
    [InlineData("firefly")]
    [InlineData("ga")]
    [InlineData("gwo")]
    [InlineData("harmony")]
    [InlineData("pso")]
    public void The_median_run_of_a_race_is_within_2_percent_above_the_proven_optimum(string algorithm)
    {
        double least = Least(0.05);

        RaceResult race = Race.Run(Home, new RaceOptions { Algorithms = [AlgorithmCatalog.Create(algorithm)], Seeds = 3 });

        Assert.True(race.Proven);
        Near.Equal(least, race.Reference.Cost.Total, 1e-5);
        Assert.InRange(race.Algorithms[0].Median.Value / least, 1 - 1e-9, 1.02);
    }

    [Fact]
    public void Each_point_of_the_front_is_the_optimum_under_its_limit()
    {
        double[] limits = [0.01, 0.08, 0.2];

        IReadOnlyList<ParetoPoint> front = Pareto.Run(Home, new ParetoOptions { Limits = limits }).Points;

        Assert.Equal(limits.Length, front.Count);
        Assert.All(limits.Zip(front), point => Near.Equal(Least(point.First), point.Second.Cost.Total, 1e-5));
    }

    [Fact]
    public void No_point_of_the_colonys_front_lies_below_the_true_one()
    {
        var options = new ParetoOptions { Search = new() { Algorithm = AlgorithmCatalog.Create("abc") } };

        ParetoPoint[] front = [.. Pareto.Run(Home, options).Points.Where(point => point.Value < 0.5)];

        Assert.True(front.Length > 5);
        Assert.All(front, point => Assert.True(point.Cost.Total >= Least(point.Value + 1e-9)));
    }

    public void Dispose() => _files.Dispose();

    private static double Least(double lpsp) => SolarHome.LeastTotal(lpsp * SolarHome.DailyKwh);
}
