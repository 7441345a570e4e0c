using Islet.Cli.Frame;
using Islet.Projects;
using Islet.Reports;
using Islet.Studies;

namespace Islet.Cli.Studies;

internal static class SensitivityPrintout
{
    private const int MostRows = 200;
    private const int MostReasons = 10;
    private const int MostMapColumns = 12;
    private const int BarWidth = 20;

    public static void Print(Screen screen, SensitivityResult result)
    {
        string[] headings = result.OneAtATime ? ["key", "value"] : [.. result.Axes.Select(axis => axis.Key)];
        List<(Cell[] Names, StudyPoint Point)> rows = [.. result.Points.Take(MostRows).Select(point => (Names(result, point), point))];
        if (result is { OneAtATime: true, Base: { } own })
        {
            rows.Insert(0, (["as it stands", ""], own));
        }

        string how = result.FixedDesign ? "one design" : "optimized at each";
        screen.Title(result, $"{Show.Count(result.Points.Count, "point")}, {how}; costs in {result.Currency}");
        screen.Table(
            new string('l', headings.Length) + PointTables.FigureAlignment + "l",
            [.. headings, .. PointTables.FigureHeadings, result.FixedDesign ? "limits" : "architecture"],
            rows.Select(Cell[] (row) => [.. row.Names, .. PointTables.Figures(row.Point), Verdict(row.Point, result.FixedDesign)]));
        if (result.Points.Count > MostRows)
        {
            screen.Paragraph($"These are the first {MostRows}. For all of them, use --out or --json.");
        }

        if (result is { FixedDesign: true, Base: { } design })
        {
            screen.Sizes([], [([], design)]);
        }
        else
        {
            screen.Sizes(headings, [.. rows.Where(row => row.Point.Feasible)]);
            Map(screen, result);
        }

        Tornado(screen, result);
        Reasons(screen, result.Points.Where(point => point.Status == PointStatus.Invalid), "Invalid");
        Reasons(screen, result.Points.Where(point => point.Status == PointStatus.Infeasible), "Infeasible");
    }

    private static Cell[] Names(SensitivityResult result, StudyPoint point) =>
        result.OneAtATime
            ? [point.Settings.Keys.Single(), Shown(point.Settings.Keys.Single(), point.Settings.Values.Single())]
            : [.. result.Axes.Select(axis => Shown(axis.Key, point.Settings[axis.Key]))];

    private static string Shown(string key, string value) =>
        KeyInfo.At(key)?.Declaration.Unit == "fraction" ? KeyValues.OfSetting(key, value) : value;

    private static Cell Verdict(StudyPoint point, bool fixedDesign) => point.Status switch
    {
        PointStatus.Feasible => fixedDesign ? "met" : point.Architecture!,
        PointStatus.Infeasible => new Cell(fixedDesign ? "missed" : "infeasible", Tone.Bad),
        _ => new Cell("invalid", Tone.Bad),
    };

    private static void Map(Screen screen, SensitivityResult result)
    {
        List<string> winners = [.. result.Points.Where(point => point.Feasible).Select(point => point.Architecture!).Distinct()];
        if (result is not { OneAtATime: false, Axes: [{ Values.Count: <= MostRows } down, { Values.Count: <= MostMapColumns } across] }
            || winners.Count is < 2 or > 26)
        {
            return;
        }

        string Letter(string architecture) => ((char)('A' + winners.IndexOf(architecture))).ToString();
        Dictionary<(string, string), string> letters = result.Points.Where(point => point.Feasible)
            .ToDictionary(point => (point.Settings[down.Key], point.Settings[across.Key]), point => Letter(point.Architecture!));
        screen.Heading($"Cheapest architecture: {down.Key} down, {across.Key} across");
        screen.Table(
            "l" + new string('r', across.Values.Count),
            ["", .. across.Values.Select(value => Shown(across.Key, value))],
            down.Values.Select(Cell[] (row) =>
                [Shown(down.Key, row), .. across.Values.Select(column => letters.GetValueOrDefault((row, column), Show.None))]));
        screen.Gap();
        screen.Table("ll", null, winners.Select(Cell[] (winner) => [Letter(winner), winner]));
    }

    private static void Tornado(Screen screen, SensitivityResult result)
    {
        if (result.Swings.Count == 0 || result.Base?.Cost is not { Total: > 0 and double total })
        {
            return;
        }

        double widest = result.Swings[0].HighTotal - result.Swings[0].LowTotal;
        string Change(double changed) => FormattableString.Invariant($"{100 * ((changed / total) - 1):+0.0;−0.0;0.0}%");
        screen.Heading("Change in the total, widest swing first");
        screen.Table(
            "lrrrrl",
            ["key", "low", "at", "high", "at", ""],
            result.Swings.Select(Cell[] (swing) =>
            [
                swing.Key, Change(swing.LowTotal), Shown(swing.Key, swing.LowValue),
                Change(swing.HighTotal), Shown(swing.Key, swing.HighValue),
                new string('█', widest > 0 ? (int)Math.Round(BarWidth * (swing.HighTotal - swing.LowTotal) / widest) : 0)
                    + (swing.LeftOut > 0 ? $" ({Show.Count(swing.LeftOut, "value")} left out)" : ""),
            ]));
    }

    private static void Reasons(Screen screen, IEnumerable<StudyPoint> points, string heading)
    {
        StudyPoint[] all = [.. points];
        screen.Remarks(
            all.Length > MostReasons ? $"{heading}: the first {MostReasons} of {Show.Number(all.Length)}" : heading,
            all.Take(MostReasons).Select(point => (NameOf(point), point.Reason)));

        static string NameOf(StudyPoint point) => string.Join(' ', point.Settings.Select(pair => $"{pair.Key}={pair.Value}"));
    }
}
