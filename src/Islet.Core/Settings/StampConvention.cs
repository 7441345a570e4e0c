namespace Islet.Projects;

/// <summary>What a row's time stamp marks.</summary>
public enum StampConvention
{
    /// <summary>The start of the interval that the value is a mean or a total of.</summary>
    Start,

    /// <summary>The end of that interval.</summary>
    End,

    /// <summary>The moment of a spot reading.</summary>
    Instant,
}
