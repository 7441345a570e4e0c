using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>Backup power is called for only for a shortfall of power or of spinning reserve.</summary>
internal sealed class LoadFollowing(PlantBuilder plant) : StrategyStage(plant)
{
    [MethodImpl(AggressiveInlining)]
    public static void CallForShortfall<T>(ref Step<T> step)
        where T : unmanaged, ILane<T>
    {
        step.CostedKw = step.WantedKw = step.ShortKw;
        step.CallsBackup = T.IfAbove(step.CoverKw, T.Of(Power.RunningKw), T.Of(1));
    }

    public override Type CodeFor(KernelOptions kernel) => kernel.Compile(typeof(Code<,>));

    private readonly struct Code<T, TPass> : IStrategyCode<T>
        where T : unmanaged, ILane<T>
    {
        public void Begin(Stage stage, StoreStage? store, in Rows<T> rows) { }

        [MethodImpl(AggressiveInlining)]
        public void Plan<TLink, TStore>(ref Step<T> step, ref TLink link, ref TStore store)
            where TLink : struct, ILinkCode<T>
            where TStore : struct, IStoreCode<T> => CallForShortfall(ref step);

        [MethodImpl(AggressiveInlining)]
        public T OfferedKw(ref Step<T> step, T secondCanGiveKw) => step.DcSurplusKw;

        public void Review(ref Step<T> step, T level) { }

        public void End() { }
    }
}
