using Islet.Projects;

namespace Islet.IO.Data.Time;

/// <summary>A run of missing values.</summary>
internal sealed record DataGap(int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>Finds and fills the runs of NaN in a series.</summary>
internal static class Gaps
{
    public static List<DataGap> Find(double[] values)
    {
        List<DataGap> gaps = [];
        for (int i = 0; i < values.Length; i++)
        {
            int start = i;
            while (i < values.Length && double.IsNaN(values[i]))
            {
                i++;
            }

            if (i > start)
            {
                gaps.Add(new DataGap(start, i - start));
            }
        }

        return gaps;
    }

    /// <summary>Fills the gaps of a series that has some values.</summary>
    /// <param name="values">The series.</param>
    /// <param name="gaps">Its gaps.</param>
    /// <param name="stepSeconds">Its step.</param>
    /// <param name="method">The user's choice. By default a line crosses an hour or less, or any gap where nothing repeats.</param>
    /// <param name="rhythm">What repeats in the series.</param>
    public static void Fill(double[] values, List<DataGap> gaps, int stepSeconds, GapFill? method, Rhythm rhythm)
    {
        double[] known = [.. values];
        int day = Clock.Day / stepSeconds;
        foreach (DataGap gap in gaps)
        {
            bool isLine = method == GapFill.Linear || (long)gap.Length * stepSeconds <= Clock.Hour
                || (method is null && rhythm == Rhythm.None);
            int period = rhythm == Rhythm.Weekly && values.Length >= 21 * day ? 7 * day : day;
            for (int i = gap.Start; i < gap.End; i++)
            {
                values[i] = method == GapFill.Zero ? 0 : (isLine ? null : FromNearbyDays(known, gap, i, period)) ?? OnLine(known, gap, i);
            }
        }
    }

    private static double OnLine(double[] known, DataGap gap, int index)
    {
        double before = known[gap.Start > 0 ? gap.Start - 1 : gap.End];
        double after = gap.End < known.Length ? known[gap.End] : before;
        return before + ((after - before) * (index - gap.Start + 1) / (gap.Length + 1));
    }

    // Copies rather than averages, so that the filled days vary as real ones do. Each half of a long gap comes from its own side.
    private static double? FromNearbyDays(double[] known, DataGap gap, int index, int period)
    {
        int reach = ((gap.Length / 2 / period) + 1) * period;
        int side = gap.Length <= period || index - gap.Start < gap.Length / 2 ? -1 : 1;
        for (int distance = reach; distance < known.Length; distance += period)
        {
            if ((At(index + (side * distance)) ?? At(index - (side * distance))) is double value)
            {
                return value;
            }
        }

        return null;

        double? At(int i) => i >= 0 && i < known.Length && !double.IsNaN(known[i]) ? known[i] : null;
    }
}

/// <summary>What repeats in a series, and so where a missing value is best taken from.</summary>
internal enum Rhythm
{
    None,
    Daily,
    Weekly,
}
