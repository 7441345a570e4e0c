using System.Text.Json.Serialization;

namespace Islet.Results;

/// <summary>A value for each size, tilt and set point, by project key: <c>design["pv.count"]</c>.</summary>
/// <param name="values">The keys and their values, in the order to show them.</param>
[JsonConverter(typeof(DesignJsonConverter))]
public sealed class Design(IEnumerable<KeyValuePair<string, double>> values)
{
    private readonly OrderedDictionary<string, double> _values = new(values);

    /// <summary>The keys and their values.</summary>
    public IReadOnlyDictionary<string, double> Values => _values;

    /// <summary>The value of a key.</summary>
    public double this[string key] => _values[key];

    /// <summary>A copy with one value set.</summary>
    public Design With(string key, double value) => new(new OrderedDictionary<string, double>(_values) { [key] = value });
}
