using System.Text;
using Islet.IO.Downloads;
using static Islet.Tests.Support.LoopbackServer;

namespace Islet.IO.Tests.Downloads;

public class GeneratedDownloadTests
{
    [Theory]
    [InlineData("pvgis", null, "pvgis-csv", "/api/tmy?", "lat=-32.5&lon=-63.25")]
    [InlineData("pvgis", 2021, "pvgis-hourly", "/api/seriescalc?", "startyear=2021&endyear=2021&angle=0")]
    [InlineData("nasa", 2021, "nasa", "/api/temporal/hourly/point?", "latitude=-32.5&longitude=-63.25&start=20210101&end=20211231")]
    public async Task A_year_arrives_whole_after_a_busy_and_a_broken_reply(string id, int? year, string format, string path, string query)
    {
        byte[] file = Encoding.UTF8.GetBytes(WeatherFiles.Of(format));
        using var server = new LoopbackServer(Reply(503, ""), Reply(200, file)[..2000], Reply(200, file));
        WeatherService local = WeatherService.All.Single(service => service.Id == id) with { BaseAddress = server.Address };

        var download = await new WeatherDownloader(local) { FirstWait = TimeSpan.Zero }
            .FetchAsync(PlainWeather.Latitude, PlainWeather.Longitude, year, "weather.csv", TestContext.Current.CancellationToken);

        Assert.Equal(file, download.Bytes);
        Assert.Equal(3, server.Requests.Count);
        Assert.StartsWith(path, Assert.Single(server.Requests.Distinct()));
        Assert.Contains(query, server.Requests.First());
    }
}
