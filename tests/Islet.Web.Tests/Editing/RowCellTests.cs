using Islet.IO.Projects;
using Islet.Projects;
using Islet.Web.Editing;

namespace Islet.Web.Tests.Editing;

public sealed class RowCellTests
{
    [Theory]
    [InlineData("pv", "tracking", "single-axis", "tracking = \"single-axis\"")]
    [InlineData("wind", "density_correction", "true", "density_correction = true")]
    [InlineData("wind", "curve.turbine", "bergey-excel-10", "curve = { turbine = \"bergey-excel-10\" }")]
    [InlineData("generator", "fuel_curve.output_kw", "7,5; 30", "fuel_curve = { output_kw = [7.5, 30] }")]
    [InlineData("generator", "min_load", "30", "min_load = 0.3")]
    public void A_figure_of_any_kind_goes_into_its_product_and_out_again(string kind, string name, string typed, string written)
    {
        RowCell cell = RowCell.FiguresOf(KeyInfo.At($"{kind}.products")).Single(figure => figure.Name == name);
        string row = cell.SetIn(Row("{ name = 'A' }"), Typed.Toml(cell.Key, typed));
        Assert.Equal($"{{ name = 'A', {written} }}", row);
        Assert.Equal("{ name = 'A' }", cell.SetIn(Row(row), null));
    }

    private static TomlTable Row(string toml) => (TomlTable)TomlDocument.ParseValue(toml, "");
}
