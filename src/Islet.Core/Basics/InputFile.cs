namespace Islet.Results;

/// <summary>A file that a result was computed from.</summary>
/// <param name="Path">The path as the project gives it.</param>
/// <param name="Format">The format it was read as.</param>
/// <param name="Sha256">The checksum of its bytes, in lower-case hexadecimal.</param>
public sealed record InputFile(string Path, string Format, string Sha256);
