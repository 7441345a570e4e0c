namespace Islet.Simulation;

/// <summary>A stage that holds energy from step to step. Its ratings begin with <see cref="StoreRatings{T}"/>.</summary>
internal abstract class StoreStage : Stage
{
    public const int MostStores = 3;

    /// <summary>Adds the store to the plant, after those that it has.</summary>
    protected StoreStage(Stages stages, int moreRatings, int totals, int flows)
        : base(stages.Rows, CountOf<StoreRatings<double>>() + moreRatings, totals, flows)
    {
        Index = stages.Stores.Count;
        stages.Stores.Add(this);
    }

    /// <summary>Its place in <see cref="Levels{T}"/>.</summary>
    public int Index { get; }

    /// <summary>The component that holds the energy; null where nothing does, as for a fuel cell that buys all its hydrogen.</summary>
    public StoreHolder? Holder { get; set; }

    /// <summary>The places in a design of the sizes that limit what it takes and what it gives; -1 for none.</summary>
    public (int In, int Out) PowerAt { get; set; } = (-1, -1);

    /// <summary>Whether it may need the whole year to forget its start, rather than some weeks.</summary>
    public abstract bool IsSeasonal { get; }

    /// <summary>Whether it starts at its periodic level.</summary>
    public bool IsPeriodic => Holder is { InitialLevel: null };

    public ref StoreRatings<double> RatingsIn(Span<double> ratings) => ref At<StoreRatings<double>>(ratings, RatingsAt);

    /// <summary>The state of a store that begins at a level, with no history.</summary>
    public static StoreLevel<double> StartingAt(double level, in StoreRatings<double> ratings) =>
        new() { Level = level, Refilling = level < ratings.RefillBelow - Power.RunningKw ? 1 : 0 };

    public override void Preset(Span<double> ratings) =>
        RatingsIn(ratings) = new() { InYield = 1, OutYield = 1, PerInYield = 1, PerOutYield = 1, Keep = 1 };
}

/// <summary>The component that holds a store's energy.</summary>
/// <param name="Id">The path to its keys.</param>
/// <param name="SizeAt">The place of its size in a design.</param>
/// <param name="MinLevel">Its floor, as a share of its size.</param>
/// <param name="InitialLevel">The share that it starts with; null for the periodic level.</param>
internal sealed record StoreHolder(string Id, int SizeAt, double MinLevel, double? InitialLevel)
{
    /// <summary>The initial level as a share of what lies above the floor.</summary>
    public double? InitialShare => (InitialLevel - MinLevel) / (1 - MinLevel);
}

/// <summary>Energies are in kW × steps, as levels are. Power into the store is positive, and power out of it negative.</summary>
internal struct StoreRatings<T>
    where T : unmanaged
{
    /// <summary>What it holds above its floor.</summary>
    public T Capacity;

    /// <summary>What it holds in all.</summary>
    public T FullCapacity;
    public T InKw;
    public T OutKw;

    /// <summary>Stored per unit taken.</summary>
    public T InYield;

    /// <summary>Given per unit withdrawn.</summary>
    public T OutYield;

    // Reciprocals, since a division in every step would halve the speed.
    public T PerInYield;
    public T PerOutYield;

    /// <summary>The share of the level that self-discharge leaves after a step.</summary>
    public T Keep;

    /// <summary>The level below which the strategy starts to refill it.</summary>
    public T RefillBelow;

    /// <summary>The level up to which the strategy refills it.</summary>
    public T RefillUpTo;
}
