using Islet.Projects;
using Islet.Simulation;

namespace Islet.Results;

/// <summary>One design simulated in full: in the project's years, or in each of its cases.</summary>
internal sealed class SimulatedDesign
{
    private readonly PlantModel _model;
    private readonly ResultBuilder _shown;
    private readonly Result[] _cases = [];
    private readonly int[] _ranked = [];

    public SimulatedDesign(PlantModel model, double[] design, OutageMethod method, int threads, CancellationToken cancellation)
    {
        _model = model;
        if (model.Cases is not { } cases)
        {
            _shown = Simulate(model);
            Outcome = _shown.Outcome;
            return;
        }

        // The series of all cases would fill the memory, so the one that is shown is simulated again.
        var outcomes = new Outcome[cases.All.Length];
        _cases = new Result[outcomes.Length];
        for (int i = 0; i < outcomes.Length; i++)
        {
            ResultBuilder one = Simulate(cases.All[i].Model);
            (outcomes[i], _cases[i]) = (one.Outcome, WithoutSeries(one.Build([], [])));
        }

        (_ranked, Outcome) = (cases.Ranked(outcomes), cases.Combined(outcomes));
        _shown = Simulate(cases.All[_ranked[cases.Required - 1]].Model);

        ResultBuilder Simulate(PlantModel one) => new(one, design, method, threads, cancellation);
    }

    public Outcome Outcome { get; }

    /// <param name="projectFiles">The files that are not series.</param>
    /// <param name="warnings">What came up before.</param>
    /// <param name="isSearched">Whether the design was fitted to these years.</param>
    public Result Build(IReadOnlyList<InputFile> projectFiles, IEnumerable<string> warnings, bool isSearched)
    {
        Result shown = _shown.Build(projectFiles, warnings);
        if (_model.Cases is not { } cases)
        {
            return shown with { WeatherNote = RiskWords.WithoutCases(_model, isSearched) };
        }

        Result mean = MeanResult.Of(_model, _cases, [.. _ranked.Take(cases.Required).Select(i => _cases[i])], shown);
        var distinct = new DistinctYears(_model);
        return mean with
        {
            Feasible = _model.Limits.Violation(Outcome.Worst) == 0,
            Cost = mean.Cost with { Total = Outcome.Total },
            Limits = Array.ConvertAll(_model.Limits.Active, limit => LimitCheck.Of(limit, Outcome.Worst)),
            Risk = RiskSummary.Of(_model, _cases, _ranked, distinct.Count, isSearched),
            Cases = _model.Project.Finance is null ? null : _cases,
            Warnings = [.. RiskWords.Warnings(_model, distinct), .. mean.Warnings],
            Inputs = shown.Inputs,
        };
    }

    private static Result WithoutSeries(Result result) =>
        result with { TimeSeries = null, Ledger = [.. result.Ledger.Select(entry => entry with { Kw = null })] };
}
