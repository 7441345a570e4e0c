using System.Runtime.CompilerServices;

namespace Islet.Simulation;

/// <summary>The unbroken runs of steps with lost load in a year.</summary>
internal readonly record struct Spells(double Count, double LongestHours)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Spells Of(ReadOnlySpan<double> unmetKw, double stepHours)
    {
        int count = 0, longest = 0, current = 0;
        foreach (double kw in unmetKw)
        {
            current = kw > 0 ? current + 1 : 0;
            count += current == 1 ? 1 : 0;
            longest = Math.Max(longest, current);
        }

        return new(count, longest * stepHours);
    }
}
