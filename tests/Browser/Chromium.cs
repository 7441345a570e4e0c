using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Islet.Tests.Browser;

/// <summary>
/// The headless Chromium on the PATH, started at the first use and shared by a project's tests. A test class gets it by asking for it in
/// its constructor.
/// </summary>
public sealed class Chromium : IAsyncDisposable
{
    // The shell comes first: it has the same engine, but builds no window with toolbars for every tab.
    private static readonly string[] Names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string? Executable = (
        from name in Names
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> _running = new(async () =>
    {
        IPlaywright driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = Executable }));
    });

    /// <summary>Opens a URL, or a file by its absolute path, in a tab with its own cookies and storage.</summary>
    public async Task<Tab> OpenAsync(string address, int width = 1280, int height = 900)
    {
        Repository.Require(Executable is not null, "chromium on the PATH");
        IBrowser browser = (await _running.Value).Browser;

        // Nothing may depend on the reader's language or time zone, so they are unusual ones.
        IPage page = await browser.NewPageAsync(
            new() { ViewportSize = new() { Width = width, Height = height }, Locale = "de-DE", TimezoneId = "Pacific/Auckland" });

        // Tests share few cores with each other, so the limit is only there to end a hang.
        page.SetDefaultTimeout(120_000);
        var uri = new Uri(address);
        var tab = new Tab(page, uri);
        await page.GotoAsync(uri.AbsoluteUri);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (_running is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            (IPlaywright driver, IBrowser browser) = await _running.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }
}
