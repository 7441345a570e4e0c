using System.Runtime.CompilerServices;
using Islet.Components;
using static System.FormattableString;

namespace Islet.Resources.Solar;

/// <summary>The output of one PV unit.</summary>
internal static class PvModel
{
    private const double AssumedAirC = 20;
    private const double SamePlaneDegrees = 1;
    private const double LongestDaylightStepHours = 4;

    public static SourceOutput Output(Pv pv, string id, SiteWeather weather, SiteInputs inputs)
    {
        WeatherRecord record = weather.Record;
        bool inPlane = record.Years.All(year => year is { InPlaneWM2: not null, GhiWM2: null, DniWM2: null });
        Func<int, double, double[]> irradiance = inPlane ? AsGiven(pv, id, record, inputs) : Transposed(pv, id, record, inputs);
        double[][] airC = [.. record.Years.Select(year => AirC(pv, year, inputs))];
        int steps = inputs.Steps;
        if (steps < Calendar365.Hours / LongestDaylightStepHours)
        {
            inputs.Warn("A step this long spreads the sun's output into the night, so the plant seems to need less storage than it does.");
        }

        double[] Compute(int year, double tilt) => Series.Resample(Kw(pv, irradiance(year, tilt), weather.SunScale, airC[year]), steps);
        return new SourceOutput(record.Years.Count, Compute)
        {
            VariesWith = inPlane || pv.Tracking != Tracking.Fixed ? OutputVariant.None : OutputVariant.Tilt,
            DefaultTilt = inPlane ? record.Plane?.Tilt ?? 0 : Math.Abs(record.Latitude ?? 0),
            UnitKw = pv.UnitKw,
        };
    }

    /// <summary>
    /// Overwrites the irradiance. Thousands of series are kept, and as many dead ones between them would double their memory.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Kw(Pv pv, double[] inPlaneWM2, double sunScale, double[] airC)
    {
        double kwPerWM2 = pv.UnitKw * pv.Derating * pv.InverterEfficiency / 1000;
        double warmingPerWM2 = (pv.Noct - 20) / 800;
        double[] kw = inPlaneWM2;
        for (int step = 0; step < kw.Length; step++)
        {
            double irradiance = Math.Max(inPlaneWM2[step], 0) * sunScale;
            double cellC = airC[step] + irradiance * warmingPerWM2;
            kw[step] = kwPerWM2 * irradiance * Math.Max(1 + pv.TemperatureCoefficient * (cellC - 25), 0);
        }

        return kw;
    }

    /// <summary>The air temperature on the steps of the year's irradiance.</summary>
    private static double[] AirC(Pv pv, WeatherYear year, SiteInputs inputs)
    {
        if (year.TemperatureC is null && pv.TemperatureCoefficient != 0)
        {
            inputs.Warn(Invariant($"The weather has no air temperature, so PV output is worked out for air of {AssumedAirC} °C."));
        }

        return Series.Resample(year.TemperatureC ?? [AssumedAirC], (year.GhiWM2 ?? year.DniWM2 ?? year.InPlaneWM2)!.Length);
    }

    private static Func<int, double, double[]> Transposed(Pv pv, string id, WeatherRecord weather, SiteInputs inputs)
    {
        Sky[] skies = [.. weather.Years.Select(year => Sky.Of(weather, year, pv.Sky) ?? throw Lacking(id, weather, year))];
        if (skies.Any(sky => sky.Steps < Calendar365.Hours))
        {
            throw new InputException(
                "PV needs irradiance for every hour or finer. Give an hourly file, or the monthly means in [weather.monthly].",
                "weather.file");
        }

        if (skies.Select(sky => sky.Mismatch()).FirstOrDefault(warning => warning is not null) is string mismatch)
        {
            inputs.Warn(mismatch);
        }

        if (pv.Tracking != Tracking.SingleAxis && pv.MaxRotation != new Pv { CapitalCost = 0 }.MaxRotation)
        {
            inputs.Warn($"{id}.max_rotation has no effect: it is for tracking = \"single-axis\".");
        }

        if (pv.Tracking != Tracking.Fixed)
        {
            if (pv.Tilt is not null || pv.Azimuth is not null)
            {
                inputs.Warn($"{id}: a tracker turns by itself, so tilt and azimuth are not used.");
            }

            Plane Track(SunPosition sun) => pv.Tracking == Tracking.DualAxis ? Plane.DualAxis(sun) : Plane.SingleAxis(sun, pv.MaxRotation);
            return (year, _) => skies[year].InPlaneWM2(Track, pv.Albedo);
        }

        double latitude = weather.Latitude.GetValueOrDefault();
        double equator = Plane.TowardEquator(latitude);
        double azimuth = pv.Azimuth ?? equator;
        if (Math.Abs(latitude) > 10 && Between(azimuth, equator) > 135 && pv.Tilt is not { Max: 0 })
        {
            inputs.Warn(Invariant($"{id}.azimuth = {azimuth} faces away from the equator: 0 is north, 90 east, 180 south and 270 west."));
        }

        return pv.TiltModel == TiltModel.Transposition
            ? (year, tilt) => skies[year].InPlaneWM2(Plane.Fixed(tilt, azimuth), pv.Albedo)
            : PublishedTilt.Irradiance(pv, id, weather, skies, azimuth, inputs);
    }

    private static InputException Lacking(string id, WeatherRecord weather, WeatherYear year) =>
        (year.GhiWM2 ?? year.DniWM2) is null
            ? new(SiteWeather.NoSun, id)
            : new(
                "PV needs the sun's position, and the weather does not say where it is from. Add weather.latitude and weather.longitude.",
                weather.Latitude is null ? "weather.latitude" : "weather.longitude");

    /// <summary>Irradiance that the file gives on a plane holds for that plane alone.</summary>
    private static Func<int, double, double[]> AsGiven(Pv pv, string id, WeatherRecord weather, SiteInputs inputs)
    {
        string plane = weather.Plane is var (tilt, azimuth) ? Invariant($" (tilt {tilt:0.#}°, azimuth {azimuth:0.#}°)") : "";
        string? otherPlane = (pv, weather.Plane) switch
        {
            ({ TiltModel: not TiltModel.Transposition }, _) => "tilt_model",
            ({ Tilt.IsFixed: false }, _) => "tilt",
            ({ Tracking: not Tracking.Fixed }, not null) => "tracking",
            ({ Tilt: { } size }, { } given) when Math.Abs(size.Min - given.Tilt) > SamePlaneDegrees => "tilt",
            ({ Azimuth: double facing }, { } given) when Between(facing, given.Azimuth) > SamePlaneDegrees => "azimuth",
            _ => null,
        };
        if (otherPlane is not null)
        {
            throw new InputException(
                $"The weather file gives irradiance on a plane of its own{plane}, which cannot be turned. "
                + "Remove this key, or use a file with horizontal irradiance (GHI).",
                $"{id}.{otherPlane}");
        }

        inputs.Warn($"{id}: the weather file gives irradiance on a plane of its own{plane}, so the array is taken to lie in it.");
        return (year, _) => [.. weather.Years[year].InPlaneWM2!];
    }

    private static double Between(double azimuth, double other) => Math.Abs(Math.IEEERemainder(azimuth - other, 360));
}
