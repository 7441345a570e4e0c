using System.Globalization;
using System.Text.Json;
using Islet.Components;
using Islet.IO.Data;
using Islet.Projects;
using Islet.Resources;
using Islet.Resources.Solar;
using Islet.Resources.Turbines;

namespace Islet.IO.Tests.Resources;

/// <summary>The source models against pvlib 0.13, and against series computed separately from the same files.</summary>
public class ReferenceSourceTests
{
    private const string Greensboro = "723170TYA.CSV";
    private const string SandPoint = "703165TY.csv";

    private static readonly FileDataSource Data = new(new FolderStore("."));

    [Theory]
    [InlineData(Greensboro, "pvlib_greensboro_hourly.csv")]
    [InlineData(SandPoint, "pvlib_sand_point_hourly.csv")]
    public void Sun_and_irradiance_match_pvlib_in_every_hour(string file, string hourly)
    {
        WeatherRecord weather = Data.ReadWeather(Section(file));
        WeatherYear year = weather.Years[0];
        SunPosition[] sun = [.. year.SunTimesUtc.Select(time => SunPosition.At(time, weather.Latitude.Value, weather.Longitude.Value))];
        double[] Expected(string column) => Column(ReferenceData.Data($"weather/{hourly}"), column);

        Within(0.01, "zenith", Expected("solar_zenith").Zip(sun, (zenith, ours) => ours.Zenith - zenith));
        Within(0.05, "azimuth", Expected("solar_azimuth").Zip(sun, (azimuth, ours) => Math.IEEERemainder(ours.Azimuth - azimuth, 360)));

        // Refraction is switched off at sunset, so it jumps there.
        double pressurePa = Atmosphere.PressurePa(weather.ElevationM.Value);
        Within(0.01, "apparent zenith", Expected("apparent_zenith").Zip(sun)
            .Where(hour => Math.Abs(hour.Second.Zenith - 90.83) > 0.02)
            .Select(hour => hour.Second.Apparent(pressurePa).Zenith - hour.First));

        double[] inPlane = Sky.Of(weather, year, SkyModel.Perez).InPlaneWM2(Plane.Fixed(30, 180));
        WithinButOne(0.2, "irradiance", Expected("poa_perez").Zip(inPlane, (theirs, ours) => ours - theirs));
    }

    [Theory]
    [InlineData(Greensboro)]
    [InlineData(SandPoint)]
    [InlineData("AUS_NSW.Sydney.947670_IWEC.epw")]
    [InlineData("IRN_Tabriz.407060_ITMY.epw")]
    [InlineData("openmeteo_rome_2020-2024_unixtime.csv")] // GHI alone, so split by Erbs
    public void Every_sky_gives_the_annual_irradiation_of_pvlib(string file)
    {
        using JsonDocument expected = JsonDocument.Parse(File.ReadAllText(ReferenceData.Data("weather/expected.json")));
        JsonElement planes = expected.RootElement.GetProperty("files").GetProperty(file).GetProperty("poa_kwh_m2");
        WeatherRecord weather = Data.ReadWeather(Section(file));
        double Error(string name, SkyModel model, Plane plane) =>
            Sky.Of(weather, weather.Years[0], model).InPlaneWM2(plane).Sum() / 1000 / planes.GetProperty(name).GetDouble() - 1;

        Plane equator = Plane.Fixed(30, Plane.TowardEquator(weather.Latitude.Value));
        Within(0.005, "annual irradiation", [
            Error("tilt30_equator_isotropic", SkyModel.Isotropic, equator),
            Error("tilt30_equator_hdkr", SkyModel.Hdkr, equator),
            Error("tilt30_equator_perez", SkyModel.Perez, equator),
            Error("tilt60_east_perez", SkyModel.Perez, Plane.Fixed(60, 90)),
        ]);
    }

    [Theory]
    [InlineData(Greensboro, "greensboro.csv", 35)]
    [InlineData(SandPoint, "sand_point.csv", 45)]
    public void Load_PV_and_wind_match_the_series_of_the_reference_cases(string file, string series, double tilt)
    {
        Project project = ProjectFile.Open(ReferenceData.Case("real-site.toml")).Project;
        Wind wind = project.Wind[0] with { Curve = new() { Turbine = "bergey-excel-10" } };
        Site site = SiteBuilder.Build(project with { Weather = Section(file), Wind = [wind] }, Data);
        IEnumerable<double> Errors(string column, double[] ours) => Column(ReferenceData.Case(series), column).Zip(ours, (a, b) => b - a);

        Within(1e-4, "load", Errors("load_kw", site.LoadKw[0]));
        Within(1e-4, "wind", Errors("wind_kw", site.Sources[1].Kw(0, 0)));

        // These series take refraction at sea level.
        var atSeaLevel = new SiteWeather(site.Weather with { ElevationM = 0 }, SunScale: 1, WindScale: 1);
        SourceOutput pv = PvModel.Output(project.Pv[0], "pv", atSeaLevel, new SiteInputs(project.StepMinutes, project.Weather, Data));
        WithinButOne(2e-4, "PV", Errors("pv_kw", pv.Kw(0, tilt)));
    }

    [Theory]
    [InlineData("pvgis_hourly_30.937_-6.906_2023.csv", false)]
    [InlineData("nasa_power_samformat_southpole_2021.csv", true)]
    public void An_in_plane_file_and_the_South_Pole_give_possible_output(string file, bool canBeTilted)
    {
        Project project = new()
        {
            Weather = Section(file),
            Load = new() { Profile = LoadProfile.IeeeRts, PeakKw = 1 },
            Pv = [new() { CapitalCost = 1 }],
        };
        SourceOutput pv = SiteBuilder.Build(project, Data).Sources[0];
        double[] kw = pv.Kw(0, pv.DefaultTilt);
        Assert.Equal(canBeTilted, pv.VariesWith == OutputVariant.Tilt);
        Assert.All(kw, value => Assert.InRange(value, 0, 1.5));
        Assert.InRange(kw.Sum(), 800, 2400);
    }

    [Fact]
    public void The_catalog_holds_the_published_curves()
    {
        string folder = ReferenceData.Data("turbines");

        Assert.All(TurbineCatalog.All, turbine =>
        {
            CurveRecord published = Data.ReadCurve(Path.Combine(folder, $"{turbine.ArchiveEntry}.csv"), "wind.curve");
            int idle = published.SpeedsMS.Length - turbine.SpeedsMS.Length;
            Assert.Equal(published.SpeedsMS[idle..], turbine.SpeedsMS);
            Assert.Equal(published.PowersKw.Select(kw => Math.Max(kw, 0)), [.. new double[idle], .. turbine.PowersKw]);
            Assert.Same(turbine, TurbineCatalog.Find(turbine.Name));
        });
    }

    private static Weather Section(string file) => new() { File = [ReferenceData.Data($"weather/{file}")] };

    private static void Within(double tolerance, string what, IEnumerable<double> errors)
    {
        double[] sizes = [.. errors.Select(Math.Abs).Order()];
        TestContext.Current.TestOutputHelper.WriteLine($"{what}: worst error {sizes[^1]:G3}, mean {sizes.Average():G3}");
        Assert.True(sizes[0] >= 0 && sizes[^1] <= tolerance, $"{what} is off by {sizes[^1]}");
    }

    /// <summary>Perez's coefficients jump between classes of clearness, and an hour on the very edge can fall to either side.</summary>
    private static void WithinButOne(double tolerance, string what, IEnumerable<double> errors)
    {
        Within(100 * tolerance, what, errors);
        Within(tolerance, $"{what} but for one hour", errors.OrderBy(Math.Abs).SkipLast(1));
    }

    private static double[] Column(string path, string name)
    {
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split(','))];
        int column = Array.IndexOf(rows[0], name);
        return [.. rows[1..].Select(row => double.Parse(row[column], CultureInfo.InvariantCulture))];
    }
}
