using System.Text.Json;

namespace Islet.Cli.Tests.Commands;

/// <summary>The commands that take or fetch a data file, on files whose totals the test adds up itself.</summary>
public sealed class GeneratedFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public void Inspect_gives_the_place_and_the_totals_of_a_weather_file()
    {
        PlainHour[] year = PlainWeather.Year();

        Outcome run = Inspect(WeatherFiles.Tmy3(), "--tilt", "40", "--sky", "hdkr", "--json").Exits(0);

        Assert.Equal((-32.5, -63.25), (run["latitude"].GetDouble(), run["longitude"].GetDouble()));
        Near.Equal(year.Sum(hour => hour.Ghi) / 1000, run["ghi_kwh_m2"].GetDouble());
        Near.Equal(year.Sum(hour => hour.OnPlane(40, 0, hdkr: true)) / 1000, run["poa_kwh_m2"].GetDouble(), 1e-3);
        Near.Equal(year.Average(hour => hour.Wind), run["mean_wind_m_s"].GetDouble());
        Near.Equal(year.Average(hour => hour.Air), run["mean_temperature_c"].GetDouble());
    }

    [Fact]
    public void Inspect_gives_null_for_the_sun_of_a_wind_file()
    {
        Outcome run = Inspect(WeatherFiles.Of("srw"), "--json").Exits(0);

        Assert.Equal((JsonValueKind.Null, 40), (run["ghi_kwh_m2"].ValueKind, run["wind_height_m"].GetDouble()));
    }

    [Fact]
    public void Inspect_shows_the_format_the_wind_height_and_solar_noon()
    {
        // 3.25° west of the zone's meridian, noon comes 13 minutes late.
        Assert.Matches("(?s)NSRDB.*at 2 m.*solar noon, 12:13", Inspect(WeatherFiles.Nsrdb()).Exits(0).Output);
    }

    [Fact]
    public void Inspect_asks_for_the_step_of_a_short_load_and_then_adds_it_up()
    {
        string day = string.Concat(Enumerable.Range(1, 24).Select(hour => $"{100 * hour}\n"));
        string[] options = ["--as", "load", "--unit", "W"];

        Inspect(day, options).Exits(2, "load.step_minutes", "--set KEY=VALUE");
        Outcome run = Inspect(day, [.. options, "--set", "step_minutes=60", "--set", "repeat=true", "--json"]).Exits(0);

        Near.Equal(365 * 0.1 * (24 * 25 / 2), run["annual_kwh"].GetDouble());
        Near.Equal(2.4, run["peak_kw"].GetDouble());
    }

    [Fact]
    public void Weather_saves_the_reply_under_the_name_that_it_prints()
    {
        string file = WeatherFiles.Of("pvgis-csv");
        using var server = new LoopbackServer(LoopbackServer.Reply(200, file));

        Outcome run = IsletProcess.RunIn(_folder.Root, "weather", "--lat", "-32.5", "--lon", "-63.25", "--base-url", $"{server.Address}");

        string saved = Assert.Single(Directory.GetFiles(_folder.Root));
        Assert.Contains($"file = \"{Path.GetFileName(saved)}\"", run.Exits(0).Output);
        Assert.Equal(file, File.ReadAllText(saved));
    }

    public void Dispose() => _folder.Dispose();

    private Outcome Inspect(string text, params string[] options) =>
        IsletProcess.Run(["inspect", _folder.Write("data.csv", text), .. options]);
}
