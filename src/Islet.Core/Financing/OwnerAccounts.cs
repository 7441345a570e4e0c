using Islet.Projects;
using Islet.Results;

namespace Islet.Financing;

/// <summary>
/// The owner's yearly accounts for a tariff and a grant. The loan, depreciation and tax losses are fixed in the money of their day, so
/// they are worked out in that and then brought back to today's.
/// </summary>
internal sealed class OwnerAccounts(FinanceYear[] costs, Project project)
{
    private readonly Finance _terms = project.Finance!;
    private readonly double[] _priceLevel =
        [.. costs.Select(year => Math.Pow(1 + (project.Economics.InflationRate ?? 0), year.Year))];

    public double Fees => project.Connections * _terms.ConnectionFee;

    private int LastYear => costs.Length - 1;

    public FinanceYear[] At(double tariff, double grant)
    {
        double toFund = costs[0].Capital - grant - Fees, loan = _terms.LoanShare * Math.Max(toFund, 0);
        double[] depreciation = Depreciation(Math.Max(toFund, 0));
        var years = new FinanceYear[costs.Length];
        years[0] = costs[0] with { GrantAndFees = grant + Fees, Loan = loan, ProjectCashFlow = 0 - toFund, EquityCashFlow = loan - toFund };
        (double balance, double projectLosses, double ownerLosses) = (loan, 0, 0);
        foreach (FinanceYear year in costs.Skip(1))
        {
            double level = _priceLevel[year.Year], revenue = tariff * _terms.CollectedShare * year.ServedKwh;
            double operating = revenue - year.Om - year.Fuel, beforeTax = operating + year.Salvage - year.Replacement;
            (double interest, double principal) = DebtService(loan, balance, year.Year);
            balance -= principal;

            double profit = ((operating + year.Salvage) * level) - depreciation[year.Year];
            double projectTax = Tax(profit, ref projectLosses) / level, tax = Tax(profit - interest, ref ownerLosses) / level;
            double debtService = (interest + principal) / level;
            years[year.Year] = year with
            {
                Revenue = revenue,
                Depreciation = depreciation[year.Year] / level,
                ProjectTax = projectTax,
                ProjectCashFlow = beforeTax - projectTax,
                Interest = interest / level,
                Principal = principal / level,
                Tax = tax,
                EquityCashFlow = beforeTax - tax - debtService,
                Dscr = debtService > 0 ? (operating - tax) / debtService : null,
            };
        }

        return years;
    }

    public double OwnersNpv(double tariff, double grant) =>
        Returns.Npv(At(tariff, grant).Select(year => year.EquityCashFlow), project.Economics.RealDiscountRate);

    private (double Interest, double Principal) DebtService(double loan, double balance, int year)
    {
        if (loan == 0 || year > _terms.LoanYears)
        {
            return (0, 0);
        }

        (double rate, int payments) = (_terms.LoanRate!.Value, _terms.LoanYears!.Value - _terms.LoanGraceYears);
        double annuity = rate < 1e-9 ? loan / payments : loan * rate / (1 - Math.Pow(1 + rate, -payments));
        return (rate * balance, year <= _terms.LoanGraceYears ? 0 : annuity - (rate * balance));
    }

    /// <summary>Each purchase in equal parts from the year after it. What is left when the project ends is written off then.</summary>
    private double[] Depreciation(double initial)
    {
        double[] amounts = new double[costs.Length];
        int period = _terms.DepreciationYears ?? LastYear;
        foreach (FinanceYear bought in costs)
        {
            double price = bought.Year == 0 ? initial : bought.Replacement * _priceLevel[bought.Year];
            for (int year = bought.Year + 1; price > 0 && year <= bought.Year + period; year++)
            {
                amounts[Math.Min(year, LastYear)] += price / period;
            }
        }

        return amounts;
    }

    private double Tax(double profit, ref double losses)
    {
        double taxable = profit - losses;
        losses = Math.Max(-taxable, 0);
        return _terms.TaxRate * Math.Max(taxable, 0);
    }
}
