using Microsoft.AspNetCore.Http;

namespace Islet.Web.Hosting;

/// <summary>
/// Keeps other web sites out. A page from elsewhere can reach loopback through the user's browser, but it sends its own Origin or, with
/// its name pointed at 127.0.0.1, its own Host.
/// </summary>
internal static class RequestGuard
{
    // Plotly styles its charts inline.
    private const string ContentPolicy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'self'; form-action 'none'; "
        + "frame-ancestors 'none'";

    public static Task Check(HttpContext context, RequestDelegate next)
    {
        int port = context.Connection.LocalPort;
        IHeaderDictionary asked = context.Request.Headers;
        if (!IsOwn($"http://{asked.Host}", port) || asked.Origin.Any(origin => !IsOwn(origin, port)))
        {
            string why = $"The workbench answers only its own pages, at http://127.0.0.1:{port}/.";
            return Refuse(context.Response, StatusCodes.Status403Forbidden, why);
        }

        IHeaderDictionary answered = context.Response.Headers;
        answered.ContentSecurityPolicy = ContentPolicy;
        answered.XContentTypeOptions = "nosniff";
        answered["Cross-Origin-Resource-Policy"] = "same-origin";
        return next(context);
    }

    public static Task Refuse(HttpResponse response, int status, string why)
    {
        (response.StatusCode, response.ContentType) = (status, "text/plain; charset=utf-8");
        return response.WriteAsync(why);
    }

    private static bool IsOwn(string? origin, int port)
    {
        string suffix = port == 80 ? "" : $":{port}";
        return origin == $"http://127.0.0.1{suffix}"
            || string.Equals(origin, $"http://localhost{suffix}", StringComparison.OrdinalIgnoreCase);
    }
}
