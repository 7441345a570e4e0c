using System.Text.Json;

namespace Islet.Cli.Tests.Commands;

/// <summary>Several loads, generators and strategies, through each command.</summary>
public sealed class HybridPlantTests : IDisposable
{
    // Two steady loads of 2 kW, and two generators that give 3 kW together. The clinic is served first, and the homes get half.
    private const string Text = """
        format = 1
        step_minutes = 1440
        economics = { years = 10, discount_rate = 0 }
        limits = { max_lpsp = 0.3 }
        dispatch = { strategy = ["load-following", "cycle-charging"], set_point = 0.8 }
        load = [
          { name = "homes", file = "year.csv", column = "load_kw", priority = 2 },
          { name = "clinic", file = "year.csv", column = "load_kw", max_lpsp = 0 },
        ]
        generator = [
          { name = "small", kw = 1, fuel_price = 1, fuel_intercept = 0, fuel_slope = 0.25, capital_cost = 100, life_years = 10 },
          { name = "big", kw = 2, fuel_price = 1, fuel_intercept = 0, fuel_slope = 0.25, capital_cost = 100, life_years = 10 },
        ]
        battery = { kwh = 0, capital_cost = 100, life_years = 10 }
        """;

    private readonly SmallPlant _plant = new(Text);

    public void Dispose() => _plant.Dispose();

    [Fact]
    public void The_terminal_shows_each_load_generator_and_strategy()
    {
        string shown = _plant.Run("simulate", "--set", "load.homes.max_lpsp=0.6").Output;

        Assert.Matches(@"Load \(clinic\) +1 +17,520 +0 +0% +0% +met", shown);
        Assert.Matches(@"Load \(homes\) +2 +17,520 +8,760 +50% +60% +met", shown);
        Assert.Matches(@"Generator \(big\) +8,760 +\d +4,380", shown);
        Assert.Matches(@"load-following +66,000 +chosen\s+cycle-charging +66,000", shown);
    }

    [Fact]
    public void A_missed_limit_of_a_load_is_named_by_its_key() =>
        Assert.Contains("but load.homes.max_lpsp allows", _plant.Run("simulate", "--set", "load.homes.max_lpsp=0.1").Output);

    [Theory]
    [InlineData("[\"cycle-charging\", \"load-following\"]")]
    [InlineData("[cycle-charging,load-following]")]
    [InlineData("cycle-charging,load-following")]
    public void A_list_of_strategies_can_be_set_with_or_without_quotes(string list)
    {
        JsonElement result = JsonElement.Parse(_plant.Run("simulate", "--json", "--set", $"dispatch.strategy={list}").Output);

        Assert.Equal(
            ["cycle-charging", "load-following"],
            result.GetProperty("strategies").EnumerateArray().Select(listed => listed.GetProperty("strategy").GetString()));
    }

    [Fact]
    public void An_empty_list_of_strategies_is_refused() =>
        Assert.Contains("dispatch.strategy: The list is empty.", _plant.Run("check", "--set", "dispatch.strategy=[]").Error);

    [Fact]
    public void A_study_names_the_strategy_of_each_point()
    {
        Outcome run = _plant.Run("sensitivity", "--vary", "generator.small.kw=1,2", "--out", "out");

        Assert.Matches(@"\b2 +load-following", run.Output);
        Assert.Contains(",gap,strategy,", File.ReadAllText(_plant.Folder.PathOf("out/sensitivity.csv")));
    }

    [Fact]
    public void A_batch_has_columns_for_each_load_and_generator()
    {
        _plant.Folder.Write("sites.csv", "name,generator.small.kw\nnorth,1\n");

        _plant.Run("batch", "sites.csv", "--out", "out");

        string[][] rows = [.. File.ReadLines(_plant.Folder.PathOf("out/sites.csv")).Select(line => line.Split(','))];
        string Cell(string heading) => rows[1][Array.IndexOf(rows[0], heading)];
        Assert.Equal("load-following", Cell("strategy"));
        Near.Equal(0.5, double.Parse(Cell("loads.homes.lpsp")));
        Near.Equal(4380, double.Parse(Cell("components.generator.big.fuel_liters")));
    }
}
