using Islet.Projects;
using Islet.Reliability;
using Islet.Resources.Synthetic;

namespace Islet.Simulation;

/// <summary>One year of weather, with its demand and fuel price, as a whole project of its own.</summary>
internal sealed record RiskCase(PlantModel Model, double DemandFactor, double FuelPriceFactor);

/// <summary>The cases of a project with <see cref="Risk"/>, and how their outcomes make one.</summary>
internal sealed class RiskCases
{
    private readonly LimitSet _limits;

    /// <param name="plant">The project as it was given, in its first year of weather.</param>
    /// <param name="risk">Its section.</param>
    public RiskCases(PlantModel plant, Risk risk)
    {
        (_limits, int onRecord) = (plant.Limits, plant.Site.YearsOnRecord);

        // Without ranges, a year that came twice would only pretend to be more evidence.
        int count = risk.HasRanges ? risk.YearsToDraw(onRecord) : Math.Min(risk.Years ?? onRecord, onRecord);
        double[] demand = Factors(risk.DemandRange, NoiseUse.DemandFactors);
        double[] price = Factors(risk.FuelPriceRange, NoiseUse.FuelPriceFactors);
        All =
        [
            .. Enumerable.Range(0, count).Select(i => new RiskCase(
                new(FuelPrices.Times(plant.Project, price[i]), plant.Site.WithDemandTimes(demand[i]), YearPlan.Always(i, plant.Years)),
                demand[i],
                price[i])),
        ];
        Required = Risk.YearsFor(risk.Confidence, count);

        // Evenly spaced factors in a random order cover the range better than a free sample does.
        double[] Factors(IReadOnlyList<double>? range, NoiseUse use) =>
            Noise.Arrange(Noise.Normal(count, risk.Seed, use), share => range is null ? 1 : range[0] + (share * (range[1] - range[0])));
    }

    public RiskCase[] All { get; }

    /// <summary>In how many of them a design must meet all limits.</summary>
    public int Required { get; }

    /// <summary>In how many of them a design may miss the limits.</summary>
    public int MayFail => All.Length - Required;

    /// <summary>The cases from the easiest to the hardest: by how far they miss the limits, or how near they come to them.</summary>
    public int[] Ranked(ReadOnlySpan<Outcome> outcomes)
    {
        var ranks = new (double Violation, double Nearness, double Lpsp, double Total, int Case)[outcomes.Length];
        for (int i = 0; i < ranks.Length; i++)
        {
            (Indices worst, double nearness) = (outcomes[i].Worst, 0);
            foreach (Limit limit in _limits.Active)
            {
                nearness = limit.Max is double max and > 0 ? Math.Max(nearness, limit.ValueOf(worst) / max) : nearness;
            }

            ranks[i] = (_limits.Violation(worst), nearness, worst.Lpsp, outcomes[i].Total, i);
        }

        Array.Sort(ranks);
        return Array.ConvertAll(ranks, rank => rank.Case);
    }

    /// <summary>The mean total, and each index at its worst among the required number of easiest cases.</summary>
    public Outcome Combined(ReadOnlySpan<Outcome> outcomes)
    {
        int[]? ranked = Required < outcomes.Length ? Ranked(outcomes) : null;
        (double sum, Indices worst) = (0, default);
        for (int i = 0; i < outcomes.Length; i++)
        {
            sum += outcomes[i].Total;
            worst = i < Required ? Indices.Worse(worst, outcomes[ranked?[i] ?? i].Worst) : worst;
        }

        return double.IsPositiveInfinity(sum) ? Outcome.Skipped : new(sum / outcomes.Length, worst);
    }
}
