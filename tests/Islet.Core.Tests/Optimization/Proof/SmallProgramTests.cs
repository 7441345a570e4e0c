using Islet.Optimization.Proof;

namespace Islet.Core.Tests.Optimization.Proof;

public class SmallProgramTests
{
    [Fact]
    public void It_finds_the_corner_that_a_hand_calculation_does()
    {
        var program = new SmallProgram(2);
        program.Load([0, 0], [10, 10], [new([1, 2], 8), new([3, 1], 9)]);

        // The two rows cross at (2, 3).
        Assert.Equal(13, program.Minimize([2, 3]), 1e-9);
        Assert.Equal([2, 3], program.Values, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void It_agrees_with_HiGHS_on_random_programs_of_mixed_scales() => Assert.All(Seeded.Seeds(400), seed =>
    {
        var random = new Random(seed);
        double[] scales = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => Math.Pow(10, random.Next(-2, 6)))];
        double[] Draw(Func<double, double> of) => [.. scales.Select(scale => random.Next(4) == 0 ? 0 : of(scale) * random.NextDouble())];
        double[] Signed() => Draw(scale => (random.Next(3) == 0 ? -1 : 1) / scale);
        (double[] low, double[] costs) = (Draw(scale => scale), Signed());
        double[] high = [.. low.Zip(Draw(scale => scale), (from, width) => from + width)];
        Inequality[] rows = [.. Enumerable.Range(0, random.Next(20)).Select(_ => new Inequality(Signed(), 0))];
        double[] middle = [.. low.Zip(high, (a, b) => (a + b) / 2)];
        rows = [.. rows.Select(row => row with { Least = -row.MissAt(middle) + (0.3 * random.NextDouble()) - 0.27 })];
        var small = new SmallProgram(scales.Length);
        using var highs = new LinearProgram(repeated: false);
        _ = scales.Select((scale, j) => highs.AddColumn(costs[j], low[j], high[j], scale)).ToArray();
        Array.ForEach(rows, row => highs.AddRow(row.Least, double.PositiveInfinity, 1, [.. row.Factors.Select((f, j) => new Term(j, f))]));

        small.Load(low, high, rows);

        Assert.Equal(highs.Solve().Bound, small.Minimize(costs), 1e-6);
    });
}
