namespace Islet;

/// <summary>One fault in a user's input.</summary>
/// <param name="Message">The cause and the likely fix.</param>
/// <param name="Key">The project key concerned, such as <c>pv.count</c>.</param>
/// <param name="File">The file, or the command-line option, that holds the fault.</param>
/// <param name="Line">The line in that file, from 1.</param>
public sealed record InputError(string Message, string? Key = null, string? File = null, int? Line = null)
{
    /// <summary>The error as <c>file:line: key: message</c>, leaving out what is unknown.</summary>
    public override string ToString()
    {
        string? place = File is not null && Line is int line ? FormattableString.Invariant($"{File}:{line}") : File;
        return string.Join(": ", new[] { place, Key, Message }.OfType<string>());
    }
}
