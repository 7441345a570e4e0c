using Islet.Components;
using Islet.Financing;
using Islet.Optimization;
using Islet.Projects;
using Islet.Results;

namespace Islet.Studies;

/// <summary>
/// The plant that a study's business case compares with. It is sized once for each way of searching. Safe on many threads.
/// </summary>
internal sealed class Baseline
{
    private const string Key = "finance.baseline", SizesKey = "finance.baseline_sizes", StrategyKey = "finance.baseline_strategy";

    // Diesel alone cannot meet a limit on CO₂ or on the renewable fraction, and is not meant to.
    private static readonly string[] KeptLimits =
        ["max_lpsp", "max_elf", "max_loee_kwh", "max_lole_hours", "max_capacity_shortage", "end_no_lower_than_start"];

    private readonly Lock _turn = new();
    private readonly Lazy<Study> _study;
    private (OptimizeOptions Search, Result Result)? _sized;

    /// <exception cref="InputException">The components that the project names make no plant.</exception>
    public Baseline(Study study)
    {
        Project project = ProjectOf(study.Project);
        _study = new(() => study.With(project), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The project with a baseline's sizes and strategy written in, so that fixing the plant's does not change them.</summary>
    public static Project Kept(Project project, FinanceResult? finance) => finance?.Baseline is { Sizes: { } sizes } baseline
        ? project with { Finance = project.Finance! with { BaselineSizes = sizes, BaselineStrategy = baseline.OwnStrategy } }
        : project;

    /// <exception cref="OperationCanceledException">It was stopped: an unfinished search would flatter the plant.</exception>
    public Result Sized(OptimizeOptions options, CancellationToken cancellation)
    {
        var search = new OptimizeOptions { Algorithm = options.Algorithm, Seed = options.Seed, Evaluations = options.Evaluations };
        lock (_turn)
        {
            if (_sized is not { } known || known.Search with { Algorithm = null } != search with { Algorithm = null }
                || known.Search.Algorithm?.Name != search.Algorithm?.Name)
            {
                Study study = _study.Value;
                Result result = study.IsAllFixed
                    ? study.Simulate(null, options.Threads ?? Environment.ProcessorCount, cancellation)
                    : study.Optimize(search.AmongMany() with { Threads = options.Threads }, progress: null, cancellation);
                cancellation.ThrowIfCancellationRequested();
                _sized = (search, result with { TimeSeries = null });
            }

            return _sized.Value.Result;
        }
    }

    /// <summary>A result with its business case, compared with the baseline. Without that, the rest of the case still stands.</summary>
    public Result Compared(Result result, OptimizeOptions options, CancellationToken cancellation)
    {
        string? warning;
        try
        {
            Result baseline = Sized(options, cancellation);
            result = result with { Finance = BusinessCase.Against(result.Finance!, result, baseline, PlantParts.BuiltIn(baseline).Label) };
            warning = WarningOf(baseline);
        }
        catch (OperationCanceledException) when (result.Search is not null && !options.MustFinish)
        {
            warning = "The run was stopped before the baseline was sized, so there is no payback or IRR against it.";
        }
        catch (InputException fault)
        {
            warning = $"The baseline could not be sized, so there is no payback or IRR against it: {fault.Errors[0].Message}";
        }

        return warning is null ? result : result with { Warnings = [.. result.Warnings, warning] };
    }

    public static string? WarningOf(Result baseline) => baseline.Feasible
        ? null
        : FormattableString.Invariant(
            $"The baseline misses the limits: it leaves {100 * baseline.Reliability.Lpsp:0.##}% of the demand unmet. ")
            + "So payback and IRR compare with a plant that gives less. "
            + (baseline.Components.All(one => one.Traits.Role == Role.Utility)
                ? "Add backup power to finance.baseline, or give economics.lost_load_cost and compare the totals."
                : $"Give it larger sizes under {SizesKey}.");

    private static Project ProjectOf(Project project)
    {
        Finance terms = project.Finance!;
        Project sized = (terms.BaselineSizes ?? new Dictionary<string, double>()).Aggregate(project with { Finance = null }, WithSize);
        Project alone = Combination.Keeping(sized, component => FinanceRules.IsInBaseline(project, component)).Variant.Project;
        alone = alone with { Report = null, Dispatch = terms.BaselineStrategy is { } own ? alone.Dispatch.Only(own) : alone.Dispatch };
        alone = SectionInfo.Of(typeof(Limits)).Keys.Where(key => !KeptLimits.Contains(key.Name))
            .Aggregate(alone, (changed, key) => ProjectKeys.With(changed, $"limits.{key.Name}", null));

        // A named product is the plant's choice. The baseline makes its own, unless there are too many ways to.
        Project free = alone.Components.Where(component => component.Product is not null)
            .Aggregate(alone, (changed, component) => ProjectKeys.With(changed, $"{alone.IdOf(component)}.product", null));
        return ProjectRules.Errors(free) is not [InputError first, ..] ? free
            : ProjectRules.Errors(alone).Count == 0 ? alone
            : throw new InputException($"The baseline is no plant. {first}", Blamed(first.Key ?? ""));

        string Blamed(string key) =>
            key == "dispatch.strategy" ? StrategyKey : terms.BaselineSizes?.ContainsKey(key) == true ? SizesKey : Key;
    }

    private static Project WithSize(Project project, KeyValuePair<string, double> size)
    {
        try
        {
            if (ProjectKeys.Describe(project, size.Key).Kind != KeyKind.Size)
            {
                throw new InputException("It is not a size, a tilt or a set point.");
            }

            return ProjectKeys.Get(project, KeyPath.Join(KeyPath.Split(size.Key)[..^1])) is null
                ? throw new InputException("The project has no such component.")
                : ProjectKeys.With(project, size.Key, size.Value);
        }
        catch (InputException fault)
        {
            throw new InputException($"{size.Key}: {fault.Errors[0].Message}", SizesKey);
        }
    }
}
