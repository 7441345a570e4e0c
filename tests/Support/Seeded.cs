using System.Globalization;
using CsCheck;

namespace Islet.Tests.Support;

internal static class Seeded
{
    private static readonly double Scale =
        double.TryParse(Environment.GetEnvironmentVariable("ISLET_TEST_SCALE"), CultureInfo.InvariantCulture, out double scale) ? scale
        : Repository.IsCi ? 1 : 0.25;

    /// <summary>How many random cases to draw. CI draws them all, and a run at a desk the first quarter.</summary>
    public static int Share(int cases) => (int)Math.Ceiling(cases * Scale);

    /// <summary>The seeds of that share, from 0.</summary>
    public static int[] Seeds(int cases) => [.. Enumerable.Range(0, Share(cases))];

    /// <summary>Checks the same cases in every run. The seed of CsCheck's own Sample fixes only the first.</summary>
    public static void Check<T>(this Gen<T> cases, int count, Action<T> check, ulong seed = 1)
    {
        var random = new PCG(1, seed);
        for (int i = 0; i < Share(count); i++)
        {
            check(cases.Generate(random, null, out _));
        }
    }
}
