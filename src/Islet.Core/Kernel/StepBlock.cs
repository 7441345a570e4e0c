namespace Islet.Simulation;

/// <summary>Consecutive steps for the kernel, in memory that its caller has pinned.</summary>
internal unsafe struct StepBlock<T>
    where T : unmanaged
{
    /// <summary>The year that the steps belong to.</summary>
    public Demand Year;

    /// <summary>The first step's number in that year.</summary>
    public int First;
    public int Count;
    public double PeakKw;
    public double* DemandKw;

    /// <summary>1 / demand, or 0 in a step without any.</summary>
    public double* PerDemandKw;
    public T* DcKw;
    public T* AcKw;

    /// <summary>The reserve that the output of the sources on each bus calls for.</summary>
    public T* DcReserveKw;
    public T* AcReserveKw;

    /// <summary>Where a recording kernel writes the first step.</summary>
    public FlowColumns<T> Flows;

    /// <summary>Moves the block to other steps of a year whose two series are pinned. The sources are the caller's to fill in.</summary>
    public void MoveTo(Demand year, double* demandKw, double* perDemandKw, int first, int count)
    {
        (Year, PeakKw, First, Count) = (year, year.PeakKw, first, count);
        DemandKw = demandKw + first;
        PerDemandKw = perDemandKw + first;
    }
}

/// <summary>One step's place in a table that has a column for each recorded flow.</summary>
/// <param name="step">The step's place in the first column.</param>
/// <param name="columnLength">The distance from one column to the next.</param>
internal readonly unsafe struct FlowColumns<T>(T* step, nint columnLength)
    where T : unmanaged
{
    public ref T this[int column] => ref step[column * columnLength];

    /// <summary>The same step, with the columns counted from this one.</summary>
    public FlowColumns<T> From(int column) => new(step + (column * columnLength), columnLength);

    public FlowColumns<T> After(nint steps) => new(step + steps, columnLength);
}
