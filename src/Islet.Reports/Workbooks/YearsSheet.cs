using Islet.Results;
using SpreadCheetah;
using static Islet.Reports.Workbooks.Cells;

namespace Islet.Reports.Workbooks;

/// <summary>Every project year with its discount factor, energy and reliability. Without aging, all years are alike.</summary>
internal static class YearsSheet
{
    public static string Column(char column, Result result) => $"Years!{column}2:{column}{CashYears.Last(result) + 1}";

    public static Sheet Of(Result result, Cells cells) => new("Years", [6, 10, 15, 15, 13, 10, 10, 15, 13, 13], Rows(result, cells));

    private static IEnumerable<Cell[]> Rows(Result result, Cells cells)
    {
        yield return cells.Headings(
            [
                "Year", "Discount factor", "Demand (kWh)", "Served (kWh)", "Unmet (kWh)", "LPSP", "LOLE (h)", "Excess (kWh)", "Fuel (L)",
                "CO₂ (kg)",
            ]);
        for (int number = 1; number <= CashYears.Last(result); number++)
        {
            YearResult year = result.Years[(number - 1) % result.Years.Count];
            yield return
            [
                new(number),
                Formula($"1/(1+{SummarySheet.DiscountRate})^A{number + 1}", Math.Pow(1 + result.Cost.DiscountRate, -number), cells.Fine),
                new(year.EnergyKwh.Demand, cells.Whole), new(year.EnergyKwh.Served, cells.Whole),
                new(year.Reliability.LoeeKwh, cells.Decimals),
                new(year.Reliability.Lpsp, cells.Percent), new(year.Reliability.LoleHours, cells.Decimals),
                new(year.EnergyKwh.Dumped, cells.Whole), new(year.Operation.FuelLiters, cells.Whole),
                new(year.Operation.Co2Kg, cells.Whole),
            ];
        }
    }
}
