using System.Runtime.CompilerServices;
using Islet.Simulation;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Components;

/// <summary>The battery's part of a step.</summary>
internal sealed class BatteryStage(Stages stages, Battery battery, double stepHours)
    : StoreStage(stages, moreRatings: 0, totals: 1, flows: 3)
{
    private readonly double _keep = Math.Pow(1 - battery.SelfDischargePerDay, stepHours / 24);

    /// <summary>The total of charge and discharge.</summary>
    public int ThroughputAt => TotalsAt;

    public int ChargeColumn => FlowsAt;

    public int DischargeColumn => FlowsAt + 1;

    public int LevelColumn => FlowsAt + 2;

    public override bool IsSeasonal => false;

    public override void Preset(Span<double> ratings) => RatingsIn(ratings) = new()
    {
        InYield = battery.ChargeEfficiency,
        OutYield = battery.DischargeEfficiency,
        PerInYield = 1 / battery.ChargeEfficiency,
        PerOutYield = 1 / battery.DischargeEfficiency,
        Keep = _keep,
    };

    public override Type CodeFor(KernelOptions kernel) =>
        kernel.Compile(typeof(Code<,,,>), _keep < 1, kernel.Records || (battery.CostsByUse && !kernel.Settles));

    private unsafe struct Code<T, TPass, TSelfDischarge, TCycles> : IStoreCode<T>
        where T : unmanaged, ILane<T>
    {
        private StoreRun<T, TPass> _store;
        private T _kw;
        private T _throughput;

        public readonly T Level => _store.Level;

        public T CanGiveKw { get; private set; }

        [MethodImpl(AggressiveInlining)]
        public void Begin(StoreStage? stage, in Rows<T> rows) => _store.Begin(stage!, rows);

        [MethodImpl(AggressiveInlining)]
        public void Offer(ref Step<T> step)
        {
            if (typeof(TSelfDischarge) == typeof(On))
            {
                _store.Level *= _store.Ratings->Keep;
            }

            CanGiveKw = T.Min(_store.Ratings->OutKw, _store.Level * _store.Ratings->OutYield);
            step.DcAvailableKw += CanGiveKw;
        }

        [MethodImpl(AggressiveInlining)]
        public void Run(ref Step<T> step, T offeredKw)
        {
            offeredKw = _store.WithinRatings(offeredKw);
            _kw = Power.Clamp(offeredKw, default(T) - CanGiveKw, _store.RoomKw);
            step.DcSurplusKw -= _kw;
            _store.Move<TSelfDischarge>(_store.Stored(offeredKw));
            if (typeof(TCycles) == typeof(On))
            {
                _throughput += T.Abs(_kw);
            }
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void Record(ref Step<T> step, FlowColumns<T> flows)
        {
            T charge = T.Max(_kw, default);
            flows[_store.FlowsAt] = charge;
            flows[_store.FlowsAt + 1] = charge - _kw;
            flows[_store.FlowsAt + 2] = _store.Level;
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void End()
        {
            _store.End();
            if (typeof(TCycles) == typeof(On))
            {
                *_store.Totals += _throughput;
            }
        }
    }
}
