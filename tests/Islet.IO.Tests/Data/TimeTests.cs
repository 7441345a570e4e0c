using System.Globalization;
using Islet.Projects;
using Islet.Resources;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

public class TimeTests
{
    // Summer time of 2021, on standard time: from, to, and the zone.
    public static TheoryData<DateTime, DateTime, string> Summers => new()
    {
        { new(2021, 3, 28, 2, 0, 0), new(2021, 10, 31, 2, 0, 0), "Europe/Berlin" },
        { new(2021, 3, 28, 1, 0, 0), new(2021, 10, 31, 1, 0, 0), "Europe/Dublin" },
        { new(2021, 3, 28, 3, 0, 0), new(2021, 10, 31, 3, 0, 0), "Europe/Athens" },
        { new(2021, 3, 14, 2, 0, 0), new(2021, 11, 7, 1, 0, 0), "America/Chicago" },
        { new(2021, 10, 3, 2, 0, 0), new(2021, 4, 4, 2, 0, 0), "Australia/Sydney" },
    };

    [Theory]
    [MemberData(nameof(Summers))]
    public void Clock_time_becomes_standard_time_whether_or_not_the_zone_is_named(DateTime from, DateTime to, string zone)
    {
        DateTime OnClock(DateTime t) => t.AddHours((from < to ? t >= from && t < to : t >= from || t < to) ? 1 : 0);
        foreach (int minutes in new[] { 60, 30 })
        {
            double[] expected = [.. Times(minutes).Select(LoadAt)];
            string starts = Csv("start,kW", Times(minutes).Select(t => $"{OnClock(t):s},{LoadAt(t)}"));
            string ends = Csv("end time,kW", Times(minutes).Select(t => $"{OnClock(t.AddMinutes(minutes)):s},{LoadAt(t)}"));
            Same(expected, ReadLoad(starts).Years[0]);
            Same(expected, ReadLoad(ends).Years[0]);
            Same(expected, ReadLoad(starts, new() { TimeZone = zone }).Years[0]);
        }
    }

    [Theory]
    [InlineData("Hour", 60)]
    [InlineData("Settlement period", 30)]
    public void Steps_numbered_within_days_of_23_and_25_hours_come_to_standard_time(string heading, int minutes)
    {
        (DateTime from, DateTime to) = (new(2021, 3, 28, 2, 0, 0), new(2021, 10, 31, 2, 0, 0));
        DateTime OnClock(DateTime t) => t.AddHours(t >= from && t < to ? 1 : 0);
        IEnumerable<string> rows = Times(minutes).GroupBy(t => OnClock(t).Date)
            .SelectMany(day => day.Select((t, i) => $"{day.Key:dd/MM/yyyy},{i + 1},{LoadAt(t)}"));
        Same([.. Times(minutes).Select(LoadAt)], ReadLoad(Csv($"Date,{heading},kW", rows)).Years[0]);
    }

    [Theory]
    [InlineData("Date,Heure", "{0:dd/MM/yyyy,HH'h'mm}")]
    [InlineData("Aika", "{0:d.M.yyyy H.mm}")]
    [InlineData("Aika", "{0:d.M.yyyy HH.mm.ss}")]
    [InlineData("Date", "{0:M/d/yyyy h tt}")]
    [InlineData("Period", "{0:dd.MM.yyyy HH:mm}-{1:HH:mm}")]
    [InlineData("Date,Hour", "{0:dd/MM/yyyy,HH}-{1:HH}")]
    [InlineData("Year,Month,Day,Hour", "{0:yyyy,MMMM,d,H}")]
    [InlineData("Date,Time", "{2:dd/MM/yyyy},{0:HH:mm}")]
    [InlineData("Date,Hour", "{0:yyyy-MM-dd,HHmm}")]
    [InlineData("Date,Time,AM/PM", "{0:M/d/yyyy,h:mm,tt}")]
    [InlineData("Period", "{0:yyyy-MM-dd HH:mm} to {1:yyyy-MM-dd HH:mm}")]
    [InlineData("日時", "{0:yyyy年M月d日 H:mm}")]
    [InlineData("datenum", "{3:0.#####}")]
    [InlineData("stamp_x", "{0:yyyyMMddHH}")]
    [InlineData("Year,Month,Day", "{0:yyyy,M,d}")]
    public void A_year_from_July_lands_on_its_dates_however_the_times_are_spelled(string heading, string stamp)
    {
        // MATLAB counts 1 January 2000 as day 730,486.
        IEnumerable<string> rows = Times(from: new(2021, 7, 1)).Select(t => string.Format(
            CultureInfo.InvariantCulture,
            $"{stamp},{LoadAt(t)}",
            t, t.AddHours(1), t.Hour == 0 ? t : null, 730_486 + (t - new DateTime(2000, 1, 1)).TotalDays));
        Same(YearOfLoad, ReadLoad(Csv($"{heading},kW", rows)).Years[0]);
    }

    [Fact]
    public void A_missing_hour_on_an_ordinary_night_is_a_gap_and_not_summer_time()
    {
        SeriesRecord record = ReadLoad(LoadCsv(Times().Where(t => t != new DateTime(2021, 3, 17, 2, 0, 0))));
        Same(YearOfLoad, record.Years[0]);
        Warns(record.Warnings, "a gap of 1 hour from 17 Mar 2021 02:00");
    }

    [Theory]
    [InlineData("time", "Z", null)]
    [InlineData("time", "+00:00", null)]
    [InlineData("time (UTC)", "", null)]
    [InlineData("time", "", "utc")]
    [InlineData("All times are in UTC\ntime", "", null)]
    [InlineData("time,time zone", ",UTC", null)]
    public void A_load_in_UTC_moves_to_the_site_time(string heading, string suffix, string? zone)
    {
        string text = Csv($"{heading},kW", Times().Select(t => $"{t.AddHours(-3):s}{suffix},{LoadAt(t)}"));
        Same(YearOfLoad, ReadLoad(text, new() { TimeZone = zone }, site: 3).Years[0]);
        Warns(ReadLoad(text, new() { TimeZone = zone }).Warnings, "stays in UTC");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    [InlineData(1_000_000)]
    [InlineData(1_000_000_000)]
    public void Unix_time_is_UTC_and_a_half_hour_zone_splits_the_steps(int perSecond)
    {
        string text = Csv("timestamp,kW", Times().Select(t => $"{(long)(t - DateTime.UnixEpoch).TotalSeconds * perSecond},{LoadAt(t)}"));
        double[] kw = ReadLoad(text, site: 5.5).Years[0];
        Assert.Equal(17_520, kw.Length);
        Assert.Equal([33.364, 10, 10, 11], kw[10..14]);
    }

    [Fact]
    public void Offsets_in_the_stamps_are_followed() => Same(
        YearOfLoad,
        ReadLoad(Csv("time,kW", Times().Select(t =>
            $"{(t.Month is > 3 and < 11 ? $"{t.AddHours(1):s}-04:00" : $"{t:s}-05:00")},{LoadAt(t)}")))
            .Years[0]);

    [Fact]
    public void A_year_from_any_date_is_put_in_calendar_order() =>
        Same(YearOfLoad, ReadLoad(LoadCsv(Times(from: new(2021, 7, 9, 5, 0, 0)))).Years[0]);

    [Fact]
    public void The_leap_day_is_dropped_with_or_without_stamps()
    {
        DateTime[] times = [.. Times(days: 366, from: new(2020, 1, 1))];
        double[] expected = [.. times.Where(t => t is not { Month: 2, Day: 29 }).Select(LoadAt)];
        Same(expected, ReadLoad(LoadCsv(times)).Years[0]);
        SeriesRecord bare = ReadLoad(Csv("kW", times.Select(t => $"{LoadAt(t)}")));
        Same(expected, bare.Years[0]);
        Warns(bare.Warnings, "29 February");
    }

    [Fact]
    public void All_whole_years_are_used_unless_one_is_picked()
    {
        string text = Csv("time,kW", Times(days: 900, from: new(2020, 11, 1)).Select(t => $"{t:s},{t.Year}"));
        SeriesRecord all = ReadLoad(text);
        Assert.Equal([2021, 2022], all.Years.Select(year => year.Average()));
        Warns(all.Warnings, "2021 to 2022, are all used");
        Assert.Equal(2022, Assert.Single(ReadLoad(text, new() { Year = 2022 }).Years).Average());
        Refused(() => ReadLoad(text, new() { Year = 2023 }), "load.year", "2021 and 2022");
        Assert.Equal(2, ReadLoad(Csv("kW", Enumerable.Repeat("1.5", 17_520)), new() { StepMinutes = 60 }).Years.Count);
    }

    [Fact]
    public void A_short_gap_in_a_load_takes_the_week_before_and_a_long_one_needs_a_key()
    {
        Assert.Equal(22.093, ReadLoad(Without(100, 1)).Years[0][(100 * 24) + 12]);

        string text = Without(100, 20);
        Refused(() => ReadLoad(text), ":2401:", "20 days from 11 Apr 2021", "load.fill_gaps");
        Assert.Equal(0, ReadLoad(text, new() { FillGaps = GapFill.Zero }).Years[0][2400]);
        Near.Equal(33.099 + ((10.12 - 33.099) / 481), ReadLoad(text, new() { FillGaps = GapFill.Linear }).Years[0][2400]);
        double[] nearby = ReadLoad(text, new() { FillGaps = GapFill.NearbyDays }).Years[0];
        Assert.Equal([10.086, 10.133], [nearby[100 * 24], nearby[119 * 24]]);
        Refused(() => ReadLoad(Without(50, 200), new() { FillGaps = GapFill.NearbyDays }), "half");
        Refused(() => ReadLoad(LoadCsv(Times().Where((_, i) => i % 10 != 5))), "10% of them");
        Refused(() => ReadLoad(LoadCsv(Times(days: 364))), "364 days", "load.repeat");

        static string Without(int day, int days) => LoadCsv(Times().Where(t => t.DayOfYear <= day || t.DayOfYear > day + days));
    }

    [Fact]
    public void A_short_record_repeats_in_whole_weeks()
    {
        double[] kw = ReadLoad(LoadCsv(Times(days: 16, from: new(2021, 2, 1))), new() { Repeat = true }).Years[0];
        Assert.Equal([10.031, 10.046, 10.033, 10.031], [kw[31 * 24], kw[46 * 24], kw[47 * 24], kw[59 * 24]]);
        Assert.Equal(33, ReadLoad(Csv("kW", Times(days: 1).Select(t => $"{LoadAt(t)}")), new() { Repeat = true }).Years[0][^1]);
    }

    [Theory]
    [InlineData("start", 60, 15, 10)]
    [InlineData("start", 15, 60, 355)]
    [InlineData("end", 60, 15, 300)]
    [InlineData("end", 15, 60, 10)]
    public void Energy_per_step_stays_right_when_the_meter_changes_its_step(string stamp, int before, int after, int days)
    {
        IEnumerable<string> Rows(int minutes, int count, DateTime from) =>
            Times(minutes, count, from).Select(t => $"{t.AddMinutes(stamp == "end" ? minutes : 0):s},{LoadAt(t) * minutes / 60}");
        string text = Csv($"{stamp},kWh", [.. Rows(before, days, NewYear), .. Rows(after, 365 - days, NewYear.AddDays(days))]);
        Same([.. Times(15).Select(LoadAt)], ReadLoad(text).Years[0]);
    }

    [Fact]
    public void A_drifting_logger_and_rows_out_of_order_or_twice_are_read()
    {
        Same(YearOfLoad, ReadLoad(Csv("time,kW", Times().Select((t, i) => $"{t.AddSeconds((i * 7 % 19) - 9):s},{LoadAt(t)}"))).Years[0]);
        SeriesRecord record = ReadLoad(LoadCsv([.. Times().Skip(4000), .. Times().Take(4012)]));
        Same(YearOfLoad, record.Years[0]);
        Warns(record.Warnings, "Left out 12 rows");
    }

    [Fact]
    public void Dates_that_cannot_be_read_are_not_passed_over_in_silence() =>
        Warns(ReadLoad(Csv("when,kW", Times().Select(t => $"day {t.DayOfYear} hour {t.Hour},5"))).Warnings, "from \"when\"");

    [Fact]
    public void Daily_energies_become_a_flat_load_with_a_warning()
    {
        SeriesRecord record = ReadLoad(Csv("date,kWh", Times(1440).Select(t => $"{t:yyyy-MM-dd},48")));
        Same([.. Enumerable.Repeat(2.0, 365)], record.Years[0]);
        Warns(record.Warnings, "hide the peaks");
    }

    [Fact]
    public void Faulty_times_are_refused_with_their_line()
    {
        string text = LoadCsv(Times());
        string With(string stamp) => text.Replace("2021-01-05 04:00", stamp, StringComparison.Ordinal);
        Refused(() => ReadLoad(With("2021-01-05 03:00")), ":102:", "line 101", "different values");
        Refused(() => ReadLoad(With("2021-02-30 04:00")), ":102:", "not a date");
        Refused(() => ReadLoad(With("yesterday")), ":102:", "not a date");
        Refused(() => ReadLoad(text, new() { TimeZone = "Europe/Berln" }), "load.time_zone", "not a time zone");
        Refused(() => ReadLoad(LoadCsv(Enumerable.Range(0, 12).Select(NewYear.AddMonths))), "31 days apart");
    }

    [Fact]
    public void Memory_grows_in_step_with_the_file()
    {
        static double BytesPerRow(int days)
        {
            byte[] file = System.Text.Encoding.UTF8.GetBytes(LoadCsv(Times(10, days)));
            long before = GC.GetAllocatedBytesForCurrentThread();
            ReadLoad(file);
            return (GC.GetAllocatedBytesForCurrentThread() - before) / (days * 144.0);
        }

        double oneYear = BytesPerRow(365);
        Assert.InRange(oneYear, 0, 300);
        Assert.InRange(BytesPerRow(3 * 365), 0, 1.1 * oneYear);
    }
}
