using System.Text.RegularExpressions;
using Islet.Optimization.Algorithms;
using Islet.Projects;
using Islet.Reports;
using Islet.Web.Views.Forms;

namespace Islet.Web.Tests;

/// <summary>The pages speak the field's words, and not those of the project file.</summary>
public sealed partial class WordsTests
{
    private static readonly string[] Fillers =
        ["a", "an", "the", "of", "in", "for", "to", "at", "its", "it", "is", "one", "each", "as", "s", "how", "what", "and", "that"];

    private static readonly (string Path, KeyInfo Key)[] Keys =
    [
        .. SectionInfo.Root.Descendants().SelectMany(entry =>
            entry.Key.Kind == KeyKind.Rows ? entry.Key.Section.Keys.Select(column => (entry.Path, column)).Append(entry) : [entry]),
    ];

    [Fact]
    public void No_help_merely_repeats_its_label() => AssertNone(
        from entry in Keys
        where entry.Path.Contains('.') || !entry.Key.IsSection
        where WordsOf(entry.Key.Declaration.Help).Except(WordsOf(KeyLabels.Of(entry.Key))).Count() < 2
        select $"{KeyLabels.Of(entry.Key)}: {entry.Key.Declaration.Help}");

    [Fact]
    public void No_label_help_or_default_shows_a_key() => AssertNone(
        from entry in Keys
        let help = PlainMessage.Text(entry.Key.Declaration.Help, entry.Path)
        from text in new[] { KeyLabels.Of(entry.Key), help, Labels.DefaultOf(entry.Key) }
        where text is not null && KeyOrSection().IsMatch(text)
        select $"{entry.Path}: {text}");

    [Fact]
    public void Every_algorithm_and_each_of_its_settings_has_a_label() => AssertNone(
    [
        .. AlgorithmCatalog.Names.Where(name => AlgorithmLabels.Of(name) == name),
        .. AlgorithmCatalog.Names.SelectMany(name => ((PublishedAlgorithm)AlgorithmCatalog.Create(name)).Settings.Keys)
            .Where(name => AlgorithmLabels.OfSetting(name) == name),
    ]);

    [Theory]
    [InlineData(
        "coa.min_eggs: 5 is more than max_eggs, 4. Lower the one.", "search.options",
        "Minimum eggs: 5 is more than Maximum eggs, 4. Lower the one.", "")]
    [InlineData(
        "Nothing gives power. Add a [pv], [wind] or [grid] section.", null,
        "Nothing gives power. Add PV, Wind or Grid.", "pv wind grid")]
    [InlineData(
        "Its life is missing. Add life_years, life_cycles or both.", "battery",
        "Its life is missing. Add Life in years, Life in cycles or both.", "battery.life_years battery.life_cycles")]
    [InlineData(
        "Must be above 0 and at most 1, not 1.2. It is a fraction: for 1.2%, write 0.012.", "hydro.efficiency",
        "Must be above 0% and at most 100%, not 120%.", "")]
    [InlineData(
        "0.1 is below min_level (0.2). Raise it.", "battery.initial_level", "10% is below Minimum state of charge (20%). Raise it.",
        "battery.min_level")]
    [InlineData(
        "Set wind.\"on the hill\".density_correction = true to allow for it.", null,
        "Set Wind (on the hill) air density correction to on to allow for it.", "wind.\"on the hill\".density_correction")]
    [InlineData(
        "Set dispatch.strategy = [\"load-following\", \"cycle-charging\"].", null,
        "Set Dispatch strategy to \"Load following\" and \"Cycle charging\".", "dispatch.strategy")]
    [InlineData("Row 2, watts: Must be above 0, not -1.", "load.appliances", "Row 2, Power: Must be above 0, not -1.", "")]
    [InlineData(
        "It holds for any size of pv.count and battery.kwh.", null,
        "It holds for any size of PV and Battery.", "pv.count battery.kwh")]
    [InlineData("pv costs nothing to buy or keep.", null, "PV costs nothing to buy or keep.", "pv")]
    public void A_message_says_labels_and_points_to_their_fields(string message, string? about, string words, string paths)
    {
        Assert.Equal(words, PlainMessage.Text(message, about));
        Assert.Equal(paths, string.Join(' ', PlainMessage.Of(message, about).Select(part => part.Path).OfType<string>()));
    }

    [Theory]
    [InlineData("The column \"peak_kw\" of data/peak_kw.csv is empty, as in load.csv and weather.epw.")]
    [InlineData("pv.csv: the heading power_out [kW] has 0.5 in it.")]
    public void What_is_the_users_own_stays(string message) => Assert.Equal(message, PlainMessage.Text(message, "load.file"));

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults.Distinct()));

    // By their first letters, so that "multiplier" and "multiplies" are one word.
    private static IEnumerable<string> WordsOf(string text) =>
        Word().Matches(text.ToLowerInvariant()).Select(word => word.Value).Except(Fillers).Select(word => word[..Math.Min(word.Length, 5)]);

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[a-z]_[a-z]|\[[a-z]")]
    private static partial Regex KeyOrSection();
}
