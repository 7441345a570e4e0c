using static System.FormattableString;

namespace Islet.Optimization.Algorithms;

/// <summary>
/// Hands an algorithm the user's settings or its defaults. Asking for a setting is what declares it, and all faults are reported together.
/// </summary>
internal sealed class AlgorithmSettings(string algorithm, IReadOnlyDictionary<string, double> given)
{
    /// <summary>The setting that only sets the default budget.</summary>
    public const string IterationsName = "iterations";

    private readonly OrderedDictionary<string, double> _values = [];
    private readonly List<InputError> _errors = [];

    public string Algorithm => algorithm;

    /// <summary>Every setting asked for, with the value in force.</summary>
    public IReadOnlyDictionary<string, double> Values => _values;

    public double Number(string name, double published, double min, double max) => Read(name, published, min, max, whole: false);

    public double Share(string name, double published) => Number(name, published, 0, 1);

    public int Count(string name, int published, int min, int max = 10_000) => (int)Read(name, published, min, max, whole: true);

    public int Iterations(int published) => Count(IterationsName, published, 1, 100_000_000);

    /// <summary>The settings named <c>family.KEY</c>, by project key.</summary>
    public Dictionary<string, double> ByVariable(string family) =>
        given.Keys.Where(name => name.StartsWith(family + ".", StringComparison.Ordinal))
            .ToDictionary(name => name[(family.Length + 1)..], name => Number(name, 0, 0, 1e9));

    /// <summary>Requires one setting, already read, to be no greater than another.</summary>
    public void RequireOrder(string lesser, string greater)
    {
        if (_values[lesser] > _values[greater])
        {
            Fault(lesser, Invariant($"{_values[lesser]} is more than {greater}, {_values[greater]}. Lower the one or raise the other."));
        }
    }

    public void ThrowIfFaulty()
    {
        foreach (string name in given.Keys.Where(name => !_values.ContainsKey(name)))
        {
            Fault(name, $"{algorithm} has no such setting. It has {string.Join(", ", _values.Keys)}.");
        }

        if (_errors.Count > 0)
        {
            throw new InputException(_errors);
        }
    }

    private double Read(string name, double published, double min, double max, bool whole)
    {
        double value = given.GetValueOrDefault(name, published);
        if (!(value >= min && value <= max) || (whole && !double.IsInteger(value)))
        {
            Fault(name, Invariant($"It must be a {(whole ? "whole " : "")}number from {min} to {max}, not {value}."));
            value = published;
        }

        return _values[name] = value;
    }

    private void Fault(string name, string message) => _errors.Add(new InputError(message, $"{algorithm}.{name}"));
}
