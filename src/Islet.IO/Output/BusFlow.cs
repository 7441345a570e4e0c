using Islet.Components;
using Islet.Results;

namespace Islet.IO.Output;

/// <summary>An entry of the ledger as views and files list it.</summary>
/// <param name="Entry">The entry.</param>
/// <param name="Owner">Its component; null for a load and for excess energy.</param>
/// <param name="FullLabel">A name that also tells its direction, where the label alone does not: Battery charge.</param>
internal sealed record BusFlow(LedgerEntry Entry, ComponentResult? Owner, string FullLabel)
{
    public Role? OwnerRole => Owner?.Traits.Role;

    /// <summary>Whether it is new energy, rather than energy that comes back from storage.</summary>
    public bool IsProduction => Entry.To == Nodes.Bus && Owner?.Traits.Produces != false;

    /// <summary>What enters the bus: production first, then what comes from storage.</summary>
    public static IReadOnlyList<BusFlow> Incoming(Result result) =>
    [
        .. Of(result, entry => entry.To == Nodes.Bus).OrderBy(flow => flow.OwnerRole switch
        {
            Role.Source => 0,
            Role.Discharger => 2,
            Role.Storage => 3,
            _ => 1,
        }),
    ];

    /// <summary>What leaves the bus: the loads, what components take, then losses and excess energy. It sums to what enters.</summary>
    public static IReadOnlyList<BusFlow> Outgoing(Result result) =>
    [
        .. Of(result, entry => entry.From == Nodes.Bus).OrderBy(flow => flow.Entry.To switch
        {
            Nodes.Load => 0,
            Nodes.OwnUse => 1,
            Nodes.Losses => 3,
            Nodes.Excess => 4,
            _ => 2,
        }),
    ];

    /// <summary>The demand that nothing serves, load by load.</summary>
    public static IReadOnlyList<BusFlow> Unmet(Result result) => [.. Of(result, entry => entry.From == Nodes.Unmet)];

    private static IEnumerable<BusFlow> Of(Result result, Func<LedgerEntry, bool> isWanted)
    {
        LedgerEntry[] ledger = [.. result.Ledger.Where(entry => entry.Carrier == Carriers.Electricity)];
        return ledger.Where(isWanted).Select(entry =>
            new BusFlow(entry, result.Components.FirstOrDefault(component => component.Id == entry.Component), FullLabelOf(entry)));

        string FullLabelOf(LedgerEntry entry) =>
            entry.Name == LedgerFields.Served || Array.Exists(ledger, other => IsReverseOf(other, entry))
                ? $"{entry.Label} {entry.Name.Split('_')[^1]}"
                : entry.Label;
    }

    private static bool IsReverseOf(LedgerEntry one, LedgerEntry other) =>
        one.Label == other.Label && one.From == other.To && one.To == other.From;
}
