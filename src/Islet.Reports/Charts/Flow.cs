using Islet.Components;
using Islet.IO.Output;
using Islet.Results;
using Islet.Simulation;

namespace Islet.Reports.Charts;

/// <summary>A series of power with its name and color. The supplies less the uses equal the demand.</summary>
internal sealed record Flow(string Label, string Color, IReadOnlyList<double> Kw)
{
    public static bool Runs(IReadOnlyList<double> kw) => kw.Any(value => value > Power.RunningKw);

    public static IEnumerable<Flow> Producers(Result result) => Running(result, BusFlow.Incoming(result).Where(flow => flow.IsProduction));

    /// <summary>In the order of dispatch, with the unmet load last.</summary>
    public static IEnumerable<Flow> Supplies(Result result) =>
        Running(result, BusFlow.Incoming(result).OrderBy(flow => flow.OwnerRole ?? Role.Backup).Concat(BusFlow.Unmet(result)));

    /// <summary>What takes power beside the demand. Losses come first, because they are in nearly every step.</summary>
    public static IEnumerable<Flow> Uses(Result result) =>
        Running(result, BusFlow.Outgoing(result).Where(flow => !flow.Entry.IsInDemand()).OrderBy(flow => flow.Entry.To != Nodes.Losses));

    private static IEnumerable<Flow> Running(Result result, IEnumerable<BusFlow> flows) =>
        from flow in flows
        where flow.Entry.Kw is { } kw && Runs(kw)
        select new Flow(flow.Entry.Label, Palette.Of(result, flow), flow.Entry.Kw!);
}
