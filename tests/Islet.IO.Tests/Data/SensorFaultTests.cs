using Islet.Projects;
using Islet.Resources;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

public class SensorFaultTests
{
    private static readonly string[] Bare = [.. YearOfLoad.Select(kw => $"{kw}")];
    private static readonly Weather Site = new() { Latitude = 40, Longitude = 15 };

    [Fact]
    public void A_lone_spike_is_pointed_out()
    {
        Warns(ReadLoad(Csv("kW", [.. Bare[..100], "9999", .. Bare[101..]])).Warnings, "\"9999\" on line 102");
        Assert.Empty(ReadLoad(Csv("kW", [.. Bare[..100], "90", .. Bare[101..]])).Warnings);
    }

    [Fact]
    public void A_mark_that_stands_in_many_rows_is_pointed_out() => Assert.All(Enum.GetValues<SeriesKind>(), kind =>
        Warns(ReadLoad(Csv("value", Bare.Select((kw, i) => i % 100 == 7 ? "9999" : kw)), kind: kind).Warnings, "\"9999\" on line 9"));

    [Fact]
    public void A_meter_s_noise_below_zero_is_no_load_but_a_mark_or_an_export_is_refused()
    {
        SeriesRecord record = ReadLoad(Csv("kW", [.. Bare[..100], "-0.002", .. Bare[101..]]));
        Same([.. YearOfLoad[..100], 0, .. YearOfLoad[101..]], record.Years[0]);
        Warns(record.Warnings, "\"-0.002\" on line 102");
        Refused(() => ReadLoad(Csv("MW", [.. Bare[..100], "-0.001", .. Bare[101..]])), ":102:", "negative");
        Refused(() => ReadLoad(Csv("W", [.. Bare[..100], "-5", .. Bare[101..]])), ":102:", "negative");
        Refused(() => ReadLoad(Csv("kW", [.. Bare[..100], "-99", .. Bare[101..]]), kind: SeriesKind.Output), ":102:");
    }

    [Fact]
    public void A_stuck_meter_is_pointed_out_and_a_load_set_by_the_month_is_not()
    {
        Warns(ReadLoad(Csv("kW", Bare.Select((kw, i) => i is >= 240 and < 480 ? "0" : kw))).Warnings, "10 days at \"0\" on line 242");
        Assert.Empty(ReadLoad(Csv("kW", Times().Select(t => $"{5 + (t.Month % 3)}"))).Warnings);
    }

    [Fact]
    public void A_running_total_is_found_in_either_direction_and_across_a_new_meter()
    {
        static string Rows(string heading, Func<int, double> value, bool backward = false)
        {
            IEnumerable<string> rows = Times().Select((t, i) => $"{t:s},{value(i)}");
            return Csv($"time,{heading}", backward ? rows.Reverse() : rows);
        }

        Refused(() => ReadLoad(Rows("kWh", i => 5000 + (2 * i), backward: true)), "running total");
        Refused(() => ReadLoad(Rows("kWh", i => 2 * (i % 5000))), "running total");
        Refused(() => ReadLoad(Rows("Reading", i => 5000 + (2 * i))), "running total");
        SeriesRecord unsure = ReadLoad(Rows("kWh", i => 1 + (i % 24)));
        Assert.Equal(24, unsure.Years[0][23]);
        Warns(unsure.Warnings, "running total");
    }

    [Fact]
    public void An_anemometer_s_noise_and_standstill_are_pointed_out()
    {
        WeatherRecord record = ReadWeather(Csv(
            "time,wind (m/s)", Times().Select((t, i) => $"{t:s},{(i == 3 ? -0.1 : t.Month == 2 ? 0.4 : 3 + (i % 5))}")));
        Assert.Equal([5, 0, 7], record.Years[0].WindMS[2..5]);
        Warns(record.Warnings, "\"-0.1\" on line 5");
        Warns(record.Warnings, "28 days at \"0.4\" on line 746");
    }

    [Fact]
    public void Light_is_held_against_the_sun_and_heat_against_the_Earth()
    {
        static IReadOnlyList<string> Warnings(Func<DateTime, double> share, double air = 20) => ReadWeather(
            Csv("time,GHI,temp", Times().Select(t => $"{t:s},{SkyAt(t.AddMinutes(-30)).Ghi * share(t):0.0},{air}")), Site).Warnings;

        // The made-up sky gives 900 of the 1,361 W/m² above the atmosphere.
        Assert.DoesNotContain(Warnings(_ => 1), warning => warning.Contains("Check") || warning.Contains("no light"));
        Warns(Warnings(_ => 1.5), "99% of that above the atmosphere");
        Warns(Warnings(_ => 0.35), "23% of that above the atmosphere");
        Warns(Warnings(t => t.Month == 4 ? 0 : 1), "no light at all on 30 days");
        Warns(Warnings(_ => 1, air: 50), "°F");
    }

    [Theory]
    [InlineData(60)]
    [InlineData(1440)]
    public void A_pyranometer_that_was_out_in_a_later_year_is_pointed_out(int minutes)
    {
        double Ghi(DateTime t) => t is { Year: 2022, Month: 4 } ? 0 : minutes == 60 ? SkyAt(t.AddMinutes(-30)).Ghi : 120;

        WeatherRecord weather = ReadWeather(Csv("time,GHI", Times(minutes, days: 730).Select(t => $"{t:s},{Ghi(t)}")), Site);

        Warns(weather.Warnings, "no light at all on 30 days with the sun up, first on 1 Apr 2022.");
    }
}
