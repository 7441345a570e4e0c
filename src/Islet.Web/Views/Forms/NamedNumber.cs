namespace Islet.Web.Views.Forms;

/// <summary>One field of a <see cref="NamedNumbersField"/>.</summary>
/// <param name="Name">What the project file calls it.</param>
/// <param name="Label">What the form calls it.</param>
/// <param name="Note">A line beneath the label, such as its unit.</param>
/// <param name="IfAbsent">What its empty field shows.</param>
public sealed record NamedNumber(string Name, string Label, string? Note = null, string IfAbsent = "–");
