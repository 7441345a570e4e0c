using Islet.IO.Data.Formats;
using Islet.IO.Data.Tables;
using Islet.IO.Data.Time;
using Islet.Projects;
using Islet.Resources;
using Islet.Results;

namespace Islet.IO.Data.Readers;

/// <summary>Reads a load, an output or a flow.</summary>
internal static class SeriesReader
{
    public static Reading ReadingOf(SeriesFile series, string key) =>
        new(series.File ?? throw new InputException("No file is named.", $"{key}.file"), $"{key}.file", key, series);

    public static SeriesRecord Read(DataFile file, SeriesFile series, SeriesKind kind, double? siteUtcOffsetHours, Reading reading)
    {
        Dataset data = DataFormats.Read(file, reading);
        Table table = data.Table;
        Channel channel = SeriesColumn.Choose(data, series, kind, reading);
        Stamps stamps = data.Stamps ?? NumberedTimes.FromCount(table, mayBeDaily: kind == SeriesKind.Flow, reading);
        var axis = new TimeAxis(stamps, table, reading);
        Unit unit = channel.Unit ?? SeriesUnit.Assume(data, channel, kind, axis, reading);
        SeriesUnit.CheckPeriod(table, channel.Column, unit, axis, reading);
        reading.Found(kind.ToString(), $"{table.NameOf(channel.Column)}, in {unit.Symbol}{(unit.IsPerStep ? " per step" : "")}");
        double[] values = data.Read(channel, unit, axis, reading);
        SeriesValues.Check(values, table, channel with { Unit = unit }, kind, axis, reading);
        if (kind != SeriesKind.Flow && axis.StepSeconds > Clock.Hour)
        {
            reading.Warn($"Steps of {Wording.Duration(axis.StepSeconds)} hide the peaks within a day, so a plant may come out too small.");
        }

        if (kind != SeriesKind.Flow && axis.IsConventionDoubtful)
        {
            reading.Warn(
                "The file does not say what its times mark, so each is taken as the start of its interval. "
                + $"If it is the end, set {reading.KeyOf("time_stamps")} = \"end\".");
        }

        Rhythm rhythm = kind switch { SeriesKind.Load => Rhythm.Weekly, SeriesKind.Output => Rhythm.Daily, _ => Rhythm.None };
        List<CutYear> years = new YearCutter(axis, table, reading).Cut([new TimedColumn(channel.Column, values, rhythm)], series.Year);
        int shift = axis.ShiftTo(SiteClock(data, axis, kind, siteUtcOffsetHours, reading));
        return new SeriesRecord(
            [.. years.Select(year => YearCutter.Shift(year.Values[0], axis.StepSeconds, shift))],
            [new InputFile(reading.Path, data.Format, file.Sha256)],
            reading.Warnings)
        {
            IsNormalized = unit == Units.Fraction,
            FirstCalendarYear = years[0].Label,
        };
    }

    private static double? SiteClock(Dataset data, TimeAxis axis, SeriesKind kind, double? siteUtcOffsetHours, Reading reading)
    {
        if (axis.UtcOffsetHours is not double own || axis.StepSeconds == Clock.Day)
        {
            return null;
        }

        double? site = siteUtcOffsetHours ?? (data.SiteUtcOffsetHours is >= -12 and <= 14 ? data.SiteUtcOffsetHours : null)
            ?? (data.Longitude is double east and >= -180 and <= 180 ? WeatherPlace.ZoneOf(east) : null);
        if (site is null && own == 0)
        {
            reading.Warn($"The times are in UTC and the site's time zone is unknown, so the {SeriesColumn.Noun(kind)} stays in UTC.");
        }
        else if (site is double zone && zone != own)
        {
            reading.Warn($"The times were moved from {Wording.Zone(own)} to the site's standard time, {Wording.Zone(zone)}.");
        }

        return site;
    }
}
