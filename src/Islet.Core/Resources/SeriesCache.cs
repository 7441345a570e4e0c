using System.Collections.Concurrent;

namespace Islet.Resources;

/// <summary>
/// Keeps the most recently used series of a source, up to a total size. A search asks for them in its inner loop, so finding one takes no
/// lock. One that was dropped is computed again, to the same bits.
/// </summary>
internal sealed class SeriesCache(long maxBytes, Func<int, double, double[]> compute)
{
    private readonly ConcurrentDictionary<(int Year, double Variant), Entry> _entries = new();
    private readonly Lock _gate = new();
    private long _bytes;
    private long _droppedBytes;

    // Time is counted in additions, so threads that only find series write nothing that they share.
    private long _additions;

    public double[] Get(int year, double variant)
    {
        if (!_entries.TryGetValue((year, variant), out Entry? entry))
        {
            return Add((year, variant), compute(year, variant));
        }

        if (entry.LastUse != _additions)
        {
            entry.LastUse = _additions;
        }

        return entry.Series;
    }

    private double[] Add((int Year, double Variant) key, double[] series)
    {
        lock (_gate)
        {
            if (_entries.TryGetValue(key, out Entry? fromAnotherThread))
            {
                return fromAnotherThread.Series;
            }

            _bytes += SizeBytes(series);
            if (_bytes > maxBytes)
            {
                MakeRoom();
            }

            _entries[key] = new(series) { LastUse = ++_additions };
            return series;
        }
    }

    // Drops a tenth more than it must, so that the entries need not be sorted at every addition.
    private void MakeRoom()
    {
        foreach (var (key, entry) in _entries.OrderBy(pair => pair.Value.LastUse).TakeWhile(_ => _bytes > maxBytes - (maxBytes / 10)))
        {
            _entries.TryRemove(key, out _);
            _bytes -= SizeBytes(entry.Series);
            _droppedBytes += SizeBytes(entry.Series);
        }

        // Left to itself, the runtime lets dropped series pile up to several times the cache before it frees them.
        if (_droppedBytes > maxBytes / 2)
        {
            _droppedBytes = 0;
            GC.Collect();
        }
    }

    private static long SizeBytes(double[] series) => (long)sizeof(double) * series.Length;

    private sealed class Entry(double[] series)
    {
        public double[] Series => series;

        public long LastUse { get; set; }
    }
}
