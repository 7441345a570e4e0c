using Islet.IO.Data.Tables;
using Islet.Resources;

namespace Islet.IO.Data;

internal enum Quantity
{
    Ghi,
    Dni,
    Dhi,

    /// <summary>The direct beam on the horizontal.</summary>
    Beam,
    InPlane,
    Wind,
    Temperature,
    Pressure,
    Power,
    Flow,
}

/// <summary>A column and what it holds.</summary>
/// <param name="Quantity">What it holds.</param>
/// <param name="Column">The column.</param>
/// <param name="Unit">Null where neither the format nor the heading gives it.</param>
internal sealed record Channel(Quantity Quantity, int Column, Unit? Unit)
{
    public double? HeightM { get; init; }

    /// <summary>This value, or any above it, marks a missing one.</summary>
    public double MissingFrom { get; init; } = double.PositiveInfinity;

    /// <summary>A mean over the step before the stamp, in a file whose other columns are instants.</summary>
    public bool EndsAtStamp { get; init; }

    /// <summary>Further parts of the same quantity.</summary>
    public IReadOnlyList<int> AddedColumns { get; init; } = [];

    /// <summary>Where the column is the wind's part toward the east: the column of its part toward the north.</summary>
    public int? NorthwardColumn { get; init; }

    /// <summary>What the format says that a power is. Several columns of one kind are its parts.</summary>
    public SeriesKind? Kind { get; init; }

    /// <summary>The values count up, and start again each day.</summary>
    public bool CountsUp { get; init; }

    /// <summary>Used only where the user names it.</summary>
    public bool IsSpare { get; init; }

    public IEnumerable<int> Columns => [Column, .. AddedColumns, .. NorthwardColumn is int northward ? [northward] : (int[])[]];

    public bool IsIrradiance => Quantity <= Quantity.InPlane;

    public static Dimension DimensionOf(Quantity quantity) => quantity switch
    {
        Quantity.Wind => Dimension.Speed,
        Quantity.Temperature => Dimension.Temperature,
        Quantity.Pressure => Dimension.Pressure,
        Quantity.Power => Dimension.Power,
        Quantity.Flow => Dimension.Flow,
        _ => Dimension.Irradiance,
    };

    /// <summary>A column in the unit that its heading names, or else in the format's usual one.</summary>
    public static Channel Of(Quantity quantity, Table table, int column, Unit? usual = null) =>
        new(quantity, column, column < 0 ? null : Units.In(table.Headings[column], DimensionOf(quantity)) ?? usual);

    /// <summary>Those of the channels whose columns were found.</summary>
    public static List<Channel> Present(params IEnumerable<Channel> channels) => [.. channels.Where(channel => channel.Column >= 0)];
}
