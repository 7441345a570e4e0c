using System.Net;
using System.Text;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.IO.Data.Tables;
using Islet.Projects;

namespace Islet.IO.Downloads;

/// <summary>Fetches a year of weather with one request at a time. This is the only code in Islet that reaches for the internet.</summary>
internal sealed class WeatherDownloader(WeatherService service)
{
    private const int Attempts = 5;
    private const int MostBytes = 50_000_000;

    // PVGIS's "site is overloaded", which its manual says to answer by asking again after a while.
    private const HttpStatusCode Overloaded = (HttpStatusCode)529;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    /// <summary>The wait before the second attempt. It doubles each time, unless the service names its own.</summary>
    public TimeSpan FirstWait { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>For one attempt, the body included.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>Told of each failed attempt that is followed by another.</summary>
    public Action<string>? Retrying { get; init; }

    /// <summary>The reply as the service sent it, once it has been read as a whole year of weather.</summary>
    /// <exception cref="InputException">The service refuses, cannot be reached, or sends something else.</exception>
    public async Task<(byte[] Bytes, WeatherInspection Inspection)> FetchAsync(
        double latitude, double longitude, int? year, string fileName, CancellationToken cancellation)
    {
        byte[] bytes = await GetAsync(service.AddressOf(latitude, longitude, year), cancellation).ConfigureAwait(false);
        try
        {
            return (bytes, new Inspector(new OneFile(bytes)).Inspect(new Weather { File = [fileName] }));
        }
        catch (InputException fault)
        {
            throw Failure($"sent no usable year of weather, so nothing was saved. {fault.Errors[0].Message}");
        }
    }

    private static bool MayPass(HttpStatusCode status) =>
        status is HttpStatusCode.TooManyRequests or Overloaded or HttpStatusCode.RequestTimeout or HttpStatusCode.InternalServerError
        or HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout;

    // PVGIS explains itself in "message"; NASA in "messages", or in "detail" for a parameter out of range.
    private static string Explanation(byte[] body)
    {
        string text = Encoding.UTF8.GetString(body, 0, Math.Min(body.Length, 20_000)).Trim();
        try
        {
            var json = JsonPart.Parse(Encoding.UTF8.GetBytes(text), "the reply");
            IEnumerable<JsonPart> parts = new[] { json.At("message"), json.At("messages"), json.At("detail") }
                .SelectMany(part => part.IsArray ? part.Items() : [part]);
            text = string.Join(' ', parts.Select(part => part.At("msg") is { Exists: true } inner ? inner.Text() : part.Text()));
        }
        catch (InputException)
        {
            text = text.StartsWith('<') ? "" : text;
        }

        return Wording.Excerpt(text.Trim(), 400);
    }

    private async Task<byte[]> GetAsync(Uri address, CancellationToken cancellation)
    {
        using var handler = new SocketsHttpHandler { UseProxy = !address.IsLoopback, AutomaticDecompression = DecompressionMethods.All };
        using var client = new HttpClient(handler) { Timeout = Timeout, MaxResponseContentBufferSize = MostBytes };
        client.DefaultRequestHeaders.UserAgent.ParseAdd($"Islet/{typeof(WeatherDownloader).Assembly.GetName().Version!.ToString(3)}");
        for (int attempt = 1; ; attempt++)
        {
            (byte[]? body, string problem, TimeSpan? asked) = await TryOnceAsync(client, address, cancellation).ConfigureAwait(false);
            if (body is not null)
            {
                return body;
            }

            TimeSpan wait = asked >= TimeSpan.Zero ? asked.Value : FirstWait * Math.Pow(2, attempt - 1);
            if (attempt == Attempts || wait > LongestWait)
            {
                string when = wait > LongestWait ? $"It asks to wait {Wording.Duration(wait.TotalSeconds)}." : $"Tried {Attempts} times.";
                throw Failure($"{problem}. {when} Try again later, or another --source.");
            }

            Retrying?.Invoke($"{service.Name} {problem}. Trying again in {Wording.Duration(wait.TotalSeconds)}.");
            await Task.Delay(wait, cancellation).ConfigureAwait(false);
        }
    }

    // A body, or else a problem that may pass and the wait that the service asks for.
    private async Task<(byte[]? Body, string Problem, TimeSpan? Wait)> TryOnceAsync(
        HttpClient client, Uri address, CancellationToken cancellation)
    {
        try
        {
            using HttpResponseMessage reply = await client.GetAsync(address, cancellation).ConfigureAwait(false);
            byte[] body = await reply.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
            TimeSpan? wait = reply.Headers.RetryAfter?.Delta ?? (reply.Headers.RetryAfter?.Date - DateTimeOffset.UtcNow);
            return reply.IsSuccessStatusCode ? (body, "", null)
                : MayPass(reply.StatusCode) ? (null, $"is busy or failing (HTTP {(int)reply.StatusCode})", wait)
                : throw Failure($"refused the request (HTTP {(int)reply.StatusCode}). {Explanation(body)}".TrimEnd());
        }
        catch (HttpRequestException error) when (error.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw Failure($"sent more than {MostBytes / 1_000_000} MB, which is not a year of weather.");
        }
        catch (Exception error) when (error is HttpRequestException or IOException or InvalidDataException)
        {
            return (null, $"could not be reached, or broke off ({error.GetBaseException().Message.TrimEnd('.')})", null);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return (null, $"did not answer within {Wording.Duration(Timeout.TotalSeconds)}", null);
        }
    }

    private InputException Failure(string what) => new($"{service.Name} at {service.BaseAddress.Authority} {what}");

    private sealed class OneFile(byte[] bytes) : IFileStore
    {
        public string VersionOf(string path) => "";

        public byte[] Read(string path, long maxBytes) => bytes;
    }
}
