using System.Runtime.ExceptionServices;
using Islet.IO.Output;
using Islet.Reports.Workbooks;
using Islet.Results;

namespace Islet.Reports;

/// <summary>Writes every file of a result into a folder.</summary>
public static class ResultFolder
{
    // A year of half hours goes into the workbook in a fraction of a second.
    private const int QuickSteps = 17_520;

    /// <summary>
    /// Writes <c>result.json</c>, <c>design.toml</c>, <c>timeseries.csv</c>, <c>cashflow.csv</c>, <c>report.html</c> and
    /// <c>results.xlsx</c>. Earlier files are replaced only once all the new ones are whole.
    /// </summary>
    /// <param name="result">A result as a study returns it, with its project and time series.</param>
    /// <param name="folder">Where to write; it is created if need be.</param>
    /// <param name="projectFolder">The folder that the paths in the result's project start from.</param>
    /// <exception cref="InputException">The folder cannot be written, or a file in it is one of the project's inputs.</exception>
    /// <exception cref="ArgumentException">The result was read back from JSON.</exception>
    public static void Write(Result result, string folder, string projectFolder) =>
        Write(result, folder, projectFolder, CancellationToken.None);

    /// <summary>
    /// An interruption loses no figure: all files are still written. But the workbook, which is the slowest, leaves its time series to
    /// <c>timeseries.csv</c> if they are long.
    /// </summary>
    internal static void Write(Result result, string folder, string projectFolder, CancellationToken interruption)
    {
        if (result is not { Project: not null, TimeSeries: not null })
        {
            throw new ArgumentException("A result read back from JSON has no project and no time series.", nameof(result));
        }

        OutputGuard.SpareInputs(result.Inputs, projectFolder, folder, OutputFile.ResultNames);
        CancellationToken hurry = result.TimeSeries.DemandKw.Count > QuickSteps ? interruption : CancellationToken.None;
        IEnumerable<OutputFile> outputs = OutputFile.Of(result, projectFolder, folder).Select(file => file.Name == ResultWorkbook.FileName
            ? file with { Write = stream => ResultWorkbook.WriteOrShorten(result, stream, hurry) }
            : file);
        using var files = new StagedFiles();
        try
        {
            Parallel.ForEach(outputs.ToArray(), file => files.Add(Path.Combine(folder, file.Name), file.Write));
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        files.Commit();
    }

    /// <summary>Refuses, before a long search, a folder in which the results would overwrite one of the study's inputs.</summary>
    internal static void Check(Study study, string folder, string projectFolder) =>
        OutputGuard.SpareInputs([.. study.Files, .. study.Site.Files], projectFolder, folder, OutputFile.ResultNames);
}
