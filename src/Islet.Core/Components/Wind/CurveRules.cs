using Islet.Components;
using Islet.Projects;
using static System.FormattableString;

namespace Islet.Resources.Turbines;

/// <summary>Checks a power curve as a project gives it.</summary>
internal static class CurveRules
{
    public const string NeedsOneKind = "Give exactly one kind of power curve: file, turbine, speeds_m_s with powers_kw, or shape.";

    public static IEnumerable<InputError> Check(PowerCurve curve, string key)
    {
        bool isTable = (curve.SpeedsMS ?? curve.PowersKw) is not null;
        bool[] kinds = [curve.File is not null, curve.Turbine is not null, isTable, curve.Shape is not null];
        if (kinds.Count(given => given) != 1)
        {
            return [new(NeedsOneKind, key)];
        }

        IEnumerable<InputError> errors = curve.Shape is null ? FormulaKeys(curve, key) : Formula(curve, key);
        if (curve.Shape != CurveShape.Furling)
        {
            errors = errors.Concat(Written.Unused(
                key, "Only shape = \"furling\" uses this key. Remove it.",
                ("furl_kw", curve.FurlKw is not null), ("exponent", curve.Exponent != new PowerCurve().Exponent)));
        }

        if (curve.Turbine is { } name && TurbineCatalog.Find(name) is null)
        {
            string known = string.Join(", ", TurbineCatalog.All.Select(turbine => turbine.Id));
            errors = errors.Append(new($"The catalog has no \"{name}\". Choose one of {known}, or give a file.", $"{key}.turbine"));
        }

        return isTable ? errors.Concat(Table(curve.SpeedsMS ?? [], curve.PowersKw ?? [], key)) : errors;
    }

    private static IEnumerable<InputError> FormulaKeys(PowerCurve curve, string key) => Written.Unused(
        key, "This key belongs to a curve with a shape; a table is used as it is. Remove it.",
        ("rated_kw", curve.RatedKw is not null), ("cut_in_m_s", curve.CutInMS is not null), ("rated_m_s", curve.RatedMS is not null));

    private static IEnumerable<InputError> Table(IReadOnlyList<double> speeds, IReadOnlyList<double> powers, string key)
    {
        if (speeds.Count != powers.Count || speeds.Count < 2)
        {
            yield return new(
                Invariant($"A table needs two or more speeds_m_s and as many powers_kw; it has {speeds.Count} and {powers.Count}."),
                speeds.Count == 0 ? $"{key}.powers_kw" : $"{key}.speeds_m_s");
        }
        else if (powers.Max() <= 0)
        {
            yield return new("No power in the table is above 0.", $"{key}.powers_kw");
        }

        foreach ((double before, double after) in speeds.Zip(speeds.Skip(1)).Where(pair => pair.Second <= pair.First).Take(1))
        {
            yield return new(Invariant($"The speeds must rise, but {after} follows {before}."), $"{key}.speeds_m_s");
        }
    }

    private static IEnumerable<InputError> Formula(PowerCurve curve, string key)
    {
        (string Name, bool Lacking)[] needed =
        [
            ("rated_kw", curve.RatedKw is null), ("cut_in_m_s", curve.CutInMS is null), ("rated_m_s", curve.RatedMS is null),
            ("cut_out_m_s", curve.CutOutMS is null), ("furl_kw", curve is { Shape: CurveShape.Furling, FurlKw: null }),
        ];
        foreach ((string name, _) in needed.Where(need => need.Lacking))
        {
            yield return new($"A curve of this shape needs {name}. Add it.", $"{key}.{name}");
        }

        if (curve.RatedMS <= curve.CutInMS)
        {
            yield return new(Invariant($"The rated speed must be above cut_in_m_s, which is {curve.CutInMS}."), $"{key}.rated_m_s");
        }

        if (curve.CutOutMS < curve.RatedMS)
        {
            yield return new(Invariant($"The cut-out speed must not be below rated_m_s, which is {curve.RatedMS}."), $"{key}.cut_out_m_s");
        }

        if (curve.FurlKw > curve.RatedKw)
        {
            yield return new(Invariant($"The furled power must not be above rated_kw, which is {curve.RatedKw}."), $"{key}.furl_kw");
        }
    }
}
