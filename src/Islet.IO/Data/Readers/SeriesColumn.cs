using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;
using Islet.Resources;
using static Islet.IO.Data.Readers.SeriesHeadings;

namespace Islet.IO.Data.Readers;

/// <summary>Finds the column of a load, an output or a flow.</summary>
internal static class SeriesColumn
{
    /// <summary>The column, or those whose sum is the series.</summary>
    public static List<Channel> Choose(Dataset data, SeriesFile series, SeriesKind kind, Reading reading)
    {
        Table table = data.Table;
        Quantity quantity = kind == SeriesKind.Flow ? Quantity.Flow : Quantity.Power;
        List<Channel> known = [.. data.Channels.Where(channel => channel.Quantity == quantity)];
        List<int> own = [.. known.Where(channel => channel.Kind == kind).Select(channel => channel.Column)];
        List<int> columns = series.SumColumns is not null ? Summed(table, series, reading)
            : series.Column is string wanted ? [table.Resolve(wanted, "column", reading)]
            : own.Count > 0 ? own
            : known is [{ Kind: null } only] && kind != SeriesKind.Load ? [only.Column]
            : data.IsPlain ? [Find(data, kind, reading)]
            : throw reading.Error(
                $"This is a {data.Format} file, with no one column of {Noun(kind)}. If it is the right file, set {reading.KeyOf("column")} "
                + $"to one of {table.NamesOf(known.Count > 1 ? known.Select(channel => channel.Column) : table.Where(table.IsNumeric))}.",
                "column");
        if (own.Exists(columns.Contains) && own.Except(columns).Any())
        {
            reading.Warn(
                $"This leaves out {table.NamesOf(own.Except(columns))}, so it is only a part of the {Noun(kind)}. "
                + $"For all of it, remove {reading.KeyOf(series.Column is null ? "sum_columns" : "column")}.");
        }

        Dimension dimension = Channel.DimensionOf(quantity);
        return columns.ConvertAll(column =>
        {
            Channel channel = known.Find(each => each.Column == column) ?? new Channel(quantity, column, null);
            return channel with
            {
                Unit = series.Unit is string given
                    ? Units.Given(given, dimension, "unit", reading)
                    : channel.Unit ?? SeriesUnit.Stated(table, column, dimension, reading),
            };
        });
    }

    public static string Noun(SeriesKind kind) => kind.ToString().ToLowerInvariant();

    private static List<int> Summed(Table table, SeriesFile series, Reading reading)
    {
        List<int> columns = [.. series.SumColumns!.Select(name => table.Resolve(name, "sum_columns", reading))];
        return series.Column is not null || columns.Count == 0
            ? throw reading.Error($"Give either {reading.KeyOf("column")} or a list of columns in this key.", "sum_columns")
            : columns.Distinct().Count() < columns.Count
                ? throw reading.Error("The list names a column twice. Name each once.", "sum_columns")
                : columns;
    }

    // Columns that may be parts of one series, as a list that can be copied.
    private static string SumAdvice(Table table, List<int> columns, Reading reading) => columns.Count switch
    {
        < 2 => "",
        > 12 => $" To add up several, list them in {reading.KeyOf("sum_columns")}.",
        _ => $" If they are parts of it, set {reading.KeyOf("sum_columns")} = "
            + $"{Wording.Toml(columns.Select(at => table.Headings[at].Text is "" ? $"{at + 1}" : table.Headings[at].Text))}.",
    };

    private static int Find(Dataset data, SeriesKind kind, Reading reading)
    {
        Table table = data.Table;
        Dimension dimension = kind == SeriesKind.Flow ? Dimension.Flow : Dimension.Power;
        if (table.Where(column => HasUnitsInCells(table, column, dimension)) is [int withUnits, ..])
        {
            throw table.Error(
                0,
                withUnits,
                $"has its unit in the cell. Move the unit to the heading, or set {reading.KeyOf("column")} to another column.",
                reading);
        }

        List<int> numeric = table.Where(column =>
            data.Stamps?.Columns.Contains(column) != true && table.IsNumeric(column) && !RowFilter.Uses(table, column, reading));
        List<int> columns = Narrow(
            numeric, column => !Counts(table, column) && !(TimeColumns.IsTimeHeading(table.Headings[column]) && !Fits(column)));
        if (!columns.Exists(column => IsNamed(table.Headings[column], kind)) && table.Where(IsNamedButEmpty) is [int empty, ..])
        {
            throw reading.Error(
                $"{table.NameOf(empty)} holds few numbers or none. Fill it, or set {reading.KeyOf("column")} to another column.",
                "column",
                table.LineOf(0));
        }

        if (columns.Count == 1 && !(Fits(columns[0]) && IsSomethingElse(table.Headings[columns[0]], kind)))
        {
            return columns[0];
        }

        List<int> likely = columns.FindAll(column => !IsSomethingElse(table.Headings[column], kind));
        if (reading.Options is SeriesFile { RunningTotal: true })
        {
            likely = Narrow(likely, column => SeriesValues.KeepsRising(table, column));
        }

        if (likely.Exists(column => !IsSecondBest(table.Headings[column]) && (Fits(column) || IsNamed(table.Headings[column], kind))))
        {
            likely.RemoveAll(column => IsSecondBest(table.Headings[column]));
        }

        List<int> named = likely.FindAll(column => IsNamed(table.Headings[column], kind));
        List<int> best = likely.FindAll(column => IsTotalOfOthers(table, column, likely)) is [int total] ? [total]
            : named.Count > 0 ? Narrow(named, Fits) : likely.FindAll(Fits);

        // A number that never changes is that of the meter or the station.
        best = columns.Count == 1 ? columns : best.Count > 0 ? best : likely.FindAll(column => Changes(table, column));

        // "Hydro One usage" may be the load after all, so a column without a telling name does not win over it.
        best = named.Count > 0 ? best : [.. best.Union(columns.FindAll(IsNamedAndFits))];
        if (best.Count != 1)
        {
            throw numeric.Count == 0
                ? reading.Error(
                    $"No column holds plain numbers. A row reads {Wording.Quote(table.Text(0))}. "
                    + $"Export the values too, or set {reading.KeyOf("column")} to the one that has them.",
                    line: table.LineOf(0))
                : reading.Error(
                    $"It is not clear which column is the {Noun(kind)}. Set {reading.KeyOf("column")} to one of "
                    + $"{table.NamesOf(best.Union(columns))}.{SumAdvice(table, best, reading)}",
                    "column");
        }

        reading.Warn($"{table.NameOf(best[0])} is taken as the {Noun(kind)}. To use another column, set {reading.KeyOf("column")}.");
        if (kind == SeriesKind.Load && table.Headings[best[0]].Mentions("import", "bezug")
            && columns.FindAll(column => column != best[0] && NamesASupply(table.Headings[column]) && Changes(table, column))
                is [int own, ..])
        {
            reading.Warn($"{table.NameOf(own)} shows that the site generates, so its load is more than what it imports.");
        }

        // "Productive load" reads like a production, and "Factory load" like a power factor.
        if (kind == SeriesKind.Load && !table.Headings[best[0]].NamesATotal
            && columns.Except([.. likely, .. best]).Where(IsNamedAndFits).ToList() is [_, ..] others)
        {
            reading.Warn($"The load leaves out {table.NamesOf(others)}.{SumAdvice(table, [best[0], .. others], reading)}");
        }

        return best[0];

        bool Fits(int column) => Units.In(table.Headings[column])?.Dimension == dimension;

        bool IsNamedAndFits(int column) => IsNamed(table.Headings[column], kind) && Fits(column) && !IsSecondBest(table.Headings[column]);

        bool IsNamedButEmpty(int column) =>
            !numeric.Contains(column) && IsNamed(table.Headings[column], kind) && !IsSomethingElse(table.Headings[column], kind)
            && (IsNamedAndFits(column) || NumberText.IsMissing(table.Cell(table.Count / 2, column)));
    }

    // Those that pass, unless none does.
    private static List<int> Narrow(List<int> columns, Predicate<int> test) =>
        columns.FindAll(test) is { Count: > 0 } some ? some : columns;

    // Such a column is not numeric, so a poorer one would be taken in its place. One that never changes is only a rating.
    private static bool HasUnitsInCells(Table table, int column, Dimension dimension)
    {
        ReadOnlySpan<char> cell = table.Cell(0, column);
        int unit = cell.Length - cell.TrimStart("0123456789., \u00A0").Length;
        return unit > 0 && NumberText.IsNumber(cell[..unit].Trim()) && Units.Named(cell[unit..].ToString(), dimension) is not null
            && !cell.SequenceEqual(table.Cell(table.Count / 2, column));
    }

    private static bool Changes(Table table, int column) =>
        Enumerable.Range(1, table.Count - 1).Any(row => !table.Cell(row, column).SequenceEqual(table.Cell(0, column)));

    // The row numbers that pandas, R and many people put first.
    private static bool Counts(Table table, int column) =>
        NumberText.Loose(table.Cell(0, column)) is double first and (0 or 1) && table.Count > 2
        && NumberText.Loose(table.Cell(1, column)) == first + 1 && NumberText.Loose(table.Cell(2, column)) == first + 2
        && NumberText.Loose(table.Cell(table.Count - 1, column)) >= Math.Min(table.Count - 1, 23);

    // Beside a total, "Household load" is only a part. The values must agree, since "Total" also heads a meter's register.
    private static bool IsTotalOfOthers(Table table, int column, List<int> columns)
    {
        const int Samples = 50;
        if (columns.Count < 3 || !table.Headings[column].NamesATotal)
        {
            return false;
        }

        (double total, double all) = (0, 0);
        for (int row = 0; row < table.Count; row += (table.Count / Samples) + 1)
        {
            total += NumberText.Loose(table.Cell(row, column)) ?? 0;
            all += columns.Sum(other => NumberText.Loose(table.Cell(row, other)) ?? 0);
        }

        return Math.Abs(all - (2 * total)) < 0.02 * total;
    }
}
