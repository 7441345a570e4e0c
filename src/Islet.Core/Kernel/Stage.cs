using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islet.Simulation;

/// <summary>
/// One part of the dispatch in a study. It owns a stretch of each of three rows of numbers: the ratings that a design gives it, the
/// totals that it counts, and the flows that it records. Its arithmetic is a struct, which the kernel is compiled with.
/// </summary>
internal abstract class Stage(RowLayout rows, int ratings, int totals, int flows)
{
    public int RatingsAt { get; } = rows.AddRatings(ratings);

    public int TotalsAt { get; } = rows.AddTotals(totals);

    public int FlowsAt { get; } = rows.AddFlows(flows);

    /// <summary>Whether it makes what flows into a store depend on the levels. No formula then gives the periodic start.</summary>
    public virtual bool DependsOnLevels => false;

    /// <summary>The struct that does its arithmetic.</summary>
    public abstract Type CodeFor(KernelOptions kernel);

    /// <summary>Writes the ratings that are the same for every design.</summary>
    public abstract void Preset(Span<double> ratings);

    /// <summary>How many numbers a struct of doubles holds.</summary>
    protected static int CountOf<TNumbers>()
        where TNumbers : unmanaged => Unsafe.SizeOf<TNumbers>() / sizeof(double);

    protected static ref TNumbers At<TNumbers>(Span<double> row, int place)
        where TNumbers : unmanaged => ref MemoryMarshal.Cast<double, TNumbers>(row[place..])[0];
}

/// <summary>The lengths of the three rows, which grow as stages are made.</summary>
internal sealed class RowLayout
{
    public int Ratings { get; private set; }

    public int Totals { get; private set; }

    public int Flows { get; private set; }

    public int AddRatings(int count) => (Ratings += count) - count;

    public int AddTotals(int count) => (Totals += count) - count;

    public int AddFlows(int count) => (Flows += count) - count;
}

/// <summary>The numbers of as many designs as there are lanes, in memory that the kernel's caller has pinned.</summary>
internal readonly unsafe struct Rows<T>(T* ratings, T* totals, Levels<T>* levels)
    where T : unmanaged
{
    public T* RatingsOf(Stage stage) => ratings + stage.RatingsAt;

    public T* TotalsOf(Stage stage) => totals + stage.TotalsAt;

    public StoreLevel<T>* LevelOf(StoreStage store) => (StoreLevel<T>*)levels + store.Index;
}
