using System.CommandLine;
using Islet.Cli.Frame;
using Islet.Cli.Views;
using Islet.Components;
using Islet.IO.Data;
using Islet.IO.Data.Inspecting;
using Islet.Projects;
using Islet.Resources;

namespace Islet.Cli.Commands;

internal static class InspectCommand
{
    private static readonly Argument<string> DataFile =
        new("FILE") { Description = "A weather, load, river, tariff, price or blackout file." };

    private static readonly Option<string> Kind = new("--as")
    {
        Description = "What the file holds. Default: what its format says; a plain table needs this option.",
        HelpName = "weather|load|flow|output|tariff|price|availability",
    };

    private static readonly Option<double?> Tilt =
        SharedOptions.Number("--tilt", "Tilt of a plane, in degrees. Default: the latitude.", 0, 90);

    private static readonly Option<double?> Azimuth =
        SharedOptions.Number("--azimuth", "Where the plane faces, clockwise from north: 90 is east. Default: the equator.", 0, 360);

    private static readonly Option<string> Sky =
        new("--sky") { Description = "The sky model. Default: perez.", HelpName = "perez|hdkr|isotropic" };

    private static readonly Option<int?> Year =
        SharedOptions.Whole("--year", "The year to show. Default: the first whole one.", 1800, 2200);

    private static readonly Option<string> Column = new("--column")
    {
        Description = "The column, by heading or number. For weather it is GHI, or the wind if --unit is a speed.",
        HelpName = "NAME",
    };

    private static readonly Option<string> Unit =
        new("--unit") { Description = "The unit, such as W, kWh, L/s or km/h.", HelpName = "UNIT" };

    private static readonly Option<double?> Latitude = SharedOptions.Number("--lat", "Latitude, for weather that lacks it.", -90, 90);

    private static readonly Option<double?> Longitude = SharedOptions.Number("--lon", "Longitude, for weather that lacks it.", -180, 180);

    private static readonly Option<string[]> Set = new("--set")
    {
        Description = "A key for reading the file, as in a project: repeat=true, time_zone=UTC, columns.ghi=3. Repeatable.",
        HelpName = "KEY=VALUE",
    };

    public static Command Create() => new Command("inspect", "Shows how a data file is read, by month and by hour of the day.")
    {
        DataFile, Kind, Tilt, Azimuth, Sky, Year, Column, Unit, Latitude, Longitude, Set, SharedOptions.Json,
    }.Runs(Run);

    private static int Run(Invocation run)
    {
        string path = run.Get(DataFile)!;
        var inspector = new Inspector(new FolderStore("."));
        string kind = run.Get(Kind)?.ToLowerInvariant() ?? inspector.KindOf(path)
            ?? throw new InputException("A plain table may hold anything. Add --as weather, --as load or --as flow.", file: path);
        Inspection inspection;
        try
        {
            inspection = kind switch
            {
                "weather" =>
                    inspector.Inspect(
                        WeatherOf(run, path), run.Get(Tilt), run.Get(Azimuth), Choice<SkyModel>(run.Get(Sky) ?? "perez", Sky)),
                "tariff" => inspector.InspectTariff(SeriesOf(run, path, kind).File!, "file"),
                "price" => inspector.InspectPrices(SeriesOf(run, path, kind), kind),
                "availability" => inspector.InspectAvailability(SeriesOf(run, path, kind), kind),
                _ => inspector.Inspect(SeriesOf(run, path, kind), Choice<SeriesKind>(kind, Kind), kind),
            };
        }
        catch (InputException fault) when (fault.Errors is [var error] && error.Message.Contains($" {kind}.", StringComparison.Ordinal))
        {
            throw new InputException([error with { Message = $"{error.Message} (Here, give a key as --set KEY=VALUE.)" }]);
        }

        if (run.Json)
        {
            Terminal.Print(InspectionJson.Write(inspection));
        }
        else
        {
            InspectionPrintout.Print(inspection);
        }

        Terminal.Warn(inspection.Warnings);
        return ExitStatus.Done;
    }

    private static T Choice<T>(string text, Option option)
        where T : struct, Enum =>
        Array.Find(Enum.GetNames<T>(), name => name.Equals(text, StringComparison.OrdinalIgnoreCase)) is string known
            ? Enum.Parse<T>(known)
            : throw new InputException(
                $"Must be one of {option.HelpName!.Replace("|", ", ", StringComparison.Ordinal)}, not \"{text}\".", file: option.Name);

    private static SeriesFile SeriesOf(Invocation run, string path, string kind)
    {
        if ((run.Get(Tilt) ?? run.Get(Azimuth) ?? run.Get(Latitude) ?? run.Get(Longitude)) is not null || run.Get(Sky) is not null)
        {
            throw new InputException("--tilt, --azimuth, --sky, --lat and --lon apply only to weather.", file: "--as");
        }

        SeriesFile series = LooseKeys.Series(kind, run.Get(Set) ?? []);
        return series with
        {
            File = path,
            Column = run.Get(Column) ?? series.Column,
            Unit = run.Get(Unit) ?? series.Unit,
            Year = run.Get(Year) ?? series.Year,
        };
    }

    private static Weather WeatherOf(Invocation run, string path)
    {
        Weather weather = LooseKeys.Weather(run.Get(Set) ?? []);
        (WeatherColumns columns, WeatherUnits units) = (weather.Columns ?? new(), weather.Units ?? new());
        (string? column, string? unit) = (run.Get(Column), run.Get(Unit));
        (columns, units) = Units.Named(unit ?? "", Dimension.Speed) is not null
            ? (columns with { Wind = column ?? columns.Wind }, units with { Wind = unit })
            : Units.Named(unit ?? "", Dimension.Temperature) is not null
                ? (columns with { Temperature = column ?? columns.Temperature }, units with { Temperature = unit })
                : (columns with { Ghi = column ?? columns.Ghi }, units with { Irradiance = unit ?? units.Irradiance });
        return weather with
        {
            File = [path],
            Columns = columns,
            Units = units,
            Year = run.Get(Year) ?? weather.Year,
            Latitude = run.Get(Latitude) ?? weather.Latitude,
            Longitude = run.Get(Longitude) ?? weather.Longitude,
        };
    }
}
