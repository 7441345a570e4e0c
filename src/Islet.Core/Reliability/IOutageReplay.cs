using Islet.Simulation;

namespace Islet.Reliability;

/// <summary>An outage method that plays a design's years again, after they were run with expected outages.</summary>
internal interface IOutageReplay
{
    /// <summary>Plays a year again; years must come in order.</summary>
    RecordedYear Replay(RecordedYear expected);

    /// <summary>After the last of several years: lowers the start of a store that ended lower. True if they must be played again.</summary>
    bool TryLowerStart();
}
