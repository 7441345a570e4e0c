using System.Text;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.IO.Output;
using Islet.IO.Projects;

namespace Islet.Web.Editing;

/// <summary>A project file being edited. The text is its only state: forms read it and change it. Safe on many threads.</summary>
internal sealed class Draft
{
    private const int MostUndos = 200;

    private readonly Lock _gate = new();
    private readonly FolderStore _workspace;
    private readonly List<string> _undos = [];
    private readonly List<string> _redos = [];
    private ProjectText _saved;
    private UnixFileMode? _permissions;

    /// <exception cref="InputException">The file cannot be read.</exception>
    public Draft(Folder workspace, string file)
    {
        (_workspace, File, Folder) = (workspace.Store, file, workspace.Around(file));
        (Data, Inspector) = (new(Folder.Store), new(Folder.Store));
        _saved = ProjectText.Read(_workspace, file);
        _permissions = PermissionsOnDisk();
        Current = Read(_saved.Text);
    }

    /// <summary>Its path from the workbench's folder.</summary>
    public string File { get; }

    /// <summary>The folder that its paths start from.</summary>
    public Folder Folder { get; }

    public FileDataSource Data { get; }

    public Inspector Inspector { get; }

    public Revision Current { get; private set; }

    /// <summary>Those of its file, or the last ones seen where that is gone. Null on Windows, where the folder decides.</summary>
    public UnixFileMode? Permissions => _permissions = PermissionsOnDisk() ?? _permissions;

    public bool IsUnsaved => Current.Text != _saved.Text;

    public bool CanUndo => _undos.Count > 0;

    public bool CanRedo => _redos.Count > 0;

    /// <summary>Changes the text. It may be left with errors, which <see cref="Current"/> then lists.</summary>
    /// <exception cref="InputException">The change cannot be made.</exception>
    public void Edit(Func<string, string> change)
    {
        lock (_gate)
        {
            string old = Current.Text;
            if (change(old) is string text && text != old)
            {
                Current = Read(text);
                _undos.Add(old);
                _undos.RemoveRange(0, Math.Max(_undos.Count - MostUndos, 0));
                _redos.Clear();
            }
        }
    }

    public void Undo() => Step(_undos, _redos);

    public void Redo() => Step(_redos, _undos);

    /// <summary>Writes the file, unless something else has changed it since it was read. Returns whether it is now saved.</summary>
    /// <exception cref="InputException">The file cannot be written, or would be too large to read.</exception>
    public bool Save(bool overwrite = false)
    {
        lock (_gate)
        {
            string place = _workspace.Resolve(File);
            var text = ProjectText.Of(Current.Text, File);
            ProjectText? found = OnDisk();
            if (found?.Text == text.Text)
            {
                _saved = found;
                return true;
            }

            if (!overwrite && Path.Exists(place) && found?.Text != _saved.Text)
            {
                return false;
            }

            if (Path.Exists(place))
            {
                AtomicFile.Write(place, text.Text);
            }
            else
            {
                NewFile.Write(place, Encoding.UTF8.GetBytes(text.Text), Permissions);
            }

            _saved = text;
            return true;
        }
    }

    /// <summary>Takes the file as it is on disk. The edits can be brought back by <see cref="Undo"/>.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public void Revert()
    {
        lock (_gate)
        {
            _saved = ProjectText.Read(_workspace, File);
            Edit(_ => _saved.Text);
        }
    }

    /// <summary>
    /// Takes up changed data files, and a changed project file where there is no edit to lose. Returns whether there were any.
    /// </summary>
    public bool FollowDisk()
    {
        lock (_gate)
        {
            Revision before = Current;
            if (!IsUnsaved && OnDisk() is { } found && found.Text != _saved.Text)
            {
                _saved = found;
                Edit(_ => found.Text);
            }
            else if (Current.IsDataOutdated)
            {
                Current = Read(Current.Text);
            }

            return Current != before;
        }
    }

    private Revision Read(string text) => new(text, _saved, Folder.Store, Data);

    private ProjectText? OnDisk()
    {
        try
        {
            return ProjectText.Read(_workspace, File);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private UnixFileMode? PermissionsOnDisk()
    {
        try
        {
            return OperatingSystem.IsWindows() ? null : System.IO.File.GetUnixFileMode(_workspace.Resolve(File));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InputException)
        {
            return null;
        }
    }

    private void Step(List<string> from, List<string> to)
    {
        lock (_gate)
        {
            if (from is [.., string text])
            {
                to.Add(Current.Text);
                Current = Read(text);
                from.RemoveAt(from.Count - 1);
            }
        }
    }
}
