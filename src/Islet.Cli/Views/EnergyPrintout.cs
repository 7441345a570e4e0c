using Islet.Cli.Frame;
using Islet.Reports;
using Islet.Results;

namespace Islet.Cli.Views;

/// <summary>Where a year's energy came from and where it went, side by side. The two sides have the same sum.</summary>
internal static class EnergyPrintout
{
    /// <summary>Less than this share of the sum is rounding, not a flow.</summary>
    private const double Negligible = 1e-9;

    public static void Print(Result result, Screen screen)
    {
        EnergyFlows kwh = result.EnergyKwh;
        (string Label, double Kwh)[] from =
        [
            ("PV", kwh.Pv), ("Wind", kwh.Wind), ("Hydro", kwh.Hydro), ("Generator", kwh.Generator),
            ("Battery", kwh.BatteryDischarge), ("Fuel cell", kwh.FuelCell),
        ];
        (string Label, double Kwh)[] to =
        [
            ("Load", kwh.Served), ("Own use", kwh.OwnConsumption), ("Battery", kwh.BatteryCharge), ("Electrolyzer", kwh.Electrolyzer),
            ("Compressor", kwh.Compressor), ("Converter loss", kwh.ConverterLoss), ("Dumped", kwh.Dumped),
        ];
        double sum = from.Sum(flow => flow.Kwh);
        Cell[][] left = Cells(from, sum);
        Cell[][] right = Cells(to, sum);
        screen.Heading($"Energy in {(result.Years.Count > 1 ? "a mean" : "a")} year, for a demand of {Show.Quantity(kwh.Demand, "kWh")}");
        if (sum == 0)
        {
            screen.Paragraph("Nothing is produced.");
            return;
        }

        screen.Table(
            "lrllr",
            ["from", "kWh", " ", "to", "kWh"],
            Enumerable.Range(0, Math.Max(left.Length, right.Length))
                .Select(Cell[] (i) => [.. left.ElementAtOrDefault(i) ?? ["", ""], " ", .. right.ElementAtOrDefault(i) ?? []]));
        PrintFuels(result.Operation, screen);
    }

    private static Cell[][] Cells((string Label, double Kwh)[] flows, double sum) =>
        [.. flows.Where(flow => flow.Kwh > Negligible * sum).Select(Cell[] (flow) => [flow.Label, Show.Amount(flow.Kwh)])];

    private static void PrintFuels(Operation operation, Screen screen)
    {
        (string Label, double Amount, string Unit)[] amounts =
        [
            ("hydrogen made", operation.HydrogenMadeKg, "kg"), ("hydrogen bought", operation.HydrogenBoughtKg, "kg"),
            ("fuel", operation.FuelLiters, "L"), ("CO₂", operation.Co2Kg, "kg"),
        ];
        IEnumerable<string> facts =
            amounts.Where(fact => fact.Amount > 0).Select(fact => $"{fact.Label} {Show.Quantity(fact.Amount, fact.Unit)}");
        string shares = $"Renewable fraction {Show.Percent(operation.RenewableFraction)} of the energy served; "
            + $"excess energy {Show.Percent(operation.DumpedShare)} of production";
        screen.Paragraph(string.Join("; ", facts.Prepend(shares)));
    }
}
