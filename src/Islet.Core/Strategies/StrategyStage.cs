using Islet.Components;
using Islet.Projects;

namespace Islet.Simulation;

/// <summary>A dispatch strategy in a study. Its set points are levels of the first store, and are searched like sizes.</summary>
internal abstract class StrategyStage(PlantBuilder plant) : Stage(plant.Stages.Rows, ratings: 0, totals: 0, flows: 0)
{
    private readonly StoreStage? _store = plant.Stages.DcStores.FirstOrDefault();

    /// <summary>The place in a design of the level below which refilling starts; -1 for none.</summary>
    public int StartAt { get; protected init; } = -1;

    /// <summary>The place in a design of the level at which refilling stops; -1 for none.</summary>
    public int StopAt { get; protected init; } = -1;

    /// <summary>The floor of the store. A set point below it acts like one at it.</summary>
    public double Floor => _store?.Holder?.MinLevel ?? 0;

    public static StrategyStage Of(PlantBuilder plant) => plant.Dispatch.Strategy switch
    {
        Strategy.CycleCharging => new CycleCharging(plant),
        Strategy.Thresholds => new Thresholds(plant),
        _ => new LoadFollowing(plant),
    };

    /// <summary>What a plant must have for a strategy: the store that it refills, and what it refills that from.</summary>
    public static Role[] RolesNeededBy(Strategy strategy) => strategy switch
    {
        Strategy.CycleCharging => [Role.Storage, Role.Backup],
        Strategy.Thresholds => [Role.Storage, Role.Discharger],
        _ => [],
    };

    /// <summary>Adds the set points to ratings that the store has written already.</summary>
    public void Rate(double[] design, Span<double> ratings)
    {
        if (StopAt >= 0)
        {
            ref StoreRatings<double> store = ref _store!.RatingsIn(ratings);
            store.RefillBelow = StartAt < 0 ? 0 : store.FullCapacity * (design[StartAt] - Floor);
            store.RefillUpTo = store.FullCapacity * (design[StopAt] - Floor);
        }
    }

    public override void Preset(Span<double> ratings)
    {
        // Its set points are among the store's ratings.
    }

    /// <summary>The level that lies a share of the way from the floor to full.</summary>
    protected double UsualLevel(double share) => Math.Round(Floor + (share * (1 - Floor)), 2);
}
