using Islet.IO.Projects;
using Islet.Projects;
using Islet.Web.Editing;

namespace Islet.Web.Tests.Editing;

public sealed class TypicalFiguresTests
{
    private static readonly string WithPv = Switches.Toggle(Village.Text + "\n[weather]\nfile = \"site.epw\"\n", "pv");

    [Fact]
    public void Each_kind_is_whole_once_it_is_switched_on_but_for_what_only_the_site_can_tell()
    {
        string text = Part.Kinds.Except(["tank", "fuel_cell"])
            .Aggregate("load = { daily_kw = [] }\nweather = { file = \"site.epw\" }\n", Switches.Toggle);
        Assert.Equal(
            ["hydro.flow", "hydro.head_m", "load.daily_kw"],
            ProjectRules.Errors(Read(text)).Select(error => error.Key).Order());
        Assert.Equal(Part.Kinds.Order(), TypicalUse.In(Read(text)).Keys.Select(path => KeyPath.Split(path)[0]).Distinct().Order());
        Assert.Contains("not quotes: PV, Wind", Assert.Single(TypicalUse.Warnings(Read(text))));
    }

    [Fact]
    public void A_figure_is_an_assumption_until_it_is_changed_in_a_form_or_in_the_text()
    {
        Assert.Equal(["pv.capital_cost", "pv.om_cost", "pv.life_years"], TypicalUse.In(Read(WithPv)).Keys);
        string changed = FormEdits.Set(WithPv, "pv.om_cost", "10").Text.Replace("\nlife_years = 25", "\nlife_years = 30");
        Assert.Equal(["pv.capital_cost"], TypicalUse.In(Read(FormEdits.Set(changed, "pv.om_cost", "8.8").Text)).Keys);
    }

    [Theory]
    [InlineData("economics.currency", "\"KES\"", "US dollars")]
    [InlineData("pv.unit_kw", "0.45", "pv.unit_kw = 1")]
    public void Typical_prices_that_no_longer_fit_get_a_warning(string key, string value, string warning)
    {
        string text = FormEdits.Set(WithPv, key, value).Text;
        Assert.Contains(warning, Assert.Single(TypicalUse.Warnings(Read(text)).Skip(1)));
        Assert.Empty(TypicalUse.Warnings(Read(FormEdits.Set(FormEdits.Set(text, "pv.capital_cost", "200").Text, "pv.om_cost", "4").Text)));
    }

    [Fact]
    public void A_record_of_what_is_no_figure_is_refused() => Assert.Equal(
        "pv.typical_figures", Assert.Single(ProjectRules.Errors(Read(WithPv.Replace("{ capital_cost", "{ capitol_cost")))).Key);

    [Fact]
    public void A_new_project_has_things_to_do_and_no_mistake()
    {
        using var desk = new Desk();
        Revision start = desk.Workspace.Open(desk.Workspace.Create(null)).Draft.Current;
        Assert.Empty(start.Faults);
        Assert.Equal(["load", "weather"], start.ToDos.Select(toDo => toDo.Path).Order());
    }

    [Theory]
    [InlineData(null, "Enter the hydro head. Enter the hydro river flow.")]
    [InlineData("village", "Give the wind speed of the site. Enter the hydro head. Enter the hydro river flow.")]
    public void Switching_any_part_on_makes_no_mistake(string? example, string toDos)
    {
        using var desk = new Desk();
        Draft draft = desk.Workspace.Open(desk.Workspace.Create(example)).Draft;
        Revision start = draft.Current;
        var asked = new List<string>();
        foreach (Part part in start.Parts.Where(part => !part.IsOn))
        {
            draft.Edit(_ => Switches.Toggle(start.Text, part.Id));
            Assert.Empty(draft.Current.Faults);
            Assert.Contains(draft.Current.Typical.Keys, path => path.StartsWith($"{part.Kind}.", StringComparison.Ordinal));
            asked.AddRange(draft.Current.ToDos.Except(start.ToDos).Select(toDo => toDo.Text).Order());
        }

        Assert.Equal(toDos, string.Join(' ', asked));
    }

    [Theory]
    [InlineData("load.appliances", "[{}]", "Fill in row 1 of Appliances.")]
    [InlineData("hydro.capital_cost", null, "Enter the hydro capital cost.")]
    [InlineData("hydro.head_m", "-1", null)]
    [InlineData("load.appliances", "[{ watts = -1 }]", null)]
    public void An_empty_field_is_a_thing_to_do_and_a_wrong_value_is_a_mistake(string path, string? toml, string? toDo)
    {
        using var desk = new Desk();
        desk.Session.Set(path, toml);
        Assert.Equal(toDo, desk.Draft.Current.ToDos.SingleOrDefault()?.Text);
        Assert.Equal(toDo is null, desk.Draft.Current.Faults.Count > 0);
        Assert.Null(desk.Draft.Current.Study);
    }

    private static Project Read(string text) => new ProjectBinder().Bind(TomlDocument.Parse(text, "p").Root);
}
