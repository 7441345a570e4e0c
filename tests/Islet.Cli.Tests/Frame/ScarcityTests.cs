using System.Diagnostics;

namespace Islet.Cli.Tests.Frame;

/// <summary>When the disk or the memory runs out.</summary>
public class ScarcityTests
{
    [Theory]
    [InlineData("2>/dev/full")]
    [InlineData("2</dev/null")]
    public void The_results_are_written_even_if_standard_error_cannot_be(string redirection)
    {
        using var plant = new SmallPlant();

        Assert.Equal(0, StatusInShell(plant, $"optimize project.toml --out out >/dev/null {redirection}"));
        Assert.True(File.Exists(plant.Folder.PathOf("out/result.json")));
        Assert.Equal(2, StatusInShell(plant, $"check nothing.toml {redirection}"));
    }

    [Fact]
    public void Help_to_a_full_disk_exits_2()
    {
        using var plant = new SmallPlant();

        Assert.Equal(2, StatusInShell(plant, "--help >/dev/full 2>/dev/null"));
    }

    [Fact]
    public void Running_out_of_memory_is_said_and_exits_4()
    {
        using var plant = new SmallPlant(hours: 5_000_000);
        var heapOf64Mb = new Dictionary<string, string> { ["DOTNET_GCHeapHardLimit"] = "0x4000000" };
        using var process = new IsletProcess(["optimize", "project.toml"], plant.Folder.Root, heapOf64Mb);

        process.Finish().Exits(4, "ran out of memory");
    }

    [Theory]
    [InlineData("file")]
    [InlineData("wind_file")]
    public void Too_many_weather_files_are_refused_before_any_is_opened(string key)
    {
        using var plant = new SmallPlant(SmallPlant.Text + $"[weather]\n{key} = [{string.Join(',', Enumerable.Repeat("'x.csv'", 101))}]\n");

        Outcome outcome = plant.Run("check").Exits(2, $"project.toml:17: weather.{key}: The list names 101 files, and the limit is 100.");

        Assert.DoesNotContain("not found", outcome.Error);
    }

    private static int StatusInShell(SmallPlant plant, string line)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "Needs /dev/full.");
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] arguments = ["-c", $"\"$0\" \"$1\" {line}", host, Path.Combine(AppContext.BaseDirectory, "islet.dll")];
        using var shell = Process.Start(new ProcessStartInfo("sh", arguments) { WorkingDirectory = plant.Folder.Root });
        shell.WaitForExit();
        return shell.ExitCode;
    }
}
