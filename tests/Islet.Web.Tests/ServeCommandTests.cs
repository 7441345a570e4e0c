using System.Net;
using System.Net.Sockets;
using Islet.Cli.Tests;

namespace Islet.Web.Tests;

[Collection(InBrowser.Name)]
public sealed class ServeCommandTests(Chromium chromium) : IDisposable
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public async Task It_serves_from_any_folder_leaves_nothing_elsewhere_and_keeps_unsaved_edits_when_stopped(string signal)
    {
        TestScale.RequireFull();
        if (!OperatingSystem.IsLinux())
        {
            Assert.Skip("Stands in for xdg-open.");
            return;
        }

        Assert.SkipWhen(signal == "HUP" && IgnoresHangUps(), "The tests run under nohup.");
        using TempFolder home = new(), tools = new();
        string opener = tools.Write("xdg-open", "#!/bin/sh\nprintf %s \"$*\" > \"$0.arguments\"\necho Browser started >&2\n");
        File.SetUnixFileMode(opener, OwnerOnly);
        using var islet = new IsletProcess(
            ["serve", _desk.PathOf(Village.File), "--port", "0"],
            home.Root,
            new Dictionary<string, string> { ["HOME"] = home.Root, ["TMPDIR"] = home.Root, ["PATH"] = tools.Root });
        islet.WaitForError("Browser started");

        // The browser's command line holds no token, only the path of a private page.
        string page = File.ReadAllText(opener + ".arguments");
        Assert.Equal(OwnerOnly, File.GetUnixFileMode(Path.GetDirectoryName(page)));
        string address = WebUtility.HtmlDecode(File.ReadAllText(page).Split("href=\"")[1].Split('"')[0]);
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/project/plant\?file=village\.toml&token=[0-9a-f]{32}$", address);
        await using (Tab tab = await chromium.OpenAsync(new Uri(page).AbsoluteUri))
        {
            await tab.Page.GetByLabel("Capital cost").FillAsync("1250");
            await tab.Page.Keyboard.PressAsync("Enter");
            await tab.Page.GetByText("Unsaved changes").WaitForAsync();
            Assert.Equal(address.Split('&')[0], tab.Page.Url);
            Assert.All(tab.Faults, fault => Assert.StartsWith($"request: http://{new Uri(address).Authority}/", fault));

            islet.Signal(signal);
            Assert.Equal(address + "\n", islet.Finish().Exits(130, "They are in village-unsaved.toml").Output);
            await tab.Page.GetByText("The workbench does not answer").WaitForAsync();
        }

        Assert.Equal(["village-unsaved.toml", Village.File], _desk.Files());
        Assert.Equal((Village.Text, Village.Text.Replace("= 1000 ", "= 1250 ")), (_desk.Read(), _desk.Read("village-unsaved.toml")));
        Assert.Empty(Directory.EnumerateFileSystemEntries(home.Root));
    }

    [Fact]
    public void It_makes_a_folder_in_the_documents_or_says_why_it_cannot()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Moves the documents with HOME.");
        using TempFolder home = new(), blocked = new();
        blocked.Write("Documents", "a file");
        using IsletProcess islet = Start(home), refused = Start(blocked);

        islet.WaitForError($"open on {home.PathOf("Documents/Islet")}.");
        refused.Finish().Exits(2, "The folder cannot be made");

        static IsletProcess Start(TempFolder home) => new(
            ["serve", "--documents", "--port", "0", "--no-browser"],
            environment: new Dictionary<string, string> { ["HOME"] = home.Root, ["XDG_CONFIG_HOME"] = "", ["XDG_DOCUMENTS_DIR"] = "" });
    }

    [Fact]
    public void A_busy_port_is_a_clear_error()
    {
        using TcpListener taken = Listen(out int port);
        IsletProcess.Run("serve", _desk.PathOf(""), "--port", $"{port}", "--no-browser").Exits(2, $"Port {port} is in use");
    }

    [Fact]
    public void A_missing_folder_is_a_clear_error() =>
        IsletProcess.Run("serve", _desk.PathOf("nowhere"), "--port", "0", "--no-browser").Exits(2, "nowhere", "There is no such folder");

    // SIGHUP is the lowest bit of the mask.
    private static bool IgnoresHangUps() =>
        Convert.ToUInt64(File.ReadLines("/proc/self/status").Select(line => line.Split(":\t")).Single(row => row[0] == "SigIgn")[1], 16)
            % 2 == 1;

    private static TcpListener Listen(out int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        port = ((IPEndPoint)listener.LocalEndpoint).Port;
        return listener;
    }
}
