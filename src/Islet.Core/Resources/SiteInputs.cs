using Islet.Projects;
using Islet.Results;

namespace Islet.Resources;

/// <summary>Reads a project's data while its site is built, and gathers the files used, the warnings and the errors.</summary>
internal sealed class SiteInputs(int stepMinutes, Weather? weather, IDataSource? data)
{
    private readonly List<InputError> _errors = [];
    private readonly List<InputFile> _files = [];
    private readonly List<string> _warnings = [];
    private readonly Dictionary<Type, object> _shared = [];

    /// <summary>The number of the project's steps in a year.</summary>
    public int Steps { get; } = Calendar365.Hours * 60 / stepMinutes;

    /// <summary>The standard time that series are brought to, once the weather has told it.</summary>
    public double? UtcOffsetHours { get; set; } = weather?.UtcOffsetHours;

    /// <summary>Where it is given, whatever is drawn at random is drawn afresh for each of many years.</summary>
    public Risk? Risk { get; init; }

    /// <summary>The calendar year of each year of the longest dated record that was read.</summary>
    public IReadOnlyList<int> CalendarYears { get; private set; } = [];

    /// <summary>The weekdays that all loads and prices follow, for each year on record; null where nothing has dates.</summary>
    public IReadOnlyList<Weekdays>? Weekdays { get; set; }

    public IReadOnlyList<InputFile> Files => [.. _files.Distinct()];

    public IReadOnlyList<string> Warnings => [.. _warnings.Distinct()];

    public void Warn(string warning) => _warnings.Add(warning);

    /// <summary>The one object of a type that several sources share, such as the water of their rivers.</summary>
    public T Shared<T>(Func<T> create)
        where T : class => (T)(_shared.GetValueOrDefault(typeof(T)) ?? (_shared[typeof(T)] = create()));

    /// <summary>Builds one part of the site. Bad input gives null and is kept for later, so that all faults are listed at once.</summary>
    public T? Attempt<T>(Func<T?> build)
        where T : class
    {
        try
        {
            return build();
        }
        catch (InputException exception)
        {
            _errors.AddRange(exception.Errors);
            return null;
        }
    }

    public void ThrowIfFaulty()
    {
        if (_errors.Count > 0)
        {
            throw new InputException([.. _errors.Distinct()]);
        }
    }

    public WeatherRecord ReadWeather(Weather section)
    {
        WeatherRecord record = Data(section.File is null ? "weather.wind_file" : "weather.file").ReadWeather(section);
        Note(record.Files, record.Warnings);
        NoteDates([.. record.Years.Select(year => year.CalendarYear)]);
        return record;
    }

    public SeriesRecord ReadSeries(SeriesFile series, SeriesKind kind, string key)
    {
        SeriesRecord record = Noted(Data($"{key}.file").ReadSeries(series, kind, key, UtcOffsetHours));
        if (record.Years.All(year => year.Min() >= 0))
        {
            return record;
        }

        Warn($"{key}: negative values in {Path.GetFileName(series.File)} are read as 0.");
        return record with { Years = [.. record.Years.Select(year => Array.ConvertAll(year, value => Math.Max(value, 0)))] };
    }

    public CurveRecord ReadCurve(string file, string key)
    {
        CurveRecord record = Data($"{key}.file").ReadCurve(file, key);
        Note(record.Files, record.Warnings);
        return record;
    }

    public Tariff ReadTariff(string file, string key)
    {
        TariffRecord record = UtilityData(key).ReadTariff(file, key);
        Note(record.Files, record.Warnings);
        return record.Tariff;
    }

    public SeriesRecord ReadPrices(SeriesFile series, string key) =>
        Noted(UtilityData($"{key}.file").ReadPrices(series, key, UtcOffsetHours));

    public SeriesRecord ReadAvailability(SeriesFile series, string key) =>
        Noted(UtilityData($"{key}.file").ReadAvailability(series, key, UtcOffsetHours));

    /// <summary>A record's years, with its days moved where its own weekdays are others. An undated record stays as it is.</summary>
    public IReadOnlyList<double[]> OnTheWeekdays(SeriesRecord record, string key)
    {
        if (Weekdays is not { } wanted || record.Weekdays is not { } recorded)
        {
            return record.Years;
        }

        (double[] Values, Weekdays Own, Weekdays Wanted)[] years =
        [
            .. from year in Enumerable.Range(0, Math.Max(wanted.Count, recorded.Count))
               select (record.Years[year % recorded.Count], recorded[year % recorded.Count], wanted[year % wanted.Count]),
        ];
        if (Array.TrueForAll(years, year => year.Wanted.AreThoseOf(year.Own)))
        {
            return record.Years;
        }

        Warn($"{key}: the days of the file were moved by up to a week, so that all loads and prices have the same weekdays.");
        return Array.ConvertAll(years, year => year.Wanted.Align(year.Values, year.Own));
    }

    private static InputException WithoutFiles(string key) =>
        new("This study was made without access to files. Load the project with Islet.IO instead.", key);

    private IDataSource Data(string key) => data ?? throw WithoutFiles(key);

    private IUtilityData UtilityData(string key) => data as IUtilityData ?? throw WithoutFiles(key);

    private SeriesRecord Noted(SeriesRecord record)
    {
        Note(record.Files, record.Warnings);
        NoteDates([.. record.Years.Select((_, i) => record.FirstCalendarYear + i)]);
        return record;
    }

    private void NoteDates(int?[] years) =>
        CalendarYears = years.Length > CalendarYears.Count && !years.Contains(null) ? [.. years.OfType<int>()] : CalendarYears;

    private void Note(IReadOnlyList<InputFile> files, IReadOnlyList<string> warnings)
    {
        _files.AddRange(files);
        _warnings.AddRange(warnings);
    }
}
