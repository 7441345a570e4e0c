using Islet.IO.Data.Tables;
using Islet.Resources;

namespace Islet.IO.Data.Time;

/// <summary>A column's values in Islet's units, one for each row, with NaN where one is missing.</summary>
internal sealed record TimedColumn(int Index, double[] Values, Rhythm Rhythm);

/// <summary>A whole year from 1 January on the file's standard time, without gaps.</summary>
/// <param name="Label">The calendar year that it begins in, if any.</param>
/// <param name="Values">One series for each column.</param>
/// <param name="Starts">When each step really began, in its row's own year; see <see cref="Clock"/>.</param>
internal sealed record CutYear(int? Label, double[][] Values, long[] Starts);

/// <summary>Turns the rows of a file into whole years: it places them, fills short gaps, refuses long ones and says what it did.</summary>
internal sealed class YearCutter(TimeAxis axis, Table table, Reading reading)
{
    private const double MostMissingShare = 0.05;
    private const double MostFilledShare = 0.5;

    private readonly YearWindows _windows = new(axis, reading);
    private readonly RowPlacer _placer = new(axis, table, reading);
    private readonly int _perDay = Clock.Day / axis.StepSeconds;

    public bool SpansSeveralYears => _windows.SpansSeveralYears;

    private int PerYear => Calendar365.Days * _perDay;

    // A day, or a week of daily values.
    private int LongestShortGap => _perDay == 1 ? 7 : _perDay;

    public List<CutYear> Cut(IReadOnlyList<TimedColumn> columns, int? year)
    {
        List<YearWindow> windows = _windows.Choose(year);
        List<CutYear> years = [];
        List<(YearWindow Window, InputException Fault)> unusable = [];
        var repairs = new Repairs(columns.Count);
        foreach (YearWindow window in windows.TakeWhile(_ => years.Count == 0 || !reading.FirstYearOnly))
        {
            InputException? fault = TooSparse(window);
            int[] rows = fault is null ? _placer.Place(window, columns) : [];
            double[][] values = [.. columns.Select(column => fault is null ? _placer.ValuesOf(column, window, rows) : [])];
            List<DataGap>[] gaps = Array.ConvertAll(values, Gaps.Find);
            for (int i = 0; i < columns.Count; i++)
            {
                fault ??= TooLong(gaps[i], window, rows, columns[i]);
            }

            if (fault is not null)
            {
                unusable.Add((window, fault));
                continue;
            }

            for (int i = 0; i < columns.Count; i++)
            {
                repairs.Count(i, gaps[i], window);
                Gaps.Fill(values[i], gaps[i], axis.StepSeconds, reading.Options.FillGaps, columns[i].Rhythm);
                values[i] = ToCalendar(Repeated(values[i]), window);
            }

            years.Add(new CutYear(window.Label, values, ToCalendar(StartsOf(window, rows), window)));
        }

        if (years.Count == 0)
        {
            throw unusable[0].Fault;
        }

        Report(repairs, columns);
        ReportYears(windows, years, [.. unusable.Select(u => u.Window.Label ?? windows.IndexOf(u.Window) + 1)]);
        return years;
    }

    /// <summary>A year's values moved later by some seconds; what falls off one end comes back at the other.</summary>
    /// <remarks>A shift by part of a step first splits the steps, so that nothing is smoothed.</remarks>
    public static T[] Shift<T>(T[] values, int stepSeconds, int shiftSeconds)
    {
        if (shiftSeconds == 0)
        {
            return values;
        }

        int fine = StepLengths.CommonDivisor(stepSeconds, shiftSeconds);
        int parts = stepSeconds / fine;
        var shifted = new T[values.Length * parts];
        int offset = ((shiftSeconds / fine) % shifted.Length) + shifted.Length;
        for (int i = 0; i < shifted.Length; i++)
        {
            shifted[(i + offset) % shifted.Length] = values[i / parts];
        }

        return shifted;
    }

    // Checked before a year's arrays are made, so that a few scattered rows cannot cost centuries of steps.
    private InputException? TooSparse(YearWindow window)
    {
        long seconds = 0;
        foreach ((int row, _) in window.Rows)
        {
            seconds += axis.SecondsOf(row);
        }

        return seconds >= MostFilledShare * window.Length * axis.StepSeconds ? null : reading.Error(
            $"Of the {Wording.Duration((double)window.Length * axis.StepSeconds)} from {_windows.DateOf(window.FirstStep)}, "
            + $"the rows cover only {Wording.Duration(seconds)}, and no more than half can be filled. Check the dates, or supply the rest"
            + (reading.Options.Repeat || !reading.MayRepeat || !_windows.IsShort
                ? "."
                : $", or set {reading.KeyOf("repeat")} = true to repeat a short record."));
    }

    private InputException? TooLong(List<DataGap> gaps, YearWindow window, int[] rows, TimedColumn column)
    {
        if (gaps.MaxBy(gap => gap.Length) is not DataGap longest)
        {
            return null;
        }

        double share = gaps.Sum(gap => gap.Length) / (double)window.Length;
        bool areShort = longest.Length <= LongestShortGap && share <= MostMissingShare && reading.DoubtOnGaps is null;
        if (reading.Options.FillGaps is null ? areShort : share <= MostFilledShare)
        {
            return null;
        }

        int row = rows[longest.Start] >= 0 ? rows[longest.Start] : rows[Math.Max(longest.Start - 1, 0)];
        return reading.Error(
            $"{Wording.Capital(table.NameOf(column.Index))} has no values for "
            + $"{Wording.Duration((double)longest.Length * axis.StepSeconds)} "
            + $"from {DateOf(window, longest.Start)}{(gaps.Count > 1 ? $", and lacks {share * 100:0.#}% of them in all" : "")}. "
            + (share > MostFilledShare
                ? "No more than half can be filled. Supply them."
                : $"{reading.DoubtOnGaps}Supply them, or set {reading.KeyOf("fill_gaps")} to \"nearby-days\", \"linear\" or \"zero\"."),
            line: row < 0 ? null : table.LineOf(row));
    }

    private string DateOf(YearWindow window, int step) =>
        Clock.Format(Clock.WithLeapDays((window.FirstStep + step) * axis.StepSeconds), withYear: window.Label is not null);

    // Whole weeks keep each weekday in its place.
    private double[] Repeated(double[] values)
    {
        if (values.Length >= PerYear)
        {
            return values;
        }

        int days = values.Length / _perDay;
        int period = (days >= 7 ? days / 7 * 7 : days) * _perDay;
        if (period == 0)
        {
            throw reading.Error("The record is shorter than a day, so it cannot be repeated. Supply a whole day or more.", "repeat");
        }

        reading.Warn($"The first {Wording.Count(period / _perDay, "day")} are repeated to fill a year, so it has no seasons.");
        double[] year = new double[PerYear];
        for (int step = 0; step < year.Length; step++)
        {
            year[step] = values[step < values.Length ? step : step % period];
        }

        return year;
    }

    private long[] StartsOf(YearWindow window, int[] rows)
    {
        long[] starts = new long[PerYear];
        for (int step = 0; step < starts.Length; step++)
        {
            int row = step < rows.Length ? rows[step] : -1;
            starts[step] = row < 0 ? Clock.WithLeapDays((window.FirstStep + step) * axis.StepSeconds) + axis.PhaseSeconds
                : step > 0 && row == rows[step - 1] ? starts[step - 1] + axis.StepSeconds : axis.Starts[row];
        }

        return starts;
    }

    private T[] ToCalendar<T>(T[] values, YearWindow window) => Shift(values, 1, (int)(window.FirstStep % PerYear));

    private void Report(Repairs repairs, IReadOnlyList<TimedColumn> columns)
    {
        _placer.Report();
        if (Array.TrueForAll(repairs.Filled, steps => steps == 0))
        {
            return;
        }

        foreach (IGrouping<string, int> alike in Enumerable.Range(0, columns.Count).Where(i => repairs.Filled[i] > 0).GroupBy(Describe))
        {
            reading.Warn($"In {table.NamesOf(alike.Select(i => columns[i].Index))}, {alike.Key}.");
        }

        string Describe(int i)
        {
            (DataGap gap, YearWindow window) = repairs.Longest[i];
            string length = Wording.Duration((double)gap.Length * axis.StepSeconds);
            return repairs.Filled[i] == gap.Length
                ? $"a gap of {length} from {DateOf(window, gap.Start)} was filled"
                : $"gaps of {Wording.Duration((double)repairs.Filled[i] * axis.StepSeconds)} in all were filled; "
                    + $"the longest is {length} from {DateOf(window, gap.Start)}";
        }
    }

    private void ReportYears(List<YearWindow> windows, List<CutYear> years, List<int> unusable)
    {
        if (unusable.Count > 0)
        {
            reading.Warn($"Left out for long gaps: {Wording.Years(unusable)}. To keep such a year, set {reading.KeyOf("fill_gaps")}.");
        }

        if (windows.Count > 1 && reading.FirstYearOnly)
        {
            string which = years[0].Label is int label
                ? $", {windows[0].Label} to {windows[^1].Label}. This is {label}"
                : ". This is the first";
            reading.Warn($"The file holds {windows.Count} whole years{which}; a project uses them all unless it picks one.");
        }
        else if (years.Count > 1)
        {
            reading.Warn(years[0].Label is null
                ? $"The file's {years.Count} years are all used."
                : $"{years.Count} whole years, {years[0].Label} to {years[^1].Label}, are all used. "
                    + $"Set {reading.KeyOf("year")} to pick one.");
        }
    }

    private sealed class Repairs(int columns)
    {
        public int[] Filled { get; } = new int[columns];

        public (DataGap Gap, YearWindow Window)[] Longest { get; } = new (DataGap, YearWindow)[columns];

        public void Count(int column, List<DataGap> gaps, YearWindow window)
        {
            foreach (DataGap gap in gaps)
            {
                Longest[column] = Filled[column] == 0 || gap.Length > Longest[column].Gap.Length ? (gap, window) : Longest[column];
                Filled[column] += gap.Length;
            }
        }
    }
}
