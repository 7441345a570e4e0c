using Islet.Projects;
using Islet.Results;
using static Islet.Core.Tests.Simulation.Bench;

namespace Islet.Core.Tests.Simulation;

/// <summary>What a result says of a plant beyond its cost and reliability: each doubt on both sides of its threshold.</summary>
public class PlantDoubtsTests
{
    private static readonly Project Diesel = Empty with { Generator = Bench.Generator };

    [Fact]
    public void Autonomy_is_the_usable_energy_over_the_mean_demand() => Near.Equal(
        10 * 0.8 / 2, (Diesel with { Battery = Bench.Battery with { MinLevel = 0.2 } }).Run([1, 3]).Part("battery").AutonomyHours.Value);

    [Fact]
    public void Hours_in_which_nothing_forms_the_grid_are_counted()
    {
        var project = Solar with { Generator = Bench.Generator };
        var spinning = new Dispatch { Reserve = ReserveKind.Spinning, ReservePvShare = 1 };
        string Doubt(Project plant) => About("forms the grid", plant.Run([5, 5, 5, 0], [9, 5, 2, 9]));

        Assert.StartsWith("For 2 h a year", Doubt(project));
        Assert.StartsWith("For 2 h a year", Doubt(project with { Battery = Bench.Battery with { Kwh = 0 } }));
        Assert.Null(Doubt(project with { Battery = Bench.Battery }));
        Assert.Null(Doubt(project with { Dispatch = spinning }));
    }

    [Fact]
    public void Generators_and_converter_below_two_thirds_of_the_peak_are_pointed_out()
    {
        var project = Diesel with { Battery = Bench.Battery, Converter = Bench.Converter with { Kw = 5 } };

        Assert.Contains("is 15 kW, only 60% of the peak demand of 25 kW", About("peak demand", project.Run([1, 25])));
        Assert.Null(About("peak demand", project.Run([1, 22])));
        Assert.Null(About("peak demand", (project with { Converter = null }).Run([1, 25])));
    }

    [Theory]
    [InlineData(150, 50, "75%")]
    [InlineData(100, 100, "")]
    [InlineData(99, 0, "")]
    public void A_generator_that_mostly_idles_is_pointed_out(int idleHours, int loadedHours, string share)
    {
        var project = Empty with { Generator = Bench.Generator with { MinLoad = 0.3 } };

        string doubt = About("idles", project.Run([.. Steady(1, idleHours), .. Steady(8, loadedHours)]));

        Assert.Equal(share, doubt?.Split(' ').Single(word => word.EndsWith('%')) ?? "");
    }

    // It runs 200 hours a year.
    [Theory]
    [InlineData(100, null, "generator wears out in 6 months")]
    [InlineData(200, null, "")]
    [InlineData(6000, null, "")]
    [InlineData(6200, null, "generator is used so little that it is taken to last over 30 years")]
    [InlineData(6200, 20.0, "")]
    public void An_implausible_life_is_pointed_out(double lifeHours, double? lifeYears, string doubt)
    {
        var project = Empty with { Generator = Bench.Generator with { LifeHours = lifeHours, LifeYears = lifeYears } };

        Assert.Equal(doubt, About("life_", project.Run(Steady(8, 200)))?.Split(',', '.')[0] ?? "");
    }

    private static string About(string words, Result result) => result.Warnings.SingleOrDefault(warning => warning.Contains(words));
}
