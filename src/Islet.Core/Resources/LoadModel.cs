using Islet.Projects;
using Islet.Resources.Synthetic;

namespace Islet.Resources;

/// <summary>The demand, from a file, a profile or appliances.</summary>
internal static class LoadModel
{
    /// <summary>Each year on record, scaled at its own resolution and then brought to the project's step.</summary>
    /// <param name="load">The load.</param>
    /// <param name="inputs">The project's data.</param>
    /// <param name="id">The path to its keys.</param>
    /// <param name="index">Its place among the project's loads. Each has noise of its own, even with the same seed.</param>
    public static IReadOnlyList<double[]> Kw(Load load, SiteInputs inputs, string id = "load", int index = 0)
    {
        IReadOnlyList<double[]> years = load.File is null
            ? [.. (inputs.Weekdays ?? [Weekdays.FromMonday]).Select(days => Profile(load with { Seed = load.Seed ^ (index << 24) }, days))]
            : Read(load, inputs, id);
        if (years.Any(year => year.Max() == 0))
        {
            throw load.File is null
                ? new InputException("The load is 0 all year, so there is nothing to supply.", id)
                : new InputException($"The load is 0 for a whole year. Check {id}.column and {id}.year.", $"{id}.file");
        }

        if (load.Customers is not null)
        {
            inputs.Warn($"{id}: the demand is an estimate from usual appliances. Check it with a survey or a meter at the site.");
        }

        // One factor for all years keeps the differences between them.
        double factor = load switch
        {
            { PeakKw: double peakKw } => peakKw / years.Max(year => year.Max()),
            { AnnualKwh: double annualKwh } => annualKwh / (years.Average(year => year.Average()) * Calendar365.Hours),
            _ => 1,
        };
        return [.. years.Select(year => Series.Resample(Series.Scale(year, factor * load.Scale), inputs.Steps))];
    }

    /// <summary>The sum of several loads in each year of the longest record. A shorter one starts again.</summary>
    public static IReadOnlyList<double[]> Total(IReadOnlyList<IReadOnlyList<double[]>> loads) => loads.Count == 1 ? loads[0] :
    [
        .. Enumerable.Range(0, loads.Max(load => load.Count)).Select(year =>
            loads.Select(load => load[year % load.Count]).Aggregate((sum, kw) => [.. sum.Zip(kw, (a, b) => a + b)])),
    ];

    private static IReadOnlyList<double[]> Read(Load load, SiteInputs inputs, string id)
    {
        SeriesRecord record = inputs.ReadSeries(load, SeriesKind.Load, id);
        return record.IsNormalized && (load.PeakKw ?? load.AnnualKwh) is null
            ? throw new InputException($"The file holds shares of a year's total. Add {id}.annual_kwh or {id}.peak_kw.", $"{id}.file")
            : inputs.OnTheWeekdays(record, id);
    }

    private static double[] Profile(Load load, Weekdays weekdays)
    {
        double[]? dayFactors = load.MonthlyFactors is { } monthly ? Series.DaysOfMonths(monthly) : null;
        double[]? counted = load.IsCounted ? ApplianceLoad.Kw(UsualAppliances.Of(load), weekdays, load.Seed) : null;
        double[] kw = new double[Calendar365.Hours];
        for (int hour = 0; hour < kw.Length; hour++)
        {
            int day = hour / 24;
            IReadOnlyList<double>? daily = weekdays.IsWeekend(day) ? load.WeekendKw ?? load.DailyKw : load.DailyKw;
            kw[hour] = (counted?[hour] ?? daily?[hour % 24] ?? IeeeRts.ShareOfPeak(hour, weekdays[day])) * (dayFactors?[day] ?? 1);
        }

        return load.DayNoise + load.StepNoise > 0 ? WithNoise(kw, load) : kw;
    }

    /// <summary>Each hour times 1 + its day's draw + its own, never below 0; the year keeps its energy.</summary>
    private static double[] WithNoise(double[] kw, Load load)
    {
        double[] days = Noise.Normal(Calendar365.Days, load.Seed, NoiseUse.LoadDays);
        double[] hours = Noise.Normal(kw.Length, load.Seed, NoiseUse.LoadHours);
        double[] noisy = [.. kw.Select((value, i) => value * Math.Max(1 + load.DayNoise * days[i / 24] + load.StepNoise * hours[i], 0))];
        return noisy.Sum() is > 0 and double total ? Series.Scale(noisy, kw.Sum() / total) : kw;
    }
}
