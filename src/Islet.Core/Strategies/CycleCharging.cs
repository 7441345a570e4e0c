using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>Backup power that has started also charges the first store, up to a set point.</summary>
internal sealed class CycleCharging : StrategyStage
{
    public CycleCharging(PlantBuilder plant)
        : base(plant) =>
        StopAt = plant.AddSlot(new("dispatch.set_point", SlotRole.SetPoint, plant.Dispatch.SetPoint, Usual: UsualLevel(0.8)));

    public override bool DependsOnLevels => true;

    public override Type CodeFor(KernelOptions kernel) => kernel.Compile(typeof(Code<,>));

    private struct Code<T, TPass> : IStrategyCode<T>
        where T : unmanaged, ILane<T>
    {
        private Refill<T> _refill;

        [MethodImpl(AggressiveInlining)]
        public void Begin(Stage stage, StoreStage? store, in Rows<T> rows) => _refill.Begin(store!, rows);

        [MethodImpl(AggressiveInlining)]
        public readonly void Plan<TLink>(ref Step<T> step, ref TLink link, T level)
            where TLink : struct, ILinkCode<T>
        {
            LoadFollowing.CallForShortfall(ref step);
            step.WantedKw = link.NeedToCharge(ref step, _refill.KwToSetPoint(level));
            step.CallsBackup = T.Max(step.CallsBackup, T.IfAbove(step.WantedKw, T.Of(Power.RunningKw), _refill.IsOn));
        }

        [MethodImpl(AggressiveInlining)]
        public readonly T OfferedKw(ref Step<T> step, T secondCanGiveKw) => step.DcSurplusKw;

        [MethodImpl(AggressiveInlining)]
        public void Review(ref Step<T> step, T level) =>
            _refill.ContinueIf(T.IfAbove(step.BackupKw, T.Of(Power.RunningKw), T.Of(1)), level);

        [MethodImpl(AggressiveInlining)]
        public readonly void End() => _refill.End();
    }
}
