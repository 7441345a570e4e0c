using System.Runtime.CompilerServices;
using Islet.Simulation;

namespace Islet.Optimization.Proof;

/// <summary>
/// Prices the energy on the DC bus in front of a store, in unmet load. For every design and any way to run the store:
/// unmet load ≥ −Σ price × surplus − Σ terms × sizes. That is weak duality, so it holds whatever the prices. Those of a greedy run,
/// found backward from the steps in which the store ran empty or full, make it exact at that design.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="steps">The steps in a year.</param>
/// <param name="efficiency">The unmet load that a kW missing on the DC bus causes.</param>
internal sealed class StorePrices(StoreColumns store, int steps, double efficiency)
{
    // Marks a step in which the store ran neither empty nor full; no price is negative.
    private const double Unpriced = -1;

    private readonly double[] _move = new double[steps];
    private readonly double[] _storePrice = new double[steps];

    /// <summary>Writes each step's price, given the surplus that the store is offered at some sizes. Gives the terms.</summary>
    public Term[] Price(double[] surplusKw, double[] sizes, double[] prices)
    {
        (double inKw, double outKw) = (Of(store.InKw), Of(store.OutKw));
        double capacityPrice = PriceStore(Of(store.Capacity), Move(surplusKw, inKw, outKw));
        (double inPrice, double outPrice) = PriceBus(surplusKw, inKw, outKw, prices);
        return [Priced(store.Capacity, capacityPrice), Priced(store.InKw, inPrice), Priced(store.OutKw, outPrice)];

        double Of(Term size) => size.Column < 0 ? 0 : size.Factor * sizes[size.Column];
        static Term Priced(Term size, double price) => new(size.Column, size.Factor * price);
    }

    /// <summary>What each step would do to the level; gives the year's drift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Move(double[] surplusKw, double inKw, double outKw)
    {
        double drift = 0, inYield = store.InYield, perOutYield = 1 / store.OutYield, keep = store.Keep;
        double[] moves = _move;
        for (int t = 0; t < moves.Length; t++)
        {
            double net = surplusKw[t], surplus = double.MaxNative(net, 0);
            double move = moves[t] = (double.MinNative(surplus, inKw) * inYield) - (double.MinNative(surplus - net, outKw) * perOutYield);
            drift = (drift * keep) + move;
        }

        return drift;
    }

    /// <summary>Prices stored energy in each step, and gives the price of capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceStore(double capacity, double drift)
    {
        double keep = store.Keep, whenEmpty = store.OutYield * efficiency;
        double level = (capacity * store.InitialShare) ?? PeriodicLevel(capacity, drift);
        double wrapped = 0;
        int firstMet = -1;
        for (int t = 0; t < _move.Length; t++)
        {
            level = (level * keep) + _move[t];
            _storePrice[t] = level < 0 ? whenEmpty : level > capacity ? 0 : Unpriced;
            firstMet = firstMet < 0 && _storePrice[t] >= 0 ? t : firstMet;
            level = double.MinNative(double.MaxNative(level, 0), capacity);
        }

        // Between those steps, energy is worth what it will be in the next. After the year's last comes its first, or nothing.
        if (store.InitialShare is null && firstMet >= 0)
        {
            wrapped = _storePrice[firstMet] * Math.Pow(keep, firstMet);
        }

        (double next, double capacityPrice) = (wrapped, 0);
        for (int t = _move.Length - 1; t >= 0; t--)
        {
            double carried = next * keep;
            next = _storePrice[t] = _storePrice[t] < 0 ? carried : _storePrice[t];
            capacityPrice += double.MaxNative(carried - next, 0);
        }

        double priceOfStart = store.InitialShare is double share ? next * share : Math.Max(next - wrapped, 0);
        return capacityPrice + (keep * priceOfStart);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PeriodicLevel(double capacity, double drift)
    {
        double fromFull = capacity, fromEmpty = 0, keep = store.Keep;
        foreach (double move in _move)
        {
            fromFull = double.MinNative(double.MaxNative((fromFull * keep) + move, 0), capacity);
            fromEmpty = double.MinNative(double.MaxNative((fromEmpty * keep) + move, 0), capacity);
        }

        return GreedyStore.PeriodicLevel(fromFull, fromEmpty, drift, Math.Pow(keep, _move.Length));
    }

    /// <summary>Gives the prices of the two powers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double In, double Out) PriceBus(double[] surplusKw, double inKw, double outKw, double[] prices)
    {
        double taking = 0, giving = 0, inYield = store.InYield, perOutYield = 1 / store.OutYield;
        for (int t = 0; t < prices.Length; t++)
        {
            // Past a rating, a further kW is lost or dumped. Within it, it is worth what it is in the store, after the loss.
            double net = surplusKw[t], whenTaken = _storePrice[t] * inYield, whenGiven = _storePrice[t] * perOutYield;
            double price = prices[t] = net < 0 ? (-net > outKw ? efficiency : whenGiven) : (net > inKw ? 0 : whenTaken);
            taking += double.MaxNative(whenTaken - price, 0);
            giving += double.MaxNative(price - whenGiven, 0);
        }

        return (taking, giving);
    }
}
