using System.Runtime.Intrinsics;

namespace Islet.Reliability;

/// <summary>Everything that a limit can be set on, for one year or for the worst of several.</summary>
/// <param name="LoeeKwh">Lost energy.</param>
/// <param name="LoleHours">Hours with loss.</param>
/// <param name="Lpsp">Lost energy over demand.</param>
/// <param name="Elf">Mean share of a step's demand that is lost.</param>
/// <param name="CapacityShortage">Demand and reserve not covered, over demand.</param>
/// <param name="Co2Kg">The emissions from fuel and the grid.</param>
/// <param name="Drawdown">The most that a store with an initial level ends below it, as a share of its size.</param>
internal readonly record struct Indices(
    double LoeeKwh, double LoleHours, double Lpsp, double Elf, double CapacityShortage, double Co2Kg, double Drawdown = 0)
{
    /// <summary>Each load's own LPSP, where they are counted apart. The vector serves as a short list that needs no allocation.</summary>
    public Vector512<double> LoadLpsp { get; init; }

    /// <summary>
    /// 1 − the renewable fraction. Like the next two, it is counted only where the project limits it, and is otherwise 0.
    /// </summary>
    public double NonRenewableShare { get; init; }

    /// <summary>Excess energy over production.</summary>
    public double DumpedShare { get; init; }

    /// <summary>The most that the battery ends a day below that day's start, as a share of its capacity.</summary>
    public double DailyDrawdown { get; init; }

    /// <summary>That capacity.</summary>
    public double DailyStoreKwh { get; init; }

    public static Indices Worse(in Indices a, in Indices b) => new(
        Math.Max(a.LoeeKwh, b.LoeeKwh),
        Math.Max(a.LoleHours, b.LoleHours),
        Math.Max(a.Lpsp, b.Lpsp),
        Math.Max(a.Elf, b.Elf),
        Math.Max(a.CapacityShortage, b.CapacityShortage),
        Math.Max(a.Co2Kg, b.Co2Kg),
        Math.Max(a.Drawdown, b.Drawdown))
    {
        LoadLpsp = Vector512.MaxNative(a.LoadLpsp, b.LoadLpsp),
        NonRenewableShare = Math.Max(a.NonRenewableShare, b.NonRenewableShare),
        DumpedShare = Math.Max(a.DumpedShare, b.DumpedShare),
        DailyDrawdown = Math.Max(a.DailyDrawdown, b.DailyDrawdown),
        DailyStoreKwh = Math.Max(a.DailyStoreKwh, b.DailyStoreKwh),
    };
}
