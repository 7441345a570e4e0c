using Islet.Components;
using Islet.IO.Output;
using Islet.Results;

namespace Islet.Reports.Charts;

/// <summary>The columns of the Sankey chart, from left to right.</summary>
internal enum EnergyStage
{
    Source,
    Production,
    Surplus,
    Reservoir,
    Discharger,
    Supply,
    End,
}

/// <summary>A stop on the energy's way.</summary>
internal sealed record EnergyNode(string Label, string Color, EnergyStage Stage, bool IsStorage = false);

internal sealed record EnergyRoute(EnergyNode From, EnergyNode To, double Kwh);

/// <summary>A mean year's ledger as routes that run one way and balance at every stop between a source and a sink.</summary>
internal static class EnergyRoutes
{
    public static EnergyNode Production { get; } = new("Production", Palette.Neutral, EnergyStage.Production);

    public static EnergyNode Supply { get; } = new("Supply", Palette.Neutral, EnergyStage.Supply);

    public static EnergyNode Losses { get; } = new("Losses", Palette.Losses, EnergyStage.End);

    /// <summary>The routes. Within a stage, nodes are first named in their order from top to bottom.</summary>
    public static IReadOnlyList<EnergyRoute> Of(Result result)
    {
        IReadOnlyList<BusFlow> outgoing = BusFlow.Outgoing(result);
        BusFlow[] produced = [.. BusFlow.Incoming(result).Where(flow => flow.IsProduction)];
        BusFlow[] excess = [.. outgoing.Where(flow => flow.Entry.To == Nodes.Excess)];
        BusFlow[] delivered = [.. outgoing.Except(excess).Where(flow => flow.OwnerRole is not (Role.Storage or Role.Charger))];
        double spareKwh = KwhOf(produced) - KwhOf(excess) - KwhOf(outgoing.Where(flow => flow.OwnerRole == Role.Charger));
        double chargeKwh = KwhOf(outgoing.Where(flow => flow.OwnerRole == Role.Storage));

        // A fuel cell that charges the battery would close a loop, so that power is shown as going straight to the supply.
        double loopedKwh = Math.Clamp(Math.Max(ChargeByDischargers(result), chargeKwh - spareKwh), 0, chargeKwh);
        EnergyRoute[] routes =
        [
            .. produced.Select(flow => new EnergyRoute(NodeOf(flow, EnergyStage.Source), Production, flow.Entry.Kwh)),
            new(Production, Supply, spareKwh - (chargeKwh - loopedKwh)),
            .. delivered.Select(flow =>
                new EnergyRoute(Supply, flow.Entry.To == Nodes.Losses ? Losses : NodeOf(flow, EnergyStage.End), flow.Entry.Kwh)),
            .. result.Components.OrderBy(part => part.Traits.Role)
                .SelectMany(part => Through(result, part, chargeKwh > 0 ? loopedKwh / chargeKwh : 0)),
            .. excess.Select(flow => new EnergyRoute(Production, NodeOf(flow, EnergyStage.Surplus), flow.Entry.Kwh)),
        ];
        double negligibleKwh = 1e-6 * routes.Max(route => route.Kwh);
        return
        [
            .. routes.Where(route => route.Kwh > negligibleKwh).GroupBy(route => (route.From, route.To))
                .Select(alike => alike.First() with { Kwh = alike.Sum(route => route.Kwh) }),
        ];

        EnergyNode NodeOf(BusFlow flow, EnergyStage stage) =>
            new(flow.Owner is null ? flow.Entry.Label : flow.FullLabel, Palette.Of(result, flow), stage);
    }

    /// <summary>The charge that storage gets from a discharger, such as the fuel cell, at its share in the recorded year.</summary>
    public static double ChargeByDischargers(Result result)
    {
        BusFlow[] charges = [.. BusFlow.Outgoing(result).Where(flow => flow.OwnerRole == Role.Storage)];
        double[] chargeKw = KwOf(charges), givenKw = KwOf(BusFlow.Incoming(result).Where(flow => flow.OwnerRole == Role.Discharger));
        return Flow.Runs(chargeKw) ? KwhOf(charges) * givenKw.Zip(chargeKw, Math.Min).Sum() / chargeKw.Sum() : 0;
    }

    /// <summary>The routes of a component that holds or converts energy. What it takes and does not pass on is lost, or left.</summary>
    private static EnergyRoute[] Through(Result result, ComponentResult part, double loopedShare)
    {
        LedgerEntry[] entering = [.. result.Ledger.Where(entry => entry.To == part.Id)];
        double inKwh = entering.Sum(entry => entry.Kwh), outKwh = result.Ledger.KwhFrom(part.Id);
        double loopedKwh = loopedShare * inKwh, chargeKwh = inKwh - loopedKwh, dischargeKwh = Math.Max(outKwh - loopedKwh, 0);
        EnergyNode node = NodeOf(result, part);
        string noun = part.Kind.Replace('_', ' ');
        return part.Traits.Role switch
        {
            Role.Storage =>
            [
                new(Supply, Losses, loopedKwh - outKwh),
                new(Production, node, chargeKwh),
                new(new($"From {noun}", node.Color, EnergyStage.Source), node, dischargeKwh - chargeKwh),
                new(node, Supply, dischargeKwh),
                new(node, Losses, chargeKwh - dischargeKwh),
            ],
            Role.Charger => [.. entering.Select(Entering), new(node, Losses, inKwh - outKwh)],
            Role.Reservoir =>
            [
                .. entering.Select(Entering),
                new(new($"From {noun}", node.Color, EnergyStage.Surplus), node, outKwh - inKwh),
                new(node, new($"Left in {noun}", node.Color, EnergyStage.End), inKwh - outKwh),
            ],
            Role.Discharger => [.. entering.Select(Entering), new(node, Supply, outKwh), new(node, Losses, inKwh - outKwh)],
            _ => [],
        };

        EnergyRoute Entering(LedgerEntry entry) => new(
            entry.From == Nodes.Bus ? Production
            : result.Components.FirstOrDefault(other => other.Id == entry.From) is { } giver ? NodeOf(result, giver)
            : new($"Bought {entry.Carrier}", node.Color, node.Stage - 1),
            node,
            entry.Kwh);
    }

    private static EnergyNode NodeOf(Result result, ComponentResult part) => new(
        part.Label,
        Palette.Of(result, part),
        part.Traits.Role switch
        {
            Role.Reservoir => EnergyStage.Reservoir,
            Role.Discharger => EnergyStage.Discharger,
            _ => EnergyStage.Surplus,
        },
        part.Traits.Role == Role.Storage);

    private static double KwhOf(IEnumerable<BusFlow> flows) => flows.Sum(flow => flow.Entry.Kwh);

    private static double[] KwOf(IEnumerable<BusFlow> flows) => flows.Select(flow => flow.Entry.Kw).OfType<IReadOnlyList<double>>()
        .Aggregate(Array.Empty<double>(), (sum, kw) => [.. kw.Select((value, step) => value + sum.ElementAtOrDefault(step))]);
}
