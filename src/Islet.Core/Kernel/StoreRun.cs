using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>What the code of every store shares: its level through a run of the kernel.</summary>
internal unsafe struct StoreRun<T, TPass>
    where T : unmanaged, ILane<T>
{
    public StoreRatings<T>* Ratings;
    public StoreLevel<T>* State;
    public T* Totals;
    public int FlowsAt;
    public T Level;

    private T _capacity;
    private T _inKw;
    private T _mostOutKw;
    private T _inYield;
    private T _perOutYield;
    private T _fromEmpty;
    private T _drift;

    /// <summary>The power that would fill it in one step.</summary>
    public readonly T RoomKw
    {
        [MethodImpl(AggressiveInlining)]
        get => (_capacity - Level) * Ratings->PerInYield;
    }

    [MethodImpl(AggressiveInlining)]
    public void Begin(StoreStage stage, in Rows<T> rows)
    {
        Ratings = (StoreRatings<T>*)rows.RatingsOf(stage);
        Totals = rows.TotalsOf(stage);
        FlowsAt = stage.FlowsAt;
        State = rows.LevelOf(stage);
        Level = State->Level;

        // What every step reads is copied, so that it can stay in a register.
        (_capacity, _inKw, _mostOutKw) = (Ratings->Capacity, Ratings->InKw, default(T) - Ratings->OutKw);
        (_inYield, _perOutYield) = (Ratings->InYield, Ratings->PerOutYield);
        if (typeof(TPass) == typeof(Pass.Settle))
        {
            _fromEmpty = State->FromEmpty;
            _drift = State->Drift;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public readonly T WithinRatings(T kw) => Power.Clamp(kw, _mostOutKw, _inKw);

    /// <summary>
    /// How far a power moves the level. Charging multiplies by the efficiency and discharging divides by it. Min picks the right one
    /// without a branch.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Stored(T kw) => T.Min(kw * _inYield, kw * _perOutYield);

    /// <summary>The level moves by all that is offered or asked, and is then clamped. The next step so waits for little.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Move<TSelfDischarge>(T move)
    {
        Level = Power.Clamp(Level + move, default, _capacity);
        if (typeof(TPass) == typeof(Pass.Settle))
        {
            T kept = typeof(TSelfDischarge) == typeof(On) ? _fromEmpty * Ratings->Keep : _fromEmpty;
            _fromEmpty = Power.Clamp(kept + move, default, _capacity);
            _drift = typeof(TSelfDischarge) == typeof(On) ? T.MultiplyAdd(_drift, Ratings->Keep, move) : _drift + move;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void End()
    {
        State->Level = Level;
        if (typeof(TPass) == typeof(Pass.Settle))
        {
            State->FromEmpty = _fromEmpty;
            State->Drift = _drift;
        }
    }
}
