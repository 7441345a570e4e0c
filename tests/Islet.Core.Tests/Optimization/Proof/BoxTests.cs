using Islet.Components;
using Islet.Economics;
using Islet.Optimization;
using Islet.Optimization.Proof;
using Islet.Projects;
using Islet.Reliability;
using Islet.Resources;
using Islet.Simulation;
using static Islet.Core.Tests.Optimization.Proof.ShortProjects;

namespace Islet.Core.Tests.Optimization.Proof;

/// <summary>The proof by boxes on short random projects, against simulations of the designs in each box.</summary>
public class BoxTests
{
    private const double Tolerance = 1e-7;

    private static readonly IEnumerable<int> ManySeeds = Seeded.Seeds(400);

    [Fact]
    public void What_a_design_does_lies_within_the_enclosure_of_every_box_that_holds_it() => Assert.All(ManySeeds, seed =>
    {
        // Over many days, the start of a store is enclosed closely enough for a fault in that to show.
        (Problem problem, var random) = (Provable(seed, AnySize, steps: seed % 2 == 0 ? 48 : 360), new Random(seed));
        var plant = new BoxPlant(problem);
        var enclosure = new Enclosure(plant) { KeepsFirstStore = true };
        for (int trial = 0; trial < 6; trial++)
        {
            double[] design = DesignIn(problem, random);
            Box box = BoxAround(design, problem, random);
            RecordedYear year = Recorder.Record(problem.Model, design).Single();

            enclosure.Run(box);

            AssertEncloses(enclosure, problem, year);
            AssertNoUnitCostsLess(new BoxCosts(plant).In(box, enclosure).Costs, problem.Model, year);
        }
    });

    /// <summary>The limits are the design's own indices, and the cutoff its own total, so a bound has no room to be wrong in.</summary>
    [Fact]
    public void No_bound_or_shrinking_loses_a_design_that_just_meets_the_limits() => Assert.All(ManySeeds, seed =>
    {
        (Problem problem, var random) = (Provable(seed, AnySize), new Random(seed));
        for (int trial = 0; trial < 3; trial++)
        {
            double[] design = DesignIn(problem, random);
            Outcome outcome = problem.Evaluator.Run([design])[0];
            var bounder = new BoxBounder(new(problem with { Limits = JustMetBy(outcome.Worst, problem.Model, random) }));
            bool withCutoff = random.Next(3) > 0;
            Box box = trial == 0 ? Box.Around(problem.Space) : BoxAround(design, problem, random);

            AssertKeeps(bounder, problem, box, design, outcome.Total, withCutoff);
        }
    });

    [Fact]
    public void The_boxes_never_exceed_the_best_of_all_designs_and_find_it_from_any_start() => Assert.All(Seeds, seed =>
    {
        Problem problem = Provable(seed, Stepped);
        Score best = Exhaustive(problem);

        (Candidate found, Bound bound) = BoxSearch.Solve(problem, NewRun(), problem.Score(problem.Space.Largest())[0], 1e-6, 100_000);

        Assert.True(bound.Total <= Ceiling(best), $"bound {bound.Total}, best {best}");
        Assert.Equal(best.IsFeasible, found.Score.IsFeasible);
        Assert.Null(bound.Note);
        Assert.True(best.IsFeasible ? bound.Closes(found.Score, 1e-6) : bound.ProvesInfeasibility, $"bound {bound.Total}, best {best}");
    });

    /// <summary>Follows a design down through the parts of a box.</summary>
    internal static void AssertKeeps(IBoxBounder bounder, Problem problem, Box box, double[] design, double ownTotal, bool withCutoff)
    {
        double total = Ceiling(new(ownTotal, 0)), cutoff = withCutoff ? total * (1 + 1e-9) : double.PositiveInfinity;
        for (int depth = 0; depth < 40; depth++)
        {
            (box, double[] harms, _) = bounder.Bound(box, cutoff);
            int place = harms.Any(harm => harm > 0) ? harms.IndexOf(harms.Max()) : -1;

            Assert.True(box.Bound <= total, $"depth {depth}: bound {box.Bound}, total {ownTotal}");
            Assert.True(Holds(box, design), $"depth {depth}: the design was cut away");
            if (place < 0)
            {
                break;
            }

            box = box.Split(place, problem.Space.Ranges[place]).First(part => Holds(part, design));
        }
    }

    internal static Size AnySize(Random random, double typical) =>
        random.Next(6) switch { 0 => Stepped(random, typical), 1 => Math.Round(typical), _ => Size.Range(0, 2 * typical) };

    private static Problem Provable(int seed, Func<Random, double, Size> size, int steps = 48)
    {
        var problem = new Problem(ProvableStudy(seed, size, steps).Model, threads: 1);
        Assert.Null(Provability.WhyNoBoxes(problem));
        return problem;
    }

    /// <summary>A random project, less the features that have no proof by boxes.</summary>
    internal static Study ProvableStudy(int seed, Func<Random, double, Size> size, int steps = 48)
    {
        // Every fifth is on a grid that is no dearer than its generators.
        Study study = Draw(seed, convex: false, size, p => WithoutUnprovable(p.Grid is null ? p : OnAPlainGrid(p)), steps, seed % 5 == 3);
        double mostPrice = study.Project.Generators.Select(GeneratorStage.CostPerKwh).DefaultIfEmpty(1).Min();
        return study.Site.Utility is not { Years: [SupplyYear year] } supply ? study : new(study.Project, study.Site with
        {
            Utility = supply with { Years = [year with { Price = [.. year.Price.Select(price => Math.Min(price / 2, mostPrice))] }] },
        });

        Project OnAPlainGrid(Project p) => p with
        {
            Electrolyzer = null,
            Tank = null,
            FuelCell = null,
            Dispatch = p.Dispatch with { Strategy = Strategy.LoadFollowing },
            Grid = p.Grid with
            {
                ExportLimitKw = 0,
                ShaveAboveKw = null,
                BackupLevel = seed % 2 == 0 ? p.Grid.BackupLevel : size == Stepped ? Size.Range(0, 1, 0.25) : Size.Range(0, 1),
            },
        };

        Project WithoutUnprovable(Project p) => p with
        {
            Loads = [.. p.Loads.Select(load => seed % 4 == 0 ? load with { MaxLpsp = load.MaxLpsp ?? 0.1 } : load)],
            Limits = p.Limits with { MinRenewableFraction = seed % 3 == 0 ? 0.85 : 0, MaxDumpedShare = seed % 5 == 0 ? 0.15 : 1 },
            Pv = [p.Pv[0] with { InverterKw = null }],
            Battery = p.Battery is null ? null : p.Battery with { Kinetic = null },
            FuelCell = p.FuelCell is null ? null : p.FuelCell with { HydrogenPrice = null },
            Generators = [.. p.Generators.Select(one => one with { MustRunHours = null, NoRunHours = null })],
            Dispatch = p.Dispatch.Strategy == Strategy.CycleCharging && p.Tank is null
                ? p.Dispatch with { SetPoint = seed % 2 == 0 ? Size.Range(0, 1, 0.25) : p.Dispatch.SetPoint }
                : p.Dispatch with { Strategy = Strategy.LoadFollowing, SetPoint = null, FuelCellStart = null, FuelCellStop = null },
        };
    }

    internal static double[] DesignIn(Problem problem, Random random) =>
        [.. problem.Space.Ranges.Select(range => range.ValueAt(random.Next(10) == 0 ? random.Next(2) : random.NextDouble()))];

    /// <summary>From a point to the whole ranges. The design is often on a side, where a wrong end would show.</summary>
    internal static Box BoxAround(double[] design, Problem problem, Random random)
    {
        double reach = Math.Pow(10, -3 * random.NextDouble());
        double[] Side(int sign) =>
        [
            .. problem.Space.Ranges.Select((range, place) => random.Next(3) == 0 ? design[place] : range.Nearest(
                Math.Clamp(design[place] + (sign * reach * random.NextDouble() * (range.Max - range.Min)), range.Min, range.Max))),
        ];
        return new(Side(-1), Side(1), double.NegativeInfinity, []);
    }

    private static bool Holds(Box box, double[] design) =>
        design.Select((value, place) => box.Low[place] <= value && value <= box.High[place]).All(holds => holds);

    private static LimitSet JustMetBy(Indices indices, PlantModel model, Random random) =>
        new[] { "max_lpsp", "max_elf", "max_loee_kwh", "max_lole_hours", "max_capacity_shortage", "max_co2_kg", "min_renewable_fraction" }
            .Where(_ => random.Next(2) == 0)
            .Concat(model.Limits.Active.Select(limit => limit.Key).Where(key => key.Contains('.')))
            .Aggregate(
                new LimitSet(model.Project with { Limits = new() }, 1), (limits, key) => limits.With(key, limits[key].ValueOf(indices)));

    private static void AssertNoUnitCostsLess(double[] costs, PlantModel model, RecordedYear year) =>
        Assert.All(model.Components.Where(one => year.Design[one.SizeAt] > Power.RunningKw), one =>
        {
            Use use = one.UseIn(year.Design[one.SizeAt], year.Totals);
            use = use with { FuelCost = use.FuelCost / year.Design[one.SizeAt] };
            double cost = Account.UnitNpc(one.Component, use, model.Discounting, model.Project.Economics.Salvage);
            Assert.True(costs[one.SizeAt] <= cost + (1e-12 * Math.Abs(cost)), $"{one.Id}: {costs[one.SizeAt]} for {cost}");
        });

    private static void AssertEncloses(Enclosure enclosure, Problem problem, RecordedYear year)
    {
        (PlantModel model, double[] design) = (problem.Model, year.Design);
        if (model.Stages.DcStores.FirstOrDefault(store => Provability.CanHold(problem, store)) is StoreStage first)
        {
            double capacity = first.RatingsIn(year.Ratings).Capacity;
            int levels = first is BatteryStage battery ? battery.LevelColumn : ((HydrogenStage)first).LevelColumn;
            Assert.All(year.Column(levels).ToArray().Zip(enclosure.FirstStore), step => Assert.InRange(
                step.First,
                Math.Clamp(step.Second.Unclamped.Low, 0, capacity) - Allowance(capacity),
                Math.Clamp(step.Second.Unclamped.High, 0, capacity) + Allowance(capacity)));
        }

        if (enclosure.Utility is { } utility)
        {
            double[] importKw = year.Column(((GridStage)model.Stages.Utility).ImportColumn).ToArray();
            Assert.All(importKw.Zip(utility.LeastKw), step => Assert.True(step.First >= step.Second, $"{step.First} < {step.Second}"));
            Assert.True(importKw.Sum() <= utility.MostSumKw);
        }

        ComponentModel[] units = [.. model.With(Role.Backup)];
        IReadOnlyList<double>[] runs = [.. units.Select(unit => unit.RunningIn(year))];
        int running = Enumerable.Range(0, year.Steps).Count(t => runs.Any(unit => unit[t] > 0));
        bool mayBeUnbuilt = enclosure.Backup.FullKw.Low <= Power.RunningKw;
        Assert.InRange(running, mayBeUnbuilt ? 0 : enclosure.Backup.SureSteps, enclosure.Backup.PossibleSteps);

        Indices indices = problem.Evaluator.Run([design])[0].Worst;
        double converterKw = model.With(Role.Link).Select(link => design[link.SizeAt]).FirstOrDefault(double.MaxValue);
        ShortfallPlane plane = enclosure.Unmet.Tangent(converterKw, units.Sum(unit => design[unit.SizeAt]), asShares: false);
        double least = plane.Constant - (plane.PerBackupKw * units.Sum(unit => design[unit.SizeAt]))
            - (plane.PerConverterKw > 0 ? plane.PerConverterKw * converterKw : 0);
        double most = model.Stages.Service.LinkAvailability < 1 ? double.MaxValue : enclosure.Totals.MostUnmet + Allowance(year.Steps);
        Assert.InRange(indices.LoeeKwh / year.StepHours, (least * model.Stages.Service.LinkAvailability) - Tolerance, most);

        static double Allowance(double scale) => (Tolerance * scale) + (10 * Power.RunningKw);
    }
}
