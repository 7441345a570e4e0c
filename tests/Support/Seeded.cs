using CsCheck;

namespace Islet.Tests.Support;

internal static class Seeded
{
    /// <summary>The seeds to try, where a full run tries so many.</summary>
    public static int[] Seeds(int cases) => [.. Enumerable.Range(0, TestScale.Of(cases))];

    /// <summary>Checks the same cases in every run. The seed of CsCheck's own Sample fixes only the first.</summary>
    public static void Check<T>(this Gen<T> cases, int count, Action<T> check, ulong seed = 1)
    {
        var random = new PCG(1, seed);
        for (int i = 0; i < TestScale.Of(count); i++)
        {
            check(cases.Generate(random, null, out _));
        }
    }
}
