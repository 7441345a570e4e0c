using System.CommandLine;
using Islet.Cli.Frame;
using Islet.Cli.Studies;
using Islet.IO.Data.Tables;
using Islet.Optimization;
using Islet.Projects;
using Islet.Studies;

namespace Islet.Cli.Commands;

internal static class RaceCommand
{
    private static readonly Option<string[]> Algorithms = new("--algorithms", "--algorithm")
    {
        Description = "Which to race, of abc, coa, firefly, gwo, bees, ga, pso, harmony, de, grid and auto. Default: the first nine.",
        HelpName = "A,B,C",
    };

    private static readonly Option<int?> Seeds =
        SharedOptions.Whole("--seeds", "Runs of each algorithm, with seeds counting up from --seed. Default: 10.", 1, Race.MostSeeds);

    private static readonly Option<string[]> Settings = new("--option")
    {
        Description = "Changes a setting of one algorithm, such as pso.population=50. Repeatable.",
        HelpName = "ALGORITHM.NAME=VALUE",
    };

    public static Command Create() =>
        new Command("race", "Runs algorithms over many seeds, at 14,000 evaluations by default, and measures them against the optimum.")
            { Algorithms, Seeds, Settings }.WithSharedOptions().Runs(Run);

    private static int Run(Invocation run)
    {
        SearchSettings own = run.Document.Project.Search;
        string[] names = run.Get(Algorithms) is [_, ..] lists
            ? [.. lists.SelectMany(list => list.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))]
            : [.. RaceOptions.DefaultNames];
        var changes = (run.Get(Settings) ?? []).Select(text => Change(text, names))
            .ToLookup(change => change.Algorithm, change => change.Setting);
        var defaults = new RaceOptions();
        var options = new RaceOptions
        {
            Algorithms = [.. names.Select(name => Contestant(name, own, changes[name]))],
            Seeds = run.Get(Seeds) ?? defaults.Seeds,
            FirstSeed = run.Get(SharedOptions.Seed) ?? own.Seed,
            Evaluations = run.Get(SharedOptions.Evaluations) ?? own.Evaluations ?? defaults.Evaluations,
            Threads = run.Get(SharedOptions.Threads),
        };
        Study study = run.OpenStudy();
        RaceResult result = ProgressDisplay.While(progress => Race.Run(study, options, progress, run.Cancellation));
        StudyOutput.Deliver(run, result, [], screen => RacePrintout.Print(screen, result));
        return result.Reference is null ? ExitStatus.Infeasible : ExitStatus.Done;
    }

    private static (string Algorithm, KeyValuePair<string, double> Setting) Change(string text, string[] names) =>
        text.Split('=', StringSplitOptions.TrimEntries) is [string path, string value]
        && path.Split('.', 2) is [string algorithm, string name]
        && names.Contains(algorithm)
        && NumberText.TryParsePlain(value, out double number)
            ? (algorithm, new(name, number))
            : throw new InputException(
                $"\"{text}\" is not ALGORITHM.NAME=NUMBER for an algorithm in the race. Write it like {names[0]}.population=50.",
                file: Settings.Name);

    // The settings in the project file hold for the algorithm that it names.
    private static ISearchAlgorithm? Contestant(string name, SearchSettings own, IEnumerable<KeyValuePair<string, double>> changes)
    {
        Dictionary<string, double> settings =
            own.Options is { } given && name.Equals(own.Algorithm, StringComparison.OrdinalIgnoreCase) ? new(given) : [];
        foreach ((string setting, double value) in changes)
        {
            settings[setting] = value;
        }

        try
        {
            return new SearchSettings { Algorithm = name, Options = settings }.ToOptions().Algorithm;
        }
        catch (InputException fault)
        {
            string option = fault.Errors[0].Key == "search.algorithm" ? Algorithms.Name : Settings.Name;
            throw new InputException([.. fault.Errors.Select(error => new InputError(error.Message, File: option))]);
        }
    }
}
