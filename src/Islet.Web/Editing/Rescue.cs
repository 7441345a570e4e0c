namespace Islet.Web.Editing;

/// <summary>Writes unsaved edits beside their projects when the workbench stops.</summary>
internal sealed class Rescue(Workspace workspace)
{
    private readonly HashSet<(string File, string Text)> _handled = [];

    /// <summary>Where the edits are.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Which edits could not be written, and why.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>A second call writes only what was edited since the first.</summary>
    public void KeepUnsaved()
    {
        foreach (Draft draft in workspace.Unsaved().Where(draft => _handled.Add((draft.File, draft.Current.Text))))
        {
            try
            {
                Notes.Add($"{draft.File} had unsaved changes. They are in {workspace.Copy(draft, "unsaved")}.");
            }
            catch (InputException fault)
            {
                Warnings.Add($"The unsaved changes to {draft.File} could not be kept. {fault.Message}");
            }
        }
    }
}
