using Islet.Components;
using static System.FormattableString;

namespace Islet.Resources.Turbines;

/// <summary>The output of one wind turbine.</summary>
internal static class WindModel
{
    private const double UsualMeasuringHeightM = 10;
    private const double NearGroundM = 5;
    private const double UsualCutOutMS = 25;
    private const double NotableShare = 0.005;

    /// <summary>Above this, standard air is some 10% thinner than that of a published curve.</summary>
    private const double HighSiteM = 1000;

    public static SourceOutput Output(Wind wind, string id, SiteWeather weather, SiteInputs inputs)
    {
        WeatherRecord record = weather.Record;
        TurbineCurve curve = TurbineCurve.Of(wind.Curve ?? new(), $"{id}.curve", inputs);
        if (record.Years.Any(year => year.WindMS is null))
        {
            throw new InputException(SiteWeather.NoWind + record.PassedOver, id);
        }

        (double measuredM, double hubM) = Heights(wind, id, record, inputs);
        double toHub = weather.WindScale * Math.Pow(hubM / measuredM, wind.Shear);
        var years = new List<double[]>();
        double keptKw = 0, cutOffKw = 0;
        foreach (WeatherYear year in record.Years)
        {
            double[] measuredMS = year.WindMS!;
            double[]? forDensity = wind.DensityCorrection ? DensityFactors(id, record, year, hubM) : null;
            double[] kw = new double[measuredMS.Length];
            for (int step = 0; step < kw.Length; step++)
            {
                double hubMS = measuredMS[step] * toHub;
                double runningKw = curve.RunningKw(hubMS * (forDensity?[step] ?? 1));
                kw[step] = hubMS <= curve.StopMS ? runningKw : 0;
                cutOffKw += hubMS > curve.StopMS && hubMS <= UsualCutOutMS ? runningKw / kw.Length : 0;
            }

            keptKw += kw.Average();
            years.Add(Series.Resample(kw, inputs.Steps));
        }

        if (curve.StopsForLackOfData && cutOffKw > NotableShare * (keptKw + cutOffKw))
        {
            inputs.Warn(
                Invariant($"{id}: the power curve ends at {curve.StopMS:0.##} m/s, and stronger winds give nothing. ")
                + Invariant($"If the turbine runs on to {UsualCutOutMS} m/s, that leaves out {100 * cutOffKw / (keptKw + cutOffKw):0.#}% ")
                + $"of its energy; {id}.curve.cut_out_m_s holds the last power up to a speed.");
        }
        else if (keptKw == 0)
        {
            inputs.Warn($"{id}: the turbine gives nothing all year. Check the wind speeds and the power curve.");
        }

        WarnOfBiases(wind, id, record, inputs);
        return new SourceOutput(years.Count, (year, _) => years[year]) { UnitKw = curve.RatedKw };
    }

    private static (double MeasuredM, double HubM) Heights(Wind wind, string id, WeatherRecord weather, SiteInputs inputs)
    {
        double measuredM = weather.WindHeightM ?? UsualMeasuringHeightM;
        double hubM = wind.HubHeightM ?? measuredM;
        if (weather.WindHeightM is null && wind.HubHeightM is not null)
        {
            inputs.Warn(Invariant($"The wind is taken as measured at {measuredM} m. If it was not, set weather.wind_height_m."));
        }

        if (wind.HubHeightM is null)
        {
            string height = weather.WindHeightM is null ? "" : Invariant($", {measuredM:0.#} m");
            inputs.Warn($"{id}.hub_height_m is not given, so the hub is put at the wind's measuring height{height}.");
        }
        else if (measuredM < NearGroundM && hubM > 2 * measuredM)
        {
            inputs.Warn(
                Invariant($"{id}: wind measured at {measuredM:0.#} m is carried up to {hubM:0.#} m, which is very uncertain. ")
                + "Give weather.wind_file with wind from nearer the hub's height.");
        }

        return (measuredM, hubM);
    }

    private static void WarnOfBiases(Wind wind, string id, WeatherRecord weather, SiteInputs inputs)
    {
        if (!wind.DensityCorrection && weather.ElevationM is > HighSiteM and double elevationM)
        {
            double thinner = 1 - Atmosphere.DensityKgM3(Atmosphere.PressurePa(elevationM), Atmosphere.TemperatureC(elevationM), 0)
                / Atmosphere.StandardDensityKgM3;
            inputs.Warn(
                Invariant($"{id}: at {elevationM:0} m the air is about {100 * thinner:0}% thinner than a published power curve assumes. ")
                + $"Set {id}.density_correction = true to allow for it.");
        }

        if (weather.Years.Any(year => year.WindMS!.Length <= Calendar365.Days))
        {
            inputs.Warn("The wind speeds are daily means, which hide the strong hours that give most of the energy. Use hourly data.");
        }
    }

    /// <summary>For each step of wind, what turns its speed into the one that carries the same power in standard air.</summary>
    private static double[] DensityFactors(string id, WeatherRecord weather, WeatherYear year, double hubM)
    {
        if (year.PressurePa is null && weather.ElevationM is null)
        {
            throw new InputException(
                "The weather has neither air pressure nor an elevation. Add weather.elevation_m.", $"{id}.density_correction");
        }

        int steps = year.WindMS!.Length;
        double elevationM = weather.ElevationM ?? 0;
        double[] pressurePa = Series.Resample(year.PressurePa ?? [Atmosphere.PressurePa(elevationM)], steps);
        double[] airC = Series.Resample(year.TemperatureC ?? [Atmosphere.TemperatureC(elevationM)], steps);
        double Factor(double pa, double celsius) => Math.Cbrt(Atmosphere.DensityKgM3(pa, celsius, hubM) / Atmosphere.StandardDensityKgM3);
        return [.. pressurePa.Zip(airC, Factor)];
    }
}
