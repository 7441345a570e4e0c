namespace Islet;

/// <summary>The user's input cannot be used. Any other exception is a fault in Islet.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports several faults at once.</summary>
    public InputException(IReadOnlyList<InputError> errors)
        : base(string.Join('\n', errors)) => Errors = errors;

    /// <summary>Reports one fault; see <see cref="InputError"/>.</summary>
    public InputException(string message, string? key = null, string? file = null, int? line = null)
        : this([new InputError(message, key, file, line)])
    {
    }

    /// <summary>Every fault found.</summary>
    public IReadOnlyList<InputError> Errors { get; }
}
