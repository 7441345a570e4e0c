using System.CommandLine;
using Islet.Cli.Frame;
using Islet.Cli.Views;
using Islet.IO.Data.Inspecting;
using Islet.IO.Downloads;
using Islet.IO.Output;
using Islet.IO.Projects;

namespace Islet.Cli.Commands;

internal static class WeatherCommand
{
    private static readonly Option<double?> Latitude = Required(SharedOptions.Number("--lat", "Latitude; north is positive.", -90, 90));

    private static readonly Option<double?> Longitude = Required(SharedOptions.Number("--lon", "Longitude; east is positive.", -180, 180));

    private static readonly Option<string> Source = new("--source")
    {
        Description = "PVGIS (the default; land only) or NASA POWER (everywhere, but coarser).",
        HelpName = "pvgis|nasa",
    };

    private static readonly Option<int?> Year =
        SharedOptions.Whole("--year", "A calendar year. Default: PVGIS's typical year, or NASA's last complete one.", 1800, 2200);

    private static readonly Option<string> Years = new(WeatherYears.Option)
    {
        Description = "A range of calendar years, such as 2011-2020, to size over. Each gets a file.",
        HelpName = "FIRST-LAST",
    };

    private static readonly Option<string> Out = new("--out")
    {
        Description = "The file to write, or a folder for it. Default: named for the source, place and year.",
        HelpName = "FILE",
    };

    private static readonly Option<string> BaseUrl = new("--base-url")
    {
        Description = "The root of the service's API, for a mirror or another version.",
        HelpName = "URL",
    };

    public static Command Create() => new Command("weather", "Downloads hourly weather for a place: one year, or a range of years.")
    {
        Latitude, Longitude, Source, Year, Years, Out, BaseUrl, SharedOptions.Json,
    }.Runs(RunAsync);

    private static Option<double?> Required(Option<double?> option)
    {
        option.Required = true;
        return option;
    }

    private static async Task<int> RunAsync(Invocation run)
    {
        WeatherService service = ServiceOf(run);
        (double latitude, double longitude) = (run.Get(Latitude)!.Value, run.Get(Longitude)!.Value);
        int?[] years = YearsOf(run, service);
        (string[] paths, WeatherInspection inspection) = run.Get(Years) is null
            ? await FetchOneAsync(run, service, latitude, longitude, years[0])
            : await WeatherYears.FetchAsync(service, latitude, longitude, [.. years.OfType<int>()], run.Get(Out) ?? "", run.Cancellation);
        if (run.Json)
        {
            Terminal.Print(InspectionJson.Write(inspection));
        }
        else
        {
            InspectionPrintout.Print(inspection);
            Terminal.PrintLine("");
            PrintHowToUse(paths, service);
        }

        Terminal.Warn(inspection.Warnings);
        return ExitStatus.Done;
    }

    /// <summary>Null stands for a typical year.</summary>
    private static int?[] YearsOf(Invocation run, WeatherService service)
    {
        int?[] years = run.Get(Years) is not string range ? [run.Get(Year) ?? service.DefaultYear(DateTime.UtcNow)]
            : run.Get(Year) is null ? [.. WeatherYears.Parse(range)]
            : throw new InputException($"Give {Year.Name} or {Years.Name}, not both.", file: Years.Name);
        return Array.Find(years, year => year < service.FirstYear || year >= DateTime.UtcNow.Year) is int missing
            ? throw new InputException(
                $"{service.Name} has hourly weather for past years from {service.FirstYear}, not {missing}.",
                file: run.Get(Years) is null ? Year.Name : Years.Name)
            : years;
    }

    private static async Task<(string[] Paths, WeatherInspection Inspection)> FetchOneAsync(
        Invocation run, WeatherService service, double latitude, double longitude, int? year)
    {
        string name = service.FileName(latitude, longitude, year);
        string path = run.Get(Out) is not { Length: > 0 } given ? name
            : Directory.Exists(given) || Path.EndsInDirectorySeparator(given) ? Path.Combine(given, name) : given;
        Terminal.Note($"Asking {service.Name} at {service.BaseAddress.Authority} for {(year is null ? "a typical year" : year)}.");
        (byte[] bytes, WeatherInspection inspection) = await new WeatherDownloader(service) { Retrying = Terminal.Note }
            .FetchAsync(latitude, longitude, year, path, run.Cancellation);
        AtomicFile.Write(path, stream => stream.Write(bytes));
        return ([path], inspection);
    }

    private static void PrintHowToUse(string[] paths, WeatherService service)
    {
        string[] names = Array.ConvertAll(paths, path => TomlText.Value(Path.GetFileName(path)));
        (string what, string them) = paths.Length == 1 ? (paths[0], "it") : ($"{paths.Length} files, from {paths[0]}", "them");
        string[] files = paths.Length == 1
            ? [$"file = {names[0]}"] : ["file = [", .. names.Select(name => $"  {name},"), "]", "[risk]", "confidence = 0.9"];
        Terminal.PrintLine($"Wrote {what}. Data: {service.Credit}. To use {them} in a project in the same folder:");
        Array.ForEach(["[weather]", .. files], line => Terminal.PrintLine($"  {line}"));
    }

    private static WeatherService ServiceOf(Invocation run)
    {
        string id = (run.Get(Source) ?? WeatherService.Pvgis.Id).ToLowerInvariant();
        WeatherService service = WeatherService.All.FirstOrDefault(known => known.Id == (id == "nasa-power" ? "nasa" : id))
            ?? throw new InputException($"Must be pvgis or nasa, not \"{id}\".", file: Source.Name);
        return run.Get(BaseUrl) is not string url ? service
            : Uri.TryCreate(url, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https"
                ? service with { BaseAddress = address }
            : throw new InputException($"Must be an address that begins with https:// or http://, not \"{url}\".", file: BaseUrl.Name);
    }
}
