using Islet.IO.Projects;

namespace Islet.Reports.Tests;

public class InputSectionTests
{
    private const string Quoted = """
        weather = { file = "site.epw" }
        load = { customers = [{ kind = "household", count = 200 }, { kind = "clinic" }] }
        limits = { max_lpsp = 0 }
        search = { algorithm = "pso", options = { c1 = 2 } }

        [pv]
        life_years = 25
        products = [{ name = "A", size = 0.55, capital_cost = 240, tracking = "single-axis" }, { name = "B", capital_cost = 400 }]

        """;

    [Theory]
    [InlineData("load.customers", "200\u00a0× Household, mixed; 1\u00a0× Clinic")]
    [InlineData("search.options", "Cognitive coefficient (c₁) 2")]
    [InlineData("pv.products", "A · Size 0.55 · Capital cost 240 · Tracking single axis; B · Capital cost 400")]
    public void A_value_is_in_the_words_of_the_forms(string path, string words) => Assert.Equal(words, Inputs(Quoted)[path].InWords);

    [Theory]
    [InlineData("", true)]
    [InlineData("product = \"B\"", true)]
    [InlineData("product = \"A\"", false)]
    public void What_the_product_replaces_is_not_listed_as_in_effect(string choice, bool listed) =>
        Assert.All(["pv.unit_kw", "pv.tracking"], path => Assert.Equal(listed, Inputs(Quoted + choice).ContainsKey(path)));

    private static Dictionary<string, InputValue> Inputs(string text) => InputSection.Of(ProjectDocument.Parse(text, "p.toml").Project)
        .SelectMany(section => section.Values).ToDictionary(value => value.Entry.Path);
}
