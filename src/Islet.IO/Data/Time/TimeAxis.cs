using Islet.IO.Data.Tables;
using Islet.Projects;

namespace Islet.IO.Data.Time;

/// <summary>When each row begins, on a clock without summer time, and the equal steps that the rows fall into.</summary>
internal sealed class TimeAxis
{
    private readonly int[]? _meters;
    private int[]? _rowSeconds;

    /// <param name="stamps">The times as written.</param>
    /// <param name="table">The table.</param>
    /// <param name="valueColumns">The columns that will be read.</param>
    /// <param name="reading">The reading under way.</param>
    /// <param name="meters">The meter of each row, where several are added up.</param>
    public TimeAxis(Stamps stamps, Table table, IReadOnlyList<int> valueColumns, Reading reading, int[]? meters = null)
    {
        (Stamps, _meters) = (stamps, meters);

        // Steps and clock changes show only in rows that are in order, so the times are arranged meanwhile.
        Starts = [.. stamps.Seconds];
        UtcOffsetHours = stamps.OffsetsMinutes is short[] offsets ? ToLeastOffset(offsets) : stamps.UtcOffsetHours;
        int[] order = RowOrder.Of(Enumerable.Range(0, Starts.Length), Starts, meters);
        Starts = Array.ConvertAll(order, row => Starts[row]);
        int? fine = stamps.AreReadings ? StepLengths.ForUnevenReadings(Starts) : null;
        IsUneven = fine is not null;
        int usual = fine ?? StepLengths.Usual(Starts, table, reading);
        StampConvention? stated = reading.Options.TimeStamps ?? stamps.Convention;
        stated = stamps.AreReadings && stated != StampConvention.Start
            ? StampConvention.End
            : stated ?? (LooksLikeEnds(usual, reading) ? StampConvention.End : null);
        (Convention, IsConventionKnown) = (stated ?? StampConvention.Start, stated is not null);
        IsConventionDoubtful = stated is null && usual is >= Clock.Hour / 2 and < Clock.Day && Starts[0] % Clock.Day >= Clock.Minute;
        _rowSeconds = IsUneven ? null : StepLengths.OfEachRow(Starts, usual, Convention == StampConvention.End);
        StepSeconds = _rowSeconds?.Distinct().Aggregate(StepLengths.CommonDivisor) ?? usual;
        for (int row = 0; Convention == StampConvention.End && row < Starts.Length; row++)
        {
            Starts[row] -= _rowSeconds?[row] ?? usual;
        }

        UtcOffsetHours =
            ToStandardTime(usual, place => valueColumns.All(column => IsPadding(table.Cell(order[place], column))), reading);
        if (Math.Abs(UtcOffsetHours ?? 0) > 15)
        {
            throw reading.Error($"The file's time zone, {UtcOffsetHours} h, cannot be. Set {reading.KeyOf("time_zone")}.", "time_zone");
        }

        PhaseSeconds = IsUneven ? 0 : PhaseOf(Starts);
        (Starts, _rowSeconds) = (ByRow(Starts, order), _rowSeconds is null ? null : ByRow(_rowSeconds, order));
        Order = RowOrder.Of(order.Where(row => Starts[row] != ClockChanges.Skipped), Starts, meters);
        Describe(reading);
    }

    public Stamps Stamps { get; }

    /// <summary>For each row, the start of its interval or its instant, or <see cref="ClockChanges.Skipped"/>.</summary>
    public long[] Starts { get; }

    public int StepSeconds { get; }

    /// <summary>The rows are a meter's readings at odd times, and the step is only fine enough to place them.</summary>
    public bool IsUneven { get; }

    /// <summary>How far into their steps the rows begin, such as 30 minutes for readings at half past.</summary>
    public int PhaseSeconds { get; }

    /// <summary>The offset of <see cref="Starts"/>; null for local standard time in an unnamed zone.</summary>
    public double? UtcOffsetHours { get; }

    public StampConvention Convention { get; }

    /// <summary>False where the convention is only the default.</summary>
    public bool IsConventionKnown { get; }

    /// <summary>The default is not borne out by a first row at midnight, and the steps are long enough for it to matter.</summary>
    public bool IsConventionDoubtful { get; }

    /// <summary>The rows in the order of their times, meter by meter, without those of an hour that the clock skipped.</summary>
    public int[] Order { get; }

    /// <summary>How many meters are added up; null where each time may have only one row.</summary>
    public int? MeterCount => field ??= _meters?.Max() + 1;

    public static string Describe(StampConvention convention) => convention switch
    {
        StampConvention.Start => "start of each interval",
        StampConvention.End => "end of each interval",
        _ => "instant of each reading",
    };

    public int SecondsOf(int row) => _rowSeconds?[row] ?? StepSeconds;

    public int MeterOf(int row) => _meters?[row] ?? 0;

    public void Drop(int row) => Starts[row] = ClockChanges.Skipped;

    /// <summary>Lets a row begin some steps earlier, and end as before.</summary>
    public void Lengthen(int row, int steps)
    {
        if (steps > 0)
        {
            _rowSeconds ??= [.. Enumerable.Repeat(StepSeconds, Starts.Length)];
            _rowSeconds[row] += steps * StepSeconds;
            Starts[row] -= steps * StepSeconds;
        }
    }

    /// <summary>The step that a row begins in, counted from the start of year 1.</summary>
    public long StepOf(int row) => (Starts[row] - PhaseSeconds + (StepSeconds / 2)) / StepSeconds;

    /// <summary>How much later, in seconds, a year's values belong on the site's standard time.</summary>
    public int ShiftTo(double? siteUtcOffsetHours, bool asInterval = false)
    {
        const int QuarterHour = 900;
        int shift = StepSeconds == Clock.Day ? 0 : (int)Math.Round((siteUtcOffsetHours - UtcOffsetHours ?? 0) * 4) * QuarterHour;
        int withPhase = shift + Math.Max(PhaseSeconds, 0);

        // An instant goes to the step that holds it. An interval keeps its exact place, even if that splits steps.
        return Convention == StampConvention.Instant && !asInterval ? (int)Math.Floor(withPhase / (double)StepSeconds) * StepSeconds
            : withPhase % StepSeconds == 0 ? withPhase : shift;
    }

    private static T[] ByRow<T>(T[] inOrder, int[] order)
    {
        var byRow = new T[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            byRow[order[place]] = inOrder[place];
        }

        return byRow;
    }

    private static bool IsPadding(ReadOnlySpan<char> cell) => !cell.ContainsAnyInRange('1', '9');

    private double ToLeastOffset(short[] offsetsMinutes)
    {
        short least = offsetsMinutes.Min();
        for (int row = 0; row < Starts.Length; row++)
        {
            Starts[row] -= (offsetsMinutes[row] - least) * Clock.Minute;
        }

        return least / 60.0;
    }

    private bool LooksLikeEnds(int step, Reading reading)
    {
        // As in 00:59 or 00:59:59.
        bool lastMinutes = step >= 5 * Clock.Minute && step - (Starts[0] % step) is 1 or Clock.Minute
            && Starts[^1] % step == Starts[0] % step;
        bool endsAtMidnight = step < Clock.Day && Starts[0] % Clock.Day == step && Starts[^1] % Clock.Day == 0;
        if (lastMinutes || endsAtMidnight)
        {
            reading.Warn(
                $"The times run from {Clock.ToDateTime(Starts[0]):HH:mm} to {Clock.ToDateTime(Starts[^1]):HH:mm}, "
                + $"so each is taken as the end of its interval. If not, set {reading.KeyOf("time_stamps")}.");
        }

        return lastMinutes || endsAtMidnight;
    }

    private double? ToStandardTime(int step, Predicate<int> isPadding, Reading reading)
    {
        bool mayChange = step <= Clock.Hour && Stamps.HasYears;
        if (reading.Options.TimeZone is not string zone)
        {
            if (Stamps is { ZoneName: string named, OffsetsMinutes: null })
            {
                // An export that names a zone may still keep one offset all year.
                bool follows = mayChange && ClockChanges.TryToStandard(Starts, step, isPadding, named);
                return (follows ? null : UtcOffsetHours) ?? ClockChanges.StandardOffsetHours(named, Starts.Max());
            }

            if ((UtcOffsetHours is null || Stamps.MayKeepSummerTime) && mayChange && ClockChanges.TryToStandard(Starts, step, isPadding))
            {
                reading.Warn("The clock changes for summer time. The times were brought to standard time.");
            }

            return UtcOffsetHours;
        }

        if (Stamps.OffsetsMinutes is not null)
        {
            reading.Warn($"The time stamps carry their own offsets from UTC, so {reading.KeyOf("time_zone")} is not used.");
            return UtcOffsetHours;
        }

        if (ZoneText.OffsetMinutes(zone) is int minutes)
        {
            return minutes / 60.0;
        }

        double standard = ClockChanges.StandardOffsetHours(zone, Starts[0]) ?? throw reading.Error(
            $"{Wording.Quote(zone)} is not a time zone. Write \"UTC\", an offset such as \"UTC+5:30\", "
            + "or a name such as \"Europe/Berlin\".",
            "time_zone");
        if (mayChange)
        {
            ClockChanges.ToStandard(Starts, step, isPadding, zone);
        }

        return standard;
    }

    private int PhaseOf(long[] starts)
    {
        long middle = starts[starts.Length / 2] == ClockChanges.Skipped ? starts.Max() : starts[starts.Length / 2];
        int phase = (int)(middle % StepSeconds);

        // Within a minute of a step's edge is a logger's drift, or a stamp such as 00:59.
        return phase < Clock.Minute || StepSeconds - phase <= Clock.Minute ? 0 : phase;
    }

    private void Describe(Reading reading)
    {
        reading.Found("Rows", $"{Starts.Length:N0}, in steps of {Wording.Duration(StepSeconds)}");
        reading.Found(
            "Time stamps",
            Stamps.AreCounted ? "none; counted from 1 January" : Describe(Convention) + (IsConventionKnown ? "" : " (assumed)"));
        reading.Found("File's clock", UtcOffsetHours is double offset ? Wording.Zone(offset) : "local time");
        if (_rowSeconds is not null)
        {
            reading.Warn(
                $"The step changes within the file ({Wording.List(_rowSeconds.Distinct().Select(step => Wording.Duration(step)))}). "
                + "Longer rows were spread over their time.");
        }
    }
}
