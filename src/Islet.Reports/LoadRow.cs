using Islet.Results;

namespace Islet.Reports;

/// <summary>A load with its own limit, if it has one: a row of the table that the terminal, the report and the workbook share.</summary>
internal sealed record LoadRow(LoadResult Load, LimitCheck? Limit)
{
    public string Label => Load.Deferrable ? $"{Load.Label}, deferrable" : Load.Label;

    public string LpspText => Show.Percent(Load.Lpsp, Digits);

    public string LimitText => Show.Percent(Limit?.Limit, Digits);

    private int Digits => Limit is { Met: false } ? Show.DigitsToTellApart(Limit.Value, Limit.Limit) : 3;

    /// <summary>In the order in which they are served.</summary>
    public static IReadOnlyList<LoadRow> Of(Result result) =>
    [
        .. from load in result.Loads
           orderby load.Priority
           select new LoadRow(load, result.Limits.FirstOrDefault(limit => limit.Key == $"{load.Id}.max_lpsp")),
    ];
}
