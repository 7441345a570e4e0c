using System.Text;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.Projects;
using Islet.Resources;

namespace Islet.IO.Tests.Data;

/// <summary>Damages files in seeded ways. Each must give finite figures or an input error. ISLET_MUTATIONS sets how many.</summary>
public class MutationTests
{
    private const int Rounds = 12;

    private static readonly string[] Scraps =
    [
        "", "0", "-1", "9999999999", "1e308", "-1e308", "1e-320", "NaN", "\"", ",", ";", "\t", " ", "\n", "\r", ":", "/", "-", ".",
        "[", "{", "}",
        "null", "24", "60", "1800", "2200", "29", "x", "\\ud800", "\0", "é",
    ];

    [Theory(Timeout = 1_200_000)]
    [InlineData("weather/12839.tm2")]
    [InlineData("weather/703165TY.csv")]
    [InlineData("weather/IRN_Tabriz.407060_ITMY.epw")]
    [InlineData("weather/pvgis_tmy_45.000_8.000_2005_2023.csv")]
    [InlineData("weather/pvgis_tmy_45.000_8.000_2005_2023.json")]
    [InlineData("weather/pvgis_hourly_30.937_-6.906_2023.csv")]
    [InlineData("weather/sam_phoenix_psmv3_60_tmy.csv")]
    [InlineData("weather/WY_Southern-Flat_Lands.srw")]
    [InlineData("weather/nasa_power_bhubaneswar_2025_utc.csv")]
    [InlineData("weather/openmeteo_birmingham_2023.json")]
    [InlineData("weather/openmeteo_rome_2020-2024_unixtime.csv")]
    [InlineData("weather/ninja_pv_52.5170_13.3889.csv")]
    [InlineData("load/pge_smartmeter_hourly.csv")]
    [InlineData("load/ouessant_2016.csv")]
    [InlineData("load/sam_sample_load.csv")]
    [InlineData("load/microgridspy_AY_F1_Tier-3.xlsx")]
    [InlineData("flow/usgs_01547700_marsh_creek_daily_camels.txt")]
    [InlineData("flow/usgs_03335000_wildcat_creek_daily.rdb.txt")]
    [InlineData("turbines/BergeyExcel10_8.9kW_7.csv")]
    [InlineData("tariffs/urdb_5ed6c1a15457a3367add15ae.json")]
    public async Task A_damaged_file_gives_a_result_or_an_input_error(string file) =>
        await Damage(file, Encoding.Latin1.GetString(File.ReadAllBytes(ReferenceData.Data(file))), Rounds)
            .WaitAsync(TestContext.Current.CancellationToken);

    [Theory(Timeout = 1_200_000)]
    [InlineData("load/victron")]
    [InlineData("load/solarman power")]
    [InlineData("load/solarman counter")]
    [InlineData("load/entsoe marked")]
    [InlineData("load/entsoe library")]
    [InlineData("load/entsoe xml")]
    [InlineData("load/nem12")]
    [InlineData("load/green button")]
    [InlineData("weather/pvsyst results")]
    [InlineData("weather/pvsyst standard")]
    [InlineData("weather/meteonorm")]
    [InlineData("weather/cams")]
    [InlineData("weather/helioclim")]
    [InlineData("weather/era5")]
    [InlineData("weather/daily")]
    [InlineData("flow/usgs")]
    [InlineData("grid/price")]
    [InlineData("grid/mains")]
    [InlineData("turbines/wtg")]
    [InlineData("turbines/pow")]
    public async Task A_damaged_export_gives_a_result_or_an_input_error(string file) => await (file.Split('/') switch
    {
        ["load", string layout] => Damage(file, Exports.Load(layout, days: 7), Rounds, isShort: true),
        ["weather", "daily"] => Damage(
            file,
            Samples.Csv(
                "Latitude 9 Longitude 9\nYEAR,DOY,ALLSKY_SFC_SW_DWN,WS10M", Enumerable.Range(1, 365).Select(day => $"2021,{day},200,4")),
            Rounds),
        ["weather", string layout] => Damage(file, Exports.Weather(layout), Rounds / 3),
        ["grid", string heading] => Damage(
            file, Samples.Csv($"time,{heading}", Enumerable.Range(0, 168).Select(t => $"2021-03-0{(t / 24) + 1} {t % 24:00}:00,{t % 2}")),
            Rounds, isShort: true),
        ["turbines", string layout] => Damage(file, Exports.Curve(layout), Rounds),
        _ => Damage(file, Exports.Usgs(), Rounds),
    }).WaitAsync(TestContext.Current.CancellationToken);

    private static async Task Damage(string file, string original, int rounds, bool isShort = false)
    {
        await Task.Run(() => Assert.All(Seeded.Seeds(rounds), round =>
        {
            TestContext.Current.CancellationToken.ThrowIfCancellationRequested();
            var random = new Random(original.Length + round);
            string text = Enumerable.Range(0, random.Next(1, 4)).Aggregate(original, (damaged, _) => Mutate(damaged, random));
            try
            {
                var store = new MemoryStore { [file] = Encoding.Latin1.GetBytes(text) };
                Assert.All(Read(file, store, random, isShort), figure => Assert.True(double.IsFinite(figure)));
            }
            catch (InputException fault)
            {
                Assert.All(fault.Errors, error => Assert.Equal(file, error.File));
            }
        }));
    }

    private static IEnumerable<double> Read(string file, MemoryStore store, Random random, bool isShort)
    {
        (bool repeat, GapFill? fill) = (random.Next(4) == 0 || isShort, random.Next(3) == 0 ? (GapFill)random.Next(3) : null);
        string zone = random.Next(6) == 0 ? "America/Santiago" : null;
        if (file.StartsWith("turbines", StringComparison.Ordinal))
        {
            return new FileDataSource(store).ReadCurve(file, "wind.curve").PowersKw;
        }

        var ofGrid = new SeriesFile { File = file, Repeat = repeat, FillGaps = fill, TimeZone = zone };
        Inspection inspection = file == "grid/price" ? new Inspector(store).InspectPrices(ofGrid, "grid.price_series", 5.5)
            : file == "grid/mains" ? new Inspector(store).InspectAvailability(ofGrid, "grid.availability_series", 5.5)
            : file.StartsWith("tariffs", StringComparison.Ordinal) ? new Inspector(store).InspectTariff(file, "grid.tariff_file")
            : file.StartsWith("weather", StringComparison.Ordinal)
                ? new Inspector(store).Inspect(new Weather { File = [file], FillGaps = fill })
            : new Inspector(store).Inspect(
                new SeriesFile
                {
                    File = file,
                    Repeat = repeat,
                    FillGaps = fill,
                    TimeZone = zone,
                    SumRows = random.Next(4) == 0,
                    RunningTotal = random.Next(8) == 0,
                    HeadingRow = random.Next(10) == 0 ? random.Next(4) : null,
                },
                file[0] == 'f' ? SeriesKind.Flow : SeriesKind.Load,
                "load",
                siteUtcOffsetHours: 5.5);
        Assert.NotEmpty(InspectionJson.Write(inspection));
        return inspection.Series.SelectMany(series => series.Monthly);
    }

    // Most damage goes to the top of the file, where its format is decided.
    private static string Mutate(string text, Random random)
    {
        int at = random.Next(Math.Min(text.Length, random.GetItems([150, 700, 2500, int.MaxValue], 1)[0]) + 1);
        int lineStart = text.AsSpan(0, at).LastIndexOf('\n') + 1;
        int lineEnd = text.IndexOf('\n', at) + 1 is int next and > 0 ? next : text.Length;
        int digits = text.Length - at - text.AsSpan(at).TrimStart("0123456789.").Length;
        string scrap = Scraps[random.Next(Scraps.Length)];
        return random.Next(9) switch
        {
            0 => text[..at],
            1 => text[lineEnd..],
            2 => text.Remove(lineStart, lineEnd - lineStart),
            3 => text.Insert(lineStart, text[lineStart..lineEnd]),
            4 => text.Remove(at, random.Next(Math.Min(text.Length - at, 50_000) + 1)),
            5 when at < text.Length => text.Replace(text[at], scrap is "" ? ' ' : scrap[0]),
            _ => text.Remove(at, digits).Insert(at, scrap),
        };
    }
}
