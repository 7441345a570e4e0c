using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Projects;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>The second store charges the first, from when that falls below one level until it reaches a higher one.</summary>
internal sealed class Thresholds : StrategyStage
{
    public Thresholds(PlantBuilder plant)
        : base(plant)
    {
        Dispatch dispatch = plant.Dispatch;
        double usualStart = Math.Min(UsualLevel(0.2), dispatch.FuelCellStop?.Min ?? 1);
        double usualStop = Math.Max(UsualLevel(0.8), dispatch.FuelCellStart?.Max ?? 0);
        StartAt = plant.AddSlot(new("dispatch.fuel_cell_start", SlotRole.SetPoint, dispatch.FuelCellStart, Usual: usualStart));
        StopAt = plant.AddSlot(new("dispatch.fuel_cell_stop", SlotRole.SetPoint, dispatch.FuelCellStop, Usual: usualStop));
    }

    public override bool DependsOnLevels => true;

    public override Type CodeFor(KernelOptions kernel) => kernel.Compile(typeof(Code<,>));

    private unsafe struct Code<T, TPass> : IStrategyCode<T>
        where T : unmanaged, ILane<T>
    {
        private Refill<T> _refill;
        private T _kwToSetPoint;

        [MethodImpl(AggressiveInlining)]
        public void Begin(Stage stage, StoreStage? store, in Rows<T> rows) => _refill.Begin(store!, rows);

        [MethodImpl(AggressiveInlining)]
        public void Plan<TLink, TStore>(ref Step<T> step, ref TLink link, ref TStore store)
            where TLink : struct, ILinkCode<T>
            where TStore : struct, IStoreCode<T>
        {
            LoadFollowing.CallForShortfall(ref step);
            _kwToSetPoint =
                T.Min(_refill.Store->InKw, T.Max(_refill.Store->RefillUpTo - store.Level, default) * _refill.Store->PerInYield);
        }

        [MethodImpl(AggressiveInlining)]
        public readonly T OfferedKw(ref Step<T> step, T secondCanGiveKw) =>
            step.DcSurplusKw + (_refill.IsOn * Power.Clamp(_kwToSetPoint - step.DcSurplusKw, default, secondCanGiveKw));

        [MethodImpl(AggressiveInlining)]
        public void Review(ref Step<T> step, T level) =>
            _refill.ContinueIf(T.Max(_refill.IsOn, T.IfAbove(_refill.Store->RefillBelow, level, T.Of(1))), level);

        [MethodImpl(AggressiveInlining)]
        public readonly void End() => _refill.End();
    }
}
