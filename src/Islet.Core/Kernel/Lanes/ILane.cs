namespace Islet.Simulation.Lanes;

/// <summary>One number for each of several designs. Every width does the same arithmetic, so each gives the same bits.</summary>
/// <remarks>
/// The operations return their vector by a bit cast. A constructor adds local variables wherever it is inlined, and in a kernel with
/// too many of them the JIT keeps the rest on the stack.
/// </remarks>
internal interface ILane<TSelf>
    where TSelf : unmanaged, ILane<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf Of(double value);

    static abstract TSelf Abs(TSelf a);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    /// <summary>a × b + c.</summary>
    static abstract TSelf MultiplyAdd(TSelf a, TSelf b, TSelf c);

    /// <summary>The value where a exceeds b, and 0 elsewhere.</summary>
    static abstract TSelf IfAbove(TSelf a, TSelf b, TSelf value);

    /// <summary>The first value where a exceeds b, and the second elsewhere.</summary>
    static abstract TSelf Select(TSelf a, TSelf b, TSelf ifAbove, TSelf otherwise);

    /// <summary>Whether a exceeds b in any lane. It may only skip work that would change nothing.</summary>
    static abstract bool AnyAbove(TSelf a, TSelf b);

    /// <summary>The sum, with the value added where a exceeds b.</summary>
    static abstract TSelf AddIfAbove(TSelf a, TSelf b, TSelf sum, TSelf value);
}
