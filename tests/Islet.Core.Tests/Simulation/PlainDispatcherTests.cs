using Islet.Components;
using Islet.Projects;
using Islet.Reliability;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Core.Tests.Simulation;

public class PlainDispatcherTests
{
    private const double ToleranceKw = 2e-6;

    [Theory]
    [InlineData(Strategy.LoadFollowing)]
    [InlineData(Strategy.CycleCharging)]
    [InlineData(Strategy.Thresholds)]
    public void The_kernel_does_in_every_step_what_the_plain_dispatcher_does(Strategy strategy) =>
        Assert.All(Plants(p => p).Where(study => study.Project.Dispatch.Strategy == strategy).Take(TestScale.Of(160)), study =>
            Compare(study, Recorder.Record(study.Model, study.Model.Layout.Resolve(null, [])).Single()));

    [Fact]
    public void So_it_does_in_every_year_of_a_plant_that_ages() => Assert.All(Plants(Aging).Take(TestScale.Of(60)), study =>
        Assert.All(Recorder.Record(study.Model, study.Model.Layout.Resolve(null, [])), year => Compare(study, year)));

    /// <summary>With nothing that can fail, both methods must play the very year that the plain dispatcher does.</summary>
    [Theory]
    [InlineData(OutageMethod.States)]
    [InlineData(OutageMethod.MonteCarlo)]
    public void So_it_does_under_each_outage_method(OutageMethod method) => Assert.All(Plants(NeverFailing).Take(TestScale.Of(40)), study =>
    {
        double[] design = study.Model.Layout.Resolve(null, []);
        IOutageReplay replay = method == OutageMethod.States
            ? new StateEnumeration(study.Model, design, default)
            : new MonteCarlo(study.Model, design, threads: 1, default);

        Compare(study, replay.Replay(Recorder.Record(study.Model, design).Single()));
    });

    private static IEnumerable<Study> Plants(Func<Project, Project> change) => Enumerable.Range(0, 5000).Select(seed =>
        new RandomPlant(seed) { Realistic = seed % 4 > 0, OnGrid = seed % 3 == 0 }.Draw(p =>
            change(p.Converter is null ? p : p with { Converter = p.Converter with { Availability = 1 } })));

    private static Project Aging(Project p) => p with
    {
        Economics = p.Economics with { Years = 3 },
        Load = p.Load with { GrowthPerYear = 0.1 },
        Pv = [p.Pv[0] with { EndOfLifePerformance = 0.5 }],
        Battery = p.Battery is null ? null : p.Battery with { EndOfLifePerformance = 0.7 },
    };

    private static Project NeverFailing(Project p) => p.Sources.Aggregate(
        p with { Outages = new() { SampleYears = 40 } },
        (project, source) => ProjectKeys.With(project, $"{p.IdOf(source)}.availability", 1.0));

    private static void Compare(Study study, RecordedYear year)
    {
        PlantModel model = study.Model;
        LedgerEntry[] ledger = YearSummary.LedgerOf(model, year with { WithSeries = true });
        Demand demand = model.DemandIn(year.Year.Index);
        PlainDispatcher plain = FromTheSameStart(model, year, demand);
        string[] names = ["lost", "battery_charge", "battery_discharge", "electrolyzer", "fuel_cell", "grid_import", "grid_export"];
        ComponentModel[] generators = [.. model.With(Role.Backup)];
        IReadOnlyList<double>[] kernel =
        [
            .. names.Select(name => ledger.KwOf(name)),
            model.Stages.Deferrable is { } pump ? year.Series(pump.DemandColumn, 1) : null,
            .. generators.Select(one => ledger.Single(entry => entry.From == one.Id).Kw),
            .. generators.Select(one => one.RunningIn(year)),
        ];
        double shortageKw = 0;
        for (int t = 0; t < year.Steps; t++)
        {
            double drawKw = model.Stages.Deferrable is null ? 0 : demand.LoadKw(model.Stages.Deferrable.Load, t);
            plain.Grid = (demand.Supply?.Up[t] > 0, demand.Supply?.Price[t] ?? 0);
            PlainStep step = plain.Step(
                demand.Kw[t], Sources(true, _ => 1), Sources(false, _ => 1), Sources(true, one => one.ReserveShare),
                Sources(false, one => one.ReserveShare), drawKw);

            shortageKw += step.Shortage;
            Assert.Equal(
                [
                    step.Unmet, step.Charge, step.Discharge, step.Electrolyzer, step.FuelCell, step.Import, step.Export, step.Pump,
                    .. step.Generators.Kw, .. step.Generators.Runs.Select(runs => runs ? 1 : 0),
                ],
                kernel.Select(series => series?[t] ?? 0),
                (a, b) => Math.Abs(a - b) < ToleranceKw);

            double Sources(bool isAc, Func<SourceModel, double> share) =>
                model.Sources.Where(one => one.IsOnAcBus == isAc).Sum(one => share(one) * year.SourcesKw[one.Index][t]);
        }

        Assert.Equal(shortageKw / demand.SumKw, YearIndices.Of(model, year.Year.Index, year.Ratings, year.Totals).CapacityShortage, 1e-6);
    }

    private static PlainDispatcher FromTheSameStart(PlantModel model, RecordedYear year, Demand demand)
    {
        StoreLevel<double>[] start = [.. year.Start];
        Project project = model.Project;
        if (project.Battery is { } battery)
        {
            // A worn battery is a smaller one with the powers of the new one.
            double share = year.Performance[model.With(Role.Storage).Single().Index];
            project = project with
            {
                Battery = battery with
                {
                    Kwh = battery.Kwh.Max * share,
                    MaxChargeRate = battery.MaxChargeRate / share,
                    MaxDischargeRate = battery.MaxDischargeRate / share,
                },
            };
        }

        return new(project, KwhIn("battery"), KwhIn("tank"), start[0].Refilling > 0.5)
        {
            PeakKw = demand.PeakKw,
            WaterKwh = KwhIn(model.Stages.Deferrable?.Holder.Id),
            Battery = { Imbalance = start[0].Imbalance * year.StepHours },
        };

        double KwhIn(string id) =>
            model.Stores.Where(store => id is not null && store.Holder?.Id == id).Sum(store => start[store.Index].Level) * year.StepHours;
    }
}
