using Islet.Components;
using Islet.Projects;
using Islet.Resources;

namespace Islet.Cli.Views;

/// <summary>A total of a project's series, over a mean year on record, by which a wrong file, column or unit shows.</summary>
internal sealed record SeriesFact(string Key, string Label, double Value, string Unit)
{
    private const double HoursPerYear = 8760;

    public static List<SeriesFact> Of(Study study)
    {
        Site site = study.Site;
        List<SeriesFact?> facts =
        [
            new("load.annual_kwh", "Load", Mean(site.LoadKw)!.Value * HoursPerYear, "kWh a year"),
            new("load.mean_kw", "Mean load", Mean(site.LoadKw)!.Value, "kW"),
            new("load.peak_kw", "Peak load", site.LoadKw.Max(year => year.Max()), "kW"),
            Known("load.years", "Load on record", site.LoadKw.Count > 1 ? site.LoadKw.Count : null, "years"),
            .. study.Project.Loads.Count > 1 ? study.Project.Loads.Select(study.Project.IdOf).Zip(site.EachLoadKw).SelectMany(Of) : [],
            .. site.Weather is { } weather ? Of(weather) : [],
            .. study.Project.Sources.Zip(site.Sources, (source, output) => Of(study.Project, source, output)).SelectMany(some => some),
        ];
        return [.. facts.OfType<SeriesFact>()];
    }

    private static SeriesFact?[] Of((string Id, IReadOnlyList<double[]> YearsKw) load) =>
    [
        new($"{load.Id}.annual_kwh", $"Demand of {load.Id}", Mean(load.YearsKw)!.Value * HoursPerYear, "kWh a year"),
        new($"{load.Id}.peak_kw", $"Peak of {load.Id}", load.YearsKw.Max(year => year.Max()), "kW"),
    ];

    private static SeriesFact?[] Of(WeatherRecord weather)
    {
        double? Over(Func<WeatherYear, double[]?> series) => Mean(weather.Years.Select(series));

        return
        [
            Known("weather.years", "Weather on record", weather.Years.Count > 1 ? weather.Years.Count : null, "years"),
            Known("weather.latitude", "Latitude", weather.Latitude, "° north"),
            Known("weather.longitude", "Longitude", weather.Longitude, "° east"),
            Known("weather.elevation_m", "Elevation", weather.ElevationM, "m"),
            Known("weather.utc_offset_hours", "Standard time", weather.UtcOffsetHours, "h from UTC"),
            Known("weather.ghi_kwh_m2", "Sun on the horizontal", Over(year => year.GhiWM2) * HoursPerYear / 1000, "kWh/m² a year"),
            Known("weather.poa_kwh_m2", "Sun on the file's plane", Over(year => year.InPlaneWM2) * HoursPerYear / 1000, "kWh/m² a year"),
            Known("weather.mean_wind_m_s", "Mean wind", Over(year => year.WindMS), "m/s"),
            Known("weather.wind_height_m", "Wind measured at", weather.WindHeightM, "m"),
            Known("weather.mean_temperature_c", "Mean temperature", Over(year => year.TemperatureC), "°C"),
        ];
    }

    private static SeriesFact?[] Of(Project project, Source source, SourceOutput output)
    {
        string id = project.IdOf(source);
        double tilt = source.DeclaredTilt is { } size ? Math.Clamp(output.DefaultTilt, size.Min, size.Max) : output.DefaultTilt;
        bool tilted = output.VariesWith == OutputVariant.Tilt;
        double meanKw = Mean(Enumerable.Range(0, output.Years).Select(year => output.Kw(year, tilted ? tilt : 1)))!.Value;
        string at = tilted ? $" at a tilt of {Written.Number(Math.Round(tilt, 1))}°" : "";
        return
        [
            new($"{id}.unit_annual_kwh", $"One unit of {id}", meanKw * HoursPerYear, $"kWh a year{at}"),
            Known(
                $"{id}.capacity_factor_percent", $"Capacity factor of {id}", output.UnitKw > 0 ? 100 * meanKw / output.UnitKw : null, "%"),
        ];
    }

    private static SeriesFact? Known(string key, string label, double? value, string unit) =>
        value is double known ? new(key, label, known, unit) : null;

    private static double? Mean(IEnumerable<double[]?> years) => years.Average(year => year?.Average());
}
