using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Islet.IO.Downloads;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Islet.Web.Tests.Support;

/// <summary>A workbench of its own in a browser tab. It must end without a console error or a request to anywhere else.</summary>
internal sealed class Bench : IAsyncDisposable
{
    private const string KeysAndWidth = """
        main => [
          ...[...main.querySelectorAll("code")].reduce((text, code) => text.replace(code.innerText, ""), main.innerText)
            .match(/.*(\b[a-z]+_[a-z_]+\b(?![-.]\w)|\b(pv|battery|generator|limits)\.[a-z]|\[[a-z]+\]).*/g) ?? [],
          ...main.scrollWidth > main.clientWidth ? ["too wide"] : [],
        ]
        """;

    static Bench() => SetDefaultExpectTimeout(120_000);

    private Bench(Desk desk, WorkbenchServer server, LoopbackServer weather, Tab tab) =>
        (Desk, Server, Weather, Tab) = (desk, server, weather, tab);

    /// <summary>Stands in for every weather service, so that no test can reach a real one.</summary>
    public LoopbackServer Weather { get; }

    public Desk Desk { get; }

    public WorkbenchServer Server { get; }

    public Tab Tab { get; }

    public IPage Page => Tab.Page;

    public ILocator Problems => Page.Locator(".problems li");

    public ILocator ToDos => Page.Locator(".to-do a");

    /// <summary>Opens a project with this text, or the start page of an empty folder for null.</summary>
    public static async Task<Bench> OpenAsync(Chromium chromium, string text = Village.Text, int width = 1280, params byte[][] replies)
    {
        var desk = new Desk(text ?? "");
        if (text is null)
        {
            File.Delete(desk.PathOf(Village.File));
        }

        WorkbenchServer server = await WorkbenchServer.StartAsync(desk.Workspace.Root, 0);
        var weather = new LoopbackServer(replies is [] ? [LoopbackServer.Reply(404, "")] : replies);
        server.Workspace.WeatherServices = [.. WeatherService.All.Select(service => service with { BaseAddress = weather.Address })];
        try
        {
            Tab tab = await chromium.OpenAsync((text is null ? server.Address : server.AddressOf(Village.File)).AbsoluteUri, width);
            await tab.Page.Locator(text is null ? ".start" : ".tabs").WaitForAsync();
            return new(desk, server, weather, tab);
        }
        catch
        {
            await server.DisposeAsync();
            weather.Dispose();
            desk.Dispose();
            throw;
        }
    }

    /// <summary>The serious findings of axe in a page as it is.</summary>
    public static async Task<string[]> FindingsOfAxeAsync(Tab tab)
    {
        await tab.ChartsDrawnAsync();

        // A chart is one image with a label, and its thousands of shapes would take axe minutes.
        AxeResult axe = await tab.Page.RunAxe(
            new AxeRunContext { Exclude = [new("islet-chart svg")] }, new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        Assert.NotEmpty(axe.Passes);
        return
        [
            .. from violation in axe.Violations
               where violation.Impact is "serious" or "critical"
               select $"{violation.Id}: {string.Join(' ', violation.Nodes.Take(3).Select(node => node.Html))}",
        ];
    }

    public ILocator Field(string key) => Page.Locator($"[id='key-{key}']");

    /// <summary>A file field, once it listens. Blazor wires it a round trip after drawing it, and a file set sooner is lost.</summary>
    public async Task<ILocator> FileFieldAsync(string key)
    {
        await Page.WaitForFunctionAsync("id => document.getElementById(id)?._blazorInputFileNextFileId !== undefined", $"key-{key}");
        return Field(key);
    }

    /// <summary>The help and the errors beside a field.</summary>
    public ILocator Notes(string key) => Page.Locator($"[id='notes-key-{key}']");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    /// <summary>The figure on a tile.</summary>
    public ILocator Tile(string label) => Page.Locator(".tile", new() { HasText = label }).Locator("strong").First;

    public async Task GoAsync(string tab)
    {
        await Page.Locator($"[data-tab={tab}]").ClickAsync();
        await Page.Locator($"main[data-view={tab}]").WaitForAsync();
    }

    public Task ChooseAsync(string option) => Page.Locator(".segments").GetByText(option, new() { Exact = true }).ClickAsync();

    public async Task TypeAsync(string key, string text)
    {
        await Field(key).FillAsync(text);
        await Field(key).PressAsync("Enter");
    }

    public async Task SaveAsync()
    {
        await Button("Save").ClickAsync();
        await Expect(Page.Locator(".notice")).ToContainTextAsync("Saved");
    }

    /// <summary>Clicks a download, and gives the path of what arrived.</summary>
    public async Task<string> DownloadAsync(string label) => await (await Page.RunAndWaitForDownloadAsync(
        () => Page.Locator(".downloads").GetByRole(AriaRole.Link, new() { Name = label, Exact = true }).ClickAsync())).PathAsync();

    /// <summary>Fails on a serious finding of axe in the page as it is, on too great a width, or on keys in the place of labels.</summary>
    public async Task AuditAsync(string name)
    {
        await Expect(Page.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
        string[] findings = [.. await FindingsOfAxeAsync(Tab), .. await Page.Locator("main").EvaluateAsync<string[]>(KeysAndWidth)];
        await SavePicturesAsync(name);
        Assert.True(findings.Length == 0, $"{name}: {string.Join('\n', findings)}");
    }

    public async ValueTask DisposeAsync()
    {
        string[] faults = [.. Tab.Faults];
        await Tab.DisposeAsync();
        await Server.DisposeAsync();
        Weather.Dispose();
        Desk.Dispose();
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    /// <summary>Where <c>ISLET_PICTURES</c> names a folder, pictures of the page at a wide and a narrow width go there.</summary>
    private async Task SavePicturesAsync(string name)
    {
        string folder = Environment.GetEnvironmentVariable("ISLET_PICTURES");
        foreach (int width in folder is null ? [] : new[] { 1280, 800 }.OrderBy(one => one == Page.ViewportSize.Width).ToArray())
        {
            await Page.SetViewportSizeAsync(width, 900);
            await Page.EvaluateAsync("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
            await Tab.ChartsDrawnAsync();
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{width}.png") });
        }
    }
}

/// <summary>Tests in a browser take turns, since each keeps a core or two busy.</summary>
[CollectionDefinition(Name)]
public sealed class InBrowser
{
    public const string Name = "In a browser";
}
