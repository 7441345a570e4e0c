using Islet.Resources;
using Islet.Results;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Components;

/// <summary>Any renewable source in a study. Its kind has made its series, and the kernel sees only their sum on each bus.</summary>
internal sealed class SourceModel : ComponentModel
{
    public SourceModel(Source source, PlantBuilder plant)
        : base(source, plant)
    {
        Output = plant.Site.Sources[Index];
        IsOnAcBus = source.Bus == Bus.Ac && plant.HasTwoBuses;
        ReserveShare = source.ReserveShareIn(plant.Dispatch);
        OutputLimit = source.OutputLimit;
        plant.Stages.HasAcSources |= IsOnAcBus;
        TiltAt = Output.VariesWith == OutputVariant.Tilt
            ? plant.AddSlot(new($"{Id}.tilt", SlotRole.Tilt, source.DeclaredTilt ?? Output.DefaultTilt, source))
            : -1;
        MayLeaveLessForOthers = SharesItsSupply && plant.Components.Skip(Index + 1).Any(later => later.Kind == Kind);
    }

    public SourceOutput Output { get; }

    /// <summary>The place of its tilt in a design; -1 for none.</summary>
    public int TiltAt { get; }

    public bool IsOnAcBus { get; }

    public double ReserveShare { get; }

    /// <inheritdoc cref="Source.OutputLimit"/>
    public (double Kw, double KwPerUnit) OutputLimit { get; }

    /// <summary>Whether its units share one supply, as turbines do a river. Each number of them then has its own series.</summary>
    public bool SharesItsSupply => Output.VariesWith == OutputVariant.Count;

    /// <summary>Whether later sources were given what the project's count of this one leaves.</summary>
    public bool MayLeaveLessForOthers { get; }

    /// <summary>A series and a factor whose product is its output when new, with <paramref name="units"/> at work.</summary>
    public (double[] Series, double Factor) OutputOf(ProjectYear year, double[] design, double units) => SharesItsSupply
        ? (Output.Kw(year.WeatherYear, units), units > 0 ? 1 : 0)
        : (Output.Kw(year.WeatherYear, TiltAt < 0 ? 0 : design[TiltAt]), units);

    /// <summary>The most that it gives in a design; infinite without a limit.</summary>
    public double MostKw(double[] design) =>
        double.IsFinite(OutputLimit.KwPerUnit) ? Math.Min(OutputLimit.Kw, OutputLimit.KwPerUnit * design[SizeAt]) : OutputLimit.Kw;

    public override IReadOnlyList<double> RunningIn(RecordedYear year) =>
        Array.ConvertAll(year.SourcesKw[Index], kw => kw > Power.RunningKw ? 1.0 : 0);

    public override double UsualSize(LoadScale load)
    {
        double unitSumKw = Output.Kw(0, SharesItsSupply ? 1 : Output.DefaultTilt).Sum();
        return unitSumKw > 0 ? Math.Max(LoadScale.EnergyMultiple * load.SumKw / unitSumKw, 2) : 1;
    }

    public override void Rate(double size, double performance, Span<double> ratings)
    {
        // Size and performance weigh its series instead.
    }

    public override void TakeDown(Span<double> ratings)
    {
        // Its units fail one by one, which the outage methods count in its series.
    }

    public override Use UseIn(double size, Span<double> totals) => default;

    public override IEnumerable<LedgerEntry> FlowsIn(RecordedYear year) =>
        [Giving(Kind.Name, new(Fields.Total(year.SourcesKw[Index]) * StepHours, year.WithSeries ? year.SourcesKw[Index] : null))];

    public override double FromFuelKwh(IReadOnlyList<LedgerEntry> ledger) => 0;

    public override void AddTo(IYearProgram program)
    {
        // The columns of its size feed the buses directly.
    }
}
