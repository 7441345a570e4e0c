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
    private readonly RecordedYear _hardest;
    private readonly RecordedYear _last;
    private MeanYear _mean;

    public ResultBuilder(PlantModel model, double[] design, OutageMethod method, int threads, CancellationToken cancellation)
    {
        _model = model;
        _design = design;
        _mean = new(model);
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
        List<Payment> payments = [.. _payments];
        ComponentResult[] items = Purchases.ItemsOf(_model, id => LogOf(id, payments));
        double peakKw = _years.Max(year => year.Operation.PeakDemandKw);
        IEnumerable<string> doubts = PlantDoubts.Of(_model, components, _mean.Uses, _hardest, peakKw);
        return new()
        {
            Version = Product.Version,
            Name = _model.Project.Name,
            Currency = _model.Project.Economics.Currency,
            Feasible = _model.Limits.Violation(Outcome.Worst) == 0,
            Design = _model.Layout.Name(_design),
            Cost = CostOf([.. components, .. items]),
            CostIncludes = Purchases.ScopeOf(_model.Project),
            Reliability = YearSummary.Worst(_years),
            EnergyKwh = LedgerFields.EnergyOf(ledger, _years.Average(year => year.EnergyKwh.Demand)),
            Ledger = ledger,
            Operation = YearSummary.OperationOf(_model, ledger, Fields.Sum<Use>(_mean.Uses, 1), peakKw),
            MonthlyFuelLiters = _model.Project.Has(Role.Backup) ? _mean.MonthlyFuelLiters : null,
            Grid = _mean.Grid,
            Loads = [.. _mean.Loads.Select(LoadOf)],
            Strategy = KeyNames.Kebab(_model.Project.Dispatch.Strategy.ToString()),
            Limits = Array.ConvertAll(_model.Limits.Active, limit => LimitCheck.Of(limit, Outcome.Worst)),
            Obstacles = [],
            Components = components,
            CostItems = items,
            BillOfMaterials = Purchases.BillOf(_model.Project, components, items),
            CashFlow = [.. payments.OrderBy(payment => payment.Year)],
            Years = _years,
            Warnings = [.. warnings.Concat(ResultWarnings.Of(_model, components, _last)).Concat(doubts).Distinct()],
            Inputs = [.. projectFiles, .. _model.Site.Files],
            TimeSeries = TimeSeriesBuilder.Build(_model, _hardest, ledger),
            Project = _model.Project,
        };
    }

    private (RecordedYear Hardest, RecordedYear Last) AddYears(IOutageReplay? replay, CancellationToken cancellation)
    {
        _years.Clear();
        _payments.Clear();
        _mean = new(_model);
        _ledgers.Clear();
        _lifetime.Begin(_design, component => LogOf(_model.Components[component].Id, _payments));
        RecordedYear? hardest = null, last = null;
        double mostLostKwh = 0;
        Stack<RecordedYear> spent = [];
        foreach (RecordedYear expected in Recorder.Record(_model, _design, spent))
        {
            cancellation.ThrowIfCancellationRequested();
            last = replay?.Replay(expected) ?? expected;
            Add(last);
            RecordedYear? done = last;
            if (_years[^1].Reliability.LoeeKwh >= mostLostKwh)
            {
                (done, hardest, mostLostKwh) = (hardest, last, _years[^1].Reliability.LoeeKwh);
            }

            if (done is not null && replay is null)
            {
                spent.Push(done);
            }
        }

        return (hardest!, last!);
    }

    private void Add(RecordedYear year)
    {
        Indices indices = _lifetime.Add(year.Ratings, year.Totals);
        _ledgers.Add(YearSummary.LedgerOf(_model, year));
        _years.Add(YearSummary.Of(_model, year, indices, _ledgers[^1], _lifetime.Uses));
        _mean.Add(year);
    }

    /// <summary>The energy of a mean year, with the series of the hardest. Every year has the same entries in the same order.</summary>
    private LedgerEntry[] MeanLedger() =>
    [
        .. YearSummary.LedgerOf(_model, _hardest with { WithSeries = true }).Select((entry, i) =>
            entry with { Kwh = _ledgers.Average(year => year[i].Kwh), Kg = _ledgers.Average(year => year[i].Kg) }),
    ];

    private LoadResult LoadOf((double DemandKwh, double UnmetKwh) mean, int i) => new()
    {
        Id = _model.Project.IdOf(_model.Loads[i]),
        Label = LoadFlows.LabelOf(_model.Loads[i]),
        Priority = _model.Loads[i].Priority,
        Deferrable = _model.Loads[i].Deferrable is not null,
        DemandKwh = mean.DemandKwh,
        UnmetKwh = mean.UnmetKwh,
        Lpsp = Outcome.Worst.LoadLpsp[i],
    };

    private PaymentLog LogOf(string id, List<Payment> payments) => (year, kind, amount) =>
    {
        if (amount != 0)
        {
            // Wear that is summed year by year ends a life of 7 years at 7.000000000000001, which would count in the eighth.
            year = Math.Abs(year - Math.Round(year)) < 1e-9 ? Math.Round(year) : year;
            double present = amount * _model.Discounting.Factor(year);
            payments.Add(new() { Year = year, Component = id, Kind = kind, Amount = amount, PresentValue = present });
        }
    };

    private ComponentResult ComponentOf(ComponentModel component, LedgerEntry[] ledger)
    {
        (Account account, Use use) = (_lifetime.Accounts[component.Index], _mean.Uses[component.Index]);
        double size = _design[component.SizeAt];
        var result = new ComponentResult
        {
            Id = component.Id,
            Kind = component.Kind.Name,
            Label = component.Label,
            Size = size,
            Unit = component.Kind.SizeUnit,
            RatedKw = size * (component as SourceModel)?.Output.UnitKw,
            OutputKwh = component.Kind.Role == Role.Link ? null : ledger.KwhFrom(component.Id),
            RunningHours = component.Component is Machine ? use.RunningHours : null,
            LifeYears = account.LivesUsed > 0 ? Math.Round(_model.Discounting.Years / account.LivesUsed, 10) : null,
            Capital = account.Capital,
            Replacement = account.Replacement,
            Om = account.Om,
            Fuel = account.Fuel,
            Salvage = account.Salvage,
            Npc = account.Npc,
        };
        return component.Describe(result, use, _years.Average(year => year.EnergyKwh.Demand) / (_last.Steps * _last.StepHours));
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
            OpexPerYear = components.Sum(component => component.Om + component.Fuel) / _model.Discounting.WholeAnnuity,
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
