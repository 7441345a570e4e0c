using System.Runtime.CompilerServices;

namespace Islet.Simulation;

/// <summary>What one step hands to the next: the state of each store, in the order of dispatch.</summary>
[InlineArray(StoreStage.MostStores)]
internal struct Levels<T>
    where T : unmanaged
{
    private StoreLevel<T> _first;
}

/// <summary>The state of one store. <typeparamref name="T"/> is a double or a lane.</summary>
internal struct StoreLevel<T>
    where T : unmanaged
{
    /// <summary>The energy above its floor, in kW × steps, so that the length of a step plays no part.</summary>
    public T Level;

    /// <summary>1 while the strategy is charging it up to a set point, else 0.</summary>
    public T Refilling;

    /// <summary>For a kinetic battery: how far the energy that is ready to flow lies above its share at rest.</summary>
    public T Imbalance;

    /// <summary>While settling: the level that the same steps would have led to from an empty store.</summary>
    public T FromEmpty;

    /// <summary>While settling: the level that they would have led to from 0 in a store without floor or ceiling.</summary>
    public T Drift;
}
