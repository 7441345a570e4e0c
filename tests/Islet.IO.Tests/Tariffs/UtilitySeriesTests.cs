using System.Globalization;
using Islet.Results;

namespace Islet.IO.Tests.Tariffs;

/// <summary>Prices, blackouts and weekdays from files, on a load of 10 kW.</summary>
public sealed class UtilitySeriesTests : IDisposable
{
    private const string Steady = "daily_kw = [10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10]";
    private const string WeekendsOnly = "daily_kw = [0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]\n"
        + "weekend_kw = [10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10,10]";

    private const string FreeWeekends = "price = 1\nweekend_price_by_hour = [0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("price (EUR/MWh)", 1000)]
    [InlineData("Preis [ct/kWh]", 100)]
    [InlineData("USD per kWh", 1)]
    [InlineData("Spotpris (öre/kWh)", 100)]
    [InlineData("tariff USc/kWh", 100)]
    [InlineData("prix (centimes/kWh)", 100)]
    [InlineData("Central zone (USD/kWh)", 1)]
    public void Prices_are_read_in_their_unit_and_may_be_negative(string heading, double perKwh)
    {
        Write(heading, time => (time.Hour < 6 ? -0.1 : 0.3) * perKwh);
        Near.Equal(3650 * ((18 * 0.3) - (6 * 0.1)), Run(Steady, "price_series.file = 'series.csv'").Grid.BillPerYear);
    }

    [Theory]
    [InlineData("grid_up", "", 1)]
    [InlineData("outage", "availability_series.unit = 'down'", 0)]
    public void A_record_of_blackouts_is_replayed(string heading, string keys, double whenUp)
    {
        Write(heading, time => time is { Day: 1, Hour: < 3 } ? 1 - whenUp : whenUp);

        Result result = Run(Steady, $"price = 1\navailability_series.file = 'series.csv'\n{keys}");

        Assert.Equal((12, 3, 360), (result.Grid.Blackouts, result.Grid.LongestBlackoutHours, result.Reliability.LoeeKwh));
    }

    [Fact]
    public void Gaps_in_a_record_of_blackouts_are_not_filled_by_guess()
    {
        const string Keys = "price = 1\navailability_series.file = 'series.csv'\n";
        Write("mains", time => time is { Day: 9, Hour: 5 or 6 } ? double.NaN : 1);

        Assert.Contains("logger", Assert.Throws<InputException>(() => Run(Steady, Keys)).Message);
        Assert.Equal(12, Run(Steady, Keys + "availability_series.fill_gaps = 'zero'").Grid.Blackouts);
    }

    [Theory]
    [InlineData("outage", 1, "may mean a blackout")]
    [InlineData("mains", 230, "not from 0 to 1")]
    public void A_record_that_could_be_misread_is_refused(string heading, double value, string words)
    {
        Write(heading, _ => value);
        Assert.Contains(
            words, Assert.Throws<InputException>(() => Run(Steady, "price = 1\navailability_series.file = 'series.csv'")).Message);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("", 7)]
    [InlineData("calendar_year = 2021", 1)]
    public void The_weekends_of_a_dated_load_are_those_of_the_tariff(string keys, int firstMonth)
    {
        Write("load_kw", time => IsWeekend(time) ? 10 : 0, firstMonth);

        GridBill bill = Run("file = 'series.csv'", $"{FreeWeekends}\n{keys}").Grid.Bill;

        Assert.Equal(0, bill.Energy);
        Assert.InRange(bill.ImportKwh, 104 * 240, 106 * 240);
    }

    [Theory]
    [InlineData(WeekendsOnly, "")]
    [InlineData(WeekendsOnly, "calendar_year = 2021")]
    [InlineData("file = 'load.csv'", "")]
    public void The_weekends_of_dated_prices_are_those_of_the_load(string load, string keys)
    {
        Write("price (/kWh)", time => IsWeekend(time) ? 0 : 1);
        _folder.Write("load.csv", Rows("load_kw", new(2020, 1, 1), 8784 + 8760, time => IsWeekend(time) ? 10 : 0));

        GridBill bill = Run(load, $"price_series.file = 'series.csv'\n{keys}").Grid.Bill;

        Assert.Equal(0, bill.Energy);
        Assert.InRange(bill.ImportKwh, 103 * 240, 106 * 240);
    }

    [Fact]
    public void A_profile_has_the_weekends_of_a_dated_load_beside_it()
    {
        Write("load_kw", time => IsWeekend(time) ? 0 : 10);
        string loads = $"[[load]]\nname = 'home'\n{WeekendsOnly}\n[[load]]\nname = 'shop'\nfile = 'series.csv'";

        Result result = ProjectFile.Open(_folder.Write("project.toml", $"{loads}\n[grid]\nprice = 1")).Simulate();

        Assert.All(result.TimeSeries.DemandKw, kw => Assert.Equal(10, kw));
    }

    private static bool IsWeekend(DateTime time) => time.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    private static string Rows(string heading, DateTime first, int hours, Func<DateTime, double> valueAt) =>
        $"time,{heading}\n" + string.Concat(
            from hour in Enumerable.Range(0, hours)
            let time = first.AddHours(hour)
            select string.Create(CultureInfo.InvariantCulture, $"{time:yyyy-MM-dd HH:mm},{valueAt(time)}\n"));

    private void Write(string heading, Func<DateTime, double> valueAt, int firstMonth = 1) =>
        _folder.Write("series.csv", Rows(heading, new(2017, firstMonth, 1), 8760, valueAt));

    private Result Run(string load, string grid) =>
        ProjectFile.Open(_folder.Write("project.toml", $"[load]\n{load}\n[grid]\n{grid}")).Simulate();
}
