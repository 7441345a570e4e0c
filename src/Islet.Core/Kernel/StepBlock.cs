namespace Islet.Simulation;

/// <summary>Consecutive steps for the kernel, in memory that its caller has pinned.</summary>
internal unsafe struct StepBlock<T>
    where T : unmanaged
{
    public int Count;
    public double* DemandKw;

    /// <summary>1 / demand, or 0 in a step without any.</summary>
    public double* PerDemandKw;
    public T* DcKw;
    public T* AcKw;

    /// <summary>The reserve that the sources' output calls for.</summary>
    public T* ReserveKw;

    /// <summary>Where a recording kernel writes the first step.</summary>
    public FlowColumns<T> Flows;
}

/// <summary>One step's place in a table that has a column for each recorded flow.</summary>
/// <param name="step">The step's place in the first column.</param>
/// <param name="columnLength">The distance from one column to the next.</param>
internal readonly unsafe struct FlowColumns<T>(T* step, nint columnLength)
    where T : unmanaged
{
    public ref T this[int column] => ref step[column * columnLength];

    public FlowColumns<T> After(nint steps) => new(step + steps, columnLength);
}
