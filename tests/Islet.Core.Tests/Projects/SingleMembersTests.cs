using Islet.Core.Tests.Simulation;
using Islet.Projects;

namespace Islet.Core.Tests.Projects;

/// <summary>A program that knows only one generator, load and strategy must not notice the lists behind them.</summary>
public class SingleMembersTests
{
    private static readonly Project Diesel = Bench.Empty with { Generator = Bench.Generator };

    [Fact]
    public void With_replaces_the_one_and_null_removes_the_generator()
    {
        var (generator, load) = (Bench.Generator with { Kw = 3 }, new Load { Scale = 2 });

        var changed = Diesel with { Generator = generator, Load = load };

        Assert.Same(generator, Assert.Single(changed.Generators));
        Assert.Same(load, Assert.Single(changed.Loads));
        Assert.Same(Bench.Generator, Diesel.Generator);
        Assert.Empty((Diesel with { Generator = null }).Generators);
        Assert.Equal(3, changed.Run([5]).Design["generator.kw"]);
    }

    [Fact]
    public void Projects_of_the_same_parts_are_equal_however_they_were_set()
    {
        Project[] alike =
        [
            new() { Load = new(), Economics = Bench.Empty.Economics, Generator = Bench.Generator with { } },
            Diesel with { Generator = null } with { Generator = Bench.Generator },
            Diesel with { Generators = [Bench.Generator], Loads = [new()], Dispatch = new() { Strategies = [Strategy.LoadFollowing] } },
        ];

        Assert.All(alike, project => Assert.Equal((Diesel, Diesel.GetHashCode()), (project, project.GetHashCode())));
        Assert.NotEqual(Diesel, Diesel with { Generator = null });
        Assert.NotEqual(Diesel, Diesel with { Load = new() { Scale = 2 } });
        Assert.NotEqual(Diesel, Diesel with { Dispatch = new() { Strategy = Strategy.CycleCharging } });
    }

    [Fact]
    public void Of_several_the_single_member_is_the_first()
    {
        var (second, other) = (Bench.Generator with { Name = "second" }, Bench.Generator with { Name = "other" });
        var several = Diesel with { Generators = [Bench.Generator, second] };

        Assert.Same(Bench.Generator, several.Generator);
        Assert.Equal([other, second], (several with { Generator = other }).Generators);
        Assert.Equal(Bench.Empty, several with { Generator = null });
    }

    [Fact]
    public void Setting_the_strategy_replaces_a_list()
    {
        var either = new Dispatch { Strategies = [Strategy.CycleCharging, Strategy.LoadFollowing] };

        Assert.Equal(Strategy.CycleCharging, either.Strategy);
        Assert.Equal(new Dispatch { Strategy = Strategy.Thresholds }, either with { Strategy = Strategy.Thresholds });
    }

    [Fact]
    public void A_project_survives_the_default_JSON_serializer()
    {
        var project = Bench.Empty with { Load = new() { Scale = 2 }, Dispatch = new() { Strategy = Strategy.CycleCharging } };

        var back = System.Text.Json.JsonSerializer.Deserialize<Project>(System.Text.Json.JsonSerializer.Serialize(project));

        Assert.Equal((project.Load, project.Dispatch), (back.Load, back.Dispatch));
    }
}
