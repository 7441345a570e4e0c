namespace Islet.Cli.Frame;

/// <summary>What the process returns. Scripts rely on these.</summary>
internal static class ExitStatus
{
    public const int Done = 0;
    public const int InternalFault = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int OutOfMemory = 4;
    public const int Interrupted = 130;
}
