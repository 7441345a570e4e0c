using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;

namespace Islet.Web.Tests.Hosting;

/// <summary>Every request goes to the test's own server; only its headers name other places.</summary>
public sealed class RequestGuardTests(RequestGuardTests.Running running) : IClassFixture<RequestGuardTests.Running>
{
    private int Port => running.Server.Address.Port;

    [Fact]
    public void It_listens_on_loopback_only() => Assert.Equal(
        [IPAddress.Loopback],
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == Port).Select(end => end.Address));

    [Theory]
    [InlineData("127.0.0.1:PORT", null, HttpStatusCode.OK)]
    [InlineData("localhost:PORT", "http://localhost:PORT", HttpStatusCode.OK)]
    [InlineData("elsewhere.example:PORT", null, HttpStatusCode.Forbidden)]
    [InlineData("localhost.elsewhere.example:PORT", null, HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1", null, HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:PORT", "http://elsewhere.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1:PORT", "null", HttpStatusCode.Forbidden)]
    public async Task Only_its_own_host_and_origin_are_answered(string host, string? origin, HttpStatusCode expected)
    {
        foreach ((HttpMethod method, string path)
            in new[] { (HttpMethod.Get, "/"), (HttpMethod.Post, "/_blazor/negotiate?negotiateVersion=1") })
        {
            using var request = new HttpRequestMessage(method, path) { Headers = { Host = host.Replace("PORT", $"{Port}") } };
            request.Headers.TryAddWithoutValidation("Origin", origin is null ? [] : [origin.Replace("PORT", $"{Port}")]);
            using HttpResponseMessage response = await running.Client.SendAsync(request);
            Assert.Equal(expected, response.StatusCode);
        }
    }

    [Fact]
    public async Task A_socket_from_another_origin_is_refused()
    {
        using var socket = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
        socket.Options.SetRequestHeader("Origin", "http://elsewhere.example");
        await Assert.ThrowsAsync<WebSocketException>(() => socket.ConnectAsync(new($"ws://127.0.0.1:{Port}/_blazor"), default));
        Assert.Equal(HttpStatusCode.Forbidden, socket.HttpStatusCode);
    }

    [Fact]
    public async Task Its_pages_load_nothing_from_elsewhere_and_cannot_be_framed()
    {
        using HttpResponseMessage response = await running.Client.GetAsync("/");
        string policy = string.Join(';', response.Headers.GetValues("Content-Security-Policy"));
        Assert.Contains("default-src 'self';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
    }

    [Theory]
    [InlineData("/village.toml")]
    [InlineData("/assets/village.toml")]
    [InlineData("/assets/..%2Fvillage.toml")]
    [InlineData("/download/design/report.html?file=village.toml")]
    [InlineData("/download/design/village.toml?file=..%2Fsite%2Fvillage.toml")]
    public async Task No_file_is_served_by_its_path(string path)
    {
        using HttpResponseMessage response = await running.Client.GetAsync(path);
        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
    }

    public sealed class Running : IAsyncLifetime
    {
        private Desk Desk { get; } = new();

        internal WorkbenchServer Server { get; private set; }

        internal HttpClient Client { get; private set; }

        public async ValueTask InitializeAsync()
        {
            Server = await WorkbenchServer.StartAsync(Desk.Workspace.Root, 0);
            Client = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false })
            {
                BaseAddress = Server.Address,
            };
            using HttpResponseMessage entry = await Client.GetAsync(Server.Address);
            Client.DefaultRequestHeaders.Add("Cookie", entry.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
        }

        public async ValueTask DisposeAsync()
        {
            Client.Dispose();
            await Server.DisposeAsync();
            Desk.Dispose();
        }
    }
}
