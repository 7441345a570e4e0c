using System.Runtime.CompilerServices;
using Islet.Simulation;

namespace Islet.Optimization.Proof;

/// <summary>
/// The steps in which some design in a box falls short. In each, every design lacks at least
/// max(what the AC bus needs − converter kW, what the DC side cannot make up) − backup kW. That is convex in the two ratings.
/// </summary>
internal sealed class Shortfalls(int steps)
{
    private readonly (double AcKw, double EnergyKw, double Weight)[] _steps = new (double, double, double)[steps];
    private int _count;

    /// <summary>The most that the AC bus needs in any of them.</summary>
    public double MostAcKw { get; private set; }

    /// <summary>The most that the DC side cannot make up in any of them.</summary>
    public double MostEnergyKw { get; private set; }

    public void Clear() => (_count, MostAcKw, MostEnergyKw) = (0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double acKw, double energyKw, double perDemandKw)
    {
        _steps[_count++] = (acKw, energyKw, perDemandKw);
        (MostAcKw, MostEnergyKw) = (double.MaxNative(MostAcKw, acKw), double.MaxNative(MostEnergyKw, energyKw));
    }

    /// <summary>A plane below the sum of the shortfalls, or of their shares of the demand, that touches it at these ratings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShortfallPlane Tangent(double converterKw, double backupKw, bool asShares)
    {
        (double constant, double perConverterKw, double perBackupKw) = (0, 0, 0);
        foreach ((double acKw, double energyKw, double perDemandKw) in _steps.AsSpan(0, _count))
        {
            bool byConverter = acKw - converterKw > energyKw;
            if ((byConverter ? acKw - converterKw : energyKw) > backupKw)
            {
                // The simulation forgives a loss this small, and starts nothing for it.
                double weight = asShares ? perDemandKw : 1;
                constant += weight * ((byConverter ? acKw : energyKw) - (2 * Power.RunningKw));
                perConverterKw += byConverter ? weight : 0;
                perBackupKw += weight;
            }
        }

        return new(constant, perConverterKw, perBackupKw);
    }

    /// <summary>The steps in which load is lost even with these ratings.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int StepsShortOf(double converterKw, double backupKw)
    {
        int count = 0;
        foreach ((double acKw, double energyKw, _) in _steps.AsSpan(0, _count))
        {
            count += double.MaxNative(acKw - converterKw, energyKw) - backupKw > 2 * Power.RunningKw ? 1 : 0;
        }

        return count;
    }
}

/// <summary>A sum is at least the constant − the two factors × their ratings.</summary>
internal readonly record struct ShortfallPlane(double Constant, double PerConverterKw, double PerBackupKw)
{
    public static ShortfallPlane Weighed(ShortfallPlane up, ShortfallPlane down, double availability) => new(
        double.Lerp(down.Constant, up.Constant, availability),
        double.Lerp(down.PerConverterKw, up.PerConverterKw, availability),
        double.Lerp(down.PerBackupKw, up.PerBackupKw, availability));
}
