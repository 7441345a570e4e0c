using System.Diagnostics;
using System.Runtime.Versioning;
using Islet.IO.Output;

namespace Islet.IO.Tests.Output;

public class StagedFilesTests
{
    [Fact]
    public void A_failed_write_leaves_every_earlier_file_whole_and_nothing_else()
    {
        using var folder = new TempFolder();
        string[] paths = [folder.Write("a.txt", "old"), folder.Write("b.txt", "old")];

        InputException fault = Assert.Throws<InputException>(() =>
        {
            using var files = new StagedFiles();
            files.Add(paths[0], stream => stream.Write("new"u8));
            files.Add(paths[1], _ => throw new IOException("The disk is full."));
            files.Commit();
        });

        Assert.Equal($"{paths[1]}: Cannot write here. The disk is full.", fault.Message);
        Assert.Equal(["old", "old"], Directory.GetFiles(folder.Root).Select(File.ReadAllText));
    }

    [Fact]
    public void A_file_that_cannot_be_replaced_undoes_those_before_it()
    {
        using var folder = new TempFolder();
        string earlier = folder.Write("a.txt", "old");
        using (var files = new StagedFiles())
        {
            Array.ForEach(["a.txt", "b.txt", "c.txt"], name => files.Add(folder.PathOf(name), stream => stream.Write("new"u8)));
            Directory.CreateDirectory(folder.PathOf("c.txt"));

            Assert.Throws<InputException>(() => files.Commit());
        }

        Assert.Equal((earlier, "old"), (Assert.Single(Directory.GetFiles(folder.Root)), File.ReadAllText(earlier)));
    }

    [Fact]
    public void A_file_is_replaced_only_where_that_is_allowed()
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("new/folder/a.txt");

        AtomicFile.Write(path, "first");
        AtomicFile.Write(path, "é");

        Assert.Throws<InputException>(() => AtomicFile.Write(path, "third", overwrite: false));
        Assert.Equal([0xC3, 0xA9], File.ReadAllBytes(Assert.Single(Directory.GetFiles(folder.PathOf("new/folder")))));
    }

    [Fact]
    public void The_files_of_a_killed_run_are_removed_and_those_of_a_live_one_are_not()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A locked file cannot be copied there.");
        using TempFolder folder = new(), killed = new();
        using var live = new StagedFiles();
        live.Add(folder.PathOf("a.txt"), stream => stream.Write("new"u8));
        string[] staged = Directory.GetFiles(folder.Root);

        // A copy is what a kill leaves: the same files, without their lock.
        using (var copy = Process.Start("cp", [.. staged, killed.Root]))
        {
            copy.WaitForExit();
        }

        Assert.Equal(staged.Length, Directory.GetFiles(killed.Root).Length);
        Array.ForEach(staged, path => File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddDays(-9)));
        StagedFiles.Prepare(killed.Root);
        StagedFiles.Prepare(folder.Root);
        live.Commit();

        Assert.Empty(Directory.GetFiles(killed.Root));
        Assert.Equal("new", File.ReadAllText(folder.PathOf("a.txt")));
    }

    [Fact]
    public void A_temporary_file_that_no_lock_speaks_for_is_removed_only_once_it_is_old()
    {
        using var folder = new TempFolder();
        string[] kept = [folder.Write(".islet-fresh123.abc.tmp", "half"), folder.Write("notes.tmp", "mine")];
        string[] old = [folder.Write(".islet-stale123.abc.tmp", "half"), folder.Write(".islet-stale456.abc.tmp.old", ""), kept[1]];
        Array.ForEach(old, path => File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddDays(-1)));

        StagedFiles.Prepare(folder.Root);

        Assert.Equal(kept, Directory.GetFiles(folder.Root).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(UnixFileMode.UserRead)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.GroupWrite)]
    [UnsupportedOSPlatform("windows")]
    public void A_replaced_file_keeps_its_permissions_and_is_private_while_it_is_written(UnixFileMode mode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX permissions.");
        using var folder = new TempFolder();
        string path = folder.Write("a.txt", "old");
        File.SetUnixFileMode(path, mode);

        AtomicFile.Write(
            path, stream => Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(((FileStream)stream).Name)));

        Assert.Equal((mode, ""), (File.GetUnixFileMode(path), File.ReadAllText(path)));
    }

    [Fact]
    public void Preparing_a_folder_leaves_it_empty_and_refuses_a_file()
    {
        using var folder = new TempFolder();

        StagedFiles.Prepare(folder.PathOf("out"));

        Assert.Empty(Directory.GetFileSystemEntries(folder.PathOf("out")));
        Assert.Throws<InputException>(() => StagedFiles.Prepare(folder.Write("taken", "")));
        Assert.Throws<InputException>(() => StagedFiles.Prepare(""));
    }
}
