using Islet.Simulation;

namespace Islet.Optimization.Proof;

/// <summary>A box after its bound was worked out.</summary>
/// <param name="Box">What is left of it, with its bound.</param>
/// <param name="Harms">What the width of each side may take from its bound; empty if the bound has reached the cutoff.</param>
/// <param name="Passes">The passes through the year that it took.</param>
internal readonly record struct Bounded(Box Box, double[] Harms, int Passes);

/// <summary>Bounds a box, shrinks it to what could beat a cutoff, and weighs its sides. One instance serves one thread.</summary>
internal sealed class BoxBounder
{
    private const int MostRounds = 8;
    private const int MostInheritedCuts = 16;

    // A cut that would raise the bound by less than this share of what it still lacks ends the cutting.
    private const double NotableGain = 0.1;
    private const double Rounding = 1e-9;

    private readonly BoxPlant _plant;
    private readonly Enclosure _enclosure;
    private readonly BoxCosts _costs;
    private readonly BoxRows _rows;
    private readonly EnergyCuts _cuts;
    private readonly SmallProgram _program;

    public BoxBounder(BoxPlant plant)
    {
        (_plant, _costs, _enclosure, _program) = (plant, new(plant), new(plant), new(plant.Columns));
        (_rows, _cuts) = (new(plant, _enclosure, _costs), new(plant, _enclosure));
    }

    /// <summary>Designs that cost more than the cutoff are of no interest, and may be cut away.</summary>
    public Bounded Bound(Box box, double cutoff)
    {
        _enclosure.Run(box);
        if (_rows.BreaksLimitOnHours(box))
        {
            return new(box with { Bound = double.PositiveInfinity }, [], 1);
        }

        (double[] costs, Inequality? wear) = (_costs.In(box, _enclosure), _costs.WearRow(_enclosure));
        (double[] low, double[] high) = _rows.Ranges(box, wear);
        List<Inequality> cuts = [.. box.Cuts], rows = [.. _rows.Fixed(), .. _rows.TangentsAt(box.Center(_plant.Problem.Space))];
        rows.AddRange(wear is null ? [] : [wear]);

        // A machine below the power that counts never runs, so it does not pay for the hours that its size was charged with.
        double allowance = _plant.Backups.Sum(backup => Math.Abs(costs[backup.SizeAt])) * Power.RunningKw;
        double bound = Solve();
        int passes = 1;
        for (int round = 0; round < MostRounds && bound < cutoff; round++)
        {
            double before = bound;
            cuts.Add(_cuts.At(_program.Values, box));
            passes++;
            bound = Solve();
            if (bound - before <= NotableGain * (double.IsFinite(cutoff) ? cutoff - before : Math.Abs(before)))
            {
                break;
            }
        }

        box = bound > box.Bound ? box with { Bound = bound } : box;
        if (box.Bound >= cutoff)
        {
            return new(box, [], passes);
        }

        box = box with { Cuts = [.. cuts.OrderByDescending(cut => cut.MissAt(_program.Values)).Take(MostInheritedCuts)] };
        box = double.IsFinite(cutoff) ? Shrunk(box, low, high, [.. rows, .. cuts, AtMost(cutoff + allowance, costs)], cutoff) : box;
        return new(box, box.Bound >= cutoff ? [] : Branching.Harms(_plant, box, costs), passes);

        // Tangents cost no pass through the year, so they are added until they hold.
        double Solve()
        {
            for (int round = 0; ; round++)
            {
                _program.Load(low, high, [.. rows, .. cuts]);
                double least = _program.Minimize(costs) - allowance;
                int before = rows.Count;
                if (least < cutoff && round < MostRounds)
                {
                    rows.AddRange(_rows.TangentsAt(_program.Values).Where(row => row.MissAt(_program.Values) > 1e-3 * Math.Abs(row.Least)));
                }

                if (rows.Count == before)
                {
                    return double.IsFinite(least) ? least - (Rounding * Math.Abs(least)) : least;
                }
            }
        }
    }

    private static Inequality AtMost(double total, double[] costs) =>
        new(Array.ConvertAll(costs, cost => -cost), -total - (2 * Rounding * Math.Abs(total)));

    /// <summary>Moves each side of the box in as far as the rows allow, and on to the next real size.</summary>
    private Box Shrunk(Box box, double[] low, double[] high, List<Inequality> rows, double cutoff)
    {
        (double[] newLow, double[] newHigh, double[] aim) = ([.. box.Low], [.. box.High], new double[low.Length]);
        _program.Load(low, high, rows);
        foreach (int place in _plant.Model.Layout.Sizes.Where(place => box.Low[place] < box.High[place]))
        {
            Variable range = _plant.Problem.Space.Ranges[place];
            aim[place] = 1;
            double least = _program.Minimize(aim);
            aim[place] = -1;
            double most = -_program.Minimize(aim);
            aim[place] = 0;
            if (least > most || least > box.High[place] || most < box.Low[place])
            {
                return box with { Bound = cutoff };
            }

            newLow[place] = least > box.Low[place] ? range.RoundUp(least) : box.Low[place];
            newHigh[place] = most >= box.High[place] ? box.High[place]
                : range.Levels is null ? most
                : range.ValueOfLevel(range.LevelBelow(most));
            if (newLow[place] > newHigh[place])
            {
                return box with { Bound = cutoff };
            }
        }

        return box with { Low = newLow, High = newHigh };
    }
}
