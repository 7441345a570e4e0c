namespace Islet.IO.Data.Time;

/// <summary>Where a record shows that its clock may have changed: an hour at night that is skipped, repeated or padded.</summary>
internal sealed class ClockJumps
{
    // Meters do not all change at the legal minute, and one zone stands for its neighbors too.
    public const int Leeway = 2 * Clock.Hour;

    private const int Most = 2000;

    // Each by the first time after it.
    private readonly HashSet<long> _skipped = [];
    private readonly HashSet<long> _repeated = [];
    private readonly HashSet<long> _padded = [];
    private readonly HashSet<long> _paddedAlone = [];

    /// <param name="times">The times, in order.</param>
    /// <param name="stepSeconds">Their step.</param>
    /// <param name="isPadding">Whether the row of a time holds only blanks and zeros.</param>
    public ClockJumps(long[] times, int stepSeconds, Predicate<int> isPadding)
    {
        int perHour = Clock.Hour / stepSeconds;
        for (int row = 1; row < times.Length; row++)
        {
            if ((times[row] + Clock.Hour) % Clock.Day > 6 * Clock.Hour)
            {
                continue;
            }

            long excess = times[row] - times[row - 1] - stepSeconds;
            if (Math.Abs(excess - Clock.Hour) < Clock.Minute && _skipped.Count < Most)
            {
                _skipped.Add(times[row]);
            }
            else if (times[row] <= times[row - 1] && excess > -Clock.Hour - Clock.Minute && _repeated.Count < Most)
            {
                _repeated.Add(times[row]);
            }
            else if (times[row] % Clock.Hour == 0 && row > perHour && times[row - perHour] == times[row] - Clock.Hour
                && isPadding(row - 1) && Enumerable.Range(row - perHour, perHour).All(earlier => isPadding(earlier)))
            {
                _padded.Add(times[row]);
                if (!isPadding(row) && !isPadding(row - perHour - 1))
                {
                    _paddedAlone.Add(times[row]);
                }
            }
        }

        // In a record with many empty hours, one more shows nothing.
        if (_paddedAlone.Count > 4 * (1 + (times.Length / (8760L * perHour))))
        {
            _paddedAlone.Clear();
        }
    }

    public bool Exist => _skipped.Count + _repeated.Count + _paddedAlone.Count > 0;

    /// <summary>The first time near this one that comes twice.</summary>
    public long? RepeatedNear(long time) => _repeated.Where(each => Math.Abs(each - time) <= Leeway).Min(each => (long?)each);

    /// <summary>The time nearest to this one that follows a skipped hour.</summary>
    /// <param name="time">Where the law puts it.</param>
    /// <param name="isExpected">The clock is known to change, so that any hour of blanks or zeros there is the skipped one.</param>
    public long? SkippedNear(long time, bool isExpected) =>
        _skipped.Where(each => Math.Abs(each - time) <= Leeway).Min(each => (long?)each)
        ?? Nearest(_paddedAlone, time) ?? (isExpected ? Nearest(_padded, time) : null);

    private static long? Nearest(HashSet<long> hours, long time) =>
        new long?[] { time, time - Clock.Hour, time + Clock.Hour, time - Leeway, time + Leeway }
            .FirstOrDefault(each => hours.Contains(each!.Value));
}
