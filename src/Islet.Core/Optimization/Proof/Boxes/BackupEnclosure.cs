using System.Runtime.CompilerServices;
using Islet.Simulation;

namespace Islet.Optimization.Proof;

/// <summary>
/// What backup power surely does over a box, and what it may do. Several units count as one whose running rating is that of some set
/// of them. One instance serves one thread.
/// </summary>
internal sealed class BackupEnclosure(BoxPlant plant)
{
    private readonly Interval[] _setsKw = new Interval[(1 << plant.Backups.Length) - 1];
    private readonly bool _isSingle = plant.Backups.Length == 1;
    private readonly double _minLoad = plant.Terms.FirstOrDefault()?.MinLoad ?? 0;

    /// <summary>The ratings of all units together.</summary>
    public Interval Kw { get; private set; }

    /// <summary>The minimum load of whatever runs.</summary>
    public Interval MinKw { get; private set; }

    /// <summary>The rating of whatever runs.</summary>
    public Interval FullKw { get; private set; }

    /// <summary>The level up to which cycle charging goes on.</summary>
    public Interval SetPoint { get; private set; }

    public bool MayGoFirst { get; } = Array.Exists(plant.Terms, terms => terms.GoesFirst);

    public bool SurelyGoesFirst { get; } = Array.TrueForAll(plant.Terms, terms => terms.GoesFirst);

    public int SureSteps { get; private set; }

    public int PossibleSteps { get; private set; }

    /// <summary>The least sum of the running ratings over the steps.</summary>
    public double LeastRunningKw { get; private set; }

    public double LeastOutputKw { get; private set; }

    /// <summary>In each step it gives at least <see cref="SureKw"/> + this share of its rating, whatever the stores could give.</summary>
    public double[] SureShare { get; } = new double[plant.Steps];

    /// <inheritdoc cref="SureShare"/>
    public double[] SureKw { get; } = new double[plant.Steps];

    /// <summary>The most that it gives in each step, leaving aside what covers a shortfall.</summary>
    public double[] MostKw { get; } = new double[plant.Steps];

    public void Load(Box box)
    {
        (Interval all, Interval allMinimum, double leastKw, double leastMinimumKw) = (0, 0, double.MaxValue, double.MaxValue);
        for (int unit = 0; unit < plant.Backups.Length; unit++)
        {
            Interval kw = box[plant.Backups[unit].SizeAt], minimum = kw * plant.Terms[unit].MinLoad;
            (all, allMinimum) = (all + kw, allMinimum + minimum);
            if (kw.High > 0)
            {
                (leastKw, leastMinimumKw) = (Math.Min(leastKw, kw.Low), Math.Min(leastMinimumKw, minimum.Low));
            }

            for (int others = 0; others < 1 << unit; others++)
            {
                _setsKw[(1 << unit) + others - 1] = kw + (others == 0 ? 0 : _setsKw[others - 1]);
            }
        }

        (Kw, FullKw) = (all, new(Math.Min(leastKw, all.High), all.High));
        MinKw = new(Math.Min(leastMinimumKw, allMinimum.High), allMinimum.High);
        if (plant.CyclesBattery && plant.Stores is [StoreColumns battery])
        {
            double floor = plant.Model.Strategy.Floor;
            Interval share = (box[plant.Model.Strategy.StopAt] - floor) * (battery.Capacity.Factor / (1 - floor));
            Interval kwh = box[battery.Capacity.Column];
            SetPoint = Interval.Either(share * kwh.Low, share * kwh.High);
        }
    }

    public void Clear()
    {
        (SureSteps, PossibleSteps, LeastRunningKw, LeastOutputKw) = (0, 0, 0, 0);
        if (plant.Backups.Length > 0)
        {
            Array.ForEach([SureShare, SureKw, MostKw], series => Array.Clear(series));
        }
    }

    /// <summary>Notes a step in which it may run.</summary>
    /// <param name="t">The step.</param>
    /// <param name="surelyRuns">Whether it runs in every design.</param>
    /// <param name="shortKw">What the stores cannot give.</param>
    /// <param name="coverKw">What the running ratings must cover.</param>
    /// <param name="wantedKw">What it gives if it goes first, or under cycle charging.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(int t, bool surelyRuns, Interval shortKw, Interval coverKw, Interval wantedKw)
    {
        PossibleSteps++;
        MostKw[t] = plant.CyclesBattery || MayGoFirst ? Interval.Clamp(wantedKw, MinKw, FullKw).High : MinKw.High;
        if (!surelyRuns)
        {
            return;
        }

        double runningKw = _isSingle ? Kw.Low : LeastCovering(coverKw.Low);
        double asked = plant.CyclesBattery || SurelyGoesFirst ? wantedKw.Low : 0;
        double sureKw = double.MaxNative(double.MinNative(asked, runningKw), MinKw.Low);
        SureSteps++;
        LeastRunningKw += runningKw;
        LeastOutputKw += double.MaxNative(sureKw, double.MinNative(shortKw.Low, Kw.Low));

        // A share of the rating is exact all over the box, where a power is exact only at its low end.
        (SureShare[t], SureKw[t]) = !_isSingle ? (0.0, sureKw)
            : asked >= Kw.High ? (1.0, 0.0)
            : sureKw <= (MinKw.Low + MinKw.High) / 2 ? (_minLoad, 0.0)
            : (0.0, sureKw);
    }

    /// <summary>The least rating of a set that may cover a power. All run if none covers it.</summary>
    private double LeastCovering(double kw)
    {
        double least = Kw.Low;
        foreach (Interval set in _setsKw)
        {
            double covering = double.MaxNative(set.Low, kw - Power.RunningKw);
            least = covering <= set.High ? double.MinNative(least, covering) : least;
        }

        return double.MaxNative(least, FullKw.Low);
    }
}
