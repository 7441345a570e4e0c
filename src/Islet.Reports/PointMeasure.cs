using Islet.Projects;
using Islet.Reports.Charts;
using Islet.Results;
using Islet.Studies;

namespace Islet.Reports;

/// <summary>A figure of a study's points: a column of its table, or a line of a chart.</summary>
internal sealed record PointMeasure(string Label, string Unit, Func<StudyPoint, double?> Raw, string Color = Palette.Accent)
{
    public string Heading => Names.WithUnit(Label, Unit);

    public string UnitText => Unit == "fraction" ? "%" : Unit;

    private bool IsSize { get; init; }

    private Func<StudyPoint, string>? Words { get; init; }

    public static PointMeasure Total(string currency) => new("Total cost", currency, point => point.Cost?.Total);

    /// <summary>Cost and reliability, as far as they tell anything about these points. The total comes first.</summary>
    public static IEnumerable<PointMeasure> Outcomes(IReadOnlyList<StudyPoint> points, string currency)
    {
        PointMeasure[] optional =
        [
            new("Net present cost", currency, point => point.Cost?.Npc),
            new("LCOE", $"{currency}/kWh", point => point.Cost?.Lcoe),
            new("LPSP", "fraction", point => point.Reliability?.Lpsp, Palette.Unmet),
            new("CO₂", "kg/year", point => point.Operation?.Co2Kg, Palette.Emissions),
        ];
        bool pricesLoss = points.Any(point => point.Cost?.LostLoad > 0);
        PointMeasure renewable = new("Renewable fraction", "fraction", point => point.Operation?.RenewableFraction, Palette.Sunlight);
        return
        [
            Total(currency),
            .. optional.Skip(pricesLoss ? 0 : 1).Where(measure => points.Any(point => measure.Raw(point) > 0)),
            .. points.Any(point => renewable.Raw(point) < 1) ? [renewable] : Array.Empty<PointMeasure>(),
        ];
    }

    /// <summary>What a comparison of architectures shows of each.</summary>
    public static IEnumerable<PointMeasure> OfCombinations(CompareResult result) =>
    [
        Total(result.Currency),
        new("LCOE", $"{result.Currency}/kWh", point => point.Cost?.Lcoe),
        new("CAPEX", result.Currency, point => point.Cost?.Capital),
        new("OPEX", $"{result.Currency}/year", point => point.Cost?.OpexPerYear),
        new("Fuel", "L/year", point => point.Operation?.FuelLiters),
        new("Renewable fraction", "fraction", point => point.Operation?.RenewableFraction),
        new("LPSP", "fraction", point => point.Reliability?.Lpsp),
        .. Returns(point => (point as ComparePoint)?.PaybackYears, point => (point as ComparePoint)?.Irr),
    ];

    /// <summary>The figures of the points' own business cases, as far as they have any.</summary>
    public static IEnumerable<PointMeasure> OfFinance(IReadOnlyList<StudyPoint> points, string currency)
    {
        PointMeasure[] ofOwner =
        [
            new("Break-even tariff", $"{currency}/kWh", point => point.Finance?.BreakEvenTariff),
            new("Equity NPV", currency, point => point.Finance is { Tariff: not null } finance ? finance.EquityNpv : null),
        ];
        return
        [
            .. points.Any(point => point.Finance?.Baseline is not null)
                ? Returns(point => point.Finance?.PaybackYears, point => point.Finance?.Irr) : [],
            .. ofOwner.Where(measure => points.Any(point => measure.Raw(point) is not null)),
        ];
    }

    /// <summary>Each key of the designs that is not 0 in all of them.</summary>
    public static IEnumerable<PointMeasure> Sizes(IReadOnlyList<StudyPoint> points) =>
        from key in points.SelectMany(point => point.Design?.Values.Keys ?? []).Distinct()
        where points.Any(point => point.Design?.Values.GetValueOrDefault(key) > 0)
        let name = Names.OfDesignKey(key)
        select new PointMeasure(name.Label, name.Unit, point => ValueIn(point.Design, key), Palette.OfKind(KeyPath.Split(key)[0]))
        {
            IsSize = true,
        };

    /// <summary>What a design builds, in one line.</summary>
    public static string Summary(Design design) => design.Values.Any(pair => pair.Value > 0)
        ? string.Join(", ", design.Values.Where(pair => pair.Value > 0)
            .Select(pair => $"{Names.OfDesignKey(pair.Key).Label} {Names.SizeOf(pair.Key, pair.Value)}"))
        : "Nothing is built";

    /// <summary>The lines that describe a point under the pointer.</summary>
    public static IEnumerable<string> Describe(StudyPoint point, string currency) => new[]
    {
        point is ComparePoint ? null : string.Join("; ", KeyValues.OfSettings(point.Settings)),
        point.Feasible ? point.Architecture : point.Reason,
        point.Cost is { } cost ? $"Total {Show.Money(cost.Total)} {currency}, LCOE {Show.Money(cost.Lcoe)} {currency}/kWh" : null,
        point.Reliability is { } reliability ? $"LPSP {Show.Percent(reliability.Lpsp)}" : null,
        point.Design is { } design ? Summary(design) : null,
        point.ChoseStrategy ? $"Strategy: {KeyLabels.OfChoice(point.Strategy!)}" : null,
    }.OfType<string>().Where(line => line != "");

    /// <summary>In the unit of <see cref="Heading"/>.</summary>
    public double? Of(StudyPoint point) => Raw(point) is double value ? Names.Scaled(value, Unit) : null;

    public string Text(StudyPoint point) => Words?.Invoke(point) ?? (IsSize ? Show.Number(Of(point)) : Show.Money(Of(point)));

    private static PointMeasure[] Returns(Func<StudyPoint, double?> payback, Func<StudyPoint, double?> irr) =>
    [
        new("Payback", "years", payback) { Words = point => InWords(point, payback(point)) },
        new("IRR", "fraction", irr) { Words = point => InWords(point, 100 * irr(point)) },
    ];

    private static string InWords(StudyPoint point, double? value) =>
        value is double number ? FormattableString.Invariant($"{number:#,0.0}").Replace('-', '−')
        : point.Feasible ? FinanceFigure.None
        : Show.None;

    // A component that is left out has size 0. The set point of another strategy has no value at all.
    private static double? ValueIn(Design? design, string key) =>
        design is null || (!design.Values.ContainsKey(key) && KeyPath.Split(key)[0] == "dispatch")
            ? null
            : design.Values.GetValueOrDefault(key);
}
