using Islet.Components;
using Islet.Economics;
using Islet.Projects;
using Islet.Reliability;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Results;

/// <summary>Simulates one design in full and gathers its result.</summary>
internal sealed class ResultBuilder
{
    private readonly PlantModel _model;
    private readonly double[] _design;
    private readonly Lifetime _lifetime;
    private readonly List<YearResult> _years = [];
    private readonly List<Payment> _payments = [];
    private readonly List<LedgerEntry[]> _ledgers = [];
    private readonly Use[] _meanUse;
    private readonly RecordedYear _hardest;
    private readonly RecordedYear _last;

    public ResultBuilder(PlantModel model, double[] design, OutageMethod method, int threads, CancellationToken cancellation)
    {
        _model = model;
        _design = design;
        _meanUse = new Use[model.Components.Length];
        _lifetime = new(model);
        IOutageReplay? replay = method switch
        {
            OutageMethod.States => new StateEnumeration(model, design, cancellation),
            OutageMethod.MonteCarlo => new MonteCarlo(model, design, threads, cancellation),
            _ => null,
        };

        do
        {
            (_hardest, _last) = AddYears(replay, cancellation);
        }
        while (model.Years > 1 && replay?.TryLowerStart() == true);

        Outcome = _lifetime.End(_last.Ratings, _last.End);
    }

    public Outcome Outcome { get; }

    public Result Build(IReadOnlyList<InputFile> projectFiles, IEnumerable<string> warnings)
    {
        LedgerEntry[] ledger = MeanLedger();
        ComponentResult[] components = Array.ConvertAll(_model.Components, component => ComponentOf(component, ledger));
        double peakKw = _years.Max(year => year.Operation.PeakDemandKw);
        return new()
        {
            Version = Product.Version,
            Name = _model.Project.Name,
            Currency = _model.Project.Economics.Currency,
            Feasible = _model.Limits.Violation(Outcome.Worst) == 0,
            Design = _model.Layout.Name(_design),
            Cost = CostOf(components),
            Reliability = YearSummary.Worst(_years),
            EnergyKwh = LedgerFields.EnergyOf(ledger, _years.Average(year => year.EnergyKwh.Demand)),
            Ledger = ledger,
            Operation = YearSummary.OperationOf(_model, ledger, Fields.Sum<Use>(_meanUse, 1), peakKw),
            Limits = Array.ConvertAll(_model.Limits.Active, Check),
            Obstacles = [],
            Components = components,
            CashFlow = [.. _payments.OrderBy(payment => payment.Year)],
            Years = _years,
            Warnings = [.. warnings.Concat(ResultWarnings.Of(_model, components, _last)).Distinct()],
            Inputs = [.. projectFiles, .. _model.Site.Files],
            TimeSeries = TimeSeriesOf(ledger),
            Project = _model.Project,
        };
    }

    private (RecordedYear Hardest, RecordedYear Last) AddYears(IOutageReplay? replay, CancellationToken cancellation)
    {
        _years.Clear();
        _payments.Clear();
        Array.Clear(_meanUse);
        _ledgers.Clear();
        _lifetime.Begin(_design, LogOf);
        RecordedYear? hardest = null, last = null;
        double mostLostKwh = 0;
        foreach (RecordedYear expected in Recorder.Record(_model, _design))
        {
            cancellation.ThrowIfCancellationRequested();
            last = replay?.Replay(expected) ?? expected;
            Add(last);
            if (_years[^1].Reliability.LoeeKwh >= mostLostKwh)
            {
                (hardest, mostLostKwh) = (last, _years[^1].Reliability.LoeeKwh);
            }
        }

        return (hardest!, last!);
    }

    private void Add(RecordedYear year)
    {
        Indices indices = _lifetime.Add(year.Ratings, year.Totals);
        _ledgers.Add(YearSummary.LedgerOf(_model, year));
        _years.Add(YearSummary.Of(_model, year, indices, _ledgers[^1], _lifetime.Uses));
        Fields.Add(_meanUse, _lifetime.Uses, 1.0 / _model.Years);
    }

    /// <summary>The energy of a mean year, with the series of the hardest. Every year has the same entries in the same order.</summary>
    private LedgerEntry[] MeanLedger() =>
    [
        .. YearSummary.LedgerOf(_model, _hardest with { WithSeries = true }).Select((entry, i) =>
            entry with { Kwh = _ledgers.Average(year => year[i].Kwh), Kg = _ledgers.Average(year => year[i].Kg) }),
    ];

    private TimeSeries TimeSeriesOf(LedgerEntry[] ledger)
    {
        var series = new TimeSeries
        {
            Year = _hardest.Year.Index + 1,
            StepHours = _hardest.StepHours,
            DemandKw = [.. _model.DemandIn(_hardest.Year.Index).Kw],
            LostKw = ledger.KwOf("lost")!,
            DumpedKw = ledger.KwOf("dumped")!,
            SourcesKw = ById(_model.Sources, source => _hardest.SourcesKw[source.Index]),
            Levels = ById(_model.Components, component => component.LevelsIn(_hardest)),
        };
        return LedgerFields.WithNamedSeries(series, ledger);

        static OrderedDictionary<string, IReadOnlyList<double>> ById(ComponentModel[] parts, Func<ComponentModel, double[]?> seriesOf) =>
            new(from part in parts
                let values = seriesOf(part)
                where values is not null
                select KeyValuePair.Create<string, IReadOnlyList<double>>(part.Id, values));
    }

    private LimitCheck Check(Limit limit) => new()
    {
        Key = limit.Key,
        Label = limit.Label,
        Unit = limit.Unit,
        Limit = limit.Max.GetValueOrDefault(),
        Value = limit.ValueOf(Outcome.Worst),
        Met = limit.ValueOf(Outcome.Worst) <= limit.Max,
    };

    private PaymentLog LogOf(int component)
    {
        string id = _model.Components[component].Id;
        return (year, kind, amount) =>
        {
            if (amount != 0)
            {
                double present = amount * _model.Discounting.Factor(year);
                _payments.Add(new() { Year = year, Component = id, Kind = kind, Amount = amount, PresentValue = present });
            }
        };
    }

    private ComponentResult ComponentOf(ComponentModel component, LedgerEntry[] ledger)
    {
        (Account account, Use use) = (_lifetime.Accounts[component.Index], _meanUse[component.Index]);
        double size = _design[component.SizeAt];
        return new()
        {
            Id = component.Id,
            Kind = component.Kind.Name,
            Label = component.Label,
            Size = size,
            Unit = component.Kind.SizeUnit,
            RatedKw = size * (component as SourceModel)?.Output.UnitKw,
            OutputKwh = component.Kind.Role == Role.Link ? null : ledger.KwhFrom(component.Id),
            RunningHours = component.Component is Machine ? use.RunningHours : null,
            Cycles = component.Kind.Role == Role.Storage ? use.Cycles : null,
            LifeYears = account.LivesUsed > 0 ? Math.Round(_model.Discounting.Years / account.LivesUsed, 10) : null,
            Capital = account.Capital,
            Replacement = account.Replacement,
            Om = account.Om,
            Fuel = account.Fuel,
            Salvage = account.Salvage,
            Npc = account.Npc,
        };
    }

    private Cost CostOf(ComponentResult[] components)
    {
        double npc = components.Sum(component => component.Npc);
        return new()
        {
            Capital = components.Sum(component => component.Capital),
            Replacement = components.Sum(component => component.Replacement),
            Om = components.Sum(component => component.Om),
            Fuel = components.Sum(component => component.Fuel),
            Salvage = components.Sum(component => component.Salvage),
            Npc = npc,
            LostLoad = _lifetime.LostLoadCost,
            Total = Outcome.Total,
            Lcoe = PerKwh(year => _years[year].EnergyKwh.Served),
            Annualized = npc / _model.Discounting.WholeAnnuity,
            PerKwhDemanded = PerKwh(year => _years[year].EnergyKwh.Demand),
            PerKwhGenerated = PerKwh(year => YearSummary.ProductionKwh(_model, _ledgers[year])),
            DiscountRate = _model.Discounting.Rate,
        };

        double? PerKwh(Func<int, double> kwhIn)
        {
            int span = _model.Discounting.Years / _model.Years;
            double discountedKwh = _years.Sum(year => kwhIn(year.Year - 1) * _model.Discounting.Annuity(year.Year - 1, span));
            return discountedKwh > Power.RunningKw ? npc / discountedKwh : null;
        }
    }
}
