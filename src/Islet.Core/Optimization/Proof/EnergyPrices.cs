using System.Numerics;
using System.Runtime.CompilerServices;
using Islet.Components;
using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Optimization.Proof;

/// <summary>For every design, lost energy (kW × steps) ≥ the constant − Σ terms.</summary>
internal sealed record Cut(double Constant, Term[] Terms)
{
    public double At(double[] values) => Constant - Terms.Sum(term => term.Column < 0 ? 0 : term.Factor * values[term.Column]);
}

/// <summary>
/// Makes cuts from the price, in lost load, of energy in each step: on the AC bus, on the DC bus and in the store.
/// The cut is the Lagrangian of the year's dispatch, so it is valid whatever the prices. Those of a greedy run, found backward from
/// the steps in which the store ran empty or full, make it exact at that design.
/// </summary>
internal sealed class EnergyPrices(PlantModel model, SizingColumns columns, StoreColumns store)
{
    // Marks a step in which the store ran neither empty nor full; no price is negative.
    private const double Unpriced = -1;

    private readonly double[] _demand = model.DemandIn(0).Kw;
    private readonly double[] _dc = new double[model.Site.Steps];
    private readonly double[] _unmet = new double[model.Site.Steps];
    private readonly double[] _net = new double[model.Site.Steps];
    private readonly double[] _move = new double[model.Site.Steps];
    private readonly double[] _storePrice = new double[model.Site.Steps];
    private readonly double[] _dcPrice = new double[model.Site.Steps];
    private readonly double[] _acPrice = new double[model.Site.Steps];
    private readonly double _efficiency = model.Stages.Link.RatingsIn(columns.PerUnit).Efficiency;
    private readonly double _rectifierEfficiency = -model.Stages.Link.RatingsIn(columns.PerUnit).DcPerSurplus;
    private readonly double _availability = model.Stages.Service.LinkAvailability;

    public Cut CutAt(double[] values)
    {
        Array.Clear(_dc);
        _demand.CopyTo(_unmet, 0);
        foreach (Supply supply in columns.Supplies)
        {
            if (values[supply.Column] > 0)
            {
                double units = values[supply.Column] * supply.Factor;
                Fields.Add<double>(supply.IsAc ? _unmet : _dc, supply.Series, supply.IsAc ? -units : units);
            }
        }

        int converter = columns[model.With(Role.Link).FirstOrDefault()?.SizeAt ?? -1];
        double converterKw = converter < 0 ? double.MaxValue : values[converter];
        (double inKw, double outKw) = (Of(store.InKw), Of(store.OutKw));
        double drift = Balance(converterKw, inKw, outKw);
        double capacityPrice = PriceStore(Of(store.Capacity), drift);
        (double constant, double converterPrice, double inPrice, double outPrice) = PriceBuses(converterKw, inKw, outKw);
        List<Term> terms =
        [
            new(converter, converterPrice * _availability),
            Priced(store.Capacity, capacityPrice),
            Priced(store.InKw, inPrice),
            Priced(store.OutKw, outPrice),
        ];
        foreach (Supply supply in columns.Supplies)
        {
            terms.Add(new(supply.Column, Dot(supply.IsAc ? _acPrice : _dcPrice, supply.Series) * supply.Factor));
        }

        return new(constant, [.. terms]);

        double Of(Term size) => size.Column < 0 ? 0 : size.Factor * values[size.Column];
        Term Priced(Term size, double price) => new(size.Column, size.Factor * price * _availability);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] a, double[] b)
    {
        (Vector<double> sums, int t) = (default, 0);
        for (; t <= a.Length - Vector<double>.Count; t += Vector<double>.Count)
        {
            sums += new Vector<double>(a, t) * new Vector<double>(b, t);
        }

        double sum = Vector.Sum(sums);
        for (; t < a.Length; t++)
        {
            sum += a[t] * b[t];
        }

        return sum;
    }

    /// <summary>Each step's DC balance and what it would do to the level; gives the year's drift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Balance(double converterKw, double inKw, double outKw)
    {
        double drift = 0, perEfficiency = 1 / _efficiency, perOutYield = 1 / store.OutYield;
        for (int t = 0; t < _net.Length; t++)
        {
            double rest = double.MaxNative(_unmet[t], 0);
            double crossed = double.MinNative((rest - _unmet[t]) * _rectifierEfficiency, converterKw);
            double net = _net[t] = _dc[t] + crossed - (double.MinNative(rest, converterKw) * perEfficiency);
            double surplus = double.MaxNative(net, 0);
            _move[t] = (double.MinNative(surplus, inKw) * store.InYield) - (double.MinNative(surplus - net, outKw) * perOutYield);
            drift = (drift * store.Keep) + _move[t];
        }

        return drift;
    }

    /// <summary>Prices stored energy in each step, and gives the price of capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PriceStore(double capacity, double drift)
    {
        double keep = store.Keep, whenEmpty = store.OutYield * _efficiency;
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

    /// <summary>
    /// Prices both buses, weighted over the converter's states; gives the priced demand and the prices of the three powers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Demand, double Converter, double In, double Out) PriceBuses(double converterKw, double inKw, double outKw)
    {
        double demand = 0, converter = 0, taking = 0, giving = 0;
        double perEfficiency = 1 / _efficiency, perRectifier = 1 / _rectifierEfficiency, perOutYield = 1 / store.OutYield;
        for (int t = 0; t < _net.Length; t++)
        {
            double net = _net[t], unmet = _unmet[t], stored = _storePrice[t];

            // Past a rating, a further kW is lost or dumped. Within it, it is worth what it is on the other side, after the losses.
            double dc = net < 0
                ? (-net > outKw ? _efficiency : stored * perOutYield)
                : (net > inKw ? 0 : stored * store.InYield);
            double ac = unmet >= 0
                ? (unmet > converterKw ? 1 : dc * perEfficiency)
                : (-unmet * _rectifierEfficiency > converterKw ? 0 : dc * _rectifierEfficiency);
            converter += double.MaxNative(ac - (dc * perEfficiency), 0) + double.MaxNative(dc - (ac * perRectifier), 0);
            taking += double.MaxNative((stored * store.InYield) - dc, 0);
            giving += double.MaxNative(dc - (stored * perOutYield), 0);
            _dcPrice[t] = dc * _availability;
            _acPrice[t] = (ac * _availability) + (unmet > Power.RunningKw ? 1 - _availability : 0);

            // The simulation forgives a loss this small, so the bound must too.
            demand += _acPrice[t] * (_demand[t] - Power.RunningKw);
        }

        return (demand, converter, taking, giving);
    }
}
