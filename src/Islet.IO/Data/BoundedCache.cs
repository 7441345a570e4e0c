namespace Islet.IO.Data;

/// <summary>
/// Keeps the most recently used values up to a total size, and always the last one. Threads that ask for one key share one
/// computation. A failure is not kept.
/// </summary>
internal sealed class BoundedCache(long maxBytes)
{
    private readonly Lock _lock = new();
    private readonly Dictionary<object, LinkedListNode<CachedValue>> _entries = [];
    private readonly LinkedList<CachedValue> _byAge = [];
    private long _bytes;

    public T Get<T>(object key, Func<T> compute, Func<T, long> sizeBytes)
        where T : class
    {
        LinkedListNode<CachedValue>? node;
        lock (_lock)
        {
            if (_entries.TryGetValue(key, out node))
            {
                _byAge.Remove(node);
            }

            _entries[key] = node ??= new(new CachedValue(key));
            _byAge.AddLast(node);
        }

        CachedValue entry = node.Value;
        lock (entry)
        {
            if (entry.Value is null)
            {
                try
                {
                    entry.Value = compute();
                }
                finally
                {
                    Settle(node, entry.Value is T value ? sizeBytes(value) : null);
                }
            }

            return (T)entry.Value;
        }
    }

    private void Settle(LinkedListNode<CachedValue> node, long? bytes)
    {
        lock (_lock)
        {
            if (node.List is null)
            {
                return;
            }

            _bytes += node.Value.Bytes = bytes ?? 0;
            if (bytes is null)
            {
                Remove(node);
            }

            while (_bytes > maxBytes && _byAge.Count > 1)
            {
                Remove(_byAge.First == node ? node.Next! : _byAge.First!);
            }
        }
    }

    private void Remove(LinkedListNode<CachedValue> node)
    {
        _byAge.Remove(node);
        _entries.Remove(node.Value.Key);
        _bytes -= node.Value.Bytes;
    }

    private sealed class CachedValue(object key)
    {
        public object Key => key;

        public object? Value { get; set; }

        public long Bytes { get; set; }
    }
}
