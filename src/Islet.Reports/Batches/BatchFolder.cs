using Islet.IO.Batches;
using Islet.IO.Output;

namespace Islet.Reports.Batches;

/// <summary>Writes the files of a finished batch. They depend only on its inputs, not on when or where each site was sized.</summary>
internal static class BatchFolder
{
    /// <summary>Earlier files are replaced only once all the new ones are whole.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static BatchSummary Write(Batch batch, CancellationToken cancellation = default)
    {
        string folder = batch.Request.Folder;
        string map = Path.Combine(folder, Batch.MapFile);
        var summary = new BatchSummary(batch, cancellation);

        using var files = new StagedFiles();
        files.Add(Path.Combine(folder, Batch.SitesFile), stream => SitesCsv.Write(summary.Layout, batch.Results(cancellation), stream));
        files.Add(Path.Combine(folder, Batch.ReportFile), stream => HtmlReport.Write<BatchPage>(summary, summary.Title, stream));
        if (summary.HasCoordinates)
        {
            files.Add(map, stream => SitesGeoJson.Write(summary.Layout, batch.Results(cancellation), stream));
        }

        files.Commit();
        if (!summary.HasCoordinates && File.Exists(map) && SitesGeoJson.IsOwn(map))
        {
            File.Delete(map);
        }

        return summary;
    }
}
