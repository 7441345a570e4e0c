using Islet.Components;
using Islet.Economics;
using Islet.Simulation;
using static System.FormattableString;

namespace Islet.Results;

/// <summary>Points out a plant that the model allows, but that an engineer would not build.</summary>
internal static class PlantDoubts
{
    private const double LeastShareOfPeak = 2 / 3.0;
    private const double ShortestLifeYears = 1;
    private const double LongestLifeYears = 30;

    public static IEnumerable<string> Of(PlantModel model, ComponentResult[] results, Use[] uses, RecordedYear year, double peakKw)
    {
        ComponentModel[] built = Array.FindAll(model.Components, component => results[component.Index].Size > 0);
        string?[] doubts =
        [
            WithoutAGrid(model, built, year),
            BelowThePeak(model, built, results, peakKw),
            .. built.Select(component => ImplausibleLife(component, results[component.Index])),
            .. built.SelectMany(component => component.Warnings(uses[component.Index])),
        ];
        return doubts.OfType<string>();
    }

    private static string? WithoutAGrid(PlantModel model, ComponentModel[] built, RecordedYear year)
    {
        // What is on the DC bus forms the grid through the converter.
        bool joined = !model.Project.Has(Role.Link) || Array.Exists(built, one => one.Kind.Role == Role.Link);
        IReadOnlyList<double>?[] forming =
        [
            .. from one in built
               where one.Kind.FormsGrid && (joined || one.Kind.IsOnAcBus || one is SourceModel { IsOnAcBus: true })
               select one.RunningIn(year),
        ];
        if (forming.Contains(null))
        {
            return null;
        }

        double[] demandKw = new LoadFlows(model, year).DemandKw();
        ReadOnlySpan<double> unmetKw = year.Column(model.Stages.Service.UnmetWithLinkUpColumn);
        int steps = 0;
        for (int t = 0; t < year.Steps; t++)
        {
            steps += demandKw[t] - unmetKw[t] > Power.RunningKw && Array.TrueForAll(forming, running => running![t] == 0) ? 1 : 0;
        }

        string remedy = model.Project.Has(Role.Backup)
            ? "Add a battery, or keep an engine running: dispatch.reserve = \"spinning\" with a reserve for each source's whole output."
            : "Add a battery.";
        return steps == 0 ? null
            : Invariant($"For {steps * year.StepHours:#,0.#} h a year, only PV or wind serves the load, and nothing forms the grid. ")
                + $"Their inverters usually need a grid to follow. {remedy}";
    }

    private static string? BelowThePeak(PlantModel model, ComponentModel[] built, ComponentResult[] results, double peakKw)
    {
        // Without a converter, nothing limits what the DC side can give. A source that forms the grid gives power of its own.
        bool isRated = model.Project.Has(Role.Link) || Array.TrueForAll(built, one => one.Kind.Role == Role.Backup);
        ComponentModel[] rated = Array.FindAll(built, one => one.Kind.Role is Role.Backup or Role.Link);
        double kw = rated.Sum(one => results[one.Index].Size);
        return !isRated || Array.Exists(built, one => one.Kind.Role == Role.Utility) || rated.Length == 0
            || kw >= LeastShareOfPeak * peakKw || Array.Exists(built, one => one is SourceModel { IsOnAcBus: true, Kind.FormsGrid: true })
            ? null
            : Invariant($"The rated power of {string.Join(" and ", rated.Select(one => one.Id))} is {kw:#,0.#} kW, ")
                + Invariant($"only {100 * kw / peakKw:0}% of the peak demand of {peakKw:#,0.#} kW. ")
                + "At the peak, the model serves a part of the load, "
                + "but a real plant trips unless it sheds load. Allow less unmet load, or raise the lower end of a range.";
    }

    private static string? ImplausibleLife(ComponentModel component, ComponentResult result) => result.LifeYears switch
    {
        _ when !Wear.DependsOnUse(component.Component) => null,
        double years and < ShortestLifeYears =>
            Invariant($"{component.Id} wears out in {12 * years:0.#} months. Check its {component.Component.LifeByUse?.Key}."),
        null or > LongestLifeYears when component.Component.LifeYears is null =>
            Invariant($"{component.Id} is used so little that it is taken to last over {LongestLifeYears} years, so its cost is too low. ")
                + "Add life_years.",
        _ => null,
    };
}
