using Islet.Resources;

namespace Islet.IO.Tests.Data;

public class DamagedWeatherTests
{
    [Theory]
    [InlineData("tmy2")]
    [InlineData("tmy3")]
    [InlineData("epw")]
    [InlineData("nsrdb")]
    [InlineData("nasa")]
    [InlineData("open-meteo")]
    [InlineData("pvgis-csv")]
    [InlineData("pvgis-json")]
    [InlineData("pvgis-hourly")]
    [InlineData("ninja")]
    [InlineData("srw")]
    public void A_file_that_is_cut_or_mistyped_gives_finite_hours_or_an_error_that_names_it(string format)
    {
        string sound = WeatherFiles.Of(format);
        var random = new Random(sound.Length);

        // The top of a file decides its format.
        int Place() => random.Next(500);
        string[] damaged =
        [
            sound[..Place()], sound[..(sound.Length / 2)], sound[Place()..], sound.Remove(Place(), 40),
            .. "e9,\n\"-".Select(slip => sound.Insert(Place(), $"{slip}")),
        ];

        Assert.All(damaged, text =>
        {
            try
            {
                WeatherYear year = Samples.ReadWeather(text).Years[0];
                double[][] series = [year.GhiWM2, year.DniWM2, year.InPlaneWM2, year.WindMS, year.TemperatureC];
                Assert.True(series.SelectMany(values => values ?? []).All(double.IsFinite));
            }
            catch (InputException refusal)
            {
                Assert.Equal([Samples.Name], refusal.Errors.Select(error => error.File).Distinct());
            }
        });
    }
}
