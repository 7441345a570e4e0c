using Islet.Projects;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Results;

/// <summary>What the loads ask for and get in a recorded year.</summary>
internal sealed class LoadFlows(PlantModel model, RecordedYear year)
{
    private readonly Demand _demand = model.DemandIn(year.Year.Index);
    private readonly ServiceStage _service = model.Stages.Service;
    private readonly DeferrableStage? _pump = model.Stages.Deferrable;

    /// <summary>A deferrable load counts here with what its pump asks for, not with what leaves its tank.</summary>
    public double DemandKwh => (_demand.SumKw * year.StepHours) + (_pump is null ? 0 : AskedKwh(_pump.Load) - DrawnKwh(_pump.Load));

    public static string LabelOf(Load load) => string.IsNullOrEmpty(load.Name) ? "Load" : $"Load ({load.Name})";

    public double DrawnKwh(int load) => _demand.LoadSumsKw[load] * year.StepHours;

    public double UnmetKwh(int load) => _service.UnmetKwOf(load, year.Totals) * year.StepHours;

    public double[] DemandKw()
    {
        double[] kw = [.. _demand.Kw];
        if (_pump is not null)
        {
            Fields.Add(kw, year.Column(_pump.DemandColumn));
        }

        return kw;
    }

    public double[] AskedKw(int load) => load == _pump?.Load
        ? year.Series(_pump.DemandColumn, 1)
        : [.. Enumerable.Range(0, year.Steps).Select(t => _demand.LoadKw(load, t))];

    /// <summary>The ledger's entries that belong to no component. Each of several loads has its own for what it is served.</summary>
    public IEnumerable<LedgerEntry> Entries()
    {
        double unmetKwh = YearIndices.Of(model, year.Year.Index, year.Ratings, year.Totals).LoeeKwh;
        double ownKwh = _service.RatingsIn(year.Ratings).OwnConsumptionKw * year.Steps * year.StepHours;
        double unservedKwh = ownKwh > 0 ? year.Kwh(_service.UnservedColumn) : unmetKwh;
        Dictionary<string, RecordedFlow> flows = new()
        {
            [LedgerFields.Served] = new(Math.Max(0, DemandKwh - ownKwh - unservedKwh)),
            ["own_consumption"] = new(Math.Max(0, ownKwh - (unmetKwh - unservedKwh))),
            ["dumped"] = year.Flow(model.Stages.Link.ExcessColumn),
            ["lost"] = year.Flow(_service.UnmetColumn) with { Kwh = unmetKwh },
        };
        return LedgerFields.LoadEntries(name => flows[name]).SelectMany(entry => entry.Name != LedgerFields.Served || model.Loads.Count == 1
            ? [entry]
            : model.Loads.Select((load, i) => entry with { Label = LabelOf(load), Kwh = Math.Max(0, AskedKwh(i) - UnmetKwh(i)) }));
    }

    private double AskedKwh(int load) => load == _pump?.Load ? year.Kwh(_pump.DemandColumn) : DrawnKwh(load);
}
