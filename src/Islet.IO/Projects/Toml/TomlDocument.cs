using Islet.Projects;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Islet.IO.Projects;

/// <summary>TOML text as a tree of values, with the place of every header and pair, which errors and edits need.</summary>
internal sealed class TomlDocument
{
    /// <summary>What <see cref="ParseValue"/> puts before the value; the spans count it.</summary>
    public const string ValuePrefix = "value = ";

    private const int MostKeyParts = 16;

    private readonly string _text;
    private readonly string _name;
    private readonly HashSet<TomlTable> _defined = [];

    private TomlDocument(string text, string name) => (_text, _name, Root) = (text, name, new TomlTable { Place = new(name) });

    public TomlTable Root { get; }

    /// <summary>Every header and every <c>key = value</c>, those inside inline tables too.</summary>
    public List<TomlStatement> Statements { get; } = [];

    /// <summary>Keys and sections given twice. The tree holds the first of each.</summary>
    public List<InputError> Errors { get; } = [];

    /// <exception cref="InputException">The text is not TOML.</exception>
    public static TomlDocument Parse(string text, string name)
    {
        DocumentSyntax syntax = Syntax(text, name);
        var document = new TomlDocument(text, name);
        foreach (KeyValueSyntax pair in syntax.KeyValues)
        {
            document.AddPair(document.Root, "", pair);
        }

        foreach (TableSyntaxBase section in syntax.Tables)
        {
            document.AddSection(section);
        }

        return document;
    }

    /// <summary>A value on its own; null where the text is not exactly one.</summary>
    public static TomlNode? ParseValue(string value, string name)
    {
        try
        {
            return Parse(ValuePrefix + value, name) is { Errors: [], Root.Entries.Count: 1 } document
                ? document.Root.Entries.GetAt(0).Value
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static DocumentSyntax Syntax(string text, string name)
    {
        try
        {
            DocumentSyntax syntax = SyntaxParser.Parse(text, name, validate: false);
            return syntax.HasErrors ? throw new InputException(TomlSyntaxErrors.Explain(syntax.Diagnostics, text, name)) : syntax;
        }
        catch (TomlException fault)
        {
            throw new InputException("Too many brackets or braces are open here.", file: name, line: fault.Line);
        }
    }

    private string[] Parts(KeySyntax key)
    {
        var parts = new List<string> { Part(key.Key) };
        foreach (DottedKeyItemSyntax item in key.DotKeys)
        {
            parts.Add(Part(item.Key));
        }

        return parts.Count <= MostKeyParts ? [.. parts] : throw new InputException([PlaceOf(key).Error("The key has too many dots.")]);

        static string Part(BareKeyOrStringValueSyntax? part) =>
            (part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value) ?? "";
    }

    private static Range Between(SyntaxToken? first, SyntaxToken? last) => first!.Span.Start.Offset..(last!.Span.End.Offset + 1);

    private Place PlaceOf(SyntaxNode node) => new(_name, node.Span.Start.Line + 1);

    private void AddSection(TableSyntaxBase section)
    {
        string[] parts = Parts(section.Name!);
        string path = KeyPath.Join(parts);
        Place place = PlaceOf(section.OpenBracket!);
        TomlTable[] through = Descend(Root, parts, place, path);
        TomlTable parent = through.Length > 0 ? through[^1] : Root;
        TomlNode? existing = parent[parts[^1]];
        var table = new TomlTable { Place = place };
        switch (existing)
        {
            case null when section is TableArraySyntax:
                parent.Entries[parts[^1]] = new TomlList { Place = place, Items = { table } };
                break;
            case null:
                parent.Entries[parts[^1]] = table;
                break;
            case TomlList { Span: null } list when section is TableArraySyntax:
                list.Items.Add(table);
                break;
            case TomlTable { Span: null } implied when section is TableSyntax && !_defined.Contains(implied):
                table = implied;
                break;
            default:
                string fix = SectionInfo.Root.Find(path) is { Kind: KeyKind.Several }
                    ? $"For several, head each with [[{path}]] and give it a name."
                    : "Merge the two.";
                Errors.Add(place.Error($"Given twice, first on line {existing.Place.Line}. {fix}", path));
                break;
        }

        _defined.Add(table);
        Statements.Add(new(null, parts, through, table, Between(section.OpenBracket, section.CloseBracket)));
        foreach (KeyValueSyntax pair in section.Items)
        {
            AddPair(table, path, pair);
        }
    }

    private void AddPair(TomlTable scope, string prefix, KeyValueSyntax pair)
    {
        string[] parts = Parts(pair.Key!);
        string path = parts.Aggregate(prefix, KeyPath.Append);
        Place place = PlaceOf(pair.Key!);
        TomlNode value = Value(pair.Value!, place, path);
        TomlTable[] through = Descend(scope, parts, place, path);
        TomlTable parent = through.Length > 0 ? through[^1] : scope;
        if (!parent.Entries.TryAdd(parts[^1], value))
        {
            Errors.Add(place.Error($"Given twice, first on line {parent[parts[^1]]!.Place.Line}. Remove one.", path));
        }

        Statements.Add(new(scope, parts, through, value, pair.Key!.Span.Start.Offset..value.Span!.Value.End));
    }

    /// <summary>The table for each part but the last, made where it is only implied.</summary>
    private TomlTable[] Descend(TomlTable table, string[] parts, Place place, string path)
    {
        var through = new TomlTable[parts.Length - 1];
        for (int i = 0; i < through.Length; i++)
        {
            TomlNode? next = table[parts[i]];
            if ((next is TomlList { Span: null } list ? list.Items[^1] : next) is TomlTable { Span: null } open)
            {
                through[i] = table = open;
                continue;
            }

            var made = new TomlTable { Place = place };
            if (!table.Entries.TryAdd(parts[i], made))
            {
                Errors.Add(place.Error($"{parts[i]} is already given whole on line {next!.Place.Line}. Merge the two.", path));
            }

            through[i] = table = made;
        }

        return through;
    }

    private TomlNode Value(ValueSyntax value, Place place, string path)
    {
        switch (value)
        {
            case ArraySyntax array:
                var list = new TomlList { Place = place, Span = Between(array.OpenBracket, array.CloseBracket) };
                foreach (ArrayItemSyntax item in array.Items)
                {
                    list.Items.Add(Value(item.Value!, PlaceOf(item.Value!), path));
                }

                return list;
            case InlineTableSyntax inline:
                var table = new TomlTable { Place = place, Span = Between(inline.OpenBrace, inline.CloseBrace) };
                foreach (InlineTableItemSyntax item in inline.Items)
                {
                    AddPair(table, path, item.KeyValue!);
                }

                return table;
            default:
                (object? Value, SyntaxToken? Token) scalar = value switch
                {
                    StringValueSyntax text => (text.Value ?? "", text.Token),
                    IntegerValueSyntax whole => ((double)whole.Value, whole.Token),
                    FloatValueSyntax number => (number.Value, number.Token),
                    BooleanValueSyntax flag => (flag.Value, flag.Token),
                    _ => (null, ((DateTimeValueSyntax)value).Token),
                };
                Range span = Between(scalar.Token, scalar.Token);
                return new TomlScalar(scalar.Value, _text[span]) { Place = place, Span = span };
        }
    }
}

/// <summary>A header or a <c>key = value</c> in the text.</summary>
/// <param name="Scope">The section or inline table in which a pair stands; null for a header.</param>
/// <param name="Parts">The dotted key as written.</param>
/// <param name="Through">The table that each part but the last leads into.</param>
/// <param name="Node">The value, or the table that the header opens.</param>
/// <param name="Span">From the first character of the key or header to the last of the value or header.</param>
internal sealed record TomlStatement(TomlTable? Scope, string[] Parts, TomlTable[] Through, TomlNode Node, Range Span);
