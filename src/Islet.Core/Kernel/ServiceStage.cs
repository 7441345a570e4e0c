using System.Runtime.CompilerServices;
using Islet.Projects;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Simulation;

/// <summary>What the count of unmet load needs to know of a project.</summary>
internal sealed record ServiceSettings(double OwnConsumptionKw, Dispatch Dispatch);

/// <summary>Counts unmet load and capacity shortage, with the converter up and with it down.</summary>
internal sealed class ServiceStage(RowLayout rows, ServiceSettings settings)
    : Stage(rows, CountOf<ServiceRatings<double>>(), CountOf<ServiceTotals<double>>(), flows: 3)
{
    /// <summary>The share of the time in which the two buses are joined.</summary>
    public double LinkAvailability { get; set; } = 1;

    public bool HasReserve => settings.Dispatch.HasReserve;

    /// <summary>Weighted over the converter's two states.</summary>
    public int UnmetColumn => FlowsAt;

    /// <summary>The part of that which falls on the load. The plant's own consumption is the last to go.</summary>
    public int UnservedColumn => FlowsAt + 1;

    public int UnmetWithLinkUpColumn => FlowsAt + 2;

    public ref ServiceRatings<double> RatingsIn(Span<double> ratings) => ref At<ServiceRatings<double>>(ratings, RatingsAt);

    public ref ServiceTotals<double> TotalsIn(Span<double> totals) => ref At<ServiceTotals<double>>(totals, TotalsAt);

    /// <summary>A copy of the ratings for a method that plays converter outages out, instead of weighing them.</summary>
    public double[] WithOutagesPlayedOut(double[] ratings)
    {
        double[] copy = [.. ratings];
        RatingsIn(copy).LinkAvailability = 1;
        return copy;
    }

    /// <summary>Whether what a converter outage loses depends on the design. Otherwise it is the whole demand.</summary>
    public bool CountsLinkDown(Stages stages) => LinkAvailability < 1 && stages.HasAcSupply;

    public override void Preset(Span<double> ratings) => RatingsIn(ratings) = new()
    {
        LinkAvailability = LinkAvailability,
        OwnConsumptionKw = settings.OwnConsumptionKw,
        ReserveLoadShare = settings.Dispatch.ReserveLoadShare,
    };

    public override Type CodeFor(KernelOptions kernel) =>
        kernel.Compile(typeof(Code<,,,>), !kernel.Settles && CountsLinkDown(kernel.Stages), !kernel.Settles && HasReserve);

    private unsafe struct Code<T, TPass, TLinkDown, TReserve> : IServiceCode<T>
        where T : unmanaged, ILane<T>
    {
        private ServiceRatings<T>* _service;
        private ServiceTotals<T>* _totals;
        private ServiceTotals<T> _sum;
        private int _flowsAt;

        [MethodImpl(AggressiveInlining)]
        public void Begin(Stage stage, in Rows<T> rows)
        {
            _service = (ServiceRatings<T>*)rows.RatingsOf(stage);
            _totals = (ServiceTotals<T>*)rows.TotalsOf(stage);
            _flowsAt = stage.FlowsAt;
        }

        [MethodImpl(AggressiveInlining)]
        public void Count(ref Step<T> step, in StepBlock<T> block, nint t)
        {
            T perDemand = T.Of(block.PerDemandKw[t]);
            step.UnmetKw = _sum.LinkUp.Add(step.UnmetKw, perDemand);
            if (typeof(TLinkDown) == typeof(On))
            {
                _sum.LinkDown.Add(step.RestKw - step.BackupRatingKw, perDemand);
            }

            if (typeof(TReserve) == typeof(On))
            {
                T uncovered = T.MultiplyAdd(step.DemandKw, _service->ReserveLoadShare, block.ReserveKw[t]) - step.BackupRatingKw;
                T up = Power.IfRunning(step.ShortKw + uncovered), down = Power.IfRunning(step.RestKw + uncovered);
                _sum.Shortage += T.MultiplyAdd(up - down, _service->LinkAvailability, down);
            }
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void Record(ref Step<T> step, FlowColumns<T> flows)
        {
            T down = Power.IfRunning(step.RestKw - step.BackupRatingKw);
            T load = step.DemandKw - _service->OwnConsumptionKw, unavailable = T.Of(1) - _service->LinkAvailability;
            step.StrandedKw = (down - step.UnmetKw) * unavailable;
            flows[_flowsAt] = step.UnmetKw + step.StrandedKw;
            flows[_flowsAt + 1] = (T.Min(step.UnmetKw, load) * _service->LinkAvailability) + (T.Min(down, load) * unavailable);
            flows[_flowsAt + 2] = step.UnmetKw;
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void End()
        {
            if (typeof(TPass) != typeof(Pass.Settle))
            {
                _sum.LinkUp.AddTo(ref _totals->LinkUp);
            }

            if (typeof(TLinkDown) == typeof(On))
            {
                _sum.LinkDown.AddTo(ref _totals->LinkDown);
            }

            if (typeof(TReserve) == typeof(On))
            {
                _totals->Shortage += _sum.Shortage;
            }
        }
    }
}

internal struct ServiceRatings<T>
    where T : unmanaged
{
    /// <summary>The weight of the converter-up case: 1 where outages are played out.</summary>
    public T LinkAvailability;
    public T OwnConsumptionKw;
    public T ReserveLoadShare;
}

internal struct ServiceTotals<T>
    where T : unmanaged
{
    public UnmetTotals<T> LinkUp;
    public UnmetTotals<T> LinkDown;

    /// <summary>Demand and reserve not covered, weighted over the converter's two states.</summary>
    public T Shortage;
}
