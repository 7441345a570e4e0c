using static Islet.Tests.Support.LoopbackServer;

namespace Islet.Cli.Tests.Commands;

public class WeatherCommandTests
{
    [Fact]
    public void The_year_is_saved_under_a_name_of_its_own()
    {
        const string Sample = "pvgis_tmy_45.000_8.000_2005_2023.csv";
        using var folder = new TempFolder();
        using var server = new LoopbackServer(Replay(Sample));
        Outcome run = IsletProcess.RunIn(folder.Root, "weather", "--lat", "45", "--lon", "8", "--base-url", $"{server.Address}").Exits(0);

        Assert.Contains("file = \"pvgis_45_8_tmy.csv\"", run.Output);
        Assert.Equal(File.ReadAllBytes(ReferenceData.Data($"weather/{Sample}")), File.ReadAllBytes(folder.PathOf("pvgis_45_8_tmy.csv")));
    }

    [Fact]
    public void A_range_of_years_goes_on_where_it_broke_off_and_its_advice_sizes_over_all_of_them()
    {
        TestScale.RequireFull();
        using var folder = new TempFolder();
        using var server = new LoopbackServer(Reply(200, Year(2019)), Reply(400, "{}"), Reply(200, Year(2020)), Reply(200, Year(2021)));
        string[] command = ["weather", "--lat", "20", "--lon", "86", "--source", "nasa", "--base-url", $"{server.Address}", "--years"];

        IsletProcess.RunIn(folder.Root, [.. command, "2019-2021"]).Exits(2, "goes on from 2020");
        Outcome run = IsletProcess.RunIn(folder.Root, [.. command, "2019-2021"]).Exits(0);
        IsletProcess.RunIn(folder.Root, [.. command, "2021-2019"]).Exits(2, "--years", "such as 2011-2020");

        Assert.Equal(["2019", "2020", "2020", "2021"], server.Requests.Select(request => request.Split("start=")[1][..4]));
        string project = folder.Write(
            "site.toml",
            run.Output[run.Output.IndexOf("[weather]", StringComparison.Ordinal)..]
            + "[load]\nprofile = 'ieee-rts'\npeak_kw = 1\n[pv]\ncount = 1\ncapital_cost = 1\nlife_years = 20\n");
        var risk = System.Text.Json.Nodes.JsonNode.Parse(IsletProcess.Run("simulate", project, "--json").Exits(0).Output)["risk"];
        Assert.Equal(["2019", "2020", "2021"], risk["by_year"].AsArray().Select(year => (string)year["label"]));

        // At 86° east the sun is highest at about 06:00 UTC.
        static string Year(int year) =>
            $"-BEGIN HEADER-\nNASA/POWER Source Native Resolution Hourly Data\nDates (month/day/year): 01/01/{year} through 12/31/{year} in UTC\n"
            + "Location: Latitude  20   Longitude 86\n-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M\n"
            + string.Concat(
                from hour in Enumerable.Range(0, 24 * new DateTime(year, 12, 31).DayOfYear)
                let time = new DateTime(year, 1, 1).AddHours(hour)
                select $"{year},{time.Month},{time.Day},{time.Hour},{Math.Max(0, 600 - (130 * Math.Abs(time.Hour - 6)))},{20 + (hour % 7)}\n");
    }

    [Fact]
    public void A_refusal_leaves_an_earlier_file_as_it_was()
    {
        using var folder = new TempFolder();
        using var server = new LoopbackServer(Reply(400, """{"message": "Location over the sea."}"""));
        string path = folder.Write("weather.csv", "earlier");
        string[] command = ["weather", "--lat", "-30.5", "--lon", "-20", "--out", path, "--base-url", $"{server.Address}"];

        IsletProcess.Run(command).Exits(2, "Location over the sea.");
        IsletProcess.Run([.. command, "--source", "nasa", "--year", "1990"]).Exits(2, "--year", "from 2001");
        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Contains("lat=-30.5&lon=-20&", Assert.Single(server.Requests));
    }
}
