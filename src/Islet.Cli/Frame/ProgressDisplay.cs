using System.Diagnostics;
using System.Globalization;
using Islet.Optimization;
using Spectre.Console;

namespace Islet.Cli.Frame;

/// <summary>
/// Shows on standard error how far work has come, once it has proved to be long: a bar in a terminal, and a line now and then in a
/// pipe. Reports are cheap and may come from any thread. Dispose it before printing anything else.
/// </summary>
internal sealed class ProgressDisplay : IProgress<WorkProgress>, IDisposable
{
    private static readonly TimeSpan BarDelay = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BarInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LineDelay = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestLineInterval = TimeSpan.FromSeconds(30);

    private readonly ManualResetEventSlim _over = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Thread _painter;
    private volatile WorkProgress _latest = new("Working", null);

    public ProgressDisplay()
        : this(StandardError, BarDelay)
    {
    }

    /// <param name="terminal">Where to draw the bar; it gives null where there is no terminal.</param>
    /// <param name="delay">How long work must take before the bar appears.</param>
    public ProgressDisplay(Func<IAnsiConsole?> terminal, TimeSpan delay)
    {
        // A thread of its own, since the work may keep the pool's busy.
        _painter = new Thread(() => Paint(terminal, delay)) { IsBackground = true };
        _painter.Start();
    }

    /// <summary>Does the work with a display, which is gone by the time this returns.</summary>
    public static T While<T>(Func<IProgress<WorkProgress>, T> work)
    {
        using var display = new ProgressDisplay();
        return work(display);
    }

    public void Report(WorkProgress value) => _latest = value;

    public void Dispose()
    {
        _over.Set();
        _painter.Join();
        _over.Dispose();
    }

    private static string Describe(WorkProgress work) =>
        work.Stage
        + (work.Total is double total ? string.Create(CultureInfo.InvariantCulture, $", best {total:N0}") : "")
        + (work.Gap is double gap ? string.Create(CultureInfo.InvariantCulture, $", gap {100 * gap:0.00}%") : "");

    private static IAnsiConsole? StandardError() => Console.IsErrorRedirected
        ? null
        : AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });

    private void Paint(Func<IAnsiConsole?> terminal, TimeSpan delay)
    {
        try
        {
            if (!_over.Wait(delay) && !TryPaintBar(terminal))
            {
                PrintLines();
            }
        }
        catch (Exception)
        {
            // A fault on this thread, such as a terminal that has gone away, would end the process and lose the work.
        }
    }

    private void PrintLines()
    {
        for (TimeSpan wait = LineDelay; !_over.Wait(wait); wait = wait * 2 < LongestLineInterval ? wait * 2 : LongestLineInterval)
        {
            WorkProgress work = _latest;
            string done = work.Fraction is double share ? string.Create(CultureInfo.InvariantCulture, $"{100 * share:0}% after ") : "";
            Terminal.Note(string.Create(CultureInfo.InvariantCulture, $"{Describe(work)} ({done}{_clock.Elapsed.TotalSeconds:0} s)"));
        }
    }

    private bool TryPaintBar(Func<IAnsiConsole?> terminal)
    {
        if (terminal() is not { Profile.Capabilities.Ansi: true } console)
        {
            return false;
        }

        ProgressColumn[] columns = [new ProgressBarColumn { Width = 16 }, new ElapsedTimeColumn(), new TaskDescriptionColumn()];
        console.Progress().AutoClear(true).AutoRefresh(false).Columns(columns).Start(context =>
        {
            ProgressTask task = context.AddTask("Working", maxValue: 1);
            do
            {
                WorkProgress work = _latest;
                task.Description = Markup.Escape(Terminal.Clean(Describe(work)));
                task.IsIndeterminate = work.Fraction is null;

                // A task that reaches its end stops its clock, but another stage may follow.
                task.Value = Math.Clamp(work.Fraction ?? 0, 0, 0.999);
                context.Refresh();
            }
            while (!_over.Wait(BarInterval));
        });
        return true;
    }
}
