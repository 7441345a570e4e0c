namespace Islet.Projects;

/// <summary>A section in which some keys have an effect only with certain values of others.</summary>
internal interface IHasIdleKeys
{
    bool Uses(string key);
}
