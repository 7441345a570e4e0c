using Islet.IO.Tests.Cases;
using Islet.Results;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Resources;

/// <summary>From a weather or river file to each hour's output, against the equations of docs/sources.md written out again.</summary>
public class PlainSourceTests
{
    private const string Pv = "pv = { count = 1, capital_cost = 300, life_years = 1 }";

    private static readonly PlainHour[] Year = PlainWeather.Year();

    // Refraction, which the plain sun lacks, lifts the sun by up to 0.09° here: that is 1.3 W/m² of beam.
    [Theory]
    [InlineData("isotropic", 30, 0)]
    [InlineData("hdkr", 30, 0)]
    [InlineData("hdkr", 60, 90)]
    public void PV_follows_the_sun_the_sky_and_the_air_in_every_hour(string sky, int tilt, int azimuth)
    {
        using ProjectOnDisk files = Write(Pv);

        double[] kw = Output(files.Open($"pv.sky={sky}", $"pv.tilt={tilt}", $"pv.azimuth={azimuth}"));

        Same([.. Year.Select(hour => hour.PvKw(tilt, azimuth, sky == "hdkr"))], kw, 0.002);
    }

    [Theory]
    [InlineData("pvgis-hourly")]
    [InlineData("ninja")]
    public void Light_on_the_plane_of_a_file_is_taken_as_it_is(string format)
    {
        using ProjectOnDisk files = Write(Pv, format);

        Same([.. Year.Select(hour => hour.PvKw(25, 10))], Output(files.Open()));
    }

    [Fact]
    public void A_published_output_in_UTC_moves_to_the_time_of_the_weather()
    {
        using ProjectOnDisk files = Write(Pv);
        files.Folder.Write("ninja.csv", WeatherFiles.Of("ninja"));

        Same([.. Year.Select(hour => hour.PvKw(25, 10))], Output(files.Open("pv.output.file=ninja.csv")));
    }

    [Fact]
    public void Wind_is_carried_to_the_hub_and_read_from_a_curve_file()
    {
        using ProjectOnDisk files = Write(
            """wind = { count = 1, curve.file = "curve.csv", hub_height_m = 40, shear = 0.25, capital_cost = 1, life_years = 1 }""");
        files.Folder.Write("curve.csv", "Wind Speed [m/s],Power [kW],Cp [-]\n2,-0.1,0\n4,0,0\n8,6,0.3\n12,8,0.2\n");

        // Four times as high is √2 times as fast.
        Same(
            [.. Year.Select(hour => hour.Wind * Math.Sqrt(2)).Select(v => v is < 4 or > 12 ? 0 : Math.Min(1.5 * (v - 4), 2 + (v / 2)))],
            Output(files.Open()));
    }

    [Fact]
    public void A_daily_river_in_cubic_feet_drives_a_turbine_between_its_least_flow_and_its_rating()
    {
        using ProjectOnDisk files = Write("""
            [hydro]
            count = 1
            flow.file = "river.txt"
            unit_kw = 50
            head_m = 10
            pipe_loss = 0.1
            efficiency = 0.8
            residual_flow_m3s = 0.1
            min_flow_m3s = 0.2
            capital_cost = 1
            life_years = 1
            """);
        files.Folder.Write("river.txt", string.Concat(Times(1440).Select(t => $"00000001 {t:yyyy MM dd} {t.Day,8:0.00} A\n")));

        IEnumerable<double> flows = Times().Select(t => (t.Day * Math.Pow(0.3048, 3)) - 0.1);
        Same([.. flows.Select(flow => flow < 0.2 ? 0 : Math.Min(9.81 * flow * 10 * 0.9 * 0.8, 50))], Output(files.Open()));
    }

    [Fact]
    public void A_weather_file_gives_the_best_of_all_tilts_and_counts_with_a_proof()
    {
        using ProjectOnDisk files = Write(Pv);
        (double Total, int Tilt, int Count) best = Enumerable.Range(0, 7).Min(step =>
        {
            double[] kw = [.. Year.Select(hour => hour.PvKw(15 * step, 0))];
            return Enumerable.Range(0, 41).Min(n => ((300 * n) + kw.Sum(unit => Math.Max(10 - (n * unit), 0)), 15 * step, n));
        });

        Result result = files.Open("pv.sky=isotropic", "pv.count={max=40}", "pv.tilt={max=90,step=15}").Optimize();

        Assert.Equal((best.Tilt, best.Count), (result.Design["pv.tilt"], result.Design["pv.count"]));
        Near.Equal(best.Total, result.Cost.Total, 1e-3);
        Assert.InRange(result.Search.Gap.Value, 0, 1e-4);
    }

    private static double[] Output(Study study) => [.. Assert.Single(study.Simulate().TimeSeries.SourcesKw).Value];

    private static ProjectOnDisk Write(string source, string format = "tmy3")
    {
        var files = new ProjectOnDisk(
            $$"""
            weather.file = "weather.csv"
            load.file = "year.csv"
            economics = { years = 1, discount_rate = 0, lost_load_cost = 1 }
            {{source}}
            """,
            "load_kw",
            _ => "10");
        files.Folder.Write("weather.csv", WeatherFiles.Of(format));
        return files;
    }
}
