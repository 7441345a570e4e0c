using Islet.IO.Projects;
using Islet.Projects;
using Islet.Web.Editing;

namespace Islet.Web.Tests.Editing;

public sealed class FormEditsTests
{
    private static readonly string Shiraz = Examples.Text("shiraz");

    [Fact]
    public void A_price_changes_nothing_but_itself()
    {
        Edited edited = FormEdits.Set(Village.Text, "hydro.capital_cost", "1250");
        Assert.Equal(Village.Text.Replace("= 1000 ", "= 1250 "), edited.Text);
        Assert.Empty(edited.Dropped);
    }

    [Fact]
    public void A_weather_file_is_not_overridden_by_the_old_site()
    {
        Edited edited = FormEdits.Set(Shiraz, "weather.file", "\"sydney.epw\"");
        Weather weather = Read(edited.Text).Weather;
        Assert.Equal(["sydney.epw"], weather.File);
        Assert.Equal(new Weather(), weather with { File = null });
        Assert.Contains("weather.latitude", edited.Dropped);
    }

    [Fact]
    public void A_wind_file_replaces_only_the_wind()
    {
        Weather weather = Read(FormEdits.Set(Shiraz, "weather.wind_file", "\"mast.csv\"").Text).Weather;
        Assert.Equal((29.6, null, null), (weather.Latitude, weather.WindHeightM, weather.Monthly.WindMS));
        Assert.Equal(3.27, weather.Monthly.GhiKwhM2Day[0]);
    }

    [Theory]
    [InlineData("profile = \"ieee-rts\"\npeak_kw = 50\nday_noise = 0.1")]
    [InlineData("file = \"old.csv\"\nunit = \"W\"\ncolumn = 3\nscale = 2")]
    public void A_load_file_is_not_scaled_or_read_as_the_old_load_was(string old)
    {
        string text = ProjectEditor.Remove(Village.Text, "load") + $"[load]\n{old}\ngrowth_per_year = 0.02\n";
        Assert.Equal(new Load { File = "new.csv", GrowthPerYear = 0.02 }, Read(FormEdits.Set(text, "load.file", "\"new.csv\"").Text).Load);
    }

    [Fact]
    public void Editing_a_profile_keeps_its_scaling()
    {
        string text = ProjectEditor.Set(Village.Text, "load.peak_kw", 5.0);
        Assert.Equal(5, Read(FormEdits.Set(text, "load.daily_kw", TomlText.Value(Enumerable.Repeat(3.0, 24).ToArray())).Text).Load.PeakKw);
    }

    [Fact]
    public void A_turbine_from_the_catalog_replaces_a_formula() => Assert.Equal(
        new() { Turbine = "bergey-excel-10" }, Read(FormEdits.Set(Shiraz, "wind.curve.turbine", "\"bergey-excel-10\"").Text).Wind[0].Curve);

    [Fact]
    public void A_river_is_given_in_one_way_at_a_time()
    {
        string fromFile =
            FormEdits.Set(FormEdits.Set(Village.Text, "hydro.flow.file", "\"gauge.csv\"").Text, "hydro.flow.unit", "\"L/s\"").Text;
        Assert.Null(Read(fromFile).Hydro[0].MonthlyFlowM3s);
        Assert.Null(Read(FormEdits.Set(fromFile, "hydro.monthly_flow_m3s", TomlText.Value(new double[12])).Text).Hydro[0].Flow);
    }

    [Fact]
    public void A_table_that_is_left_empty_goes_too()
    {
        string text = FormEdits.Set(Village.Text, "hydro.output.file", "\"unit.csv\"").Text;
        Assert.Equal(Village.Text, FormEdits.Set(text, "hydro.output.file", null).Text);
    }

    [Fact]
    public void Another_algorithm_starts_with_its_own_settings()
    {
        string text = Village.Text + "[search]\nalgorithm = \"pso\"\noptions = { c1 = 2 }\n";
        Assert.Equal(new SearchSettings { Algorithm = "ga" }, Read(FormEdits.Set(text, "search.algorithm", "\"ga\"").Text).Search);
    }

    private static Project Read(string text) => ProjectDocument.Parse(text, "project.toml").Project;
}
