using System.Text.Json;
using System.Text.Json.Serialization;

namespace Islet.IO.Batches;

/// <summary>What came of a <see cref="SiteTask"/>. It names no row and no time, so it serves every site with the same inputs.</summary>
internal sealed record SiteOutcome
{
    /// <summary>In a journal, the <see cref="BuildName"/> that it is from. It comes first, to be found without reading the rest.</summary>
    [JsonPropertyOrder(-1)]
    public string? Version { get; init; }

    public required SiteStatus Status { get; init; }

    /// <summary>Why it is not <see cref="SiteStatus.Ok"/>.</summary>
    public string? Reason { get; init; }

    /// <summary>Faults in the data, which become the reason once the row that gave their keys is known.</summary>
    public IReadOnlyList<InputError>? Errors { get; init; }

    /// <summary>It failed through no fault of its inputs, so another try may succeed.</summary>
    public bool IsMishap { get; init; }

    public IReadOnlyList<string>? Warnings { get; init; }

    /// <summary>Where the weather says that it is.</summary>
    public Coordinates? WeatherAt { get; init; }

    /// <summary>The result as one flat object: see <see cref="SiteFields"/>.</summary>
    public JsonElement? Fields { get; init; }

    public static SiteOutcome Mishap(string reason) => new() { Status = SiteStatus.Error, Reason = reason, IsMishap = true };

    public IEnumerable<JsonProperty> AllFields() => Fields?.EnumerateObject() ?? Enumerable.Empty<JsonProperty>();

    public double? Number(string field) => Find(field, JsonValueKind.Number)?.GetDouble();

    public string? Text(string field) => Find(field, JsonValueKind.String)?.GetString();

    private JsonElement? Find(string field, JsonValueKind kind) =>
        Fields is { } fields && fields.TryGetProperty(field, out JsonElement value) && value.ValueKind == kind ? value : null;
}

internal enum SiteStatus
{
    Ok,
    Infeasible,
    Error,
}
