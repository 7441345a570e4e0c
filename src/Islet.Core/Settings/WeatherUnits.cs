namespace Islet.Projects;

/// <summary>The units of a weather table, where its headings lack them or have them wrong.</summary>
[OutsideDispatch]
public sealed record WeatherUnits
{
    [Key("W/m2 or kW/m2; or Wh/m2, kWh/m2, J/m2, kJ/m2, MJ/m2 or J/cm2 in each step.", IfAbsent = "as the file says, or W/m2")]
    public string? Irradiance { get; init; }

    [Key("m/s, km/h, knots or mph.", IfAbsent = "as the file says, or m/s")]
    public string? Wind { get; init; }

    [Key("C, F or K.", IfAbsent = "as the file says, or C")]
    public string? Temperature { get; init; }
}
