namespace Islet.Projects;

/// <summary>The sign before the fraction of a number. The other one may group thousands.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}
