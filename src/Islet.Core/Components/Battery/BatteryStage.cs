using System.Runtime.CompilerServices;
using Islet.Simulation;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Components;

/// <summary>The battery's part of a step.</summary>
internal sealed class BatteryStage(Stages stages, Battery battery, double stepHours)
    : StoreStage(stages, battery.Kinetic is null ? 0 : CountOf<KineticLimits<double>>(), totals: 1, flows: 3)
{
    private readonly double _keep = Math.Pow(1 - battery.SelfDischargePerDay, stepHours / 24);

    /// <summary>The total of charge and discharge.</summary>
    public int ThroughputAt => TotalsAt;

    public int ChargeColumn => FlowsAt;

    public int DischargeColumn => FlowsAt + 1;

    public int LevelColumn => FlowsAt + 2;

    public override bool IsSeasonal => false;

    public override bool DependsOnLevels => battery.Kinetic is not null;

    public override void Preset(Span<double> ratings)
    {
        RatingsIn(ratings) = new()
        {
            InYield = battery.ChargeEfficiency,
            OutYield = battery.DischargeEfficiency,
            PerInYield = 1 / battery.ChargeEfficiency,
            PerOutYield = 1 / battery.DischargeEfficiency,
            Keep = _keep,
        };
        if (battery.Kinetic is { } kinetic)
        {
            At<KineticLimits<double>>(ratings, RatingsAt + CountOf<StoreRatings<double>>()) = KineticLimits.Of(kinetic, stepHours);
        }
    }

    public override Type CodeFor(KernelOptions kernel) => kernel.Compile(
        typeof(Code<,,,,>), _keep < 1, kernel.Records || (battery.CostsByUse && !kernel.Settles), battery.Kinetic is not null);

    private unsafe struct Code<T, TPass, TSelfDischarge, TCycles, TKinetic> : IStoreCode<T>
        where T : unmanaged, ILane<T>
    {
        private StoreRun<T, TPass> _store;
        private T _kw;
        private T _throughput;
        private T _imbalance;
        private T _kineticInKw;

        public readonly T Level => _store.Level;

        public T CanGiveKw { get; private set; }

        public readonly T CanTakeKw
        {
            [MethodImpl(AggressiveInlining)]
            get => typeof(TKinetic) == typeof(On) ? _kineticInKw : T.Min(_store.Ratings->InKw, _store.RoomKw);
        }

        private readonly ref KineticLimits<T> Kinetic => ref *(KineticLimits<T>*)(_store.Ratings + 1);

        [MethodImpl(AggressiveInlining)]
        public void Begin(StoreStage? stage, in Rows<T> rows)
        {
            _store.Begin(stage!, rows);
            _imbalance = typeof(TKinetic) == typeof(On) ? _store.State->Imbalance : default;
        }

        [MethodImpl(AggressiveInlining)]
        public void Offer(ref Step<T> step)
        {
            if (typeof(TSelfDischarge) == typeof(On))
            {
                _store.Level *= _store.Ratings->Keep;
            }

            StoreRatings<T>* ratings = _store.Ratings;
            T fromCells = _store.Level;
            if (typeof(TKinetic) == typeof(On))
            {
                // The model counts the energy below the floor too.
                T floor = ratings->FullCapacity - ratings->Capacity, room = ratings->Capacity - _store.Level;
                fromCells = T.Min(fromCells, Kinetic.MostOutOfCells(_store.Level + floor, _imbalance));
                _kineticInKw = T.Min(ratings->InKw, Kinetic.MostIntoCells(room, _imbalance) * ratings->PerInYield);
            }

            CanGiveKw = T.Min(ratings->OutKw, fromCells * ratings->OutYield);
            step.DcAvailableKw += CanGiveKw;
        }

        [MethodImpl(AggressiveInlining)]
        public void Run(ref Step<T> step, T offeredKw)
        {
            if (typeof(TKinetic) == typeof(On))
            {
                _kw = offeredKw = Power.Clamp(offeredKw, default(T) - CanGiveKw, _kineticInKw);
                _imbalance = T.MultiplyAdd(_store.Stored(_kw), Kinetic.ImbalancePerCharge, _imbalance * Kinetic.Decay);
            }
            else
            {
                offeredKw = _store.WithinRatings(offeredKw);
                _kw = Power.Clamp(offeredKw, default(T) - CanGiveKw, _store.RoomKw);
            }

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
            if (typeof(TKinetic) == typeof(On))
            {
                _store.State->Imbalance = _imbalance;
            }

            if (typeof(TCycles) == typeof(On))
            {
                *_store.Totals += _throughput;
            }
        }
    }
}
