using System.Globalization;

namespace Islet.Tests.Support;

/// <summary>How thorough a run is. CI runs everything, and a run at a desk is kept short.</summary>
internal static class TestScale
{
    private static readonly double Scale =
        double.TryParse(Environment.GetEnvironmentVariable("ISLET_TEST_SCALE"), CultureInfo.InvariantCulture, out double scale) ? scale
        : Repository.IsCi ? 1 : 0.25;

    /// <summary>How many random cases to draw, where a full run draws so many.</summary>
    public static int Of(int cases) => (int)Math.Ceiling(cases * Scale);

    /// <summary>Skips a long test from end to end, unless this is a full run.</summary>
    public static void RequireFull() => Assert.SkipWhen(Scale < 1, "Takes long. It runs in CI, and with ISLET_TEST_SCALE=1.");
}
