using Islet.Components;
using Islet.Core.Tests.Resources;
using Islet.Core.Tests.Simulation;
using Islet.Projects;

namespace Islet.Core.Tests.Projects;

/// <summary>Settings of the plant's operation that contradict each other, or can have no effect.</summary>
public class OperatingRulesTests
{
    private static readonly Generator Engine = new() { Kw = 10, FuelPrice = 1, CapitalCost = 1, LifeYears = 10 };
    private static readonly FuelCurve Curve = new() { RatedKw = 40, OutputKw = [10, 20, 30], LitersPerHour = [4.5, 7, 9.5] };
    private static readonly Project Diesel = Sites.Plain with { Generator = Engine };
    private static readonly Project Hybrid = Diesel with { Pv = [Sites.Panels], Battery = Bench.Battery };
    private static readonly Dispatch Either = new() { Strategies = [Strategy.LoadFollowing, Strategy.CycleCharging] };
    private static readonly Dispatch Spinning = new() { Reserve = ReserveKind.Spinning, ReserveLoadShare = 0.1 };

    [Fact]
    public void A_contradiction_is_an_error_that_names_both_sides()
    {
        var pump = Sites.Plain.Load with { Name = "well", Deferrable = new() { StorageKwh = 1, MaxKw = 1 } };
        var kinetic = new KineticBattery { CapacityRatio = 1.2, RateConstantPerHour = 1 };
        var pv = Sites.Panels with { InverterKw = 5, DcAcRatio = 1.2 };

        Refused(With(Engine with { MustRunHours = [17, 18], NoRunHours = [18, 19] }), "must_run_hours", "no_run_hours", "hold 18.");
        Refused(With(Engine with { FuelCurve = Curve, FuelSlope = 0.3 }), "fuel_curve", "fuel_slope");
        Refused(With(Engine with { FuelCurve = Curve, FuelIntercept = 0.1 }), "fuel_curve", "fuel_intercept");
        Refused(With(Engine with { FuelCurve = Curve with { OutputKw = [10, 20] } }), "output_kw", "liters_per_hour");
        Refused(With(Engine with { FuelCurve = Curve with { OutputKw = [25, 50, 75] } }), "output_kw", "rated_kw");
        Refused(Diesel with { Battery = Bench.Battery with { Kinetic = kinetic } }, "battery.kinetic.capacity_ratio", "1.2", "at most 1");
        Refused(Diesel with { Pv = [pv], Weather = new() { File = ["weather"] } }, "inverter_kw", "dc_ac_ratio");
        Refused(Diesel with { Loads = [pump, pump with { Name = "mill" }] }, "load.well", "load.mill.deferrable");
        Refused(Diesel with { Dispatch = Either }, "cycle-charging", "[battery]");
    }

    [Fact]
    public void A_project_takes_six_generators_and_eight_loads()
    {
        Project Plant(int generators, int loads) => Diesel with
        {
            Generators = [.. Enumerable.Range(0, generators).Select(i => Engine with { Name = $"g{i}" })],
            Loads = [.. Enumerable.Range(0, loads).Select(i => Diesel.Load with { Name = $"l{i}" })],
        };

        Assert.Empty(ProjectRules.Errors(Plant(6, 8)));
        Refused(Plant(7, 8), "at most 6 generators");
        Refused(Plant(6, 9), "at most 8 loads");
    }

    [Fact]
    public void A_reserve_that_can_have_no_effect_gets_a_warning()
    {
        var standing = Hybrid with { Dispatch = new() { ReserveLoadShare = 0.1 } };
        var limited = new Limits { MaxCapacityShortage = 0.01 };

        Warned(standing, "only enters the capacity shortage");
        Warned(Hybrid with { Generator = null, Dispatch = Spinning, Limits = limited }, "no [generator] to start");
        Warned(Hybrid with { Dispatch = Spinning with { ReserveLoadShare = 0 } }, "asks for no reserve");
        Warned(Hybrid with { Dispatch = Spinning with { ReserveWindShare = 0.5 } }, "reserve_wind_share has no effect");
        Warned(Diesel with { Dispatch = Spinning with { ReservePvShare = 0.5 } }, "reserve_pv_share has no effect");
        Assert.Empty(ProjectRules.Warnings(standing with { Limits = limited }));
        Assert.Empty(ProjectRules.Warnings(Hybrid with { Dispatch = Spinning with { ReservePvShare = 0.5 } }));
    }

    [Fact]
    public void So_does_an_order()
    {
        var first = new Dispatch { Order = DispatchOrder.GeneratorFirst };
        var cheapest = Hybrid with { Dispatch = new() { Order = DispatchOrder.Cheapest } };

        Warned(Hybrid with { Generator = null, Dispatch = first }, "there is no [generator]");
        Warned(Diesel with { Dispatch = first }, "there is no storage");
        Warned(Hybrid with { Dispatch = first with { Strategy = Strategy.CycleCharging } }, "under cycle-charging");
        Warned(cheapest, "life_cycles");
        Assert.Empty(ProjectRules.Warnings(Hybrid with { Dispatch = Either with { Order = DispatchOrder.GeneratorFirst } }));
        Assert.Empty(ProjectRules.Warnings(cheapest with { Battery = Bench.Battery with { CapitalCost = 300, LifeCycles = 3000 } }));
    }

    [Fact]
    public void A_bent_fuel_curve_and_steps_that_straddle_the_hours_get_a_warning()
    {
        var scheduled = With(Engine with { NoRunHours = [23] });

        Warned(With(Engine with { FuelCurve = Curve with { LitersPerHour = [4.5, 8.5, 9.5] } }), "at 20 kW the fitted line gives 7.5 L/h");
        Warned(scheduled with { StepMinutes = 120 }, "Steps of 120 minutes");
        Assert.Empty(ProjectRules.Warnings(With(Engine with { FuelCurve = Curve })));
        Assert.Empty(ProjectRules.Warnings(scheduled with { StepMinutes = 15 }));
    }

    private static Project With(Generator generator) => Diesel with { Generator = generator };

    private static void Warned(Project project, string words) => Assert.Contains(words, Assert.Single(ProjectRules.Warnings(project)));

    private static void Refused(Project project, params string[] words)
    {
        string error = Assert.Single(Assert.Throws<InputException>(() => new Study(project)).Errors).ToString();
        Assert.All(words, word => Assert.Contains(word, error));
    }
}
