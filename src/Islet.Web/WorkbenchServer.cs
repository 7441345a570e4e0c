using System.Net;
using System.Net.Sockets;
using Islet.Web.Editing;
using Islet.Web.Hosting;
using Islet.Web.Views;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Islet.Web;

/// <summary>The workbench over one folder, served on the loopback address.</summary>
internal sealed class WorkbenchServer : IAsyncDisposable
{
    public const int UsualPort = 4753;

    // The editor sends a project's whole text in one message, escaped twice over.
    private const int MostMessageBytes = 8_000_000;

    private readonly WebApplication _app;
    private readonly AccessToken _token;

    private WorkbenchServer(WebApplication app, Workspace workspace, AccessToken token) =>
        (_app, _token, Workspace, Address) = (app, token, workspace, token.AddTo(new(app.Urls.Single())));

    /// <summary>The address of the start page, with the token.</summary>
    public Uri Address { get; }

    public Workspace Workspace { get; }

    /// <param name="folder">The only folder that is read and written.</param>
    /// <param name="port">0 for any free one; null for the usual one, or any other where that is taken.</param>
    /// <exception cref="InputException">The folder is missing, or the port cannot be used.</exception>
    public static async Task<WorkbenchServer> StartAsync(string folder, int? port)
    {
        var workspace = new Workspace(folder);
        var token = new AccessToken();
        WebApplication app = Build(workspace, token, port ?? UsualPort);
        try
        {
            await app.StartAsync();
            return new(app, workspace, token);
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            await app.DisposeAsync();
            string cause = fault.InnerException is AddressInUseException ? "is in use" : $"cannot be used ({fault.Message})";
            return port is null
                ? await StartAsync(folder, 0)
                : throw new InputException($"Port {port} {cause}. Choose another, or 0 for any free one.", file: "--port");
        }
    }

    /// <summary>The address at which a project opens, with the token.</summary>
    public Uri AddressOf(string file) => _token.AddTo(new(Address, Links.To(file, View.Plant)));

    public async ValueTask DisposeAsync()
    {
        Workspace.StopJobs();
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    private static WebApplication Build(Workspace workspace, AccessToken token, int port)
    {
        // The empty builder reads no settings file and no environment variable, so nothing can add an address to listen on.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new()
        {
            ApplicationName = typeof(App).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services
            .AddSingleton(workspace)
            .AddSingleton<IHostLifetime, CallersLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1))
            .Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory())
            .AddRouting()
            .AddRazorComponents()
            .AddInteractiveServerComponents(circuits => circuits.DetailedErrors = true)
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = MostMessageBytes);

        WebApplication app = builder.Build();
        app.Use(RequestGuard.Check);
        app.Use(token.Check);
        app.UseRouting();
        app.MapGet("/assets/{name}", Embedded.Send);
        app.MapGet("/download/{source}/{name}", Downloads.Send);

        // No form is ever posted. Compressing a chart's data would take longer than sending it.
        app.MapRazorComponents<App>().DisableAntiforgery()
            .AddInteractiveServerRenderMode(server => server.DisableWebSocketCompression = true);
        return app;
    }

    /// <summary>Leaves Ctrl-C to whoever started the server.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
