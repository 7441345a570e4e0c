using System.Runtime.CompilerServices;
using Islet.Projects;
using Islet.Simulation.Lanes;

namespace Islet.Simulation;

/// <summary>A step's unmet load with the converter up and with it down, and the weight of the first.</summary>
internal readonly record struct UnmetPower<T>(T UpKw, T DownKw, T Availability);

/// <summary>
/// Shares unmet load out. The loads of the last priority lose first, each in proportion to its demand. A deferrable load loses before
/// the others of its priority, and the plant's own consumption after all loads.
/// </summary>
internal sealed class LoadShedding(IReadOnlyList<Load> loads)
{
    private readonly (bool IsDeferrable, int[] Loads)[] _groups =
    [
        .. from load in loads.Index()
           group load.Index by (load.Item.Priority, IsDeferrable: load.Item.Deferrable is not null) into alike
           orderby alike.Key descending
           select (alike.Key.IsDeferrable, alike.ToArray()),
    ];

    /// <summary>Adds each load's part to its total, and writes it to its column if there are any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void Share<T>(
        UnmetPower<T> unmet, (T UrgentKw, T BeyondKw) pump, Demand year, nint step, T* totals, FlowColumns<T>? flows)
        where T : unmanaged, ILane<T>
    {
        (T up, T down) = (T.Max(unmet.UpKw - pump.BeyondKw, default), T.Max(unmet.DownKw - pump.BeyondKw, default));
        foreach ((bool isDeferrable, int[] group) in _groups)
        {
            double groupKw = 0;
            foreach (int load in group)
            {
                groupKw += year.LoadKw(load, step);
            }

            T most = isDeferrable ? pump.UrgentKw : T.Of(groupKw);
            (T lostUp, T lostDown) = (T.Min(up, most), T.Min(down, most));
            (up, down) = (up - lostUp, down - lostDown);
            T lost = (lostUp * unmet.Availability) + (lostDown * (T.Of(1) - unmet.Availability));
            foreach (int load in group)
            {
                T own = isDeferrable
                    ? lost + T.Min(pump.BeyondKw, unmet.UpKw)
                    : lost * T.Of(groupKw > 0 ? year.LoadKw(load, step) / groupKw : 0);
                totals[load] += own;
                if (flows is { } columns)
                {
                    columns[load] = own;
                }
            }
        }
    }
}
