using System.Text;
using Islet.IO.Data;
using Islet.Projects;
using Islet.Resources;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

/// <summary>One made-up year, written as each publisher would, must come back hour for hour.</summary>
public class GeneratedWeatherTests
{
    private static readonly PlainHour[] Hours = PlainWeather.Year();

    [Theory]
    [InlineData("tmy2", 10, 30)]
    [InlineData("tmy3", 10, 30)]
    [InlineData("epw", 10, 30)]
    [InlineData("nsrdb", 2, 30)]
    [InlineData("nsrdb-utc", 2, 30)]
    [InlineData("nasa", 10, 30)]
    [InlineData("open-meteo", 10, 30)]
    [InlineData("pvgis-csv", 10, WeatherFiles.PvgisMinute)]
    [InlineData("pvgis-json", 10, WeatherFiles.PvgisMinute)]
    [InlineData("pvgis-epw", 10, WeatherFiles.PvgisMinute)]
    public void Every_format_gives_the_same_place_and_hours_in_local_time(string format, double windHeightM, int sunMinute)
    {
        PlainHour[] hours = PlainWeather.Year(sunMinute);

        WeatherRecord record = ReadWeather(WeatherFiles.Of(format));

        WeatherYear year = Assert.Single(record.Years);
        Assert.Equal((-32.5, -63.25, -4, windHeightM), (record.Latitude, record.Longitude, record.UtcOffsetHours, record.WindHeightM));
        Assert.Equal(new TimeSpan(16, sunMinute, 0), year.SunTimesUtc[12].TimeOfDay);
        Same([.. hours.Select(hour => hour.Ghi)], year.GhiWM2);
        Same([.. hours.Select(hour => hour.Dni)], year.DniWM2);
        Same([.. hours.Select(hour => hour.Dhi)], year.DhiWM2);
        Same([.. hours.Select(hour => hour.Wind)], year.WindMS);
        Same([.. hours.Select(hour => hour.Air)], year.TemperatureC);
        Same([.. hours.Select(hour => hour.Hpa * 100)], year.PressurePa);
    }

    [Theory]
    [InlineData("pvgis-hourly")]
    [InlineData("ninja")]
    public void The_plane_of_a_file_is_given_clockwise_from_north(string format) =>
        Assert.Equal((25, 10), ReadWeather(WeatherFiles.Of(format)).Plane);

    [Theory]
    [InlineData("srw", 90, "40 and 90 m")]
    [InlineData("nasa", 50, "10 and 50 m")]
    public void A_higher_wind_is_picked_by_its_height_and_a_missing_height_is_refused(string format, int height, string heights)
    {
        string text = WeatherFiles.Of(format);

        WeatherYear year = ReadWeather(text, new Weather { WindHeightM = height }).Years[0];

        Same([.. Hours.Select(hour => hour.Wind + 2)], year.WindMS);
        Same([.. Hours.Select(hour => hour.Hpa * 100)], year.PressurePa);
        Refused(() => ReadWeather(text, new Weather { WindHeightM = 25 }), "weather.wind_height_m", heights);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_header_with_the_wrong_zone_is_refused_until_the_key_mends_it(int zone)
    {
        string text = WeatherFiles.Tmy3(zone);

        Refused(() => ReadWeather(text), "at night", "weather.time_zone = \"UTC-4\"");
        Same([.. Hours.Select(hour => hour.Ghi)], ReadWeather(text, new Weather { TimeZone = "UTC-4" }).Years[0].GhiWM2);
    }

    [Fact]
    public void NASA_rows_without_their_header_need_the_place()
    {
        string rows = WeatherFiles.Of("nasa").Split("-END HEADER-\n")[1];
        var site = new Weather { Latitude = PlainWeather.Latitude, Longitude = PlainWeather.Longitude, TimeZone = "UTC" };

        Refused(() => ReadWeather(rows), "weather.latitude", "weather.longitude");
        Same([.. Hours.Select(hour => hour.Ghi)], ReadWeather(rows, site).Years[0].GhiWM2);
    }

    [Fact]
    public void A_file_for_each_year_gives_them_all_or_the_one_that_is_picked()
    {
        FileDataSource source = Holding(("a", WeatherFiles.Nsrdb(2017)), ("b", WeatherFiles.Nsrdb(2018, moreWind: 3)));
        var both = new Weather { File = ["a", "b"] };

        Assert.Equal([(2017, 2), (2018, 5)], source.ReadWeather(both).Years.Select(year => (year.CalendarYear.Value, year.WindMS[0])));
        Assert.Equal(5, Assert.Single(source.ReadWeather(both with { Year = 2018 }).Years).WindMS[0]);
        Refused(() => source.ReadWeather(both with { Year = 2019 }), "weather.year", "2017", "2018");
    }

    [Fact]
    public void A_wind_file_in_UTC_replaces_the_wind_of_a_local_file_hour_for_hour()
    {
        FileDataSource source = Holding(("sun", WeatherFiles.Nsrdb(moreWind: 3)), ("wind", WeatherFiles.Of("nasa")));

        WeatherRecord record = source.ReadWeather(new Weather { File = ["sun"], WindFile = ["wind"] });

        Assert.Equal(10, record.WindHeightM);
        Same([.. Hours.Select(hour => hour.Wind)], Assert.Single(record.Years).WindMS);
    }

    private static FileDataSource Holding(params (string Name, string Text)[] files)
    {
        var store = new MemoryStore();
        Array.ForEach(files, file => store[file.Name] = Encoding.UTF8.GetBytes(file.Text));
        return new(store);
    }
}
