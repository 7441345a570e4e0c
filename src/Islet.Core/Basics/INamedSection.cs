namespace Islet.Projects;

/// <summary>A section of which a project may have several, told apart by name.</summary>
internal interface INamedSection
{
    string? Name { get; }
}
