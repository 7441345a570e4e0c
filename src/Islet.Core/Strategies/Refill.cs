using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>The state of a strategy that charges the first store up to a set point.</summary>
internal unsafe struct Refill<T>
    where T : unmanaged, ILane<T>
{
    public StoreRatings<T>* Store;

    /// <summary>1 while it is charging, else 0.</summary>
    public T IsOn;

    private StoreLevel<T>* _state;

    [MethodImpl(AggressiveInlining)]
    public void Begin(StoreStage store, in Rows<T> rows)
    {
        Store = (StoreRatings<T>*)rows.RatingsOf(store);
        _state = rows.LevelOf(store);
        IsOn = _state->Refilling;
    }

    /// <summary>Goes on in the next step if <paramref name="wanted"/> is 1 and the level is still below the set point.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ContinueIf(T wanted, T level) => IsOn = T.IfAbove(Store->RefillUpTo - level, T.Of(Power.RunningKw), wanted);

    [MethodImpl(AggressiveInlining)]
    public readonly void End() => _state->Refilling = IsOn;
}
