using Islet.IO.Data.Tables;
using Islet.Resources;

namespace Islet.IO.Data.Readers;

/// <summary>Tells from a heading whether its column holds a load, an output or a flow.</summary>
internal static class SeriesHeadings
{
    /// <summary>A step's peak, an apparent power and a running total overstate the energy. A percentage gives only its shape.</summary>
    public static bool IsSecondBest(Heading heading) =>
        SeriesUnit.IsExtreme(heading) || SeriesUnit.IsApparent(heading) || SeriesValues.NamesARegister(heading)
        || heading.Text.Contains('%');

    public static bool IsNamed(Heading heading, SeriesKind kind) => kind switch
    {
        SeriesKind.Load when NamesAPart(heading) => false,
        SeriesKind.Load => heading.Mentions("load", "demand", "consum", "consomm", "usage", "verbrauch", "verbruik", "bezug", "lastgang")
            || heading.HasWord("last", "import", "use", "carga", "carico"),
        SeriesKind.Output => heading.Mentions("output", "generat", "produc", "yield", "erzeugung"),
        _ => heading.Mentions("flow", "discharge", "abfluss", "durchfluss", "debit", "débit", "caudal", "portata", "vazão")
            || heading.HasWord("q"),
    };

    public static bool NamesASupply(Heading heading) =>
        heading.Mentions("pv", "solar", "wind", "hydro", "export", "generat", "produc", "einspeis");

    public static bool IsSomethingElse(Heading heading, SeriesKind kind) =>
        heading.Mentions("cost", "price", "tariff", "reactive", "blind", "factor", "quality", "flag", "status", "temp")
        || SeriesUnit.IsForeign(heading)
        || (kind == SeriesKind.Load && (NamesASupply(heading) || heading.Mentions("unmet", "unserved", "dump", "excess")))
        || (kind == SeriesKind.Output && IsNamed(heading, SeriesKind.Load));

    // These have a load's name, but hold only a part of it, or a guess at it.
    private static bool NamesAPart(Heading heading) =>
        heading.HasWord("served") || heading.Mentions("unmet", "unserved", "dump", "excess", "forecast")
        || heading.Mentions("selfcons", "autocons", "eigenverbr", "directly")
        || (heading.HasWord("peak", "offpeak", "onpeak", "shoulder") && !SeriesUnit.IsExtreme(heading));
}
