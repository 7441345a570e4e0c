using Islet.Projects;
using Islet.Resources;

namespace Islet.Reports;

/// <summary>A row of customers or appliances of a project's loads, with its demand before any scaling.</summary>
internal sealed record CustomerLine(string Label, int Count, double KwhPerDay)
{
    public static IEnumerable<CustomerLine> Of(Load load) =>
    [
        .. from row in load.Customers ?? []
           select new CustomerLine(KeyLabels.OfChoice(row.Kind), row.Count, UsualAppliances.Of(row).Sum(one => one.KwhPerDay)),
        .. from row in load.Appliances ?? []
           select new CustomerLine($"{row.Name ?? "Appliance"}, {Show.Quantity(row.Watts, "W")}", row.Count, row.KwhPerDay),
    ];
}
