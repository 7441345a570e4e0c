namespace Islet.IO.Data.Readers;

/// <summary>What a <see cref="Dataset"/> says about its site, kept apart so that its table need not stay in memory.</summary>
internal sealed class WeatherHeader(Dataset data)
{
    public double? Latitude { get; } = data.Latitude;

    public double? Longitude { get; } = data.Longitude;

    public double? ElevationM { get; } = data.ElevationM;

    public double? SiteUtcOffsetHours { get; } = data.SiteUtcOffsetHours;

    public double? StampsUtcOffsetHours { get; } = data.Stamps?.UtcOffsetHours;

    public (double Tilt, double Azimuth)? Plane { get; } = data.Plane;

    public bool IsPlain { get; } = data.IsPlain;
}
