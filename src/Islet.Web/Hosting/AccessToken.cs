using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;

namespace Islet.Web.Hosting;

/// <summary>
/// Keeps other accounts out, since all of them can reach loopback. The token comes once in the address, and from then on in a cookie.
/// </summary>
internal sealed class AccessToken
{
    private const string Parameter = "token";
    private const int HexDigits = 32;

    private const string Refusal =
        "This workbench opens only with its token.\n"
        + "Open the whole address that \"islet serve\" printed in its terminal. It ends in token=..., and is new at each start.\n"
        + "The browser must allow cookies for this address.\n";

    private readonly string _secret = RandomNumberGenerator.GetHexString(HexDigits, lowercase: true);

    public Uri AddTo(Uri address) => new(QueryHelpers.AddQueryString(address.AbsoluteUri, Parameter, _secret));

    public Task Check(HttpContext context, RequestDelegate next)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);

        // A browser shares cookies between the ports of a host, so each workbench names its own.
        string cookie = $"islet-{context.Connection.LocalPort}";
        if (!Matches(request.Query[Parameter]) && !Matches(request.Cookies[cookie]))
        {
            return RequestGuard.Refuse(response, StatusCodes.Status401Unauthorized, Refusal);
        }

        if (!request.Query.ContainsKey(Parameter))
        {
            return next(context);
        }

        // Not Strict: a browser would hold that cookie back after a link from elsewhere, such as the page that "serve" opens.
        response.Cookies.Append(cookie, _secret, new() { HttpOnly = true, SameSite = SameSiteMode.Lax });
        response.Headers.CacheControl = "no-store";

        // The redirect takes the token out of the address bar.
        var rest = QueryString.Create(request.Query.Where(pair => !pair.Key.Equals(Parameter, StringComparison.OrdinalIgnoreCase)));
        response.Redirect(UriHelper.BuildAbsolute(request.Scheme, request.Host, path: request.Path, query: rest));
        return Task.CompletedTask;
    }

    private bool Matches(string? given) =>
        CryptographicOperations.FixedTimeEquals(MemoryMarshal.AsBytes(given.AsSpan()), MemoryMarshal.AsBytes(_secret.AsSpan()));
}
