using System.Globalization;
using Islet.IO.Studies;
using Islet.Projects;
using Islet.Reports;
using Islet.Studies;
using Islet.Web.Editing;

namespace Islet.Web.Running;

/// <summary>A study of many designs, run with the defaults of the command of the same name.</summary>
internal sealed record StudyKind(string Id, string Label, string Purpose, Func<Study, RunSettings, Job, StudyResult> Run)
{
    public static IReadOnlyList<StudyKind> All { get; } =
    [
        new("compare", "Compare", "Optimizes each sensible combination of the components that are switched on, and ranks them.", Compare),
        new("sensitivity", "Sensitivity", "Changes assumptions, and finds the best design again at each value.", Vary),
        new("pareto", "Pareto front", "Shows the cost of more reliability, more renewables, less CO₂ or less excess energy.", Trace),
        new("race", "Race", "Runs published algorithms over many seeds, and measures them against the optimum.", Compete),
    ];

    private static CompareResult Compare(Study study, RunSettings settings, Job job) => settings.Alternatives
        ? Comparison.RunWithAlternatives(study, study.Project.Search.ToOptions(), job, job.Cancellation)
        : Comparison.Run(study, study.Project.Search.ToOptions(), job, job.Cancellation);

    private static SensitivityResult Vary(Study study, RunSettings settings, Job job)
    {
        try
        {
            string[] texts = [.. settings.Varied.Where(varied => varied.Key != "").Select(VariableKeys.AsOption)];
            var options = new SensitivityOptions
            {
                Variations = texts.Length > 0
                    ? VariationText.Parse(study.Project, texts)
                    : throw new InputException("Choose what to vary."),
                OneAtATime = settings.OneAtATime,
                FixedDesign = settings.FixedDesign,
            };
            return Sensitivity.Run(study, options, job, job.Cancellation);
        }
        catch (InputException fault)
        {
            throw new InputException([.. fault.Errors.Select(error => Fault(KeyLabels.OfPath(error.Key ?? "Sensitivity"), error.Message))]);
        }
    }

    private static ParetoResult Trace(Study study, RunSettings settings, Job job)
    {
        var options = new ParetoOptions
        {
            Against = settings.Against,
            Points = Whole("Points", settings.Points),
            Max = Number("Least strict limit", settings.LooseEnd, isShare: settings.Against != TradeOff.Co2),
            KeepLimits = settings.KeepLimits,
        };
        return Pareto.Run(study, options, job, job.Cancellation);
    }

    private static RaceResult Compete(Study study, RunSettings settings, Job job)
    {
        (SearchSettings own, var defaults) = (study.Project.Search, new RaceOptions());
        var options = new RaceOptions
        {
            // The settings in the project hold for the algorithm that it names.
            Algorithms =
            [
                .. from name in settings.Racers
                   let search = name.Equals(own.Algorithm, StringComparison.OrdinalIgnoreCase) ? own : new() { Algorithm = name }
                   select search.ToOptions().Algorithm,
            ],
            Seeds = Whole("Seeds", settings.Seeds) ?? defaults.Seeds,
            FirstSeed = own.Seed,
            Evaluations = Whole("Evaluations", settings.Evaluations) ?? own.Evaluations ?? defaults.Evaluations,
        };
        return Race.Run(study, options, job, job.Cancellation);
    }

    private static InputError Fault(string field, string message) => new(message, File: field);

    private static int? Whole(string field, string typed) =>
        string.IsNullOrWhiteSpace(typed) ? null
        : int.TryParse(typed, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number
        : throw new InputException([Fault(field, $"Must be a whole number, not \"{typed}\".")]);

    private static double? Number(string field, string typed, bool isShare) =>
        string.IsNullOrWhiteSpace(typed) ? null
        : (isShare ? Typed.ParseShare(typed) : Typed.Parse(typed)) ?? throw new InputException([Fault(field, Typed.NotANumber(typed))]);
}
