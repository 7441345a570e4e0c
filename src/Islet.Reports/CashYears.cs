using Islet.Results;

namespace Islet.Reports;

/// <summary>The years that a result's payments cover.</summary>
internal static class CashYears
{
    /// <summary>A result that was read back from JSON has no project, so its last payment tells.</summary>
    public static int Last(Result result) =>
        result.Project?.Economics.Years ?? result.CashFlow.Select(payment => payment.WholeYear).Append(1).Max();
}
