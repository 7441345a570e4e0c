using Islet.Resources;
using static Islet.IO.Tests.Data.Samples;

namespace Islet.IO.Tests.Data;

public class SeriesUnitTests
{
    [Theory]
    [InlineData("P (W)", null, 0.008)]
    [InlineData("load_MW", null, 8000)]
    [InlineData("Verbrauch [kWh]", null, 32)]
    [InlineData("LoadkWh", null, 32)]
    [InlineData("Energy (Wh)", null, 0.032)]
    [InlineData("Load (kW)", "kWh", 32)]
    [InlineData("Energy (MJ)", null, 8 / 0.9)]
    [InlineData("Energy (kJ)", null, 8 / 900.0)]
    [InlineData("Demand (GWh)", null, 32e6)]
    [InlineData("Мощность, МВт", null, 8000)]
    [InlineData("Q (m3/min)", null, 8 / 60.0)]
    [InlineData("Q (L/h)", null, 8 / 3.6e6)]
    [InlineData("Q [l/s]", null, 0.008)]
    [InlineData("Q (m³/s)", null, 8)]
    [InlineData("Q_cfs", null, 0.226534772736)]
    public void Units_convert_at_a_quarter_hour(string heading, string? unit, double expected) => Near.Equal(
        expected,
        ReadLoad(
            Csv(heading, Enumerable.Repeat("8", 35_040)),
            new() { Unit = unit },
            kind: heading[0] == 'Q' ? SeriesKind.Flow : SeriesKind.Load)
            .Years[0][100]);

    [Theory]
    [InlineData("Load (kW x 1000)", "multiple")]
    [InlineData("Load (0.1 kW)", "multiple")]
    [InlineData("Load (mW)", "multiple")]
    [InlineData("Load (kWh/day)", "another period")]
    [InlineData("Load in kWh per year", "another period")]
    [InlineData("Q (gpm)", "not one of flow")]
    [InlineData("Q (l/s/km2)", "not one of flow")]
    [InlineData("Q (acre-ft/day)", "not one of flow")]
    [InlineData("Q stage (m)", "not one of flow")]
    public void A_unit_that_would_be_misread_is_refused_until_the_key_gives_it(string heading, string cause)
    {
        string text = Csv($"time,{heading}", Times().Select(t => $"{t:s},{LoadAt(t)}"));
        SeriesKind kind = heading[0] == 'Q' ? SeriesKind.Flow : SeriesKind.Load;
        Refused(() => ReadLoad(text, kind: kind), cause);
        Same(YearOfLoad, ReadLoad(text, new() { Unit = kind == SeriesKind.Flow ? "m3/s" : "kW" }, kind: kind).Years[0]);
    }

    [Fact]
    public void An_energy_per_day_is_read_from_daily_rows() =>
        Assert.Equal(2, ReadLoad(Csv("date,Load (kWh/day)", Times(1440).Select(t => $"{t:yyyy-MM-dd},48"))).Years[0][0]);

    [Fact]
    public void A_column_of_units_must_hold_one_unit_of_power()
    {
        static SeriesRecord Read(Func<int, string> unit) =>
            ReadLoad(Csv("time,value,unit", Times().Select((t, i) => $"{t:s},{LoadAt(t)},{unit(i)}")));
        Refused(() => Read(i => i == 100 ? "W" : "kW"), ":102:", "one unit");
        Refused(() => Read(_ => "therms"), ":2:", "not a unit of power");
    }

    [Fact]
    public void A_column_that_is_not_the_load_is_never_taken_in_silence()
    {
        static SeriesRecord Read(string heading, string cells) =>
            ReadLoad(Csv($"time,{heading}", Times().Select(t => $"{t:s},{LoadAt(t)}{cells.Replace("#", $"{t.Hour % 3}")}")));
        Refused(() => Read("Temperature,Load (kW)", ","), "\"Load (kW)\" holds few numbers");
        Refused(() => Read("Hydro One usage (kWh),Other (kWh)", ",#"), "not clear");
        Warns(Read("PV generation (kW)", "").Warnings, "is taken as the load");
        Warns(Read("Import (kWh),Export (kWh)", ",#").Warnings, "the site generates");
    }

    [Theory]
    [InlineData("Productive load (kW)")]
    [InlineData("Factory load (kW)")]
    [InlineData("Temple load (kW)")]
    public void A_load_whose_name_suggests_something_else_is_not_left_out_unsaid(string other) => Warns(
        ReadLoad(Csv($"time,Household load (kW),{other}", Times().Select(t => $"{t:s},{LoadAt(t)},{5 + t.Hour}"))).Warnings,
        $"load.sum_columns = [\"Household load (kW)\", \"{other}\"]");
}
