using Islet.Projects;
using Islet.Resources.Synthetic;

namespace Islet.Resources;

/// <summary>A site's weather as read or synthesized, and the project's scales, which the models apply.</summary>
internal sealed record SiteWeather(WeatherRecord Record, double SunScale, double WindScale)
{
    public const string Empty = "The section gives no weather. Add file, wind_file or [weather.monthly].";
    public const string NoSun = "The weather has no irradiance. Give weather.file with GHI, or weather.monthly.ghi_kwh_m2_day.";
    public const string NoWind = "The weather has no wind speed. Add weather.wind_file, or weather.monthly.wind_m_s.";

    /// <summary>The longitude as stated. A synthetic year without one has a stand-in in its record, which is not for showing.</summary>
    private double? Longitude { get; init; }

    public static SiteWeather Of(Weather section, SiteInputs inputs)
    {
        WeatherRecord? read = (section.File ?? section.WindFile) is null ? null : inputs.ReadWeather(section);
        WeatherRecord record = section.Monthly is { } monthly
            ? SyntheticWeather.Complete(read, section, monthly, inputs)
            : read ?? throw new InputException(Empty, "weather");
        return new(record, section.SunScale, section.WindScale) { Longitude = read?.Longitude ?? section.Longitude };
    }

    public WeatherRecord AsUsed() =>
        Record with { Longitude = Longitude, Years = SunScale == 1 && WindScale == 1 ? Record.Years : [.. Record.Years.Select(Scaled)] };

    private WeatherYear Scaled(WeatherYear year) => year with
    {
        GhiWM2 = Times(year.GhiWM2, SunScale),
        DniWM2 = Times(year.DniWM2, SunScale),
        DhiWM2 = Times(year.DhiWM2, SunScale),
        InPlaneWM2 = Times(year.InPlaneWM2, SunScale),
        WindMS = Times(year.WindMS, WindScale),
    };

    private static double[]? Times(double[]? values, double factor) => values is null ? null : Series.Scale(values, factor);
}
