using Islet.Components;
using Islet.Projects;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Core.Tests.Simulation;

public class PlainDispatcherTests
{
    [Theory]
    [InlineData(Strategy.LoadFollowing)]
    [InlineData(Strategy.CycleCharging)]
    [InlineData(Strategy.Thresholds)]
    public void The_kernel_does_in_every_step_what_the_plain_dispatcher_does(Strategy strategy)
    {
        IEnumerable<Study> plants = Enumerable.Range(0, 5000).Select(seed =>
            new RandomPlant(seed).Draw(p => p.Converter is null ? p : p with { Converter = p.Converter with { Availability = 1 } }));

        Assert.All(plants.Where(study => study.Project.Dispatch.Strategy == strategy).Take(200), study =>
        {
            (Project project, TimeSeries kernel) = (study.Project, study.Simulate().TimeSeries);
            PlainDispatcher plain = FromTheSameStart(study);
            IReadOnlyList<double>[] flows =
            [
                kernel.LostKw, kernel.GeneratorKw, kernel.BatteryChargeKw, kernel.BatteryDischargeKw, kernel.ElectrolyzerKw,
                kernel.FuelCellKw,
            ];
            for (int t = 0; t < kernel.DemandKw.Count; t++)
            {
                PlainStep step = plain.Step(kernel.DemandKw[t], SourcesOn(Bus.Ac), SourcesOn(Bus.Dc));

                Assert.Equal(
                    [step.Unmet, step.Generator, step.Charge, step.Discharge, step.Electrolyzer, step.FuelCell],
                    flows.Select(series => series?[t] ?? 0),
                    (a, b) => Math.Abs(a - b) < 2e-6);

                double SourcesOn(Bus bus) => project.Sources.Where(source => (project.Converter is null ? Bus.Dc : source.Bus) == bus)
                    .Sum(source => kernel.SourcesKw[project.IdOf(source)][t]);
            }
        });
    }

    private static PlainDispatcher FromTheSameStart(Study study)
    {
        StoreLevel<double>[] start = [.. Recorder.Record(study.Model, study.Model.Layout.Resolve(null, [])).Single().Start];
        return new(study.Project, KwhIn("battery"), KwhIn("tank"), start[0].Refilling == 1);

        double KwhIn(string id) =>
            study.Model.Stores.Where(store => store.Holder?.Id == id).Sum(store => start[store.Index].Level) * study.Site.StepHours;
    }
}
