using Islet.IO.Data.Formats;
using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;

namespace Islet.IO.Data.Readers;

/// <summary>One weather file: its columns are read first, and become years once the site and its time zone are known.</summary>
internal sealed class WeatherFile
{
    private const int CoarsestStepSeconds = 3 * Clock.Hour;

    private readonly List<Channel> _channels = [];

    // Gives all whole years, or the one that is picked.
    private readonly Func<int?, List<CutYear>> _cut;

    public WeatherFile(DataFile file, Weather weather, IEnumerable<Quantity> wanted, Reading reading, bool isOneOfSeveral)
    {
        Reading = reading;
        Dataset data = DataFormats.Read(file, reading);
        Header = new WeatherHeader(data);
        Input = new InputFile(reading.Path, data.Format, file.Sha256);
        List<Channel> chosen = WeatherChannels.Choose(data, weather, wanted, reading);
        if (chosen.Exists(channel => channel.Quantity == Quantity.Ghi))
        {
            chosen.RemoveAll(channel => channel.Quantity == Quantity.InPlane && weather.Columns?.InPlane is null);
        }

        RequireWeather(chosen, wanted, data.Table);
        reading.MayRepeat = !chosen.Exists(channel => channel.IsIrradiance);
        Stamps stamps = data.Stamps ?? CountedTimes.Of(data.Table, chosen[0].Column, mayBeDaily: true, reading);
        Meters.RequireOne(data.Table, data.SiteColumns, reading);
        Axis = new TimeAxis(stamps, data.Table, [.. chosen.Select(channel => channel.Column)], reading);
        if (Axis.StepSeconds is > CoarsestStepSeconds and < Clock.Day)
        {
            throw reading.Error(
                $"The rows are {Wording.Duration(Axis.StepSeconds)} apart, too coarse to follow the sun and the wind through a day. "
                + "Get hourly or daily data, or put monthly means in [weather.monthly].");
        }

        List<TimedColumn> columns = [];
        foreach (Channel channel in chosen)
        {
            if (WeatherValues.Read(data, channel, Axis, reading) is TimedColumn column)
            {
                _channels.Add(channel);
                columns.Add(column);
            }
        }

        RequireWeather(_channels, wanted, data.Table);
        PassedOver = WeatherChannels.PassedOver(data, weather, wanted, _channels);
        if (PassedOver is not null)
        {
            reading.Warn(PassedOver);
        }

        if (reading.Options.Repeat && _channels.Exists(channel => channel.IsIrradiance))
        {
            throw reading.Error(
                "Sunshine follows the seasons, so it cannot be repeated. Supply a year, or use [weather.monthly].", "repeat");
        }

        var cutter = new YearCutter(Axis, data.Table, reading);
        SpansSeveralYears = cutter.SpansSeveralYears;

        // Of a list, every year is taken. Cutting them now frees each file's table before the next is read.
        _cut = isOneOfSeveral ? Always(cutter.Cut(columns, year: null)) : year => cutter.Cut(columns, year);
    }

    public Reading Reading { get; }

    public WeatherHeader Header { get; }

    public TimeAxis Axis { get; }

    public InputFile Input { get; }

    public bool SpansSeveralYears { get; }

    /// <summary>Names the columns that may hold a quantity that was not found.</summary>
    public string? PassedOver { get; }

    public bool HasWind => Has(_channels, Quantity.Wind);

    public double? WindHeightM => _channels.Find(channel => channel.Quantity == Quantity.Wind)?.HeightM;

    /// <summary>The file's whole years on the site's standard time.</summary>
    public List<WeatherYear> Years(int? year, WeatherPlace place)
    {
        RequirePlace(place);
        List<WeatherYear> years = Axis.StepSeconds == Clock.Day
            ? DailyWeather.ToHours(_cut(year), _channels.ConvertAll(channel => channel.Quantity), place, Reading)
            : OnStandardTime(_cut(year), place);
        SensorFaults.WarnOfDarkDays(years, place, Reading);
        return years;
    }

    private static Func<int?, List<CutYear>> Always(List<CutYear> years) => _ => years;

    private static bool Has(List<Channel> channels, Quantity quantity) => channels.Exists(channel => channel.Quantity == quantity);

    // The first year shows what the stamps mark, and whether the clock and the unit are right.
    private List<WeatherYear> OnStandardTime(List<CutYear> years, WeatherPlace place)
    {
        int sun = _channels.FindIndex(channel => channel.IsIrradiance && channel.Quantity is not Quantity.Dni);
        double clock = Axis.UtcOffsetHours ?? place.UtcOffsetHours ?? 0;
        bool endsAtStamp = sun >= 0 && _channels[sun].EndsAtStamp && Reading.Options.TimeStamps is null;
        StampConvention light = endsAtStamp ? StampConvention.End : Axis.Convention;
        if (sun >= 0 && place is { Latitude: double latitude, Longitude: double longitude })
        {
            bool isLevel = _channels[sun].Quantity != Quantity.InPlane && Math.Abs(latitude) < 85;
            SunClock Measure(StampConvention convention) =>
                SunClock.Measure(years[0].Values[sun], SunTimes(years[0], convention, clock), latitude, longitude);
            SunClock measured = Measure(light);
            if (isLevel && !Axis.IsConventionKnown && Fitting(measured.LagHours) is var fitting)
            {
                (light, measured) = (fitting, fitting == light ? measured : Measure(fitting));
            }

            measured.Check(clock, isLevel, Reading);

            // A part of the light tells the time, but only the whole tells the amount.
            if (_channels[sun].Quantity is Quantity.Dhi or Quantity.Beam)
            {
                DateTime[] times = SunTimes(years[0], light, clock);
                measured = SunClock.Measure(SeriesOf(years[0], times, place)[Quantity.Ghi], times, latitude, longitude);
            }

            measured.CheckAmount(isLevel, Reading);
        }

        return years.ConvertAll(cut => ToYear(cut, sun >= 0 ? SunTimes(cut, light, clock) : null, light, place));
    }

    private void RequireWeather(List<Channel> channels, IEnumerable<Quantity> wanted, Table table)
    {
        bool hasSun = Has(channels, Quantity.Ghi) || Has(channels, Quantity.InPlane)
            || (Has(channels, Quantity.Dhi) && (Has(channels, Quantity.Dni) || Has(channels, Quantity.Beam)));
        if (!hasSun && channels.Exists(channel => channel.IsIrradiance))
        {
            throw Reading.Error(
                $"The file has no global irradiance, nor both its direct and its diffuse part, in {table.AllNames()}. "
                + "Name the column in weather.columns.ghi.",
                "weather.columns.ghi");
        }

        if (!hasSun && !Has(channels, Quantity.Wind))
        {
            bool forSun = wanted.Contains(Quantity.Ghi);
            throw Reading.Error(
                $"No {(!forSun ? "wind speed" : wanted.Contains(Quantity.Wind) ? "irradiance or wind speed" : "irradiance")} was found in "
                + $"{table.AllNames()}. Name the column in weather.columns.{(forSun ? "ghi or weather.columns.wind" : "wind")}.");
        }
    }

    private void RequirePlace(WeatherPlace place)
    {
        if (_channels.Exists(channel => channel.Quantity < Quantity.InPlane) && (place.Latitude is null || place.Longitude is null))
        {
            throw Reading.Error(
                "The file does not give its latitude and longitude, which are needed to place the sun. "
                + "Set weather.latitude and weather.longitude.",
                place.Latitude is null ? "weather.latitude" : "weather.longitude");
        }
    }

    // Of a table that does not say what its stamps mark, the light does: it seems early by half a step or a whole one.
    private StampConvention Fitting(double lagHours)
    {
        double steps = lagHours * Clock.Hour / Axis.StepSeconds;
        StampConvention fitting = Axis.StepSeconds < Clock.Hour / 2 || steps is < 0.25 or > 1.4 ? StampConvention.Start
            : steps < 0.75 ? StampConvention.Instant : StampConvention.End;
        Reading.Found("Time stamps", $"{TimeAxis.Describe(fitting)} (judged by the sun)");
        if (!Axis.Stamps.AreCounted || fitting != StampConvention.Start)
        {
            Reading.Warn(
                $"The file does not say what its times mark. Judged by the sun, it is the {TimeAxis.Describe(fitting)}. "
                + $"If not, set {Reading.KeyOf("time_stamps")}.");
        }

        return fitting;
    }

    // The axis has already moved ends to starts where it knew of them.
    private bool EndsLate(StampConvention light) => light == StampConvention.End && Axis.Convention != StampConvention.End;

    private DateTime[] SunTimes(CutYear year, StampConvention light, double clockHours)
    {
        double intoStep = light == StampConvention.Instant ? 0 : Axis.StepSeconds / (EndsLate(light) ? -2.0 : 2.0);
        return SunClock.TimesUtc(year.Starts, intoStep - (clockHours * Clock.Hour));
    }

    private Dictionary<Quantity, double[]> SeriesOf(CutYear cut, DateTime[]? sunTimes, WeatherPlace place)
    {
        Dictionary<Quantity, double[]> series = [];
        for (int i = 0; i < _channels.Count; i++)
        {
            series[_channels[i].Quantity] = cut.Values[i];
        }

        if (sunTimes is not null)
        {
            SkyComponents.Complete(series, sunTimes, place);
        }

        return series;
    }

    private WeatherYear ToYear(CutYear cut, DateTime[]? sunTimes, StampConvention light, WeatherPlace place)
    {
        Dictionary<Quantity, double[]> series = SeriesOf(cut, sunTimes, place);
        int shift = Axis.ShiftTo(place.UtcOffsetHours);
        int sunShift = EndsLate(light) ? Axis.ShiftTo(place.UtcOffsetHours, asInterval: true) - Axis.StepSeconds : shift;
        int airShift = Axis.IsConventionKnown ? shift : sunShift;
        double[]? Placed(Quantity quantity) => series.TryGetValue(quantity, out double[]? values)
            ? YearCutter.Shift(values, Axis.StepSeconds, quantity <= Quantity.InPlane ? sunShift : airShift)
            : null;
        return new WeatherYear
        {
            CalendarYear = cut.Label,
            SunTimesUtc = sunTimes is null ? null : YearCutter.Shift(sunTimes, Axis.StepSeconds, sunShift),
            GhiWM2 = Placed(Quantity.Ghi),
            DniWM2 = Placed(Quantity.Dni),
            DhiWM2 = Placed(Quantity.Dhi),
            InPlaneWM2 = Placed(Quantity.InPlane),
            WindMS = Placed(Quantity.Wind),
            TemperatureC = Placed(Quantity.Temperature),
            PressurePa = Placed(Quantity.Pressure),
        };
    }
}
