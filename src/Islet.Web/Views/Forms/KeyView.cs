using Islet.IO.Projects;
using Islet.Projects;
using Islet.Reports;
using Islet.Web.Editing;
using Microsoft.AspNetCore.Components;

namespace Islet.Web.Views.Forms;

/// <summary>A view of one key of the project.</summary>
public abstract class KeyView : SessionView
{
    private protected const string NotUsed = "not used";
    private protected const int LettersInAField = 18;

    private const string FromTheFile = "as the file says";

    /// <summary>The dotted key.</summary>
    [Parameter]
    [EditorRequired]
    public string Path { get; set; } = "";

    private protected KeyInfo Key => KeyInfo.At(Path)!;

    private protected TomlNode? Node => Now[Path];

    private protected string Label => KeyLabels.Of(Key);

    private protected string? Unit => KeyValues.UnitOf(Key, Now.Project.Economics.Currency);

    private protected string Shown => Typed.Shown(Key, Node);

    /// <summary>What holds while it is left out, in this project.</summary>
    private protected string? IfAbsent => Labels.DefaultOf(Key) switch
    {
        _ when Array.Exists(Key.Declaration.Unless, other => Now[Sibling(other)] is not null) => NotUsed,
        string meaning when Key.DeclaredBy == typeof(Weather) && (Now["weather.file"] ?? Now["weather.wind_file"]) is null =>
            meaning == FromTheFile ? null : meaning.Replace($"{FromTheFile}, or ", "", StringComparison.Ordinal),
        var meaning => meaning,
    };

    /// <summary>Whether a field beside its label is too narrow for <see cref="IfAbsent"/>, which then stands in the help.</summary>
    private protected bool HasLongDefault => IfAbsent?.Length + (Unit?.Length ?? 0) > LettersInAField;

    /// <summary>The words of a key that takes a list of them.</summary>
    private protected string[] Words =>
        Node switch { null => [], TomlList list => [.. list.Items.Select(Typed.Shown)], _ => [Typed.Shown(Node)] };

    /// <summary>Of its first control.</summary>
    private protected string Id => IdOf(Path);

    private protected string NotesId => $"notes-{Id}";

    private protected IEnumerable<InputError> Errors => Session.Problems.Where(error => error.Key == Path);

    private protected string? Invalid => Errors.Any() ? "true" : null;

    /// <summary>An id cannot hold a space, which a source's name may.</summary>
    internal static string IdOf(string path) => $"key-{Uri.EscapeDataString(path)}";

    /// <summary>The path of another key of its section.</summary>
    private protected string Sibling(string name) => $"{KeyPath.Join(KeyPath.Split(Path)[..^1])}.{name}";

    /// <summary>Sets the key to what was typed, unless that is what its field showed anyway.</summary>
    private protected void SetTyped(string? typed)
    {
        if (typed != Shown)
        {
            Enter(() => Session.Set(Path, Typed.Toml(Key, typed ?? "")));
        }
    }

    /// <summary>Makes an edit. If what was typed is refused, the reason stands at this field.</summary>
    private protected void Enter(Action edit)
    {
        try
        {
            edit();
        }
        catch (InputException fault)
        {
            Session.Refuse(fault.Message, Path);
        }
    }
}
