namespace Islet.Simulation;

/// <summary>What the stages tell each other within one step, in the order in which it becomes known.</summary>
internal struct Step<T>
    where T : unmanaged
{
    public T DemandKw;
    public T DcSourcesKw;

    /// <summary>What the AC sources leave of the demand. A surplus is negative.</summary>
    public T RestKw;

    /// <summary>The most that sources and stores can give on the DC bus.</summary>
    public T DcAvailableKw;

    /// <summary>What the AC bus lacks once the stores have given all they can. Negative where there is power to spare.</summary>
    public T ShortKw;

    /// <summary>1 if the strategy calls for backup power, else 0.</summary>
    public T CallsBackup;

    /// <summary>The backup power that it then asks for.</summary>
    public T WantedKw;
    public T BackupKw;

    /// <summary>The most that the backup could give.</summary>
    public T BackupRatingKw;

    /// <summary>What the AC bus asks of the DC bus. A surplus is negative.</summary>
    public T AcNeedKw;

    /// <summary>What the converter would bring to the DC bus if the stores could give and take everything.</summary>
    public T CrossingKw;

    /// <summary>What the DC bus still has to spare. A deficit is negative. Each store takes its part.</summary>
    public T DcSurplusKw;

    /// <summary>Demand that nothing serves while the converter works.</summary>
    public T UnmetKw;

    /// <summary>What a converter outage adds to that, times its probability.</summary>
    public T StrandedKw;
}
