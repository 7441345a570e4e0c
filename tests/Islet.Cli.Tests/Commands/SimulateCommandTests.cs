using Islet.IO.Output;

namespace Islet.Cli.Tests.Commands;

public class SimulateCommandTests
{
    [Fact]
    public void A_design_that_fails_a_limit_is_shown_as_such_and_exits_0()
    {
        using var plant = new SmallPlant();

        string output = plant.Run("simulate", "--set", "hydro.count=3").Exits(0).Output;

        Assert.Contains("LPSP is 25%, but limits.max_lpsp allows 0%.", output);
        Assert.Matches(@"\n  Hydro +3 +units .* 3,000\n", output);
        Assert.Matches(@"\n  LPSP.* 25% +limit 0% +NOT MET\n", output);
        Assert.Matches(@"\n  Hydro +13,140 +Load +13,140\n", output);
        Assert.Contains("Renewable fraction 100% of the energy served; excess energy 0% of production", output);
    }

    [Fact]
    public void The_json_is_the_same_in_any_locale_and_reads_back()
    {
        using var plant = new SmallPlant();
        Dictionary<string, string> german = new() { ["LC_ALL"] = "de_DE.ISO-8859-1", ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "0" };
        using var process = new IsletProcess(
            ["simulate", ".", "--json", "--set", "hydro.count=4", "--set", "hydro.capital_cost=2.5", "--set", "name=Île ₂"],
            plant.Folder.Root,
            german);

        Outcome outcome = process.Finish().Exits(0);

        Assert.Equal((10, "Île ₂"), (outcome["cost.total"].GetDouble(), outcome["name"].GetString()));
        Assert.Equal(System.Text.Json.JsonValueKind.Null, outcome["search"].ValueKind);
        Assert.Equal(outcome.Output, ResultJson.Write(ResultJson.Read(outcome.Output)));
    }

    [Fact]
    public void A_seed_repeats_monte_carlo_outages_at_any_number_of_threads()
    {
        using var plant = new SmallPlant(SmallPlant.Text + "availability = 0.9\n[outages]\nmethod = 'monte-carlo'\nsample_years = 40\n");
        double LostKwh(params string[] options) =>
            plant.Run("simulate", ["--json", "--set", "hydro.count=4", .. options]).Exits(0)["reliability.loee_kwh"].GetDouble();

        double seeded = LostKwh("--seed", "7", "--threads", "1");

        Assert.Equal(seeded, LostKwh("--set", "outages.seed=7", "--threads", "3"));
        Assert.NotEqual(seeded, LostKwh());
    }

    [Fact]
    public void A_user_s_text_stays_text()
    {
        using var plant = new SmallPlant(SmallPlant.Text.Replace("Small plant", @"[red]A[/] \u001b[2J {0}"));

        Outcome outcome = plant.Run("simulate", "--set", "hydro.count=4", "--set", "economics.currency=[b").Exits(0);

        Assert.StartsWith(@"[red]A[/] \u001B[2J {0}" + "\n", outcome.Output);
        Assert.Contains("4,000 [b", outcome.Output);
    }

    [Fact]
    public void The_whole_plant_fits_80_columns_under_aging_and_monte_carlo()
    {
        string output = IsletProcess.Run(
            "simulate", ReferenceData.Case("simulate-everything.toml"), "--set", "load.growth_per_year=0.02", "--set", "economics.years=3",
            "--set", "outages={method='monte-carlo',sample_years=40}", "--set", "limits.max_elf=0.001").Exits(0).Output;

        Assert.Matches(@"\n  Less salvage +[\d,]+\n", output);
        Assert.Contains("Reliability in the worst year, ± one standard error", output);
        Assert.Matches(@"Year by year\n.*\n +1 .*\n +2 .*\n +3 .*\n\n", output);
        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }
}
