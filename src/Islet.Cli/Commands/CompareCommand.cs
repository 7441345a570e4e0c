using System.CommandLine;
using Islet.Cli.Frame;
using Islet.Cli.Studies;
using Islet.Optimization;
using Islet.Studies;

namespace Islet.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create() =>
        new Command("compare", "Optimizes each sensible combination of the components, and ranks them.").WithSearchOptions().Runs(Run);

    private static int Run(Invocation run)
    {
        OptimizeOptions options = run.SearchOptions();
        Study study = run.OpenStudy();
        CompareResult result = ProgressDisplay.While(progress => Comparison.Run(study, options, progress, run.Cancellation));
        StudyOutput.Deliver(run, result, result.Points, screen => ComparePrintout.Print(screen, result));
        return result.Points.Any(point => point.Feasible) ? ExitStatus.Done : ExitStatus.Infeasible;
    }
}
