using System.Text.RegularExpressions;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Reports;
using Islet.Resources;

namespace Islet.Web.Editing;

/// <summary>Something that a project needs and that has not been entered yet. It stops a run, but it is no mistake.</summary>
/// <param name="Path">The section or the key to fill in.</param>
/// <param name="Text">What to do there.</param>
internal sealed partial record ToDo(string Path, string Text)
{
    /// <summary>Null where the error is a mistake.</summary>
    public static ToDo? Of(InputError error, Revision revision) => error switch
    {
        { Message: ResourceRules.NeedsWeather or SiteWeather.Empty } => new("weather", "Give the weather of the site."),
        { Message: SiteWeather.NoSun } => new("weather.monthly.ghi_kwh_m2_day", "Give the sun (GHI) of the site."),
        { Message: SiteWeather.NoWind } => new("weather.monthly.wind_m_s", "Give the wind speed of the site."),
        { Key: string path } when revision.Loads.Any(load => load.Path == path && load.Table is not null && IsEmpty(load, revision)) =>
            new(path, "Say who is connected, or give the demand."),
        { Key: string path } when KeyInfo.At(path)?.Declaration.Length > 0 && IsHalfFilled(revision[path]) =>
            new(path, $"Fill in every cell of {KeyLabels.OfPath(path)}."),
        { Key: string path } when EmptyCell().Match(error.Message) is { Success: true } cell =>
            new(path, $"Fill in row {cell.Groups[1].Value} of {KeyLabels.OfPath(path)}."),
        { Key: string path } when error.Message.StartsWith("Missing. ", StringComparison.Ordinal) || IsLeftOut(path, revision) =>
            new(path, $"Enter the {KeyLabels.Lowered(KeyLabels.OfPath(path))}."),
        _ => null,
    };

    private static bool IsEmpty(Part load, Revision revision) =>
        Alternative.Of(load.Key.Section).SelectMany(way => way.Leads).All(lead => revision[$"{load.Path}.{lead}"] is null);

    private static bool IsHalfFilled(TomlNode? node) => node is TomlList list
        && list.Items.Exists(item => item is TomlScalar { Value: "" })
        && list.Items.TrueForAll(item => item is TomlScalar { Value: "" or double });

    /// <summary>The latitude, or a key of a component that has no default and means nothing while it is left out.</summary>
    private static bool IsLeftOut(string path, Revision revision) => revision[path] is null && (path == "weather.latitude"
        || (KeyInfo.At(path) is { Default: null, Declaration.IfAbsent: null }
            && revision.Parts.Any(part => part.Path == KeyPath.Join(KeyPath.Split(path)[..^1]))));

    [GeneratedRegex(@"^Row ([0-9]+), [\w.]+: Missing\.")]
    private static partial Regex EmptyCell();
}
