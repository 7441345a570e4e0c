using System.Numerics;
using Islet.IO.Data.Time;
using Islet.Resources;
using Islet.Resources.Solar;

namespace Islet.IO.Data.Readers;

/// <summary>Holds a year of irradiance against the sun, to show whether its clock is right.</summary>
/// <param name="LagHours">How much later the light comes than the sun allows; negative where it comes early.</param>
/// <param name="NightShare">The share of the energy that falls in steps that are dark from start to end.</param>
internal sealed record SunClock(double LagHours, double NightShare)
{
    // Twilight, moonlight and a sensor's offset stay below this.
    private const double DarkWM2 = 10;

    private const double SolarConstantWM2 = 1361;

    private const int DaysInBlock = 15;
    private const int ClearDaysInBlock = 3;

    /// <summary>The year's light as a share of that on a level plane above the atmosphere.</summary>
    public double Clearness { get; init; }

    public static SunClock Measure(double[] irradiance, DateTime[] timesUtc, double latitude, double longitude)
    {
        int perDay = irradiance.Length / Calendar365.Days;

        // The sun climbs at most 15° an hour, and shows a degree below the horizon.
        double night = -Math.Sin(double.DegreesToRadians((180.0 / perDay) + 1));
        var days = new Day[Calendar365.Days];
        (double total, double atNight, double above) = (0, 0, 0);
        for (int step = 0; step < irradiance.Length; step++)
        {
            double up = SunPosition.At(timesUtc[step], latitude, longitude).Up;
            (double sin, double cos) = double.SinCosPi(timesUtc[step].TimeOfDay.TotalHours / 12);
            ref Day day = ref days[step / perDay];
            var turn = new Complex(cos, sin);
            day = new Day(day.Energy + irradiance[step], day.Light + (irradiance[step] * turn), day.Sun + (Math.Max(up, 0) * turn));
            above += SolarConstantWM2 * Math.Max(up, 0);
            total += irradiance[step];
            atNight += up < night && irradiance[step] > DarkWM2 ? irradiance[step] : 0;
        }

        // Only the brightest days count: elsewhere, clouds that favor the afternoon would pass for a wrong clock.
        Complex agreement = 0;
        foreach (Day[] block in days.Chunk(DaysInBlock))
        {
            foreach (Day day in block.OrderByDescending(day => day.Energy).Take(ClearDaysInBlock))
            {
                agreement += day.Light * Complex.Conjugate(day.Sun);
            }
        }

        return new SunClock(agreement.Phase * 12 / Math.PI, total > 0 ? atNight / total : 0) { Clearness = total / above };
    }

    /// <summary>Refuses light at night, and warns of a smaller shift.</summary>
    /// <param name="clockUtcOffsetHours">The clock that the stamps were taken to be on.</param>
    /// <param name="isLevel">The light is on the horizontal. On a tilted plane, its lag also tells which way the plane faces.</param>
    /// <param name="reading">The reading under way.</param>
    public void Check(double clockUtcOffsetHours, bool isLevel, Reading reading)
    {
        const double SomeAtNight = 0.0005;
        const double MuchAtNight = 0.005;
        string shift = $"about {Wording.Duration(Math.Round(Math.Abs(LagHours) * 12) * 300)} {(LagHours > 0 ? "late" : "early")}";
        double likely = Math.IEEERemainder(clockUtcOffsetHours + (Math.Round(LagHours * 2) / 2) - 1, 24) + 1;
        if (NightShare > MuchAtNight || (NightShare > SomeAtNight && Math.Abs(LagHours) > 0.75))
        {
            string night = $"There is irradiance at night ({NightShare * 100:0.##}% of the year's)";
            throw Math.Abs(LagHours) < 0.4
                ? reading.Error($"{night}, though noon is on time. Check the sign of the latitude, and that the column is irradiance.")
                : reading.Error(
                    $"{night}: the light comes {shift}. The times were read as {Wording.Zone(clockUtcOffsetHours)} but fit "
                    + $"{Wording.Zone(likely)}. If so, set {reading.KeyOf("time_zone")} = \"{Wording.Zone(likely)}\". "
                    + $"If not, check {reading.KeyOf("time_stamps")} and the sign of the longitude.",
                    "time_zone");
        }

        if (isLevel && Math.Abs(LagHours) > 0.35)
        {
            reading.Warn(
                $"On clear days the light comes {shift}, which skews the yield of arrays that face east or west. "
                + $"Check {reading.KeyOf("time_stamps")} and {reading.KeyOf("time_zone")}.");
        }
    }

    /// <summary>Holds the amount of light against the sun's, which shows a wrong unit.</summary>
    /// <param name="isLevel">The light is on the horizontal.</param>
    /// <param name="reading">The reading under way.</param>
    public void CheckAmount(bool isLevel, Reading reading)
    {
        if (isLevel && Clearness is < 0.25 or > 0.85)
        {
            reading.Warn(
                $"The year's irradiance is {Clearness * 100:0}% of that above the atmosphere, where real skies give about 30 to 80%. "
                + "Check the column, the latitude and weather.units.irradiance.");
        }
    }

    /// <summary>The moment of each step's sun.</summary>
    public static DateTime[] TimesUtc(long[] starts, double laterSeconds) =>
        Array.ConvertAll(starts, start => Clock.ToDateTime(start + (long)laterSeconds));

    // Sums over a day, each step turned by its time of day, so that the angle of a sum is its mean time.
    private readonly record struct Day(double Energy, Complex Light, Complex Sun);
}
