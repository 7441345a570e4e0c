namespace Islet.Resources;

/// <summary>Lets a caller stop waiting for long work that has no checks for cancellation, such as reading files.</summary>
internal static class Abandonable
{
    // Short work still ends, so that a caller which is winding up gets what it asked for.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(200);

    /// <summary>Abandoned work runs on to its end unseen, so it must change nothing but caches.</summary>
    /// <exception cref="OperationCanceledException">It was abandoned.</exception>
    public static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        if (!cancellation.CanBeCanceled)
        {
            return work();
        }

        // A thread of its own, since the callers may fill the pool.
        Task<T> task = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            Task.WaitAny([task], cancellation);
        }
        catch (OperationCanceledException)
        {
            if (Task.WaitAny([task], Grace) < 0)
            {
                throw;
            }
        }

        return task.GetAwaiter().GetResult();
    }
}
