namespace Islet.IO;

/// <summary>Recognizes that memory ran out, which is no fault of the input or of Islet, and says what helps.</summary>
internal static class MemoryShortage
{
    // A constant, since there may be no memory left to build a message in.
    public const string Message = "Islet ran out of memory. Use fewer years of data, a longer step_minutes or fewer --threads, "
        + "or give it more memory.";

    /// <summary>Threads and libraries wrap the runtime's own exception in theirs.</summary>
    public static bool Caused(Exception? fault) => fault switch
    {
        null => false,
        OutOfMemoryException => true,
        AggregateException several => several.InnerExceptions.Any(Caused),
        _ => Caused(fault.InnerException),
    };
}
