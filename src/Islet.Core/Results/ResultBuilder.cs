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
    private readonly Use[] _meanUse;
    private readonly double[] _meanSourcesKwh;
    private readonly RecordedYear _hardest;
    private readonly (double Battery, double Tank) _drawdown;

    public ResultBuilder(PlantModel model, double[] design, OutageMethod method, int threads, CancellationToken cancellation)
    {
        _model = model;
        _design = design;
        _meanUse = new Use[model.Components.Length];
        _meanSourcesKwh = new double[model.Sources.Length];
        _lifetime = new(model);
        IOutageReplay? replay = method switch
        {
            OutageMethod.States => new StateEnumeration(model, design, cancellation),
            OutageMethod.MonteCarlo => new MonteCarlo(model, design, threads, cancellation),
            _ => null,
        };

        RecordedYear last;
        do
        {
            (_hardest, last) = AddYears(replay, cancellation);
        }
        while (model.Years > 1 && replay?.TryLowerStart() == true);

        _drawdown = _lifetime.Drawdown(last.Plant, last.End);
        Outcome = _lifetime.End(last.Plant, last.End);
    }

    public Outcome Outcome { get; }

    public Result Build(IReadOnlyList<InputFile> projectFiles, IEnumerable<string> warnings)
    {
        (EnergyFlows energy, Operation operation) = YearSummary.Mean(_model, _years);
        ComponentResult[] components = [.. _model.Components.Select((_, i) => ComponentOf(i, energy))];
        return new()
        {
            Version = Product.Version,
            Name = _model.Project.Name,
            Currency = _model.Project.Economics.Currency,
            Feasible = _model.Limits.Violation(Outcome.Worst) == 0,
            Design = _model.Layout.Name(_design),
            Cost = CostOf(components),
            Reliability = YearSummary.Worst(_years),
            EnergyKwh = energy,
            Operation = operation,
            Limits = _model.Limits.Check(Outcome.Worst),
            Obstacles = [],
            Components = components,
            CashFlow = [.. _payments.OrderBy(payment => payment.Year)],
            Years = _years,
            Warnings = [.. warnings.Concat(ResultWarnings.Of(_model, components, _drawdown)).Distinct()],
            Inputs = [.. projectFiles, .. _model.Site.Files],
            TimeSeries = TimeSeriesBuilder.Build(_model, _design, _hardest),
            Project = _model.Project,
        };
    }

    private (RecordedYear Hardest, RecordedYear Last) AddYears(IOutageReplay? replay, CancellationToken cancellation)
    {
        _years.Clear();
        _payments.Clear();
        Array.Clear(_meanUse);
        Array.Clear(_meanSourcesKwh);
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
        var figures = new YearFigures(_model, _design, year.Year, year.Totals, year.Plant.ConverterAvailability);
        double[] sourcesKwh = Array.ConvertAll(year.SourcesKw, series => series.Sum() * _model.Site.StepHours);
        _years.Add(YearSummary.Of(_model, year, figures, sourcesKwh));
        _lifetime.Add(figures);
        Fields.Add<double>(_meanSourcesKwh, sourcesKwh, 1.0 / _model.Years);
        for (int i = 0; i < _meanUse.Length; i++)
        {
            Fields.Add(ref _meanUse[i], figures.UseOf(_model.Components[i]), 1.0 / _model.Years);
        }
    }

    private PaymentLog LogOf(int component)
    {
        string id = _model.Project.IdOf(_model.Components[component]);
        return (year, kind, amount) =>
        {
            if (amount != 0)
            {
                double present = amount * _model.Discounting.Factor(year);
                _payments.Add(new() { Year = year, Component = id, Kind = kind, Amount = amount, PresentValue = present });
            }
        };
    }

    private ComponentResult ComponentOf(int i, EnergyFlows kwh)
    {
        Component component = _model.Components[i];
        Account account = _lifetime.Accounts[i];
        double size = _design[_model.Layout.Sizes[i]];
        return new()
        {
            Id = _model.Project.IdOf(component),
            Kind = component.Kind,
            Label = ComponentNames.LabelOf(component),
            Size = size,
            Unit = ComponentNames.UnitOf(component),
            RatedKw = component is Source ? size * _model.Site.Sources[i].UnitKw : null,
            OutputKwh = component switch
            {
                Source => _meanSourcesKwh[i],
                Battery => kwh.BatteryDischarge,
                Electrolyzer => kwh.HydrogenMade,
                Tank => kwh.HydrogenWithdrawn,
                FuelCell => kwh.FuelCell,
                Generator => kwh.Generator,
                _ => null,
            },
            RunningHours = component is Machine ? _meanUse[i].RunningHours : null,
            Cycles = component is Battery ? _meanUse[i].Cycles : null,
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
            Lcoe = PerKwh(kwh => kwh.Served),
            Annualized = npc / _model.Discounting.WholeAnnuity,
            PerKwhDemanded = PerKwh(kwh => kwh.Demand),
            PerKwhGenerated = PerKwh(kwh => YearSummary.ProductionKwh(_model, kwh)),
            DiscountRate = _model.Discounting.Rate,
        };

        double? PerKwh(Func<EnergyFlows, double> flow)
        {
            int span = _model.Discounting.Years / _model.Years;
            double discountedKwh = _years.Sum(year => flow(year.EnergyKwh) * _model.Discounting.Annuity(year.Year - 1, span));
            return discountedKwh > PlantModel.RunningKw ? npc / discountedKwh : null;
        }
    }
}
