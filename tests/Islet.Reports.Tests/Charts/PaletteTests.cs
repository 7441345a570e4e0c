using Islet.Projects;
using Islet.Reports.Charts;

namespace Islet.Reports.Tests.Charts;

public class PaletteTests
{
    // Normal vision, then protanopia, deuteranopia and tritanopia as matrices on linear RGB (Machado, Oliveira and Fernandes 2009).
    [Theory]
    [InlineData(new[] { 1.0, 0, 0, 0, 1, 0, 0, 0, 1 })]
    [InlineData(new[] { 0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998 })]
    [InlineData(new[] { 0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881 })]
    [InlineData(new[] { 1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900 })]
    public void Any_two_colors_differ_clearly(double[] vision)
    {
        string[] colors = [.. ComponentKinds.All.Select(kind => kind.Color), Palette.Unmet, Palette.Excess];
        Assert.All(colors.SelectMany((first, i) => colors.Skip(i + 1).Select(second => (first, second))), pair =>
        {
            double deltaE = Math.Sqrt(Lab(pair.first, vision).Zip(Lab(pair.second, vision), (a, b) => (a - b) * (a - b)).Sum());
            Assert.True(deltaE > 17, $"{pair} differ by {deltaE:F1}.");
        });
    }

    [Fact]
    public void Each_array_has_a_shade_of_its_own() => Assert.Distinct(Enumerable.Range(0, 8).Select(index => Palette.OfKind("pv", index)));

    private static double[] Lab(string color, double[] vision)
    {
        static double Lightness(double v) => v > 0.008856 ? Math.Cbrt(v) : (7.787 * v) + (16.0 / 116);
        static double[] Times(double[] matrix, double[] vector) =>
            [.. matrix.Chunk(3).Select(row => row.Zip(vector, (a, b) => a * b).Sum())];

        double[] linear =
            [.. Convert.FromHexString(color[1..]).Select(v => v < 11 ? v / 255.0 / 12.92 : Math.Pow(((v / 255.0) + 0.055) / 1.055, 2.4))];
        double[] seen = [.. Times(vision, linear).Select(v => Math.Clamp(v, 0, 1))];
        double[] xyz = Times([0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505], seen);
        double[] f = [.. xyz.Zip([0.9505, 1, 1.089], (v, white) => v / white).Select(Lightness)];
        return [(116 * f[1]) - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])];
    }
}
