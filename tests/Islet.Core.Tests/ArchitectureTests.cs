using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Islet.Components;
using Islet.Projects;

namespace Islet.Core.Tests;

/// <summary>The rules of docs/architecture.md. Released types keep their namespaces, so a type's file tells its folder.</summary>
public partial class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "Basics", "Settings", "Searching", "Solver", "Resources", "Kernel", "Modeling", "Economics", "Strategies", "Components",
        "Projects", "Simulation", "Reliability", "Results", "Optimization", "Studies",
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

    [GeneratedRegex(@"^Islet\.Core/.*\.cs$")]
    private static partial Regex CoreFile();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(@"^(?:public|internal)[a-z ]* (?:class|struct|record|interface|enum) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();
}
