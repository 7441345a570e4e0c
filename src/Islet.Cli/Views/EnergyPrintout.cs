using Islet.Cli.Frame;
using Islet.IO.Output;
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
        IReadOnlyList<BusFlow> incoming = BusFlow.Incoming(result);
        double sum = incoming.Sum(flow => flow.Entry.Kwh);
        Cell[][] left = Cells(incoming, sum);
        Cell[][] right = Cells(BusFlow.Outgoing(result), sum);
        string demand = Show.Quantity(result.EnergyKwh.Demand, "kWh");
        screen.Heading($"Energy in {(result.Years.Count > 1 ? "a mean" : "a")} year, for a demand of {demand}");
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
        if (result is { Operation.FuelLiters: > 0, MonthlyFuelLiters: { } months })
        {
            PrintEngines(result, months, screen);
        }
    }

    private static void PrintEngines(Result result, IReadOnlyList<double> monthlyLiters, Screen screen)
    {
        screen.Heading($"Fuel in {(result.Years.Count > 1 ? "a mean" : "a")} year");
        screen.Table(
            "lrrr",
            ["", "hours", "starts", "liters"],
            result.Components.Where(component => component is { Size: > 0, FuelLiters: not null }).Select(Cell[] (engine) =>
                [engine.Label, Show.Number(engine.RunningHours, 2), Show.Number(engine.Starts, 2), Show.Number(engine.FuelLiters)]));
        screen.Paragraph(
            $"The most is burned in {Month(monthlyLiters.Index().MaxBy(month => month.Item))}, "
            + $"the least in {Month(monthlyLiters.Index().MinBy(month => month.Item))}");

        static string Month((int Index, double Liters) month) => $"{Names.OfMonth(month.Index)} ({Show.Quantity(month.Liters, "L", 2)})";
    }

    private static Cell[][] Cells(IEnumerable<BusFlow> flows, double sum) =>
    [
        .. flows.Select(flow => flow.Entry).Where(entry => entry.Kwh > Negligible * sum)
            .Select(Cell[] (entry) => [entry.Label, Show.Amount(entry.Kwh)]),
    ];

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
