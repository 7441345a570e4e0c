using System.Runtime.InteropServices;

namespace Islet.Optimization.Proof;

/// <summary>A coefficient of a column.</summary>
internal readonly record struct Term(int Column, double Factor);

/// <summary>A solved program: its columns' values and a lower bound on its cost. An infeasible one has no values, and infinity.</summary>
internal sealed record Solution(double[] Values, double Bound);

/// <summary>
/// A minimization that may gain rows and change its bounds between solves, each of which starts from the last basis.
/// The bound is worked out here from the duals, by weak duality, so it holds whatever the solver's tolerances
/// (Neumaier and Shcherbina 2004). Infeasibility is checked the same way. For that, every column must be bounded.
/// </summary>
internal sealed class LinearProgram : IDisposable
{
    // What sums of many terms can be off by, as a share of their sizes.
    private const double Rounding = 1e-13;

    private readonly nint _highs = Highs.Create();
    private readonly List<Column> _columns = [];
    private readonly List<Row> _rows = [];
    private double _costUnit;
    private int _rowsSent;

    /// <param name="repeated">It is small and will be solved many times.</param>
    public LinearProgram(bool repeated)
    {
        _ = Highs.SetFlag(_highs, "output_flag", 0);
        _ = Highs.SetOption(_highs, "threads", 1);
        _ = Highs.SetOption(_highs, "small_matrix_value", 1e-12);
        if (repeated)
        {
            _ = Highs.SetOption(_highs, "presolve", "off");
            _ = Highs.SetOption(_highs, "simplex_scale_strategy", 0);
            _ = Highs.SetOption(_highs, "primal_feasibility_tolerance", 1e-9);
            _ = Highs.SetOption(_highs, "dual_feasibility_tolerance", 1e-9);
        }
    }

    public double[] Lower => [.. _columns.Select(column => column.Lower)];

    public double[] Upper => [.. _columns.Select(column => column.Upper)];

    /// <summary>Adds a column before the first solve. The solver sees it in multiples of <paramref name="unit"/>.</summary>
    public int AddColumn(double cost, double lower, double upper, double unit)
    {
        _columns.Add(new(cost, lower, upper, unit));
        return _columns.Count - 1;
    }

    /// <summary>Adds lower ≤ Σ terms ≤ upper. Terms of column -1 are left out, and those of one column are added up.</summary>
    public void AddRow(double lower, double upper, double unit, params ReadOnlySpan<Term> terms)
    {
        var merged = new List<Term>(terms.Length);
        foreach (Term term in terms)
        {
            if (term.Column >= 0 && term.Factor != 0)
            {
                merged.Add(term);
            }
        }

        merged.Sort((a, b) => a.Column - b.Column);
        for (int i = merged.Count - 1; i > 0; i--)
        {
            if (merged[i].Column == merged[i - 1].Column)
            {
                merged[i - 1] = new(merged[i].Column, merged[i - 1].Factor + merged[i].Factor);
                merged.RemoveAt(i);
            }
        }

        _rows.Add(new(lower, upper, unit, [.. merged]));
    }

    public void SetBounds(double[] lower, double[] upper)
    {
        Send();
        for (int i = 0; i < _columns.Count; i++)
        {
            _columns[i] = _columns[i] with { Lower = lower[i], Upper = upper[i] };
        }

        _ = Highs.ChangeBounds(_highs, 0, _columns.Count - 1, InUnits(column => column.Lower), InUnits(column => column.Upper));
    }

    /// <summary>Null where the solver failed, or was told to stop by <paramref name="goOn"/>, which it asks as it works.</summary>
    public unsafe Solution? Solve(Func<bool>? goOn = null)
    {
        if (!Send())
        {
            return null;
        }

        using var handle = new GCHandle<Func<bool>?>(goOn);
        if (goOn is not null)
        {
            _ = Highs.SetCallback(_highs, &AskToGoOn, GCHandle<Func<bool>?>.ToIntPtr(handle));
            _ = Highs.StartCallback(_highs, Highs.SimplexInterrupt);
        }

        _ = Highs.Run(_highs);
        if (Highs.ModelStatus(_highs) != Highs.Optimal && goOn is null)
        {
            // A warm start can stall on nearly parallel rows, so any other verdict is confirmed from a cold one.
            _ = Highs.ClearSolver(_highs);
            _ = Highs.Run(_highs);
        }

        return Highs.ModelStatus(_highs) switch
        {
            Highs.Optimal => Read(),
            Highs.Infeasible or Highs.UnboundedOrInfeasible when HasCertificate() => new([], double.PositiveInfinity),
            _ => null,
        };
    }

    public void Dispose() => Highs.Destroy(_highs);

    [UnmanagedCallersOnly]
    private static unsafe void AskToGoOn(int type, nint message, nint state, int* interrupt, nint goOn) =>
        *interrupt = GCHandle<Func<bool>>.FromIntPtr(goOn).Target() ? 0 : 1;

    private double[] InUnits(Func<Column, double> value) => [.. _columns.Select(column => value(column) / column.Unit)];

    private bool Send()
    {
        int status = 0;
        if (_costUnit == 0)
        {
            double[] sizes = [.. _columns.Select(column => Math.Abs(column.Cost) * column.Unit).Where(size => size > 0)];
            _costUnit = sizes.Length > 0 ? Math.Exp(sizes.Average(size => Math.Log(size))) : 1;
            double[] costs = [.. _columns.Select(column => column.Cost * column.Unit / _costUnit)];
            status = Highs.AddColumns(_highs, costs.Length, costs, InUnits(c => c.Lower), InUnits(c => c.Upper), 0, null, null, null);
        }

        int count = _rows.Count - _rowsSent;
        double[] lower = new double[count], upper = new double[count];
        int[] starts = new int[count];
        List<int> columns = [];
        List<double> values = [];
        for (int i = 0; i < count; i++)
        {
            Row row = _rows[_rowsSent++];
            (lower[i], upper[i]) = (row.Lower / row.Unit, row.Upper / row.Unit);
            starts[i] = columns.Count;
            foreach (Term term in row.Terms)
            {
                columns.Add(term.Column);
                values.Add(term.Factor * _columns[term.Column].Unit / row.Unit);
            }
        }

        return status != Highs.Error
            && (count == 0 || Highs.AddRows(_highs, count, lower, upper, columns.Count, starts, [.. columns], [.. values]) != Highs.Error);
    }

    /// <summary>
    /// Whether these weights of the rows add up to one row that no values within the columns' bounds can meet (Farkas' lemma).
    /// </summary>
    public bool ProvesInfeasibility(double[] weights)
    {
        (double shortfall, double magnitude) = DualBound(weights, withCosts: false);
        return shortfall > Rounding * magnitude;
    }

    private bool HasCertificate()
    {
        double[] ray = new double[_rows.Count];
        return Highs.GetDualRay(_highs, out int hasRay, ray) != Highs.Error && hasRay != 0
            && ProvesInfeasibility([.. ray.Select((weight, i) => weight / _rows[i].Unit)]);
    }

    private Solution Read()
    {
        double[] values = new double[_columns.Count], duals = new double[_rows.Count];
        _ = Highs.GetSolution(_highs, values, 0, 0, duals);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Math.Clamp(values[i] * _columns[i].Unit, _columns[i].Lower, _columns[i].Upper);
        }

        return new(values, DualBound([.. duals.Select((dual, i) => dual * _costUnit / _rows[i].Unit)], withCosts: true).Bound);
    }

    /// <summary>The least of the Lagrangian over the columns' bounds, and the sum of its terms' sizes, to judge rounding by.</summary>
    private (double Bound, double Magnitude) DualBound(double[] duals, bool withCosts)
    {
        double[] priced = new double[_columns.Count], pricedMagnitude = new double[_columns.Count];
        double bound = 0, magnitude = 0;
        foreach ((Row row, double dual) in _rows.Zip(duals))
        {
            double side = dual > 0 ? row.Lower : row.Upper;
            if (dual != 0 && double.IsFinite(side))
            {
                (bound, magnitude) = (bound + (dual * side), magnitude + Math.Abs(dual * side));
                foreach (Term term in row.Terms)
                {
                    priced[term.Column] += dual * term.Factor;
                    pricedMagnitude[term.Column] += Math.Abs(dual * term.Factor);
                }
            }
        }

        foreach ((int i, Column column) in _columns.Index())
        {
            double reducedCost = (withCosts ? column.Cost : 0) - priced[i];
            double value = reducedCost > 0 ? column.Lower : column.Upper;
            (bound, magnitude) = (bound + (reducedCost * value), magnitude + (pricedMagnitude[i] * Math.Abs(value)));
        }

        return (bound, magnitude);
    }

    private sealed record Column(double Cost, double Lower, double Upper, double Unit);

    private sealed record Row(double Lower, double Upper, double Unit, Term[] Terms);
}
