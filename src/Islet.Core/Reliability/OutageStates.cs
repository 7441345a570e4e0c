using Islet.Simulation;
using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace Islet.Reliability;

/// <summary>The joint states of a design's sources, each with its probability.</summary>
internal sealed class OutageStates
{
    private const double Negligible = 1e-12;
    private const int MostStates = 100_000;

    public OutageStates(PlantModel model, double[] design)
    {
        Units = new int[model.Sources.Length][];
        List<(int[] Picks, double Probability)> states = [([], 1)];
        for (int i = 0; i < Units.Length; i++)
        {
            (int Units, double Probability)[] likely =
                LikelyUnitsUp((int)design[model.Sources[i].SizeAt], model.Sources[i].Component.Availability);
            Units[i] = Array.ConvertAll(likely, state => state.Units);
            states = [.. Extended(states, likely).Take(MostStates + 1)];
            if (states.Count > MostStates)
            {
                throw new InputException(
                    Invariant($"this many units have over {MostStates:N0} likely states; use \"monte-carlo\""),
                    "outages.method");
            }
        }

        double covered = states.Sum(state => state.Probability);
        Picks = [.. states.SelectMany(state => state.Picks)];
        Probabilities = [.. states.Select(state => state.Probability / covered)];
    }

    /// <summary>For each source, its likely numbers of units at work.</summary>
    public int[][] Units { get; }

    /// <summary>For each state and then each source, an index into <see cref="Units"/>.</summary>
    public int[] Picks { get; }

    public double[] Probabilities { get; }

    /// <summary>The joint states with one more source, but for the negligible ones.</summary>
    private static IEnumerable<(int[] Picks, double Probability)> Extended(
        List<(int[] Picks, double Probability)> states, (int Units, double Probability)[] source)
    {
        foreach ((int[] picks, double probability) in states)
        {
            for (int pick = 0; pick < source.Length; pick++)
            {
                double joint = probability * source[pick].Probability;
                if (joint >= Negligible)
                {
                    yield return ([.. picks, pick], joint);
                }
            }
        }
    }

    private static (int Units, double Probability)[] LikelyUnitsUp(int count, double availability)
    {
        if (availability == 1 || count == 0)
        {
            return [(count, 1)];
        }

        double mean = count * availability;
        double reach = (8 * Math.Sqrt(mean * (1 - availability))) + 20;
        (int least, int most) = ((int)Math.Max(mean - reach, 0), (int)Math.Min(mean + reach, count));
        return
        [
            .. Enumerable.Range(least, most - least + 1)
                .Select(units => (units, Probability: Binomial.PMF(availability, count, units)))
                .Where(state => state.Probability >= Negligible),
        ];
    }
}
