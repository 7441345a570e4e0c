using System.Runtime.InteropServices;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>Records one design's years with expected outages. The totals are the same, bit for bit, as those that a search saw.</summary>
internal static class Recorder
{
    public static IEnumerable<RecordedYear> Record(PlantModel model, double[] design)
    {
        var lifetime = new Lifetime(model);
        var lane = new LaneYear<ScalarLane>(model);
        var kernel = Kernel<ScalarLane>.For(model.Features, Pass.Record);
        Levels<ScalarLane> levels = default;
        lifetime.Begin(design);
        for (int year = 0; year < model.Years; year++)
        {
            lane.Load([lifetime]);
            levels = year > 0 ? levels
                : model.Years > 1 ? new Simulator<ScalarLane>(model).StartOf(design)
                : new PeriodicStart<ScalarLane>(model, lane).Find();
            lane.Carry(ref levels);
            Fields.GetLane(ref levels, 0, out Levels<double> start);
            var flows = new StepFlows<double>[lane.Steps];
            Totals<ScalarLane> sums =
                lane.Run(kernel, .., ref levels, MemoryMarshal.Cast<StepFlows<double>, StepFlows<ScalarLane>>(flows.AsSpan()));
            Fields.GetLane(ref levels, 0, out Levels<double> end);
            Fields.GetLane(ref sums, 0, out Totals<double> totals);

            double[] performance = new double[model.Sources.Length];
            double[][] sourcesKw = new double[model.Sources.Length][];
            for (int i = 0; i < sourcesKw.Length; i++)
            {
                performance[i] = lifetime.PerformanceOf(i);
                (double[] series, double factor) = model.OutputOf(i, year, design, design[model.Layout.Sizes[i]]);
                sourcesKw[i] = new double[series.Length];
                Fields.Add<double>(sourcesKw[i], series, factor * model.Sources[i].Availability * performance[i]);
            }

            yield return new()
            {
                Year = year,
                Plant = lane.Plants[0],
                Performance = lifetime.Performance,
                SourcePerformance = performance,
                Start = start,
                End = end,
                Totals = totals,
                Flows = flows,
                SourcesKw = sourcesKw,
                Spells = Spells.Of(flows, model.Site.StepHours),
            };
            lifetime.Add(new(model, design, year, totals, lane.Plants[0].ConverterAvailability));
        }
    }
}
