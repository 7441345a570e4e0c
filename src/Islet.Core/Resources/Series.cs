namespace Islet.Resources;

/// <summary>Operations on a year of equal steps, each value being the mean over its step. None changes its argument.</summary>
internal static class Series
{
    /// <summary>The same year in another number of steps, each the mean of what it overlaps, so that energy is kept.</summary>
    public static double[] Resample(double[] values, int steps)
    {
        if (values.Length == steps)
        {
            return values;
        }

        double[] resampled = new double[steps];
        if (steps % values.Length == 0)
        {
            // The common case of hourly data on finer steps. Adding 0 turns -0 into 0, as the sums below do.
            int parts = steps / values.Length;
            for (int i = 0; i < values.Length; i++)
            {
                resampled.AsSpan(i * parts, parts).Fill(values[i] + 0.0);
            }

            return resampled;
        }

        // Time is counted in whole ticks, values.Length to a new step and `steps` to an old one, so no overlap is rounded.
        long now = 0;
        int old = 0;
        for (int step = 0; step < steps; step++)
        {
            long end = (step + 1L) * values.Length;
            while (now < end)
            {
                long oldEnd = (old + 1L) * steps;
                long next = Math.Min(end, oldEnd);
                resampled[step] += values[old] * ((double)(next - now) / values.Length);
                old += next == oldEnd ? 1 : 0;
                now = next;
            }
        }

        return resampled;
    }

    public static double[] Scale(double[] values, double factor) =>
        factor == 1 ? values : Array.ConvertAll(values, value => value * factor);

    /// <summary>A cosine over the day that is 1 at the peak hour, taken in the middle of an hour of the year (from 0).</summary>
    public static double DailyCycle(int hour, double peakHour) => Math.Cos(Math.Tau * (hour % 24 + 0.5 - peakHour) / 24);

    /// <summary>A value for each day, from one for each month.</summary>
    public static double[] DaysOfMonths(IReadOnlyList<double> monthly) =>
        [.. monthly.SelectMany((value, month) => Enumerable.Repeat(value, Calendar365.DaysInMonth[month]))];
}
