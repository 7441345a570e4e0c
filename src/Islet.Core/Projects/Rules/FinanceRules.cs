using Islet.Components;
using static Islet.Projects.Written;

namespace Islet.Projects;

/// <summary>Checks the keys of <c>[finance]</c> against each other and the project.</summary>
internal static class FinanceRules
{
    public static IEnumerable<InputError> Check(Project project) =>
        project.Finance is { } finance ? [.. OfBaseline(project, finance), .. OfMoney(project, finance)] : [];

    public static IEnumerable<string> Warnings(Project project)
    {
        if (project.Finance is { LoanShare: 0 } and ({ LoanRate: not null } or { LoanYears: not null }))
        {
            yield return "Nothing is borrowed, so the terms of the loan have no effect. For a loan, set finance.loan_share.";
        }

        foreach (string key in project.Finance?.BaselineSizes?.Keys ?? [])
        {
            string owner = KeyPath.Join(KeyPath.Split(key)[..^1]);
            if (project.Components.FirstOrDefault(one => Names(project, owner, one)) is { } component && !IsInBaseline(project, component))
            {
                yield return $"{key} in finance.baseline_sizes has no effect: finance.baseline does not name that component.";
            }
        }
    }

    /// <summary>Whether a word of <c>finance.baseline</c> means a component: its kind, or its own path.</summary>
    public static bool Names(Project project, string word, Component component) =>
        word == component.Kind.Name
        || (component.GivenName is string name && KeyPath.Split(word).SequenceEqual([component.Kind.Name, name]))
        || word == project.IdOf(component);

    /// <summary>Whether the baseline may have a component. A kind that follows from the rest need not be named.</summary>
    public static bool IsInBaseline(Project project, Component component) =>
        component.Kind.Architecture is null || project.Finance?.Baseline?.Any(word => Names(project, word, component)) == true;

    private static IEnumerable<InputError> OfBaseline(Project project, Finance finance)
    {
        foreach (string word in (finance.Baseline ?? []).Where(word => !project.Components.Any(one => Names(project, word, one))))
        {
            string? meant = project.Components.FirstOrDefault(one => one.Kind.OtherNames.Contains(word))?.Kind.Name;
            string fix = meant is null
                ? $"Name one or several of its sections: {KeyNames.Either(project.Components.Select(project.IdOf))}."
                : $"Did you mean \"{meant}\"?";
            yield return new($"The project has no component \"{word}\". {fix}", "finance.baseline");
        }

        if (finance is { Baseline: null, BaselineSizes: not null })
        {
            yield return new("There is no baseline to give these sizes to. Add baseline, or remove them.", "finance.baseline_sizes");
        }

        if (finance is { Baseline: null, BaselineStrategy: not null })
        {
            yield return new("There is no baseline to run by this strategy. Add baseline, or remove it.", "finance.baseline_strategy");
        }
    }

    private static IEnumerable<InputError> OfMoney(Project project, Finance finance)
    {
        int years = project.Economics.Years;
        if (finance.ConnectionFee > 0 && project.Connections == 0)
        {
            yield return new("Nobody pays it. Add connections, the number of customers.", "finance.connection_fee");
        }

        if (finance.LoanShare > 0 && (finance.LoanRate is null || finance.LoanYears is null))
        {
            yield return new("A loan needs both loan_rate and loan_years.", "finance.loan_share");
        }

        if (finance.LoanYears > years)
        {
            yield return new(
                $"The loan runs for {finance.LoanYears} years, but the project ends after {Number(years)}. Shorten the loan, "
                + "or raise years under [economics].",
                "finance.loan_years");
        }

        if (finance.LoanGraceYears >= finance.LoanYears)
        {
            yield return new(
                $"No year is left to repay the loan. It must be less than loan_years ({finance.LoanYears}).", "finance.loan_grace_years");
        }
    }
}
