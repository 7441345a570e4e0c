using Islet.Components;
using Islet.Projects;

namespace Islet.Resources;

/// <summary>Works out a checked project's series.</summary>
internal static class SiteBuilder
{
    /// <exception cref="InputException">The data cannot be read, or do not hold what the project needs.</exception>
    /// <exception cref="OperationCanceledException">The data's cancellation ended the wait.</exception>
    public static Site Build(Project project, IDataSource? data) =>
        Abandonable.Run(() => BuildToTheEnd(ProductOffers.Applied(project), data), data?.Cancellation ?? CancellationToken.None);

    /// <summary>The weekdays in each year of the first load that is read from a dated file; null if there is none.</summary>
    public static IReadOnlyList<Weekdays>? RecordedWeekdays(Project project, SiteInputs inputs) => inputs.Attempt(() =>
        project.Loads.Where(load => load.File is not null)
            .Select(load => inputs.ReadSeries(load, SeriesKind.Load, project.IdOf(load)).Weekdays)
            .FirstOrDefault(years => years is not null));

    private static Site BuildToTheEnd(Project project, IDataSource? data)
    {
        var inputs = new SiteInputs(project.StepMinutes, project.Weather, data) { Risk = project.Risk };
        SiteWeather? weather = project.Weather is { } section ? inputs.Attempt(() => SiteWeather.Of(section, inputs)) : null;
        inputs.UtcOffsetHours = weather?.Record.UtcOffsetHours ?? inputs.UtcOffsetHours;
        inputs.Weekdays = RecordedWeekdays(project, inputs);
        GridSupply? supply = project.Grid is { } grid ? inputs.Attempt(() => new GridSupply(grid, project.IdOf(grid), inputs)) : null;
        IReadOnlyList<double[]>?[] loadsKw =
            [.. project.Loads.Select((load, i) => inputs.Attempt(() => LoadModel.Kw(load, inputs, project.IdOf(load), i)))];

        SourceOutput? OutputOf(Source source, string id) => source switch
        {
            { Output: { } file } => ReadOutput(file, $"{id}.output", inputs),
            _ when weather is not null || !source.NeedsWeather => source.ModelOutput(id, weather, inputs),
            _ when project.Weather is null => throw new InputException(ResourceRules.NeedsWeather, id),
            _ => null, // The weather's own fault is on the list already.
        };
        SourceOutput?[] sources = [.. project.Sources.Select(source => inputs.Attempt(() => OutputOf(source, project.IdOf(source))))];
        int years = sources.Select(source => source?.Years ?? 1).Concat(loadsKw.Select(load => load?.Count ?? 1)).Max();
        UtilitySupply? utility = inputs.Attempt(() => supply?.Build(years));
        inputs.ThrowIfFaulty();
        WarnOfIdleScales(project, inputs);

        return new Site
        {
            StepHours = project.StepMinutes / 60.0,
            LoadKw = LoadModel.Total(loadsKw!),
            EachLoadKw = loadsKw!,
            Sources = sources!,
            Utility = utility,
            Weather = weather?.AsUsed(),
            CalendarYears = inputs.CalendarYears,
            IsSynthetic = project.Weather?.Monthly is { } monthly && (monthly.GhiKwhM2Day ?? monthly.WindMS) is not null,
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
        foreach (Source source in project.Sources.Where(source => source.Output is not null))
        {
            if (project.Weather is { } weather && source.IdleScale(weather) is string warning)
            {
                inputs.Warn(warning);
            }
        }
    }
}
