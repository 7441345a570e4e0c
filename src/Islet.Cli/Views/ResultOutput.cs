using Islet.Cli.Frame;
using Islet.IO.Output;
using Islet.Reports;
using Islet.Results;

namespace Islet.Cli.Views;

/// <summary>Hands a result to the user in the forms that were asked for.</summary>
internal static class ResultOutput
{
    /// <summary>Opens the project, and refuses before any work an <c>--out</c> that would overwrite one of its inputs.</summary>
    public static Study OpenStudy(Invocation run)
    {
        Study study = run.OpenStudy();
        if (run.OutFolder is string folder)
        {
            ResultFolder.Check(study, folder, run.ProjectFolder);
        }

        return study;
    }

    public static void Deliver(Result result, Invocation run) => PrintThenWrite(
        () =>
        {
            if (run.Json)
            {
                Terminal.Print(ResultJson.Write(result));
            }
            else
            {
                ResultPrintout.Print(result, new Screen());
            }

            Terminal.Warn(result.Warnings);
        },
        run.OutFolder,
        folder =>
        {
            ResultFolder.Write(result, folder, run.ProjectFolder, run.Cancellation);
            Terminal.Note($"Wrote the results to {folder}. Start with {Path.Combine(folder, "report.html")}.");
        });

    /// <summary>Does both even if one fails, so that neither a full disk nor a closed terminal loses a result.</summary>
    public static void PrintThenWrite(Action print, string? folder, Action<string> write)
    {
        try
        {
            print();
        }
        finally
        {
            if (folder is not null)
            {
                write(folder);
            }
        }
    }
}
