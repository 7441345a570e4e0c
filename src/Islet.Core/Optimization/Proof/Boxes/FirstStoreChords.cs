using System.Runtime.CompilerServices;

namespace Islet.Optimization.Proof;

/// <summary>
/// Carries prices through the first of two stores, which takes and gives all it can whatever the second needs. Given a price for what
/// it leaves in each step, this finds prices for what it is offered, such that all over a box
/// Σ price × left ≤ Σ price × offered + a constant + terms × sizes.
/// </summary>
internal sealed class FirstStoreChords(StoreColumns store, Enclosure enclosure, int steps)
{
    private readonly double[] _unclamped = new double[steps];
    private double _capacity;
    private double _inKw;
    private double _outKw;

    /// <summary>Runs the store at a point, and writes what it leaves of each offer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(double[] point, double[] offeredKw, double[] leftKw)
    {
        double Of(Term size) => size.Factor * point[size.Column];
        (_capacity, _inKw, _outKw) = (Of(store.Capacity), Of(store.InKw), Of(store.OutKw));
        (double capacity, double inKw, double outKw, double keep) = (_capacity, _inKw, _outKw, store.Keep);
        (double inYield, double outYield, double perInYield, double perOutYield) =
            (store.InYield, store.OutYield, 1 / store.InYield, 1 / store.OutYield);
        double level = capacity * (store.InitialShare ?? 1);
        for (int step = store.InitialShare is null ? -(steps / 24) : 0; step < steps; step++)
        {
            int t = step < 0 ? step + steps : step;
            double kw = double.MinNative(double.MaxNative(offeredKw[t], -outKw), inKw);
            double unclamped = _unclamped[t] = (level * keep) + double.MinNative(kw * inYield, kw * perOutYield);
            level = double.MinNative(double.MaxNative(unclamped, 0), capacity);
            leftKw[t] = offeredKw[t] - kw + double.MaxNative((unclamped - level) * perInYield, (unclamped - level) * outYield);
        }
    }

    /// <summary>Turns the prices of what it leaves into those of what it is offered, and gives the constant and the terms.</summary>
    public (double Constant, Term[] Terms) Price(double[] offeredKw, double[] prices, Box box)
    {
        Sums sums = default;
        var ratings = new StoreEnclosure(store, box);
        double ofStart = Back(offeredKw, prices, ratings, firstStep: 0, ofEnd: 0, again: false, ref sums);

        // A periodic start is no higher than the year's end, so its price is carried back through the last weeks once more.
        ofStart = store.InitialShare is double share ? ofStart * share
            : Math.Max(Back(offeredKw, prices, ratings, steps - (steps / 24), Math.Max(ofStart, 0), again: true, ref sums), 0);
        Term[] terms = [Priced(store.Capacity, sums.Capacity + ofStart), Priced(store.InKw, sums.In), Priced(store.OutKw, sums.Out)];
        return (sums.Constant, terms);

        static Term Priced(Term size, double price) => new(size.Column, size.Factor * price);
    }

    /// <summary>Goes back from the year's end, and gives the price of the level before the first step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Back(
        double[] offeredKw, double[] prices, in StoreEnclosure ratings, int firstStep, double ofEnd, bool again, ref Sums sums)
    {
        (double ofLevel, double constant, double capacity, double taking, double giving) = (ofEnd, 0, 0, 0, 0);
        FirstStoreStep[] enclosed = enclosure.FirstStore;
        for (int t = steps - 1; t >= firstStep; t--)
        {
            ref readonly FirstStoreStep step = ref enclosed[t];
            double price = again ? 0 : prices[t], unclamped = _unclamped[t], offered = offeredKw[t];

            // What overflows is left, and so is what an empty store cannot give. Neither stays in the level.
            double full = Hinge.Above((price * ratings.PerInYield) - ofLevel, unclamped - _capacity, step.Overflow, ref constant);
            double empty = Hinge.Above(ofLevel - (price * ratings.OutYield), -unclamped, -step.Unclamped, ref constant);
            double ofMove = ofLevel + full - empty, whenTaken = ofMove * ratings.InYield, whenGiven = ofMove * ratings.PerOutYield;

            // The move bends at the two power limits, and where charging turns into discharging.
            double pastIn = Hinge.Above(price - whenTaken, offered - _inKw, step.Net - ratings.InKw, ref constant);
            double pastOut = Hinge.Above(whenGiven - price, -offered - _outKw, -(step.Net + ratings.OutKw), ref constant);
            double gives = Hinge.Above(whenTaken - whenGiven, -offered, -step.Net, ref constant);
            prices[t] += whenTaken + pastIn - pastOut - gives - price;
            (ofLevel, capacity, taking, giving) = (ofMove * ratings.Keep, capacity - full, taking - pastIn, giving - pastOut);
        }

        sums = new(sums.Constant + constant, sums.Capacity + capacity, sums.In + taking, sums.Out + giving);
        return ofLevel;
    }

    private readonly record struct Sums(double Constant, double Capacity, double In, double Out);
}
