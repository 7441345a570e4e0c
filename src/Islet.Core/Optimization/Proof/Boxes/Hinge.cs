using System.Runtime.CompilerServices;

namespace Islet.Optimization.Proof;

/// <summary>Every min and max of the dispatch is a hinge: max(x, 0) of some quantity x.</summary>
internal static class Hinge
{
    /// <summary>
    /// The slope of a line that lies above weight × max(x, 0) all over a box; its value at 0 is added to the constant. With a negative
    /// weight that is the tangent at a point, which holds everywhere. Otherwise it is the chord between the ends of x.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Above(double weight, double atPoint, Interval x, ref double constant)
    {
        if (weight <= 0)
        {
            return atPoint > 0 ? weight : 0;
        }

        if (x.Low >= 0 || x.High <= 0)
        {
            return x.High > 0 ? weight : 0;
        }

        double slope = weight * x.High / (x.High - x.Low);
        constant -= slope * x.Low;
        return slope;
    }
}
