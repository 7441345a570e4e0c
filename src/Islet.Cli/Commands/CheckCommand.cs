using System.CommandLine;
using Islet.Cli.Frame;
using Islet.Cli.Views;

namespace Islet.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create() => new Command("check", "Validates a project, and shows every input as it was understood.")
    {
        SharedOptions.Project, SharedOptions.Set, SharedOptions.Json,
    }.Runs(Run);

    private static int Run(Invocation run)
    {
        var view = new CheckPrintout(run.Document, run.OpenStudy());
        if (run.Json)
        {
            Terminal.Print(view.ToJson());
        }
        else
        {
            view.Print(new Screen());
        }

        Terminal.Warn(view.Warnings);
        return ExitStatus.Done;
    }
}
