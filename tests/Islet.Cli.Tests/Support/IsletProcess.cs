using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Islet.Cli.Tests;

/// <summary>The built <c>islet</c> as a process of its own, the way a user or a script runs it.</summary>
internal sealed class IsletProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly StringBuilder _error = new();

    public IsletProcess(IEnumerable<string> arguments, string folder = null, IReadOnlyDictionary<string, string> environment = null)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [Path.Combine(AppContext.BaseDirectory, "islet.dll"), .. arguments])
        {
            WorkingDirectory = folder ?? Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach ((string name, string value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start);
        _output = _process.StandardOutput.ReadToEndAsync();
        _process.ErrorDataReceived += (_, line) =>
        {
            lock (_error)
            {
                _error.Append(line.Data is null ? "" : line.Data + "\n");
                Monitor.PulseAll(_error);
            }
        };
        _process.BeginErrorReadLine();
    }

    /// <summary>Runs it to its end, from the repository's root.</summary>
    public static Outcome Run(params string[] arguments) => RunIn(null, arguments);

    public static Outcome RunIn(string folder, params string[] arguments)
    {
        using var process = new IsletProcess(arguments, folder);
        return process.Finish();
    }

    /// <summary>Waits until standard error holds this text, such as a line of progress.</summary>
    public void WaitForError(string text)
    {
        var clock = Stopwatch.StartNew();
        lock (_error)
        {
            while (!_error.ToString().Contains(text, StringComparison.Ordinal))
            {
                bool silent = !Monitor.Wait(_error, TimeSpan.FromSeconds(1));
                Assert.False(clock.Elapsed > Patience || (silent && _process.HasExited), $"\"{text}\" never came:\n{_error}");
            }
        }
    }

    /// <summary>
    /// Sends SIGTERM, which is handled as Ctrl-C is. SIGINT is ignored in a test run that a shell started in the background.
    /// </summary>
    public void Interrupt() => Signal("TERM");

    /// <summary>Sends a signal by its name without SIG.</summary>
    public void Signal(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {_process.Id}"]);
        kill.WaitForExit();
    }

    public Outcome Finish()
    {
        Assert.True(_process.WaitForExit(Patience), "islet did not end.");
        _process.WaitForExit();
        var outcome = new Outcome(_process.ExitCode, _output.Result.ReplaceLineEndings("\n"), _error.ToString());
        Assert.DoesNotContain("   at ", outcome.Error);
        return outcome;
    }

    /// <summary>Kills it if it still runs.</summary>
    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}

/// <summary>What a run of <c>islet</c> left behind.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    /// <summary>Standard output, which must be JSON and nothing else.</summary>
    public JsonElement Json => JsonElement.Parse(Output);

    /// <summary>A field of the JSON by its dotted path, such as <c>cost.total</c>.</summary>
    public JsonElement this[string path] => path.Split('.').Aggregate(Json, (element, name) => element.GetProperty(name));

    /// <summary>Asserts the exit status, and that standard error holds each of these texts.</summary>
    public Outcome Exits(int status, params string[] inError)
    {
        Assert.True(Status == status, $"Exit status {Status} instead of {status}:\n{Error}\n{Output}");
        Assert.All(inError, text => Assert.True(Error.Contains(text, StringComparison.Ordinal), $"No \"{text}\" in:\n{Error}"));
        return this;
    }
}
