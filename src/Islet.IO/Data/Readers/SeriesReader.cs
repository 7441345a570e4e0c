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
        List<Channel> parts = SeriesColumn.Choose(data, series, kind, reading);
        TimeAxis axis = AxisOf(data, series, parts, kind, reading, out bool metersAreNamed);
        parts = parts.ConvertAll(part => part with { Unit = UnitOf(data, part, kind, axis, reading) });
        (Table table, Channel channel, double[] values) = SeriesSum.Read(data, parts, axis, reading);
        if (metersAreNamed)
        {
            SeriesSum.DropRepeatedRows(values, axis, reading);
        }

        string how = axis.Stamps.AreReadings ? " as a running total" : channel.Unit!.IsPerStep ? " per step" : "";
        reading.Found(
            kind.ToString(),
            $"{(parts.Count > 1 ? "the sum of " : "")}{data.Table.NamesOf(parts.Select(part => part.Column))}, "
            + $"in {Wording.List(parts.Select(part => part.Unit!.Symbol).Distinct())}{how}");
        SeriesValues.Check(values, table, channel, kind, axis, reading);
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
        int shift = axis.ShiftTo(SiteClock(data, axis, SeriesColumn.Noun(kind), siteUtcOffsetHours, reading));
        return new SeriesRecord(
            [.. years.Select(year => YearCutter.Shift(year.Values[0], axis.StepSeconds, shift))],
            [new InputFile(reading.Path, data.Format, file.Sha256)],
            reading.Warnings)
        {
            IsNormalized = channel.Unit == Units.Fraction,
            FirstCalendarYear = years[0].Label,
            Weekdays = WeekdaysOf(years),
        };
    }

    /// <summary>Those of each year; null without dates.</summary>
    public static List<Weekdays>? WeekdaysOf(List<CutYear> years) =>
        years.TrueForAll(year => year.Label is not null) ? years.ConvertAll(WeekdaysOf) : null;

    private static Weekdays WeekdaysOf(CutYear year) =>
        Weekdays.Of(year.Starts.Chunk(year.Starts.Length / Calendar365.Days).Select(day => Clock.ToDateTime(day[day.Length / 2])));

    private static TimeAxis AxisOf(
        Dataset data, SeriesFile series, List<Channel> parts, SeriesKind kind, Reading reading, out bool metersAreNamed)
    {
        (Table table, int[] columns, metersAreNamed) = (data.Table, [.. parts.Select(part => part.Column)], false);
        if (series.SumRows && data.Stamps is null)
        {
            throw reading.Error(
                $"No dates were found, so no rows have the same time. Set {reading.KeyOf("time_column")}, or remove this key.", "sum_rows");
        }

        if (series.RunningTotal && kind == SeriesKind.Flow)
        {
            throw reading.Error("Only an energy can be a running total. Remove this key, and give the flow in each step.", "running_total");
        }

        Stamps stamps = data.Stamps ?? CountedTimes.Of(table, columns[0], mayBeDaily: kind == SeriesKind.Flow, reading);
        if (!series.SumRows)
        {
            Meters.RequireOne(table, data.SiteColumns, reading);
        }

        int[]? meters = series.SumRows || data.AddsRows ? Meters.Of(table, stamps, columns, out metersAreNamed) : null;
        var axis = new TimeAxis(stamps with { AreReadings = series.RunningTotal || parts[0].CountsUp }, table, columns, reading, meters);
        if (axis.MeterCount > 1)
        {
            reading.Found("Added up", $"the rows of {axis.MeterCount:N0} meters or registers");
        }

        return axis;
    }

    private static Unit UnitOf(Dataset data, Channel part, SeriesKind kind, TimeAxis axis, Reading reading)
    {
        if (axis.Stamps.AreReadings)
        {
            return RunningTotal.UnitOf(data.Table, part, reading);
        }

        Unit unit = part.Unit ?? SeriesUnit.Assume(data, part, kind, axis, reading);
        SeriesUnit.CheckPeriod(data.Table, part.Column, unit, axis, reading);
        return unit;
    }

    /// <summary>The standard time to move a series to; null where it stays as it is. The noun names it in a warning.</summary>
    internal static double? SiteClock(Dataset data, TimeAxis axis, string noun, double? siteUtcOffsetHours, Reading reading)
    {
        if (axis.UtcOffsetHours is not double own || axis.StepSeconds == Clock.Day)
        {
            return null;
        }

        double? site = siteUtcOffsetHours ?? (data.SiteUtcOffsetHours is >= -12 and <= 14 ? data.SiteUtcOffsetHours : null)
            ?? (data.Longitude is double east and >= -180 and <= 180 ? WeatherPlace.ZoneOf(east) : null);
        if (site is null && own == 0)
        {
            reading.Warn($"The times are in UTC and the site's time zone is unknown, so the {noun} stays in UTC.");
        }
        else if (site is double zone && zone != own)
        {
            reading.Warn($"The times were moved from {Wording.Zone(own)} to the site's standard time, {Wording.Zone(zone)}.");
        }

        return site;
    }
}
