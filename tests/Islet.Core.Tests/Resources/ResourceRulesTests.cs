using Islet.Components;
using Islet.Projects;
using Islet.Resources;
using static Islet.Core.Tests.Resources.Sites;

namespace Islet.Core.Tests.Resources;

public class ResourceRulesTests
{
    private static readonly Project WithWeather = Plain with { Weather = new() { File = ["weather"] } };
    private static readonly PowerCurve Cubic = new() { Shape = CurveShape.Cubic, RatedKw = 5, CutInMS = 3, RatedMS = 12, CutOutMS = 25 };

    [Fact]
    public void A_sound_project_has_no_faults() => Assert.Empty(Keys(WithWeather with
    {
        Pv = [Panels],
        Wind = [Turbine with { Name = "a" }, Turbine with { Name = "b", Curve = Cubic }],
        Hydro = [RiverUnit with { MonthlyFlowM3s = Filled(1, 12) }],
    }));

    [Fact]
    public void A_load_is_of_one_kind_and_has_only_the_keys_of_that_kind()
    {
        static string[] Of(Load load) => Keys(new() { Load = load });
        Assert.Equal(["load"], Of(new()));
        Assert.Equal(["load"], Of(Plain.Load with { File = "load" }));
        Assert.Equal(["load.profile"], Of(new() { Profile = LoadProfile.IeeeRts }));
        Assert.Equal(["load.annual_kwh"], Of(Plain.Load with { PeakKw = 1, AnnualKwh = 1 }));
        Assert.Equal(["load.unit"], Of(Plain.Load with { Unit = "W" }));
        Assert.Equal(["load.day_noise", "load.weekend_kw"], Of(new() { File = "load", DayNoise = 0.1, WeekendKw = Filled(1, 24) }));
    }

    [Fact]
    public void A_curve_is_of_one_kind_complete_and_in_order()
    {
        static IEnumerable<string> Of(PowerCurve curve) =>
            Keys(WithWeather with { Wind = [Turbine with { Curve = curve }] }).Select(key => key["wind.".Length..]);
        Assert.Equal(["curve"], Of(null));
        Assert.Equal(["curve"], Of(Cubic with { File = "curve" }));
        Assert.Equal(["curve.turbine"], Of(new() { Turbine = "windmill" }));
        Assert.Equal(["curve.rated_kw"], Of(new() { Turbine = "Bergey Excel 10", RatedKw = 10 }));
        Assert.Equal(["curve.speeds_m_s"], Of(new() { SpeedsMS = [1, 3, 3], PowersKw = [0, 1, 2] }));
        Assert.Equal(["curve.speeds_m_s"], Of(new() { SpeedsMS = [1, 3], PowersKw = [0, 1, 2] }));
        Assert.Equal(["curve.powers_kw"], Of(new() { SpeedsMS = [1, 3], PowersKw = [0, -1] }));
        Assert.Equal(["curve.rated_m_s"], Of(Cubic with { RatedMS = 3 }));
        Assert.Equal(["curve.cut_out_m_s"], Of(Cubic with { CutOutMS = 11 }));
        Assert.Equal(["curve.exponent"], Of(Cubic with { Exponent = 2 }));
        Assert.Equal(["curve.furl_kw"], Of(Cubic with { Shape = CurveShape.Furling }));
        Assert.Equal(["curve.furl_kw"], Of(Cubic with { Shape = CurveShape.Furling, FurlKw = 6 }));
    }

    [Fact]
    public void Hydro_needs_a_flow_a_head_and_a_rating()
    {
        static string[] Of(Hydro hydro) => Keys(Plain with { Hydro = [hydro] });
        Assert.Equal(["hydro.flow", "hydro.head_m", "hydro.unit_kw"], Of(new() { CapitalCost = 1 }));
        Assert.Equal(["hydro.flow.file"], Of(RiverUnit with { Flow = new() }));
        Assert.Equal(["hydro.min_flow_m3s"], Of(RiverUnit with { MonthlyFlowM3s = Filled(1, 12), MinFlowM3s = 50 }));
    }

    [Fact]
    public void A_modeled_source_needs_weather_and_a_read_one_takes_no_model_keys()
    {
        Pv read = Panels with { Name = "east roof", Output = new() { File = "pv" }, Derating = 0.9, Tilt = 30 };
        Assert.Equal(
            ["pv.\"east roof\".tilt", "pv.\"east roof\".derating", "pv.west"],
            Keys(Plain with { Pv = [read, Panels with { Name = "west" }] }));
    }

    [Fact]
    public void Weather_comes_from_somewhere_and_wind_from_one_place()
    {
        static string[] Of(Weather weather) => Keys(Plain with { Weather = weather });
        Assert.Equal(["weather"], Of(new() { Latitude = 30 }));
        Assert.Equal(["weather.time_zone"], Of(new() { TimeZone = "UTC", Monthly = new() { WindMS = Filled(5, 12) } }));
        Assert.Equal(["weather.monthly"], Of(new() { Monthly = new() }));
        Assert.Equal(["weather.monthly.wind_m_s"], Of(new() { WindFile = ["wind"], Monthly = new() { WindMS = Filled(5, 12) } }));
    }

    private static string[] Keys(Project project) =>
        [.. ResourceRules.Check(project).Concat(project.Sources.SelectMany(source => source.Faults(project.IdOf(source), [])))
            .Select(error => error.Key)];
}
