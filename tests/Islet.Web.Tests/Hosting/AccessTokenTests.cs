using System.Net;
using System.Net.WebSockets;

namespace Islet.Web.Tests.Hosting;

public sealed class AccessTokenTests : IAsyncLifetime
{
    private const string Download = "/download/design/result.json?file=village.toml";

    private readonly CookieContainer _cookies = new();
    private WorkbenchServer _server;

    private Desk Desk { get; } = new();

    public async ValueTask InitializeAsync()
    {
        _server = await WorkbenchServer.StartAsync(Desk.Workspace.Root, 0);
        await _server.Workspace.Open(Village.File).OptimizeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await _server.DisposeAsync();
        Desk.Dispose();
    }

    [Theory]
    [InlineData("GET", "/")]
    [InlineData("GET", "/project/file?file=village.toml")]
    [InlineData("GET", "/assets/workbench.js")]
    [InlineData("GET", Download)]
    [InlineData("POST", "/_blazor/negotiate?negotiateVersion=1")]
    public async Task Every_route_needs_the_token(string method, string path)
    {
        using HttpResponseMessage refused = await SendAsync(new(_server.Address, path), method);
        Assert.Equal(HttpStatusCode.Unauthorized, refused.StatusCode);
        Assert.Contains("Open the whole address that \"islet serve\" printed", await refused.Content.ReadAsStringAsync());

        await StatusOfAsync(_server.Address);
        Assert.Equal(HttpStatusCode.OK, await StatusOfAsync(new(_server.Address, path), method));
    }

    [Fact]
    public async Task The_socket_needs_the_token()
    {
        var address = new Uri($"ws://{_server.Address.Authority}/_blazor");
        using var stranger = new ClientWebSocket { Options = { CollectHttpResponseDetails = true, Proxy = null } };
        await Assert.ThrowsAsync<WebSocketException>(() => stranger.ConnectAsync(address, default));
        Assert.Equal(HttpStatusCode.Unauthorized, stranger.HttpStatusCode);

        await StatusOfAsync(_server.Address);
        using var owner = new ClientWebSocket { Options = { Cookies = _cookies, Proxy = null } };
        await owner.ConnectAsync(address, default);
        Assert.Equal(WebSocketState.Open, owner.State);
    }

    [Theory]
    [InlineData("")]
    [InlineData("0")]
    [InlineData("00000000000000000000000000000000")]
    public async Task A_wrong_token_is_refused_in_the_address_and_in_the_cookie(string token)
    {
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusOfAsync(new(_server.Address, $"/?token={token}")));
        Assert.Empty(_cookies.GetAllCookies());
        _cookies.Add(_server.Address, new Cookie($"islet-{_server.Address.Port}", token));
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusOfAsync(new(_server.Address, "/")));
    }

    [Fact]
    public async Task The_token_moves_from_the_address_into_a_cookie_that_scripts_cannot_read()
    {
        using HttpResponseMessage response = await SendAsync(_server.AddressOf("a & b.toml"));
        Assert.Equal($"http://{_server.Address.Authority}/project/plant?file=a%20%26%20b.toml", response.Headers.Location.AbsoluteUri);
        Assert.EndsWith("; path=/; samesite=lax; httponly", response.Headers.GetValues("Set-Cookie").Single());
    }

    [Fact]
    public async Task Two_workbenches_have_a_token_each_and_do_not_log_each_other_out()
    {
        await using WorkbenchServer other = await WorkbenchServer.StartAsync(Desk.Workspace.Root, 0);
        await StatusOfAsync(_server.Address);
        Assert.Equal(HttpStatusCode.Unauthorized, await StatusOfAsync(new(other.Address, _server.Address.PathAndQuery)));

        await StatusOfAsync(other.Address);
        Assert.Equal(HttpStatusCode.OK, await StatusOfAsync(new(other.Address, "/")));
        Assert.Equal(HttpStatusCode.OK, await StatusOfAsync(new(_server.Address, "/")));
    }

    private async Task<HttpStatusCode> StatusOfAsync(Uri address, string method = "GET")
    {
        using HttpResponseMessage response = await SendAsync(address, method);
        return response.StatusCode;
    }

    private async Task<HttpResponseMessage> SendAsync(Uri address, string method = "GET")
    {
        using var client = new HttpClient(
            new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false, CookieContainer = _cookies });
        using var request = new HttpRequestMessage(new(method), address);
        return await client.SendAsync(request);
    }
}
