using Islet.Components;
using Islet.Projects;
using Islet.Results;

namespace Islet.Financing;

/// <summary>Works out the figures of <c>[finance]</c> from a plant's result and its baseline's.</summary>
internal static class BusinessCase
{
    private const double LeastServedKwh = 1e-6;

    /// <summary>A result with the figures of its owner, if its project has terms for them.</summary>
    public static Result AddedTo(Result result)
    {
        if (result.Project!.Finance is null)
        {
            return result;
        }

        FinanceResult finance = Of(result);
        string[] doubts = finance.TotalGrant + finance.ConnectionFees > result.Cost.Capital * (1 + 1e-9)
            ? ["The grant and the connection fees are more than the initial capital. The rest counts as the owner's income, free of tax."]
            : [];
        return result with { Finance = finance, Cases = null, Warnings = [.. result.Warnings, .. doubts] };
    }

    /// <summary>The figures of the owner, who sells the energy.</summary>
    public static FinanceResult Of(Result result)
    {
        (Finance terms, double rate) = (result.Project!.Finance!, result.Cost.DiscountRate);
        FinanceYear[] costs = YearlyCosts.Of(result);
        var accounts = new OwnerAccounts(costs, result.Project);
        double grant = terms.Grant + (terms.GrantShare * costs[0].Capital);
        double servedKwh = Returns.Npv(costs.Select(year => year.ServedKwh), rate);
        double? breakEven = servedKwh > LeastServedKwh ? LeastToBreakEven(tariff => accounts.OwnersNpv(tariff, grant)) : null;

        double price = terms.Tariff ?? breakEven ?? 0;
        FinanceYear[] years = accounts.At(price, grant);
        FinanceYear[][] cases =
        [
            .. from one in result.Cases ?? []
               select new OwnerAccounts(YearlyCosts.Of(one), result.Project).At(price, grant),
        ];
        double[] project = Array.ConvertAll(years, year => year.ProjectCashFlow);
        double[] equity = Array.ConvertAll(years, year => year.EquityCashFlow);
        (Finding projectIrr, Finding equityIrr) = (Returns.Irr(project), Returns.Irr(equity));
        return new()
        {
            Tariff = terms.Tariff,
            BreakEvenTariff = breakEven,
            GrantNeeded = terms.Tariff is double given ? LeastToBreakEven(amount => accounts.OwnersNpv(given, amount)) : null,
            TotalGrant = grant,
            ConnectionFees = accounts.Fees,
            Loan = years[0].Loan,
            Equity = Math.Max(0 - equity[0], 0),
            ProjectNpv = Npv(project),
            ProjectIrr = projectIrr.Value,
            ProjectIrrNote = projectIrr.Note,
            EquityNpv = Npv(equity),
            EquityIrr = equityIrr.Value,
            EquityIrrNote = equityIrr.Note,
            MinDscr = years.Min(year => year.Dscr),
            MinDscrAfterReplacements = years.Min(year => year.Dscr - (year.Replacement / (year.Interest + year.Principal))),
            MinDscrP90 = P90(one => one.Min(year => year.Dscr)),
            EquityNpvP90 = P90(one => Npv(Array.ConvertAll(one, year => year.EquityCashFlow))),
            GridBreakEvenKm = terms.GridExtension is { } line ? BreakEvenKm(result, line, servedKwh) : null,
            Years = years,
        };

        double? P90(Func<FinanceYear[], double?> figure) =>
            cases.Length < 2 ? null : cases.Select(figure).OrderDescending().ElementAt(Risk.YearsFor(0.9, cases.Length) - 1);

        // At the break-even tariff, only rounding is left.
        double Npv(double[] flows) => Returns.Npv(flows, rate) is var npv && Math.Abs(npv) > 1e-11 * flows.Sum(Math.Abs) ? npv : 0;
    }

    /// <summary>Adds the comparison with a baseline.</summary>
    public static FinanceResult Against(FinanceResult finance, Result result, Result baseline, string architecture)
    {
        double[] costs = Array.ConvertAll(YearlyCosts.Of(baseline), YearlyCosts.Net);
        var savings = Savings.Of(finance.Years.Select(YearlyCosts.Net), costs);
        return finance with
        {
            Baseline = new()
            {
                Architecture = architecture,
                Feasible = baseline.Feasible,
                Design = baseline.Design,
                Capital = baseline.Cost.Capital,
                OpexPerYear = baseline.Cost.OpexPerYear,
                Npc = baseline.Cost.Npc,
                Lcoe = baseline.Cost.Lcoe,
                Lpsp = baseline.Reliability.Lpsp,
                FuelLiters = baseline.Operation.FuelLiters,
                Co2Kg = baseline.Operation.Co2Kg,
                Sizes = SizesByKeysOf(result.Project!, baseline),
                OwnStrategy = OwnStrategyOf(baseline, result),
                Whole = baseline,
            },
            NpcSaved = baseline.Cost.Npc - result.Cost.Npc,
            FuelSavedLiters = baseline.Operation.FuelLiters - result.Operation.FuelLiters,
            Co2SavedKg = baseline.Operation.Co2Kg - result.Operation.Co2Kg,
            PaybackYears = savings.Payback.Value,
            PaybackNote = savings.Payback.Note,
            Irr = savings.Irr.Value,
            IrrNote = savings.Irr.Note,
            Years = [.. finance.Years.Select(year => year with { BaselineCost = costs[year.Year], Savings = savings.ByYear[year.Year] })],
        };
    }

    // A baseline that had no choice but load following falls back to that under any other strategy.
    private static Strategy? OwnStrategyOf(Result baseline, Result result)
    {
        Strategy own = baseline.Project!.Dispatch.Strategy;
        bool differs = baseline.Strategy != result.Strategy && (own != Strategy.LoadFollowing || baseline.Strategies.Count > 0);
        return differs ? own : result.Project!.Finance!.BaselineStrategy;
    }

    // One of two components of a kind may be the only one in the baseline, and then has a shorter path there.
    private static Dictionary<string, double> SizesByKeysOf(Project project, Result baseline) => baseline.Design.Values.ToDictionary(
        size => KeyPath.Split(size.Key) is var parts && ProjectKeys.Get(baseline.Project!, KeyPath.Join(parts[..^1])) is Component component
            ? KeyPath.Append(project.IdOf(component), parts[^1])
            : size.Key,
        size => size.Value);

    /// <summary>The least amount, from 0, at which a net present value that rises with it is no longer negative.</summary>
    private static double LeastToBreakEven(Func<double, double> npvAt)
    {
        if (npvAt(0) >= 0)
        {
            return 0;
        }

        double high = 1;
        while (npvAt(high) < 0)
        {
            high *= 2;
        }

        return Returns.Bisect(amount => npvAt(amount) >= 0, high > 1 ? high / 2 : 0, high);
    }

    /// <summary>The cost items, such as the village's own network, are needed either way. So only the plant's components count.</summary>
    private static double BreakEvenKm(Result result, GridExtension line, double discountedKwh)
    {
        double annuity = new Economics.Discounting(result.Cost.DiscountRate, result.Project!.Economics.Years).WholeAnnuity;
        double left = result.Components.Sum(component => component.Npc) - line.ConnectionCost - (line.EnergyPrice * discountedKwh);
        return Math.Max(left, 0) / (line.CapitalCostPerKm + (line.OmCostPerKm * annuity));
    }
}
