using System.Text.Json;
using Islet.Cli.Frame;
using Islet.IO.Output;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Reports;
using Islet.Results;

namespace Islet.Cli.Views;

/// <summary>Every input of a valid project as it was understood, and the totals of its series.</summary>
internal sealed class CheckPrintout(ProjectDocument document, Study study)
{
    private const int KeyWidth = 24;

    private readonly List<SeriesFact> _facts = SeriesFact.Of(study);

    public IEnumerable<string> Warnings => study.Site.Warnings.Concat(ProjectRules.Warnings(study.Project));

    private IEnumerable<InputFile> Files => study.Files.Concat(study.Site.Files);

    public void Print(Screen screen)
    {
        screen.Paragraph(new("The project is valid. Inputs marked * are defaults.", Tone.Good), indent: 0);
        foreach (InputSection section in InputSection.Of(study.Project))
        {
            screen.Heading(section.Path.Length == 0 ? "Project" : $"[{section.Path}]");
            screen.Table("lll", null, section.Values.Select(input => Row(section.Path, input)), maxWidth: Screen.TextWidth);
        }

        screen.Heading("Series");
        screen.Table("lrl", null, _facts.Select(fact => new Cell[] { fact.Label, Show.Number(fact.Value, 4), fact.Unit }));
        screen.Heading("Files");
        foreach (InputFile file in Files)
        {
            screen.Paragraph($"{file.Path} ({file.Format})");
        }
    }

    public string ToJson() => ResultJson.Write(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteStartObject("keys");
        foreach (KeyEntry entry in KeyUse.InEffect(study.Project).Where(entry => !entry.Key.IsSection))
        {
            json.WriteStartObject(entry.Path);
            json.WritePropertyName("value");
            WriteValue(json, entry.Value);
            json.WriteString("unit", entry.Key.Declaration.Unit);
            if (entry.Key.PricedPer is string sizeUnit)
            {
                json.WriteString("per", sizeUnit);
            }

            json.WriteBoolean("default", !document.IsGiven(entry.Path));
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WritePropertyName("series");
        WriteValue(json, _facts.ToDictionary(fact => fact.Key, fact => fact.Value));
        json.WritePropertyName("warnings");
        WriteValue(json, Warnings);
        json.WriteEndObject();
    });

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case Size { IsFixed: false, Choices: null } range:
                Dictionary<string, double> ends = new() { ["min"] = range.Min, ["max"] = range.Max };
                WriteValue(json, range.Step is double step ? new Dictionary<string, double>(ends) { ["step"] = step } : ends);
                break;
            case IReadOnlyDictionary<string, double> named:
                json.WriteStartObject();
                foreach ((string name, double number) in named)
                {
                    json.WriteNumber(name, number);
                }

                json.WriteEndObject();
                break;
            case IEnumerable<string> texts:
                json.WriteStartArray();
                texts.ToList().ForEach(json.WriteStringValue);
                json.WriteEndArray();
                break;
            default:
                // Numbers, lists of them, flags and choices are written alike in TOML and JSON.
                json.WriteRawValue(TomlText.Value(value));
                break;
        }
    }

    private Cell[] Row(string section, InputValue input)
    {
        string unit = input.Unit is null ? "" : input.Unit == "°" ? "°" : $" {input.Unit}";
        Tone tone = document.IsGiven(KeyPath.Append(section, input.Key)) ? Tone.Plain : Tone.Faint;

        // Padded, so that the values of all sections line up.
        return [new(input.Key.PadRight(KeyWidth), tone), new(tone == Tone.Faint ? "*" : " ", tone), new(input.Value + unit, tone)];
    }
}
