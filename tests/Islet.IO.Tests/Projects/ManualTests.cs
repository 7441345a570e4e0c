using System.Text.RegularExpressions;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Results;

namespace Islet.IO.Tests.Projects;

public partial class ManualTests
{
    [Fact]
    public void The_manual_s_price_table_and_products_size_a_plant()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/business.md")).Split("## Finance")[0];
        string rest = ((string[])["pv", "battery", "converter"]).Aggregate(Examples.Text("solar-battery"), ProjectEditor.Remove);
        string text = rest + string.Concat(Snippet().Matches(page).Select(snippet => snippet.Groups[1].Value));
        Project project = ProjectDocument.Parse(text, "business.toml").Project;

        Result result = new Study(project).Optimize(new() { Evaluations = 300, Gap = 1 });

        Assert.True(result.Feasible);
        BillLine panels = result.BillOfMaterials.Single(line => line.Id == "pv");
        Assert.Equal(("Mono 550", 240 * panels.Quantity), (panels.Product, panels.Price));
        BillLine converter = result.BillOfMaterials.Single(line => line.Id == "converter");
        Assert.InRange(converter.Quantity, 5, 20);
        Near.Equal(3000 + ((converter.Quantity - 5) * 5500 / 15), converter.Price);
    }

    [GeneratedRegex("```toml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();
}
