using Islet.Components;
using Islet.Projects;
using Islet.Resources.Solar;
using Islet.Resources.Turbines;

namespace Islet.Resources;

/// <summary>Works out a checked project's series.</summary>
internal static class SiteBuilder
{
    /// <exception cref="InputException">The data cannot be read, or do not hold what the project needs.</exception>
    /// <exception cref="OperationCanceledException">The data's cancellation ended the wait.</exception>
    public static Site Build(Project project, IDataSource? data) =>
        Abandonable.Run(() => BuildToTheEnd(project, data), data?.Cancellation ?? CancellationToken.None);

    private static Site BuildToTheEnd(Project project, IDataSource? data)
    {
        var inputs = new SiteInputs(project, data);
        SiteWeather? weather = project.Weather is { } section ? inputs.Attempt(() => SiteWeather.Of(section, inputs)) : null;
        inputs.UtcOffsetHours = weather?.Record.UtcOffsetHours ?? inputs.UtcOffsetHours;
        IReadOnlyList<double[]>? loadKw = inputs.Attempt(() => LoadModel.Kw(project.Load, inputs));

        var hydro = new HydroModel(inputs);
        SourceOutput? OutputOf(Source source, string id) => source switch
        {
            { Output: { } file } => ReadOutput(file, $"{id}.output", inputs),
            Hydro turbine => hydro.Output(turbine, id),
            Pv pv when weather is not null => PvModel.Output(pv, id, weather, inputs),
            Wind wind when weather is not null => WindModel.Output(wind, id, weather, inputs),
            _ when project.Weather is null => throw new InputException(ResourceRules.NeedsWeather, id),
            _ => null, // The weather's own fault is on the list already.
        };
        SourceOutput?[] sources = [.. project.Sources.Select(source => inputs.Attempt(() => OutputOf(source, project.IdOf(source))))];
        inputs.ThrowIfFaulty();
        WarnOfIdleScales(project, inputs);

        return new Site
        {
            StepHours = project.StepMinutes / 60.0,
            LoadKw = loadKw!,
            Sources = sources!,
            Weather = weather?.AsUsed(),
            Files = inputs.Files,
            Warnings = inputs.Warnings,
        };
    }

    private static SourceOutput ReadOutput(SeriesFile file, string key, SiteInputs inputs)
    {
        SeriesRecord record = inputs.ReadSeries(file, SeriesKind.Output, key);
        if (record.Years.All(year => year.Max() == 0))
        {
            inputs.Warn($"{key}: the output is 0 all year. Check the column.");
        }

        return SourceOutput.PerUnit([.. record.Years.Select(year => Series.Resample(year, inputs.Steps))]);
    }

    private static void WarnOfIdleScales(Project project, SiteInputs inputs)
    {
        if (project.Weather is { SunScale: not 1 } && project.Pv.Any(pv => pv.Output is not null))
        {
            inputs.Warn("weather.sun_scale does not act on PV whose output is read from a file.");
        }

        if (project.Weather is { WindScale: not 1 } && project.Wind.Any(wind => wind.Output is not null))
        {
            inputs.Warn("weather.wind_scale does not act on turbines whose output is read from a file.");
        }
    }
}
