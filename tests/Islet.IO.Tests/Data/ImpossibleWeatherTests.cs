using Islet.Resources;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

public class ImpossibleWeatherTests
{
    [Theory]
    [InlineData("pressure (hPa)", 100, "5000")]
    [InlineData("pressure (hPa)", 100, "0")]
    [InlineData("pressure", 0, "1.5")]
    public void An_impossible_pressure_is_named_with_its_line_and_replaced(string heading, int row, string value)
    {
        WeatherRecord record = Read(heading, hour => hour == row ? value : "1003");

        Warns(record.Warnings, $"has 1 impossible pressure, such as \"{value}\" on line {row + 2}");
        Assert.Equal([100_300], record.Years[0].PressurePa.Distinct());
    }

    [Theory]
    [InlineData("1003", "8,760 impossible pressures", "missing")]
    [InlineData("-999", "8,760 missing pressures", "impossible")]
    public void A_column_that_is_dropped_is_blamed_for_what_is_wrong_with_it(string value, string said, string unsaid)
    {
        WeatherRecord record = Read("pressure (Pa)", _ => value);

        Warns(record.Warnings, said);
        Assert.DoesNotContain(record.Warnings, warning => warning.Contains(unsaid));
        Assert.Null(record.Years[0].PressurePa);
    }

    [Theory]
    [InlineData("temperature (°C)", "80")]
    [InlineData("GHI (W/m²)", "5000")]
    public void Another_impossible_value_is_refused(string heading, string value) =>
        Refused(() => Read(heading, hour => hour == 100 ? value : "20"), ":102:", "is impossible");

    [Fact]
    public void Irradiance_of_zero_all_year_is_not_called_missing() =>
        Warns(Read("GHI (W/m²)", _ => "0").Warnings, "holds no value above 0");

    [Fact]
    public void An_impossible_elevation_is_pointed_out()
    {
        WeatherRecord record = ReadWeather(Csv(
            "LOCATION,Here,-,ITA,x,1,40,15,1,12000\nDATA PERIODS,1,1,Data,Friday,1/1,12/31",
            Times().Select(t => $"{t:yyyy,M,d},{t.Hour + 1},0,?,5,0,0,100000,0,0,0,9999,9999,9999,0,0,0,0,0,3")));

        Warns(record.Warnings, "impossible elevation, 12000 m");
        Assert.Null(record.ElevationM);
    }

    private static WeatherRecord Read(string heading, Func<int, string> valueAt) =>
        ReadWeather(Csv($"time,wind speed (m/s),{heading}", Times().Select((time, hour) => $"{time:s},5,{valueAt(hour)}")));
}
