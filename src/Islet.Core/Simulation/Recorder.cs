using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islet.Components;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>Records one design's years with expected outages. The totals are the same, bit for bit, as those that a search saw.</summary>
internal static class Recorder
{
    /// <summary>A year that the caller pushes onto <paramref name="spent"/> gives its memory to a later one.</summary>
    public static IEnumerable<RecordedYear> Record(PlantModel model, double[] design, Stack<RecordedYear>? spent = null)
    {
        var lifetime = new Lifetime(model);
        var lane = new LaneYear<ScalarLane>(model);
        var kernel = Kernel<ScalarLane>.For<Pass.Record>(model.Stages);
        Levels<ScalarLane> levels = default;
        lifetime.Begin(design);
        for (int year = 0; year < model.Years; year++)
        {
            lane.Load([lifetime]);
            levels = year > 0 ? levels
                : model.Years > 1 ? new Simulator<ScalarLane>(model).StartOf(design)
                : new PeriodicStart<ScalarLane>(model, lane).Find();
            lane.Carry(ref levels);
            Levels<double> start = Unsafe.BitCast<Levels<ScalarLane>, Levels<double>>(levels);
            RecordedYear? old = spent?.Count > 0 ? spent.Pop() : null;
            double[] flows = old?.Flows ?? GC.AllocateUninitializedArray<double>(model.Stages.Rows.Flows * lane.Steps);
            lane.Run(kernel, .., ref levels, MemoryMarshal.Cast<double, ScalarLane>(flows.AsSpan()));
            var recorded = new RecordedYear
            {
                Year = model.Plan[year],
                Design = design,
                Steps = lane.Steps,
                StepHours = model.Site.StepHours,
                Performance = [.. lifetime.Performance],
                Ratings = [.. lane.RatingsByLane[0]],
                Start = start,
                End = Unsafe.BitCast<Levels<ScalarLane>, Levels<double>>(levels),
                Totals = [.. MemoryMarshal.Cast<ScalarLane, double>(lane.Totals)],
                Flows = flows,
                SourcesKw =
                    [.. model.Sources.Select((source, i) => OutputKw(source, model.Plan[lifetime.Year], lifetime, old?.SourcesKw[i]))],
                Spells = Spells.In(flows, model.Stages, lane.Steps, model.Site.StepHours),
            };
            yield return recorded;
            lifetime.Add(recorded.Ratings, recorded.Totals);
        }
    }

    private static double[] OutputKw(SourceModel source, ProjectYear year, Lifetime lifetime, double[]? old)
    {
        (double[] series, double factor) = source.OutputOf(year, lifetime.Design, lifetime.Design[source.SizeAt]);
        double[] kw = old ?? new double[series.Length];
        Array.Clear(kw);
        Fields.Add<double>(kw, series, factor * source.Component.Availability * lifetime.Performance[source.Index]);
        double mostKw = source.MostKw(lifetime.Design);
        return double.IsFinite(mostKw) ? Array.ConvertAll(kw, one => Math.Min(one, mostKw)) : kw;
    }
}
