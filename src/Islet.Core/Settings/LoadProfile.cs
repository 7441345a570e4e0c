namespace Islet.Projects;

/// <summary>A built-in load shape.</summary>
public enum LoadProfile
{
    /// <summary>The IEEE Reliability Test System of 1979.</summary>
    IeeeRts,
}
