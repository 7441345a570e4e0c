using System.CommandLine;
using Islet.IO;

namespace Islet.Cli.Frame;

/// <summary>
/// What every command runs inside: it turns faults into messages and exit statuses, and never shows a stack trace unasked.
/// </summary>
internal static class CommandFrame
{
    private const string TraceVariable = "ISLET_TRACE";

    /// <summary>
    /// Gives a command its work, which returns an <see cref="ExitStatus"/>. After Ctrl-C, the status is 130 whatever it returns.
    /// </summary>
    public static Command Runs(this Command command, Func<Invocation, int> work)
    {
        command.SetAction(arguments => Execute(arguments, work));
        return command;
    }

    public static Command Runs(this Command command, Func<Invocation, Task<int>> work) =>
        command.Runs(invocation => work(invocation).GetAwaiter().GetResult());

    public static int Run(RootCommand root, string[] args)
    {
        ParseResult arguments =
            root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (arguments.Errors.Count == 0)
        {
            return Invoke(arguments);
        }

        Terminal.Fail(ArgumentErrors.Explain(arguments));
        Command command = arguments.CommandResult.Command;
        Terminal.Note($"See \"islet {(command == root ? "" : command.Name + " ")}--help\".");
        return ExitStatus.BadInput;
    }

    private static int Invoke(ParseResult arguments)
    {
        // The parser prints the help and the version itself, and would abort on a full disk.
        using var help = new StringWriter();
        int status = arguments.Invoke(
            new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = help });
        try
        {
            if (help.ToString() is { Length: > 0 } text)
            {
                Terminal.Print(text);
            }

            return status;
        }
        catch (InputException fault)
        {
            Terminal.Fail([fault.Message]);
            return ExitStatus.BadInput;
        }
    }

    private static int Execute(ParseResult arguments, Func<Invocation, int> work)
    {
        using var interruption = new Interruption();
        var invocation = new Invocation(arguments, interruption);
        try
        {
            int status = work(invocation);
            return interruption.Happened ? ExitStatus.Interrupted : status;
        }
        catch (Exception fault)
        {
            return Report(fault, invocation, interruption.Happened);
        }
    }

    private static int Report(Exception fault, Invocation invocation, bool interrupted)
    {
        switch (fault)
        {
            case not null when MemoryShortage.Caused(fault):
                Terminal.Fail([MemoryShortage.Message]);
                return ExitStatus.OutOfMemory;
            case AggregateException { InnerException: { } first }:
                return Report(first, invocation, interrupted);
            case InputException input:
                Terminal.Fail(invocation.Locate(input).Errors.Select(error => error.ToString()));
                return ExitStatus.BadInput;
            case OperationCanceledException when interrupted:
                Terminal.Note("Interrupted.");
                return ExitStatus.Interrupted;
            case not null when Environment.GetEnvironmentVariable(TraceVariable) == "1":
                Terminal.Fail(fault.ToString().Split('\n'));
                return ExitStatus.InternalFault;
            default:
                Terminal.Fail([$"Islet itself has failed: {fault!.Message} ({fault.GetType().Name})"]);
                Terminal.Note($"Please report it. With {TraceVariable}=1 in the environment, Islet shows where it happened.");
                return ExitStatus.InternalFault;
        }
    }
}
