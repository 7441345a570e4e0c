using Islet.Projects;
using Islet.Results;

namespace Islet.IO.Tests.Cases;

/// <summary>The search against every design under the plain dispatcher. The year repeats five days, which keeps that quick.</summary>
public class ExhaustiveOptimumTests
{
    private static readonly SiteHour[] Hours = MixedPlant.Hours(5);

    private static readonly string[] Ranges = ["pv.count={max=70,step=5}", "wind.count={max=5}", "battery.kwh={max=200,step=20}"];

    private static readonly string[] OneStore = ["electrolyzer=none", "tank=none", "fuel_cell=none", "generator=none"];

    [Theory]
    [InlineData(3, 1)]
    [InlineData(0, 0.06)]
    public void With_one_store_the_best_of_all_designs_is_found_and_proven(double lostLoadCost, double maxLpsp)
    {
        using ProjectOnDisk files = MixedPlant.Write(Hours);
        Study study = files.Open(
            [.. Ranges, .. OneStore, "battery.life_cycles=none", $"economics.lost_load_cost={lostLoadCost}", $"limits.max_lpsp={maxLpsp}"]);
        double best = All(study.Project).Where(plant => plant.Lpsp <= maxLpsp).Min(plant => plant.Total);

        Result result = study.Optimize();

        Near.Equal(best, result.Cost.Total);
        Assert.InRange(result.Search.LowerBound.Value, best * (1 - 1e-4), best * (1 + 1e-9));
    }

    [Fact]
    public void With_two_stores_a_generator_and_a_limit_on_ELF_the_best_of_all_designs_is_found()
    {
        using ProjectOnDisk files = MixedPlant.Write(Hours);
        string[] settings = [.. Ranges, "tank.kg=2", "economics.lost_load_cost=0.5"];
        PlainProject[] byTotal = [.. All(files.Open(settings).Project).OrderBy(plant => plant.Total)];
        double maxElf = byTotal[0].Elf / 2;

        Result result = files.Open([.. settings, $"limits.max_elf={maxElf}"]).Optimize();

        Near.Equal(byTotal.First(plant => plant.Elf <= maxElf).Total, result.Cost.Total);
    }

    [Fact]
    public void Free_sizes_beat_every_stepped_design_and_cost_what_the_plain_dispatcher_says()
    {
        using ProjectOnDisk files = MixedPlant.Write(Hours);
        Study study = files.Open(["tank.kg=2", "pv.count={max=70}", "wind.count={max=5}", "battery.kwh={max=200}"]);

        Result result = study.Optimize(new() { Evaluations = 1500 });

        var design = result.Design;
        Near.Equal(Sized(study.Project, design["pv.count"], design["wind.count"], design["battery.kwh"]).Total, result.Cost.Total, 1e-6);
        Assert.True(result.Cost.Total <= All(study.Project).Min(plant => plant.Total));
    }

    private static IEnumerable<PlainProject> All(Project project) =>
        from pv in Enumerable.Range(0, 15)
        from wind in Enumerable.Range(0, 6)
        from battery in Enumerable.Range(0, 11)
        select Sized(project, 5 * pv, wind, 20 * battery);

    private static PlainProject Sized(Project project, double pv, double wind, double batteryKwh) => new(
        project with
        {
            Pv = [project.Pv[0] with { Count = pv }],
            Wind = [project.Wind[0] with { Count = wind }],
            Battery = project.Battery with { Kwh = batteryKwh },
        },
        Hours);
}
