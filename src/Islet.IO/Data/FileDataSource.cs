using Islet.IO.Data.Readers;
using Islet.IO.Projects;
using Islet.IO.Tariffs;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;

namespace Islet.IO.Data;

/// <summary>Reads the data files that a project names. A file is parsed once, unless it changes or many others push it out.</summary>
internal sealed class FileDataSource(IFileStore files) : IDataSource, IPictureSource, IUtilityData
{
    private const long CacheBytes = 32_000_000;

    private readonly BoundedCache _files = new(CacheBytes);
    private readonly BoundedCache _records = new(CacheBytes);

    public CancellationToken Cancellation { get; set; }

    public WeatherRecord ReadWeather(Weather weather)
    {
        List<Reading> readings = WeatherReader.ReadingsOf(weather);
        Weather keys = weather with { File = null, WindFile = null, Monthly = null, SunScale = 1, WindScale = 1 };
        return _records.Get(
            new Key(string.Join('\n', readings.ConvertAll(Identity)), TomlText.Value(keys)),
            () => WeatherReader.Read(weather, readings, Open),
            record => record.Years.Sum(year => 64L * (year.SunTimesUtc?.Length ?? year.WindMS!.Length)));
    }

    public SeriesRecord ReadSeries(SeriesFile series, SeriesKind kind, string key, double? siteUtcOffsetHours) => Cached(
        series, key, $"{kind} {siteUtcOffsetHours}", (file, reading) => SeriesReader.Read(file, series, kind, siteUtcOffsetHours, reading));

    public CurveRecord ReadCurve(string file, string key)
    {
        var reading = new Reading(file, $"{key}.file", key, new ReadingOptions());
        return _records.Get(
            new Key(Identity(reading), null),
            () => CurveReader.Read(Open(reading), reading),
            curve => 1000 + (16L * curve.SpeedsMS.Length));
    }

    public TariffRecord ReadTariff(string file, string key)
    {
        var reading = new Reading(file, key, key, new ReadingOptions());
        return _records.Get(
            new Key(Identity(reading), null), () => Blaming(reading, () => UrdbReader.Read(Open(reading), reading)), _ => 20_000);
    }

    public SeriesRecord ReadPrices(SeriesFile series, string key, double? siteUtcOffsetHours) => Cached(
        series, key, $"price {siteUtcOffsetHours}",
        (file, reading) => UtilitySeriesReader.Prices(file, series, siteUtcOffsetHours, reading));

    public SeriesRecord ReadAvailability(SeriesFile series, string key, double? siteUtcOffsetHours) => Cached(
        series, key, $"availability {siteUtcOffsetHours}",
        (file, reading) => UtilitySeriesReader.Availability(file, series, siteUtcOffsetHours, reading));

    public Picture ReadPicture(string file, string key) =>
        Blaming(new(file, key, key, new ReadingOptions()), () => PictureReader.Read(files.Read(file, PictureReader.MostBytes), file));

    /// <summary>A file's content, split into cells.</summary>
    public DataFile Open(Reading reading) => _files.Get(
        new Key($"{reading.Path}\n{VersionOf(reading)}\n{reading.Options.Sheet}", null),
        () => Blaming(reading, () => DataFile.Parse(files.Read(reading.Path, DataLimits.Bytes), reading)),
        file => 1000 + file.SizeBytes);

    // The store and the splitter know the file but not the key that names it.
    private static T Blaming<T>(Reading reading, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            throw new InputException([.. fault.Errors.Select(error => error with { Key = error.Key ?? reading.FileKey })]);
        }
    }

    // The variant names whatever else the reading depends on.
    private SeriesRecord Cached(SeriesFile series, string key, string variant, Func<DataFile, Reading, SeriesRecord> read)
    {
        Reading reading = SeriesReader.ReadingOf(series, key);
        return _records.Get(
            new Key($"{Identity(reading)}\n{variant}", TomlText.Value(series.ReadingKeys())),
            () => read(Open(reading), reading),
            record => record.Years.Sum(year => 8L * year.Length));
    }

    private string VersionOf(Reading reading) => Blaming(reading, () => files.VersionOf(reading.Path));

    private string Identity(Reading reading) => $"{reading.FileKey}\n{reading.Path}\n{VersionOf(reading)}";

    // The keys are compared as text, since equal lists are not equal objects.
    private sealed record Key(string Files, string? Keys);
}
