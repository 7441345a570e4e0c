using System.Runtime.InteropServices;

namespace Islet.Cli.Frame;

/// <summary>
/// Turns Ctrl-C, a scheduler's SIGTERM or a closed terminal's SIGHUP into a cancellation. Where nobody listens, or at a second Ctrl-C
/// or SIGTERM, the process ends.
/// </summary>
internal sealed class Interruption : IDisposable
{
    // "timeout" and "dotnet run" pass on a signal that the process has already had from its group.
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource _source = new();
    private readonly TaskCompletionSource _commandEnded = new();
    private readonly PosixSignalRegistration[] _signals;
    private volatile bool _listening;
    private long _firstSignalAt;

    public Interruption() =>
        _signals =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, HandleHangUp),
        ];

    public bool Happened => _source.IsCancellationRequested;

    public CancellationToken Listen()
    {
        _listening = true;
        return _source.Token;
    }

    public void Dispose()
    {
        _commandEnded.TrySetResult();
        Array.ForEach(_signals, signal => signal.Dispose());
        _source.Dispose();
    }

    // The shell and the system each send a hang-up, so a second one does not ask for haste.
    private void HandleHangUp(PosixSignalContext signal)
    {
        signal.Cancel = _listening;
        if (_listening && !Happened)
        {
            _source.Cancel();
        }

        // Windows ends the process as soon as this handler returns.
        if (_listening && OperatingSystem.IsWindows())
        {
            _commandEnded.Task.Wait();
        }
    }

    private void Handle(PosixSignalContext signal)
    {
        signal.Cancel = true;
        long now = Environment.TickCount64;
        long first = Interlocked.CompareExchange(ref _firstSignalAt, now, 0);
        if (!_listening || (first != 0 && now - first > EchoMilliseconds))
        {
            Terminal.Note("Interrupted.");
            Environment.Exit(ExitStatus.Interrupted);
        }

        _source.Cancel();
    }
}
