using Islet.Projects;
using Islet.Resources;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

/// <summary>Made-up loads and rivers in the layouts of their publishers.</summary>
public class GeneratedSeriesTests
{
    [Fact]
    public void A_meter_that_skips_three_o_clock_instead_of_two_still_comes_to_standard_time()
    {
        // North American summer time, begun an hour late.
        static DateTime Clock(DateTime t) => t >= new DateTime(2021, 3, 14, 3, 0, 0) && t < new DateTime(2021, 11, 7, 1, 0, 0)
            ? t.AddHours(1)
            : t;
        string text = Csv(
            "Name,A. Customer\n\nTYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST",
            Times().Select(t => $"Electric usage,{Clock(t):yyyy-MM-dd,HH:mm,HH}:59,{LoadAt(t)},kWh,$0.10"));

        Same(YearOfLoad, ReadLoad(text).Years[0]);
    }

    [Fact]
    public void Bare_values_that_add_up_to_one_are_shares_of_the_year()
    {
        double[] load = YearOfLoad;
        double kwh = load.Sum();

        SeriesRecord shares = ReadLoad(string.Join('\n', load.Select(kw => kw / kwh)));

        Assert.True(shares.IsNormalized);
        Same(load, [.. shares.Years[0].Select(share => share * kwh)]);
    }

    [Fact]
    public void A_week_of_minutes_without_stamps_needs_its_step_and_then_fills_the_year()
    {
        string text = Csv("load_w", Times(1, days: 7).Select(t => $"{1000 * LoadAt(t):0}"));

        Refused(() => ReadLoad(text), "10,080 values", "load.step_minutes");
        double[] kw = ReadLoad(text, new() { StepMinutes = 1, Repeat = true }).Years[0];
        Same([.. Times(1).Select(t => LoadAt(t.AddDays(-7 * ((t.DayOfYear - 1) / 7))))], kw);
    }

    [Fact]
    public void A_CAMELS_file_gives_each_year_in_cubic_meters()
    {
        string text = string.Concat(Times(1440, days: 730).Select(t => $"00000001 {t:yyyy MM dd} {Cfs(t),8:0.00} A\n"));

        SeriesRecord river = ReadLoad(text, kind: SeriesKind.Flow);

        Assert.Equal(2, river.Years.Count);
        Same([.. InCubicMeters(2021), .. InCubicMeters(2022)], [.. river.Years.SelectMany(year => year)]);
    }

    [Fact]
    public void A_USGS_record_leaves_out_its_part_year_and_the_year_that_froze()
    {
        string text = Csv(
            "# U.S. Geological Survey\nagency_cd\tsite_no\tdatetime\t7_00060_00003\t7_00060_00003_cd\n5s\t15s\t20d\t14n\t10s",
            Times(1440, days: 92 + (3 * 365), from: new(2020, 10, 1))
                .Select(t => $"USGS\t00000001\t{t:yyyy-MM-dd}\t{(t is { Year: 2022, Month: 2 } ? "Ice" : Cfs(t))}\tA"));
        SeriesRecord Read(int? year) => ReadLoad(text, new SeriesFile { Year = year }, kind: SeriesKind.Flow);

        Same([.. InCubicMeters(2021), .. InCubicMeters(2023)], [.. Read(null).Years.SelectMany(year => year)]);
        Warns(Read(null).Warnings, "Left out for long gaps: 2022");
        Refused(() => Read(2022), "28 days from 1 Feb 2022", "fill_gaps");
        Refused(() => Read(2020), "2021 to 2023");
    }

    private static double Cfs(DateTime day) => day.DayOfYear + (100 * (day.Year - 2020));

    private static IEnumerable<double> InCubicMeters(int year) =>
        Times(1440, from: new(year, 1, 1)).Select(day => Cfs(day) * Math.Pow(0.3048, 3));
}
