using Islet.Components;
using Islet.Projects;
using Islet.Resources.Turbines;
using static System.FormattableString;

namespace Islet.Resources;

/// <summary>The rules for the weather, the load and the sources that can be checked without reading any data.</summary>
internal static class ResourceRules
{
    public const string NeedsWeather = "This source needs the site's weather. Add a [weather] section, or give the source's output.";
    public const string EmptyWeather = "The section gives no weather. Add file, wind_file or [weather.monthly].";

    /// <summary>A file holds at least a year, and no project is longer than this many years.</summary>
    public const int MostWeatherFiles = 100;

    private const string NeedsCurve = "A turbine needs a power curve, such as curve = { turbine = \"bergey-excel-10\" }, or its output.";
    private const string WithoutFile = "This key says how to read a file, and there is none. Remove it.";
    private const string BesideOutput = "A series read from output is taken as it is, so this key would do nothing. Remove one of the two.";

    public static IEnumerable<InputError> Check(Project project) =>
    [
        .. project.Weather is { } weather ? Check(weather) : [],
        .. Check(project.Load),
        .. project.Sources.SelectMany(source => Check(source, project.IdOf(source), project.Weather)),
    ];

    /// <summary>An error for each key that is given where it would do nothing.</summary>
    public static IEnumerable<InputError> Unused(string section, string why, params (string Name, bool Given)[] keys) =>
        keys.Where(key => key.Given).Select(key => new InputError(why, $"{section}.{key.Name}"));

    private static List<InputError> Check(Weather weather)
    {
        List<InputError> errors = [];
        if (weather.Monthly is { GhiKwhM2Day: null, WindMS: null, TemperatureC: null })
        {
            errors.Add(new("The section gives no means. Add ghi_kwh_m2_day, wind_m_s or temperature_c.", "weather.monthly"));
        }
        else if (weather is { File: null, WindFile: null, Monthly: null })
        {
            errors.Add(new(EmptyWeather, "weather"));
        }

        (string, int?)[] lists = [("weather.file", weather.File?.Count), ("weather.wind_file", weather.WindFile?.Count)];
        foreach ((string key, int? count) in lists)
        {
            if (count > MostWeatherFiles)
            {
                errors.Add(new(Invariant($"The list names {count:N0} files, and the limit is {MostWeatherFiles}. Name fewer years."), key));
            }
        }

        if (weather is { WindFile: not null, Monthly.WindMS: not null })
        {
            errors.Add(new("weather.wind_file gives the wind too. Remove one of the two.", "weather.monthly.wind_m_s"));
        }

        if (weather is { File: null, WindFile: null })
        {
            errors.AddRange(Unused("weather", WithoutFile, KeysOf(weather, typeof(ReadingOptions))));
            errors.AddRange(Unused(
                "weather", WithoutFile,
                ("columns", weather.Columns is not null), ("units", weather.Units is not null),
                ("wind_options", weather.WindOptions is not null)));
        }

        return errors;
    }

    private static List<InputError> Check(Load load)
    {
        bool[] kinds = [load.File is not null, load.Profile is not null, load.DailyKw is not null];
        if (kinds.Count(given => given) != 1)
        {
            return [new("Give exactly one kind of load: file, profile or daily_kw.", "load")];
        }

        List<InputError> errors = [.. load.File is null
            ? Unused("load", WithoutFile, KeysOf(load, typeof(SeriesFile), typeof(ReadingOptions)))
            : Unused(
                "load", "This key shapes a profile; a file is taken as it is. Remove it.",
                ("monthly_factors", load.MonthlyFactors is not null), ("day_noise", load.DayNoise > 0),
                ("step_noise", load.StepNoise > 0))];
        if (load is { WeekendKw: not null, DailyKw: null })
        {
            errors.Add(new("This key goes with daily_kw, which gives the weekdays. Remove it.", "load.weekend_kw"));
        }

        if (load is { PeakKw: not null, AnnualKwh: not null })
        {
            errors.Add(new("The load can be scaled to peak_kw or to annual_kwh, not to both. Remove one.", "load.annual_kwh"));
        }

        if (load is { Profile: not null, PeakKw: null, AnnualKwh: null })
        {
            errors.Add(new("A built-in profile is only a shape. Add peak_kw or annual_kwh.", "load.profile"));
        }

        return errors;
    }

    private static IEnumerable<InputError> Check(Source source, string id, Weather? weather)
    {
        if (source.Output is not null)
        {
            return [.. NamesFile(source.Output, $"{id}.output"), .. Unused(id, BesideOutput, KeysOf(source, source.GetType()))];
        }

        IEnumerable<InputError> errors = source switch
        {
            Hydro hydro => Check(hydro, id),
            Wind { Curve: { } curve } => CurveRules.Check(curve, $"{id}.curve"),
            Wind => [new(NeedsCurve, $"{id}.curve")],
            _ => [],
        };
        return source is not Hydro && weather is null ? errors.Append(new(NeedsWeather, id)) : errors;
    }

    private static List<InputError> Check(Hydro hydro, string id)
    {
        List<InputError> errors = hydro.Flow is null ? [] : NamesFile(hydro.Flow, $"{id}.flow");
        if (hydro.Flow is null == hydro.MonthlyFlowM3s is null)
        {
            errors.Add(new("Give the river's flow in exactly one way: flow = { file = \"...\" } or monthly_flow_m3s.", $"{id}.flow"));
        }

        if (hydro.HeadM is null)
        {
            errors.Add(new("A hydro turbine needs its head. Add head_m.", $"{id}.head_m"));
        }

        if (hydro.UnitKw is null)
        {
            errors.Add(new("A hydro turbine needs its rating. Add unit_kw.", $"{id}.unit_kw"));
        }

        if (hydro is { HeadM: > 0, UnitKw: > 0 } && HydroUnit.Of(hydro) is var unit && unit.MinFlowM3s > unit.RatedFlowM3s)
        {
            errors.Add(new(
                Invariant($"A unit reaches its rating at {unit.RatedFlowM3s:G3} m³/s, and its least flow cannot be more. ")
                + "Check that it is in m³/s, not L/s.",
                $"{id}.min_flow_m3s"));
        }

        return errors;
    }

    private static List<InputError> NamesFile(SeriesFile series, string key) =>
        series.File is null ? [new("The series needs a file. Add file = \"...\".", $"{key}.file")] : [];

    /// <summary>The keys that some of a section's types declare, and whether each differs from its default.</summary>
    private static (string Name, bool Given)[] KeysOf(object section, params Type[] declaredBy) =>
    [
        .. SectionInfo.Of(section.GetType()).Keys
            .Where(key => declaredBy.Contains(key.DeclaredBy))
            .Select(key => (key.Name, !Equals(key.Get(section), key.Default))),
    ];
}
