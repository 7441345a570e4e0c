using Islet.Components;
using static System.FormattableString;

namespace Islet.Resources.Turbines;

/// <summary>The output of a project's run-of-river sections, asked for in their order. Those with the same flow share its water.</summary>
internal sealed class HydroModel(SiteInputs inputs)
{
    private readonly List<Intake> _intakes = [];

    /// <summary>The output of all the section's units together, for any number of them.</summary>
    public SourceOutput Output(Hydro hydro, string id)
    {
        IReadOnlyList<double[]> riverM3s = hydro.Flow is { } file
            ? inputs.ReadSeries(file, SeriesKind.Flow, $"{id}.flow").Years
            : [Series.DaysOfMonths(hydro.MonthlyFlowM3s!)];
        double[][] availableM3s = Available(hydro, id, riverM3s);
        _intakes.Add(new(id, hydro, riverM3s));

        var unit = HydroUnit.Of(hydro);
        double greatestM3s = availableM3s.Max(year => year.Max());
        if (unit.TakenM3s(greatestM3s, count: 1) == 0)
        {
            inputs.Warn($"{id}: the turbine never gets enough water to run. Check the flow, residual_flow_m3s and min_flow_m3s.");
        }

        int steps = inputs.Steps;
        double[] Compute(int year, double count) =>
            Series.Resample(Array.ConvertAll(availableM3s[year], flow => unit.KwPerM3s * unit.TakenM3s(flow, count)), steps);
        return new SourceOutput(availableM3s.Length, Compute)
        {
            VariesWith = OutputVariant.Count,
            UsefulCount = (int)Math.Clamp(Math.Ceiling(greatestM3s / unit.RatedFlowM3s), 1, int.MaxValue),
            UnitKw = hydro.UnitKw,
        };
    }

    /// <summary>The flow less the residual, and less what earlier sections take of the same river.</summary>
    private double[][] Available(Hydro hydro, string id, IReadOnlyList<double[]> riverM3s)
    {
        Intake[] sameData = [.. _intakes.Where(other => other.Draws(riverM3s))];
        Intake[] earlier = [.. sameData.Where(other => other.Section.FlowScale == hydro.FlowScale)];
        foreach (Intake other in sameData.Except(earlier))
        {
            inputs.Warn($"{id} and {other.Id} scale one flow differently, so they count as two rivers, each with its own water.");
        }

        foreach (Intake other in earlier)
        {
            if (other.Section.Count is not { IsFixed: true })
            {
                throw new InputException(
                    $"{id} is on the same river and gets the water that {other.Id} leaves, so this count must be one number. "
                    + "Fix it, or put the section whose count is searched last.",
                    $"{other.Id}.count");
            }

            inputs.Warn(Invariant($"{id} is on the same river as {other.Id}, and gets only the water that it leaves."));
        }

        double residualM3s = earlier.Select(other => other.Section).Append(hydro).Max(section => section.ResidualFlowM3s);
        double Left(double flowM3s)
        {
            foreach (Intake other in earlier)
            {
                flowM3s -= other.TakenM3s(flowM3s);
            }

            return Math.Max(flowM3s - residualM3s, 0);
        }

        return [.. riverM3s.Select(year => Array.ConvertAll(year, flow => Left(flow * hydro.FlowScale)))];
    }

    private sealed record Intake(string Id, Hydro Section, IReadOnlyList<double[]> RiverM3s)
    {
        /// <summary>Compares values, since two names or two files may hold one record.</summary>
        public bool Draws(IReadOnlyList<double[]> riverM3s) => RiverM3s.Any(year => riverM3s.Any(other => year.SequenceEqual(other)));

        public double TakenM3s(double flowM3s) =>
            HydroUnit.Of(Section).TakenM3s(Math.Max(flowM3s - Section.ResidualFlowM3s, 0), Section.Count!.Min);
    }
}
