namespace Islet.Projects;

/// <summary>The sun, wind and temperature of the site: from files, or synthesized from monthly means.</summary>
[OutsideDispatch]
public sealed record Weather : ReadingOptions
{
    [Key("A weather file, or a list of them for several years.", IsPath = true)]
    public IReadOnlyList<string>? File { get; init; }

    [Key("A file, or a list, that gives the wind instead.", IsPath = true)]
    public IReadOnlyList<string>? WindFile { get; init; }

    [Key("Only needed where the other weather comes from a file too.")]
    public ReadingOptions? WindOptions { get; init; }

    [Key("Which column holds what, where the headings do not say.")]
    public WeatherColumns? Columns { get; init; }

    [Key("Units of the columns, where the headings do not say.")]
    public WeatherUnits? Units { get; init; }

    [Key("North is positive.", Unit = "°", Min = -90, Max = 90, IfAbsent = "as the file says")]
    public double? Latitude { get; init; }

    [Key("East is positive.", Unit = "°", Min = -180, Max = 180, IfAbsent = "as the file says")]
    public double? Longitude { get; init; }

    [Key("Height above sea level.", Unit = "m", Min = -500, Max = 9000, IfAbsent = "as the file says")]
    public double? ElevationM { get; init; }

    [Key("Local standard time minus UTC.", Unit = "h", Min = -12, Max = 14, IfAbsent = "as the file says, or from the longitude")]
    public double? UtcOffsetHours { get; init; }

    [Key(
        "Height at which the wind was measured. Of a file with several heights, the one to use.",
        Unit = "m", Min = 1, Max = 300, IfAbsent = "as the file says")]
    public double? WindHeightM { get; init; }

    [Key("Scales the whole year. 0.9 is 10% less sun.", Min = 0, Max = 3)]
    public double SunScale { get; init; } = 1;

    [Key("Scales the whole year. 0.9 is 10% slower wind.", Min = 0, Max = 5)]
    public double WindScale { get; init; } = 1;

    [Key("Monthly means from which a synthetic year is made.")]
    public MonthlyWeather? Monthly { get; init; }
}
