using CsCheck;

namespace Islet.Reports.Tests;

public class ShowTests
{
    [Theory]
    [InlineData(0, "0", "0")]
    [InlineData(1204310.4, "1,204,310", "1,204,310")]
    [InlineData(0.42, "0.42", "0.420")]
    [InlineData(0.99999, "1", "1.00")]
    [InlineData(12.345, "12.3", "12.3")]
    [InlineData(-0.00012345, "−0.000123", "−0.000123")]
    [InlineData(3.21e-12, "3.2e−12", "3.2e−12")]
    [InlineData(double.NaN, "–", "–")]
    public void Rounds_for_reading(double value, string number, string money) =>
        Assert.Equal((number, money), (Show.Number(value), Show.Money(value)));

    [Fact]
    public void Keeps_three_digits_of_any_value() => Gen.Double[-7, 15].Check(
        100,
        exponent => Near.Equal(Math.Pow(10, exponent), double.Parse(Show.Number(Math.Pow(10, exponent)).Replace('−', '-')), 0.005));

    [Theory]
    [InlineData(0.01, "1%")]
    [InlineData(0.99996, "99.996%")]
    [InlineData(1, "100%")]
    [InlineData(1 - 1e-15, "100%")]
    public void Almost_all_is_not_shown_as_all(double fraction, string text) => Assert.Equal(text, Show.Percent(fraction));

    [Fact]
    public void A_limit_that_is_just_missed_reads_differently() =>
        Assert.Equal("1.0004%", Show.Percent(0.010004, Show.DigitsToTellApart(0.010004, 0.01)));

    [Theory]
    [InlineData(1, "units", "1\u00a0unit")]
    [InlineData(2, "years", "2\u00a0years")]
    [InlineData(35, "°", "35°")]
    public void Names_the_unit(double value, string unit, string text) => Assert.Equal(text, Show.Quantity(value, unit));

    [Theory]
    [InlineData("pv.east.count", "PV (east)", "units")]
    [InlineData("pv.east.kw", "PV (east)", "kW")]
    [InlineData("pv.east.tilt", "PV (east) tilt", "°")]
    public void A_key_of_a_design_has_a_label_and_a_unit(string key, string label, string unit) =>
        Assert.Equal((label, unit), Names.OfDesignKey(key));
}
