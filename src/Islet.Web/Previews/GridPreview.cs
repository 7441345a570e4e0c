using Islet.Components;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.Projects;
using Islet.Reports;
using Islet.Reports.Charts;
using Islet.Resources;
using Islet.Simulation;
using Islet.Web.Editing;

namespace Islet.Web.Previews;

/// <summary>The grid's prices and blackouts as the simulation gets them.</summary>
internal static class GridPreview
{
    public static Preview Of(Revision revision, Draft draft, double? utcOffsetHours)
    {
        (Project project, Grid grid, Inspector inspector) = (revision.Project, revision.Project.Grid!, draft.Inspector);
        (string id, string unit, string color) =
            (project.IdOf(grid), $"{project.Economics.Currency}/kWh", Palette.OfKind(grid.Kind.Name));

        // The loads are read apart, so that their faults and warnings stay on their own page.
        var ofLoads = new SiteInputs(project.StepMinutes, project.Weather, draft.Data) { UtcOffsetHours = utcOffsetHours };
        var inputs = new SiteInputs(project.StepMinutes, project.Weather, draft.Data)
        {
            UtcOffsetHours = utcOffsetHours,
            Risk = revision.ErrorsUnder("risk").Any() ? null : project.Risk,
            Weekdays = SiteBuilder.RecordedWeekdays(project, ofLoads),
        };
        UtilitySupply supply = new GridSupply(grid, id, inputs).Build(1);
        SupplyYear year = supply.Years[0];
        double[] down = Array.ConvertAll(year.Up, up => 100 * (1 - up));
        var blackouts = Spells.Of(down, (double)Calendar365.Hours / down.Length);
        InspectedSeries price = Inspector.Averaged("Price", year.Price, unit)!;
        InspectedSeries? up = year.Up.Contains(0) ? Inspector.Averaged("Availability", Series.Scale(year.Up, 100), "%") : null;
        Inspection?[] files =
        [
            grid.TariffFile is string tariff ? inspector.InspectTariff(tariff, $"{id}.tariff_file") : null,
            grid.PriceSeries is { } prices ? inspector.InspectPrices(prices, $"{id}.price_series", inputs.UtcOffsetHours) : null,
            grid.AvailabilitySeries is { } record
                ? inspector.InspectAvailability(record, $"{id}.availability_series", inputs.UtcOffsetHours)
                : null,
        ];
        return new()
        {
            Figures =
            [
                new("Mean price", Show.Money(price.Annual), unit),
                new("Availability", Show.Percent(year.Up.Average()), null),
                new("Blackouts a year", Show.Number(blackouts.Count), null),
                new("Longest blackout", Show.Number(blackouts.LongestHours), "h"),
            ],
            Findings = [.. files.OfType<Inspection>().SelectMany(file => file.Findings.Prepend(new Finding("File", file.File.Path)))],
            Warnings = [.. inputs.Warnings, .. Preview.FirstOf(supply.Years.Count)],
            Charts = [.. PreviewCharts.Of(price, color), .. PreviewCharts.Of(up, Palette.Neutral)],
            Map = up is null ? null : PreviewCharts.Map("Blackouts", down, "%", color),
        };
    }
}
