using Islet.Cli.Frame;
using Islet.IO.Batches;
using Islet.Reports;

namespace Islet.Cli.Views;

/// <summary>A finished batch in the terminal.</summary>
internal static class BatchPrintout
{
    private const int MostFailures = 5;

    public static void Print(BatchSummary batch, int reused, Screen screen)
    {
        int ok = batch.Count(SiteStatus.Ok);
        screen.Heading(batch.Title ?? "Batch");
        screen.Paragraph(
            $"{Show.Count(batch.Sites, "site")}: {Show.Number(ok)} ok, {Show.Number(batch.Count(SiteStatus.Infeasible))} infeasible, "
            + $"{Show.Number(batch.Count(SiteStatus.Error))} with errors."
            + (reused > 0 ? $" {Show.Number(reused)} kept from an earlier run." : ""));
        if (ok > 0)
        {
            screen.Heading($"Total of the {(ok == 1 ? "site that is" : $"{Show.Number(ok)} sites that are")} ok");
            Cell[][] money = batch.Currency is not string currency ? [] :
            [
                ["Initial capital", $"{Show.Money(batch.Sum("cost.capital"))} {currency}"],
                [new("Net present cost", Tone.Strong), new($"{Show.Money(batch.Sum("cost.npc"))} {currency}", Tone.Strong)],
            ];
            screen.Table("lr", null, batch.Built
                .Select(size => new Cell[] { Names.OfDesignKey(size.DesignKey).Label, Names.SizeOf(size.DesignKey, size.Total) })
                .Concat(money));
        }

        if (batch.Failed.Count > 0)
        {
            screen.Heading(batch.Sites - ok > MostFailures ? $"The first {MostFailures} sites without a design" : "Sites without a design");
            foreach (SiteResult site in batch.Failed.Take(MostFailures))
            {
                screen.Paragraph(site.Row.Name == "" ? site.Outcome.Reason! : $"{site.Row.Name}: {site.Outcome.Reason}");
            }
        }
    }
}
