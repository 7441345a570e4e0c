using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>Running backup power gives all that the load and the first store can take. It stays on up to a set point.</summary>
internal sealed class CycleCharging : StrategyStage
{
    public CycleCharging(PlantBuilder plant)
        : base(plant) =>
        StopAt = plant.AddSlot(new("dispatch.set_point", SlotRole.SetPoint, plant.Dispatch.SetPoint, Usual: UsualLevel(0.8)));

    public override bool DependsOnLevels => true;

    public override Type CodeFor(KernelOptions kernel) =>
        kernel.Compile(typeof(Code<,,,>), kernel.Stages.Service.IsSpinning, kernel.Stages.Deferrable is not null);

    private struct Code<T, TPass, TSpinning, TDeferrable> : IStrategyCode<T>
        where T : unmanaged, ILane<T>
    {
        private Refill<T> _refill;

        [MethodImpl(AggressiveInlining)]
        public void Begin(Stage stage, StoreStage? store, in Rows<T> rows) => _refill.Begin(store!, rows);

        [MethodImpl(AggressiveInlining)]
        public readonly void Plan<TLink, TStore>(ref Step<T> step, ref TLink link, ref TStore store)
            where TLink : struct, ILinkCode<T>
            where TStore : struct, IStoreCode<T>
        {
            LoadFollowing.CallForShortfall(ref step);
            step.WantedKw = link.NeedToCharge(ref step, store.CanTakeKw);
            step.WantedKw = typeof(TDeferrable) == typeof(On) ? step.WantedKw + step.PumpCanTakeKw : step.WantedKw;

            // Without a spinning reserve, it stops early where the sources alone can do as much.
            T staysOn = typeof(TSpinning) == typeof(On) ? _refill.IsOn : T.IfAbove(step.WantedKw, T.Of(Power.RunningKw), _refill.IsOn);
            step.CallsBackup = T.Max(step.CallsBackup, staysOn);

            // The store is to be charged, so what runs must carry the load without it.
            (step.CoverKw, step.CostedKw) = (T.Max(step.CoverKw, step.NetLoadKw), step.NetLoadKw);
        }

        [MethodImpl(AggressiveInlining)]
        public readonly T OfferedKw(ref Step<T> step, T secondCanGiveKw) => step.DcSurplusKw;

        [MethodImpl(AggressiveInlining)]
        public void Review(ref Step<T> step, T level) =>
            _refill.ContinueIf(T.IfAbove(step.RunningRatingKw, T.Of(Power.RunningKw), T.Of(1)), level);

        [MethodImpl(AggressiveInlining)]
        public readonly void End() => _refill.End();
    }
}
