using static Islet.Tests.Support.PlainWeather;

namespace Islet.Tests.Support;

/// <summary>An hour of <see cref="PlainWeather"/>, in W/m², m/s, °C and hPa.</summary>
internal sealed record PlainHour(DateTime Start, double Ghi, double Dni, double Dhi, double Wind, double Air, double Hpa)
{
    public (double East, double North, double Up) Sun { get; init; }

    /// <summary>The light on a plane by the equations of docs/sources.md, under the isotropic sky or that of HDKR.</summary>
    public double OnPlane(double tilt, double azimuth, bool hdkr = false)
    {
        if (Ghi == 0)
        {
            return 0;
        }

        double facing = Math.Max((Sin(tilt) * ((Sun.East * Sin(azimuth)) + (Sun.North * Cos(azimuth)))) + (Cos(tilt) * Sun.Up), 0);
        double aroundSun = hdkr ? Dni / (1366 * (1 + (0.033 * Cos(360.0 * Start.DayOfYear / 365)))) : 0;
        double horizon = hdkr ? Math.Sqrt(Dni * Sun.Up / Ghi) * Math.Pow(Sin(tilt / 2), 3) : 0;
        double sky = (aroundSun * facing / Sun.Up) + ((1 - aroundSun) * (1 + Cos(tilt)) / 2 * (1 + horizon));
        return (Dni * facing) + (Dhi * sky) + (Ghi * 0.2 * (1 - Cos(tilt)) / 2);
    }

    /// <summary>What 1 kW of PV gives with the default derating, temperature coefficient and NOCT.</summary>
    public double PvKw(double tilt, double azimuth, bool hdkr = false)
    {
        double light = OnPlane(tilt, azimuth, hdkr), cell = Air + (light * (45 - 20) / 800);
        return 0.86 * light / 1000 * (1 - (0.0037 * (cell - 25)));
    }
}
