using Islet.IO.Projects;
using Islet.Optimization;
using Islet.Projects;
using Islet.Results;
using Islet.Studies;
using Islet.Web.Editing;

namespace Islet.Web.Running;

/// <summary>A design with its figures.</summary>
/// <param name="Result">The figures.</param>
/// <param name="Study">What gave them: the project, or a study's variant of it.</param>
/// <param name="Revision">The project as it stood.</param>
internal sealed record Answer(Result Result, Study Study, Revision Revision)
{
    /// <summary>Where it was not found by a search of its own: where it comes from.</summary>
    public string? Origin { get; init; }

    /// <summary>False while its proof is still running.</summary>
    public bool IsFinal { get; init; } = true;

    /// <summary>What it is called under Results, which keeps the latest design of each label.</summary>
    public string Label => Origin ?? (Revision.IsAllFixed ? "Fixed sizes" : "Optimized");

    /// <summary>How its project differs from the revision, as <c>--set</c> would say.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>The revision's text with these settings and every size fixed, so that simulating it gives these figures.</summary>
    public string FixedIn(string text)
    {
        string[] removed = [.. Revision.Parts.SelectMany(part => new[] { part.Kind, part.Path }).OfType<string>().Intersect(Settings.Keys)];
        foreach (Part part in Revision.Parts.Where(part => part.IsOn && (removed.Contains(part.Kind) || removed.Contains(part.Path))))
        {
            text = Switches.Park(text, Part.AllOf(text).First(now => now.IsOn && (now.Kind, now.Name) == (part.Kind, part.Name)));
        }

        foreach (string key in Settings.Keys.Except(removed))
        {
            text = ProjectEditor.Set(text, key, Settings[key] == Setting.None ? null : ProjectKeys.Get(Study.Project, key));
        }

        // Of a list of strategies, only the chosen one stays, and only its set points.
        foreach (string key in SectionInfo.Of(typeof(Dispatch)).Keys.Select(key => $"dispatch.{key.Name}"))
        {
            object? used = ProjectKeys.Get(Result.Project!, key);
            text = Variant.Text(used) == Variant.Text(ProjectKeys.Get(Study.Project, key)) ? text : ProjectEditor.Set(text, key, used);
        }

        foreach ((string id, string product) in ProductChoice.NamesIn(Result.Project!))
        {
            text = ProjectEditor.Set(text, $"{id}.product", product);
        }

        text = Result.Finance?.Baseline?.Sizes is { } sizes ? ProjectEditor.Set(text, "finance.baseline_sizes", sizes) : text;
        text = Result.Finance?.Baseline?.OwnStrategy is { } own ? ProjectEditor.Set(text, "finance.baseline_strategy", own) : text;
        return Result.Design.Values.Aggregate(text, (changed, size) => ProjectEditor.Set(changed, size.Key, size.Value));
    }
}

/// <summary>The result of a study of many designs, and the project as it stood.</summary>
internal sealed record StudyAnswer(StudyResult Result, Revision Revision);
