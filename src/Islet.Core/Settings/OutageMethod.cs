namespace Islet.Projects;

/// <summary>How component outages are counted.</summary>
public enum OutageMethod
{
    /// <summary>Sources give their mean output; the converter is weighed up and down.</summary>
    Expected,

    /// <summary>Each step sums over the numbers of failed units and the state of the converter.</summary>
    States,

    /// <summary>Seeded years in which every component fails and is repaired in time order.</summary>
    MonteCarlo,
}
