using Islet.Results;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>One design's year, step by step. Under <c>states</c> and <c>monte-carlo</c> its flows and totals are means.</summary>
internal sealed record RecordedYear
{
    public required ProjectYear Year { get; init; }

    public required double[] Design { get; init; }

    public required int Steps { get; init; }

    public required double StepHours { get; init; }

    /// <summary>Each component's, as a share of new.</summary>
    public required double[] Performance { get; init; }

    public required double[] Ratings { get; init; }

    public required Levels<double> Start { get; init; }

    public required Levels<double> End { get; init; }

    public required double[] Totals { get; init; }

    /// <summary>The stages' columns, one after another: powers in kW, and levels at the end of each step.</summary>
    public required double[] Flows { get; init; }

    public required double[][] SourcesKw { get; init; }

    /// <summary>One for each of <see cref="Stages.SpellColumns"/>.</summary>
    public required Spells[] Spells { get; init; }

    /// <summary>Under <c>monte-carlo</c>, the means of the independent chains.</summary>
    public IReadOnlyList<(double[] Totals, Spells Spells)>? Samples { get; init; }

    /// <summary>Whether the flows taken from it carry their series. Only one year of a result does.</summary>
    public bool WithSeries { get; init; }

    public ReadOnlySpan<double> Column(int column) => Flows.AsSpan(column * Steps, Steps);

    public double Kwh(int column) => Fields.Total(Column(column)) * StepHours;

    public RecordedFlow Flow(int column, double factor = 1) => new(Kwh(column) * factor, WithSeries ? Series(column, factor) : null);

    public double[] Series(int column, double factor, double offset = 0)
    {
        double[] series = new double[Steps];
        Array.Fill(series, offset);
        Fields.Add(series, Column(column), factor);
        return series;
    }
}

/// <summary>A year's energy, and the power in each step where that is kept.</summary>
internal readonly record struct RecordedFlow(double Kwh, IReadOnlyList<double>? Kw = null)
{
    public LedgerEntry Entry(string name, string label, string from, string to) =>
        new() { Name = name, Label = label, Carrier = Carriers.Electricity, From = from, To = to, Kwh = Kwh, Kw = Kw };
}
