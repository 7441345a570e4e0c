using Islet.Resources;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Results;

/// <summary>
/// How many of a plant's cases are evidence about a new year. They are told apart by their series, since a short record is repeated
/// beside a longer or a synthetic one, and a file may be listed twice.
/// </summary>
internal sealed class DistinctYears
{
    public DistinctYears(PlantModel model)
    {
        (Site site, int cases) = (model.Site, model.Cases!.All.Length);
        int[] years = [.. Enumerable.Range(0, Math.Min(cases, site.YearsOnRecord))];

        // Two series that differ anywhere, or only in their order, have different sums under these weights.
        double[] weights = [.. Enumerable.Range(2, site.Steps).Select(step => Math.Sqrt(step))];
        double[] Marks(Func<int, double[]> seriesIn) => Array.ConvertAll(years, year => Fields.Dot(seriesIn(year), weights));

        // A river counts with all its water: one small turbine may give its rating in every year.
        double[][] ofSources = Array.ConvertAll(model.Sources, source =>
            Marks(year => source.Output.Kw(year, source.SharesItsSupply ? double.MaxValue : source.Output.DefaultTilt)));
        List<double[]> all = [.. ofSources, Marks(year => site.LoadKw[year % site.LoadKw.Count])];
        if (site.Utility?.Years is { } supply)
        {
            all.AddRange(Marks(year => supply[year % supply.Count].Up), Marks(year => supply[year % supply.Count].Price));
        }

        // Without weather or recorded blackouts, each draw of demand and fuel price is a year of its own.
        OfSources = Array.ConvertAll(ofSources, marks => marks.Distinct().Count());
        Count = model.Sources.Length == 0 && model.Project.Grid?.AvailabilitySeries is null
            ? cases
            : years.Count(year => !years[..year].Any(earlier => all.TrueForAll(marks => marks[earlier] == marks[year])));
    }

    /// <summary>A year that comes again with another factor on the demand or the fuel price counts once.</summary>
    public int Count { get; }

    /// <summary>The same for each source alone.</summary>
    public int[] OfSources { get; }
}
