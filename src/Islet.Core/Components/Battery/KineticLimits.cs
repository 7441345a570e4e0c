using System.Runtime.CompilerServices;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Components;

/// <summary>
/// The kinetic model's constants for one length of step. The state is the imbalance Q1 − c × Q, where Q1 is the energy that is ready
/// to flow and Q all of it. The model's equations are then short, and a battery at rest has an imbalance of 0 at any level.
/// </summary>
internal struct KineticLimits<T>
    where T : unmanaged
{
    /// <summary>The power of the cells per unit of energy in them, or of room left: k t c / N.</summary>
    public T PerEnergy;

    /// <summary>The power per unit of imbalance: k t E / N.</summary>
    public T PerImbalance;

    /// <summary>The share of the room left that one step can fill: 1 − exp(−a t).</summary>
    public T MostShareOfRoom;

    /// <summary>The share of the imbalance that a step leaves: E = exp(−k t).</summary>
    public T Decay;

    /// <summary>The imbalance that a unit of charge adds: (1 − c)(1 − E) / (k t).</summary>
    public T ImbalancePerCharge;
}

internal static class KineticLimits
{
    public static KineticLimits<double> Of(KineticBattery model, double stepHours)
    {
        double c = model.CapacityRatio, kt = model.RateConstantPerHour * stepHours, decay = Math.Exp(-kt);
        double n = 1 - decay + (c * (kt - 1 + decay));
        return new()
        {
            PerEnergy = kt * c / n,
            PerImbalance = kt * decay / n,
            MostShareOfRoom = 1 - (model.MaxChargeAmpsPerAh is double a ? Math.Exp(-a * stepHours) : 0),
            Decay = decay,
            ImbalancePerCharge = (1 - c) * (1 - decay) / kt,
        };
    }

    [MethodImpl(AggressiveInlining)]
    public static T MostOutOfCells<T>(this in KineticLimits<T> limits, T energy, T imbalance)
        where T : unmanaged, ILane<T> => T.Max(T.MultiplyAdd(energy, limits.PerEnergy, imbalance * limits.PerImbalance), default);

    [MethodImpl(AggressiveInlining)]
    public static T MostIntoCells<T>(this in KineticLimits<T> limits, T room, T imbalance)
        where T : unmanaged, ILane<T> =>
        T.Max(T.Min((room * limits.PerEnergy) - (imbalance * limits.PerImbalance), room * limits.MostShareOfRoom), default);
}
