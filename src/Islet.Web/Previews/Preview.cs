using Islet.Components;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.Projects;
using Islet.Reports;
using Islet.Reports.Charts;
using Islet.Resources;
using Islet.Resources.Turbines;
using Islet.Web.Editing;

namespace Islet.Web.Previews;

/// <summary>A headline figure, rounded.</summary>
internal sealed record Figure(string Label, string Value, string? Unit);

/// <summary>
/// A section's series as the simulation gets them, scaling included, and how their files were read. It needs only its own section to be
/// right, so that data can be checked before the plant is complete.
/// </summary>
internal sealed record Preview
{
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>In pairs, side by side.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    public Chart? Map { get; init; }

    public IReadOnlyList<InputError> Errors { get; init; } = [];

    /// <summary>Of <c>weather</c>, a load, a source or the grid; null, or less, where the keys that it needs have errors.</summary>
    public static Preview? Of(string section, Revision revision, Draft draft)
    {
        Part? load = revision.Loads.FirstOrDefault(one => one.Path == section);
        if (revision[section] is null || !IsSound(revision, section == "weather" || load is not null ? section : "step_minutes"))
        {
            return null;
        }

        Project project = revision.Project;
        var inputs = new SiteInputs(project.StepMinutes, project.Weather, draft.Data);
        try
        {
            if (section == "weather")
            {
                return OfWeather(project.Weather!, inputs, draft.Inspector);
            }

            inputs.UtcOffsetHours = UtcOffsetHours(revision, draft.Data);
            return project.Grid is { } grid && section == project.IdOf(grid)
                    ? IsSound(revision, section) ? GridPreview.Of(revision, draft, inputs.UtcOffsetHours) : null
                : load is null ? OfSource(section, revision, inputs, draft.Inspector)
                : load.Index < project.Loads.Count ? OfLoad(project, load.Index, inputs, draft.Inspector)
                : null;
        }
        catch (InputException fault)
        {
            return new() { Errors = fault.Errors };
        }
    }

    /// <summary>The site's standard time, as far as the weather can be read.</summary>
    public static double? UtcOffsetHours(Revision revision, IDataSource data)
    {
        if (revision.Project.Weather is not { } weather || !IsSound(revision, "weather"))
        {
            return null;
        }

        var inputs = new SiteInputs(revision.Project.StepMinutes, revision.Project.Weather, data);
        return (revision.Study?.Site.Weather ?? inputs.Attempt(() => SiteWeather.Of(weather, inputs))?.Record)?.UtcOffsetHours;
    }

    private static bool IsSound(Revision revision, string section) =>
        !revision.ErrorsUnder(section).Any() && !revision.ErrorsUnder("step_minutes").Any();

    private static Preview OfWeather(Weather weather, SiteInputs inputs, Inspector inspector)
    {
        WeatherRecord record = SiteWeather.Of(weather, inputs).AsUsed();
        WeatherYear year = record.Years[0];
        double[]? light = year.GhiWM2 ?? year.InPlaneWM2;
        InspectedSeries? sun = Inspector.Summed(year.GhiWM2 is null ? "Sun in plane" : "Sun", light, "W/m²", "kWh/m²", 1e-3);
        InspectedSeries? wind = Inspector.Averaged("Wind", year.WindMS, "m/s");
        InspectedSeries? air = Inspector.Averaged("Temperature", year.TemperatureC, "°C");
        Finding[] site = record.Latitude is double north ? [new("Site", Show.Coordinates(north, record.Longitude))] : [];
        return new()
        {
            Figures =
            [
                new(year.GhiWM2 is null ? "Sun in plane" : "Sun (GHI)", Show.Number(sun?.Annual), "kWh/m²/year"),
                new("Mean wind", Show.Number(wind?.Annual), record.WindHeightM is double m ? $"m/s at {Show.Quantity(m, "m")}" : "m/s"),
                new("Temperature", Show.Number(air?.Annual), "°C"),
            ],
            Findings = (weather.File ?? weather.WindFile) is null ? [] : [.. site, .. FindingsOf(weather, inspector)],
            Warnings = [.. inputs.Warnings, .. FirstOf(record.Years.Count)],
            Charts =
            [
                .. PreviewCharts.Of(sun, Palette.Sunlight),
                .. PreviewCharts.Of(wind, Palette.WindSpeed),
                .. PreviewCharts.Of(air, Palette.Neutral),
            ],
            Map = light is null ? null : PreviewCharts.Map("Sun", light, "W/m²", Palette.Sunlight),
        };
    }

    private static IEnumerable<Finding> FindingsOf(Weather weather, Inspector inspector)
    {
        // The inspector's sky model is for a plane of its own, which is not shown here. Years from one source are mostly read alike.
        IEnumerable<Finding> findings = inspector.Inspect(weather).Findings.Where(finding => finding.Subject != "Sky model");
        return weather.WindFile is null ? findings.Distinct() : findings;
    }

    private static Preview OfLoad(Project project, int index, SiteInputs inputs, Inspector inspector)
    {
        Load load = project.Loads[index];
        string id = project.IdOf(load);
        IReadOnlyList<double[]> years = LoadModel.Kw(load, inputs, id, index);
        InspectedSeries demand = Inspector.Summed("Demand", years[0], "kW", "kWh", 1)!;
        return new()
        {
            Figures =
            [
                new("Energy a year", Show.Number(demand.Annual), "kWh"),
                new("Energy a day", Show.Number(demand.Annual / Calendar365.Days), "kWh"),
                new("Peak", Show.Number(years[0].Max()), "kW"),
            ],
            Findings = load.File is null ? [] : inspector.Inspect(load, SeriesKind.Load, id, inputs.UtcOffsetHours).Findings,
            Warnings = [.. inputs.Warnings, .. FirstOf(years.Count)],
            Charts = PreviewCharts.Of(demand, Palette.Accent),
            Map = PreviewCharts.Map("Demand", years[0], "kW", Palette.Accent),
        };
    }

    private static Preview? OfSource(string path, Revision revision, SiteInputs inputs, Inspector inspector)
    {
        Project project = revision.Project;
        (int index, Source? source) = project.Sources.Index().FirstOrDefault(one => project.IdOf(one.Item) == path);
        if (source is null)
        {
            return null;
        }

        string color = Palette.OfKind(source.Kind.Name);
        string key = $"{path}.{(source is { Output: null, Kind.ModelInput: { } modeled } ? modeled.Key : "output")}";
        object? input = ProjectKeys.Get(project, key);
        Inspection? read = input is SeriesFile { File: not null } file && IsSound(revision, key)
            ? inspector.Inspect(file, Upload.KindOf(key), key, inputs.UtcOffsetHours)
            : null;
        var preview = new Preview
        {
            Findings = read?.Findings ?? [],
            Warnings = read?.Warnings ?? [],
            Charts = read is not null ? PreviewCharts.Of(read.Series[0], color)
                : input is PowerCurve curve && IsSound(revision, key) ? [PreviewCharts.Curve(TurbineCurve.Of(curve, key, inputs), color)]
                : [],
        };
        if (revision.Study?.Site.Sources[index] is not { } output)
        {
            return preview;
        }

        double tilt = source.DeclaredTilt is { } given ? Math.Clamp(output.DefaultTilt, given.Min, given.Max) : output.DefaultTilt;
        InspectedSeries unit =
            Inspector.Summed("Output", output.Kw(0, output.VariesWith == OutputVariant.Count ? 1 : tilt), "kW", "kWh", 1)!;
        string atTilt = output.VariesWith == OutputVariant.Tilt ? $" at {Show.Quantity(tilt, "°")}" : "";
        return preview with
        {
            Figures =
            [
                new($"One unit{atTilt}, a year", Show.Number(unit.Annual), "kWh"),
                new("Capacity factor", Show.Percent(unit.Annual / Calendar365.Hours / output.UnitKw), null),
            ],
            Charts = source.Output is null ? [.. preview.Charts.Take(1).Concat(PreviewCharts.Of(unit, color)).Take(2)] : preview.Charts,
        };
    }

    internal static string[] FirstOf(int years) => years > 1 ? [$"The figures and charts here are of the first of {years} years."] : [];
}
