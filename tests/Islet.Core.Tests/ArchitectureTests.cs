using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Islet.Projects;

namespace Islet.Core.Tests;

/// <summary>The rules of docs/architecture.md. Released types keep their namespaces, so a type's file tells its folder.</summary>
public partial class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "Basics", "Settings", "Searching", "Solver", "Resources", "Kernel", "Modeling", "Economics", "Strategies", "Components",
        "Projects", "Simulation", "Reliability", "Results", "Financing", "Optimization", "Studies",
    ];

    private static readonly (string Path, string Code)[] Sources =
    [
        .. from file in Directory.EnumerateFiles(Repository.PathOf("src"), "*", SearchOption.AllDirectories)
           let path = Path.GetRelativePath(Repository.PathOf("src"), file).Replace('\\', '/')
           where !path.Contains("/obj/") && !path.Contains("/bin/")
           select (path, File.ReadAllText(file)),
    ];

    [Fact]
    public void A_folder_of_Core_uses_only_those_below_it_and_no_kind_uses_another()
    {
        Dictionary<string, string[]> folders = new();
        foreach ((string path, string code) in Sources.Where(file => CoreFile().IsMatch(file.Path)))
        {
            foreach (Match type in TopLevelType().Matches(code))
            {
                folders[$"{Namespace().Match(code).Groups[1]}.{type.Groups[1]}"] = path.Split('/')[1..^1];
            }
        }

        Architecture core = new ArchLoader().LoadAssemblies(typeof(Study).Assembly).Build();
        (IType From, IType To)[] uses =
        [
            .. from type in core.Types
               from dependency in type.Dependencies
               from target in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
               where !target.IsGenericParameter && FolderOf(type) is not null && FolderOf(target) is not null
               select (type, target),
        ];

        Assert.Equal(Layers.Order(), uses.Select(use => FolderOf(use.From)[0]).Distinct().Order());
        Assert.Empty(uses.Where(use => !MayUse(FolderOf(use.From), FolderOf(use.To))).Select(use => $"{use.From} → {use.To}").Distinct());

        string[] FolderOf(IType type) => folders.GetValueOrDefault(type.FullName.Split('`', '+', '/', '<', '[', '&', '*')[0]);

        static bool MayUse(string[] user, string[] used) => user[0] == "Components" && used[0] == "Components"
            ? user[1] == used[1]
            : Array.IndexOf(Layers, user[0]) >= Array.IndexOf(Layers, used[0]);
    }

    [Fact]
    public void Every_kind_that_a_project_can_declare_is_among_its_components()
    {
        Project all = ComponentKinds.All.Aggregate(
            Simulation.Bench.Empty, (project, kind) => ProjectKeys.With(project, $"{kind.Name}.capital_cost", 1.0));

        Assert.Equal(ComponentKinds.All, all.Components.Select(component => component.Kind));
    }

    [Fact]
    public void Outside_its_folder_only_the_project_and_the_released_fields_name_a_kind()
    {
        // The weather has a quantity called wind, and the search an algorithm called grid, so those names are left out here.
        string[] names = [.. ComponentKinds.All.Where(kind => kind.Name is not ("wind" or "grid")).Select(kind => $"\"{kind.Name}\"")];

        IEnumerable<string> naming = Sources
            .Where(file => !file.Path.StartsWith("Islet.Core/Components/", StringComparison.Ordinal))
            .Where(file => names.Any(WithoutHomonyms(file.Code).Contains))
            .Select(file => file.Path);

        // SeriesHeadings looks for such words in the headings of a user's file.
        Assert.Equal(
            ["Islet.Core/Projects/Project.cs", "Islet.Core/Results/LedgerFields.cs", "Islet.IO/Data/Readers/SeriesHeadings.cs"],
            naming.Order());
    }

    [Fact]
    public void The_generator_is_named_in_at_most_twenty_source_files() =>
        Assert.InRange(Sources.Count(file => WithoutHomonyms(file.Code).Contains("generator", StringComparison.OrdinalIgnoreCase)), 1, 20);

    /// <summary>Two other generators are not components: that of random numbers, and the program that wrote a GeoJSON file.</summary>
    private static string WithoutHomonyms(string code) => code.Replace("RandomNumberGenerator", "").Replace("\"generator\":\"Islet\"", "");

    [GeneratedRegex(@"^Islet\.Core/.*\.cs$")]
    private static partial Regex CoreFile();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal)[a-z ]* (?:class|struct|record|interface|enum) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();
}
