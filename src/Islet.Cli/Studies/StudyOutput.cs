using System.CommandLine;
using Islet.Cli.Frame;
using Islet.Cli.Views;
using Islet.IO.Studies;
using Islet.Reports;
using Islet.Studies;

namespace Islet.Cli.Studies;

/// <summary>What the four study commands have in common.</summary>
internal static class StudyOutput
{
    private const int MostPointWarnings = 10;

    /// <summary>Adds the options of a study that optimizes at each of its points.</summary>
    public static Command WithSearchOptions(this Command command)
    {
        command.Add(SharedOptions.Algorithm);
        command.Add(SharedOptions.AlgorithmOption);
        return command.WithSharedOptions();
    }

    public static Command WithSharedOptions(this Command command)
    {
        command.Add(SharedOptions.Project);
        Option[] options =
        [
            SharedOptions.Seed, SharedOptions.Evaluations, SharedOptions.Gap, SharedOptions.Threads, SharedOptions.Set, SharedOptions.Json,
            SharedOptions.Out,
        ];
        Array.ForEach(options, command.Add);
        return command;
    }

    public static void Deliver(Invocation run, StudyResult result, IEnumerable<StudyPoint> points, Action<Screen> show) =>
        ResultOutput.PrintThenWrite(() => Print(run, result, points, show), run.OutFolder, folder =>
        {
            StudyFolder.Write(result, folder, run.ProjectFolder);
            Terminal.Note($"Wrote the report and its tables to {folder}.");
        });

    private static void Print(Invocation run, StudyResult result, IEnumerable<StudyPoint> points, Action<Screen> show)
    {
        Terminal.Warn(result.Warnings);
        Terminal.Warn(PointWarnings(points));
        if (run.Json)
        {
            Terminal.Print(output => StudyJson.Write(result, output));
        }
        else
        {
            var screen = new Screen();
            show(screen);
            if (result.Interrupted)
            {
                screen.Heading("Interrupted: this is only what was finished.");
            }
        }
    }

    private static IEnumerable<string> PointWarnings(IEnumerable<StudyPoint> points)
    {
        KeyValuePair<string, int>[] counted = [.. points.SelectMany(point => point.Warnings).CountBy(text => text)];
        IEnumerable<string> shown = counted.Take(MostPointWarnings).Select(pair => $"At {Show.Count(pair.Value, "point")}: {pair.Key}");
        return counted.Length > MostPointWarnings ? shown.Append("Single points have more warnings; the JSON result lists them.") : shown;
    }
}
