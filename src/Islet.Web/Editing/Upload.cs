using Islet.IO.Data;
using Islet.IO.Projects;
using Islet.Projects;
using Islet.Resources;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

namespace Islet.Web.Editing;

/// <summary>Files from the browser, held in memory until they are known to be usable.</summary>
/// <param name="path">The key that is to name them.</param>
/// <param name="files">Their content by name.</param>
internal sealed class Upload(string path, IReadOnlyDictionary<string, byte[]> files) : IFileStore
{
    public const string Subfolder = "data";

    /// <exception cref="InputException">
    /// They are too large, which is known before a byte is sent, or the browser cannot read them.
    /// </exception>
    public static async Task<Upload> ReceiveAsync(string path, IReadOnlyList<IBrowserFile> chosen)
    {
        if (chosen.Sum(file => file.Size) > DataLimits.Bytes)
        {
            string what = chosen.Count == 1 ? "The file is" : "Together, the files are";
            throw new InputException($"{what} larger than the limit of {DataLimits.Bytes / 1_000_000} MB.", file: chosen[0].Name);
        }

        var files = new OrderedDictionary<string, byte[]>();
        foreach (IBrowserFile file in chosen.OrderBy(file => file.Name, StringComparer.Ordinal))
        {
            try
            {
                await using Stream stream = file.OpenReadStream(DataLimits.Bytes);
                await stream.ReadExactlyAsync(files[file.Name] = new byte[file.Size]);
            }
            catch (Exception fault) when (fault is IOException or JSException or InvalidOperationException or TimeoutException)
            {
                throw new InputException("The browser could not read it. Choose a file, not a folder, and try again.", file: file.Name);
            }
        }

        return new(path, files);
    }

    public string VersionOf(string path) => "";

    public byte[] Read(string path, long maxBytes) => files[path];

    /// <summary>What stands in the way of reading the files with no further keys.</summary>
    public IReadOnlyList<InputError> Faults(double? siteUtcOffsetHours)
    {
        var data = new FileDataSource(this);
        string[] parts = KeyPath.Split(path), names = [.. files.Keys];
        string section = KeyPath.Join(parts[..^1]);
        try
        {
            _ = parts switch
            {
                ["report", "logo"] => data.ReadPicture(names[0], path),
                ["weather", "file"] => data.ReadWeather(new() { File = names }),
                ["weather", _] => data.ReadWeather(new() { WindFile = names }),
                ["grid", "tariff_file"] => data.ReadTariff(names[0], path),
                ["grid", "price_series", _] => data.ReadPrices(new() { File = names[0] }, section, siteUtcOffsetHours),
                ["grid", "availability_series", _] => data.ReadAvailability(new() { File = names[0] }, section, siteUtcOffsetHours),
                [not "load", .., "curve", _] => data.ReadCurve(names[0], section),
                _ => (object)data.ReadSeries(new() { File = names[0] }, KindOf(section), section, siteUtcOffsetHours),
            };
            return [];
        }
        catch (InputException fault)
        {
            return fault.Errors;
        }
    }

    /// <summary>
    /// Whether a fault points to some other key of the section, which could settle it. None can mend an empty or a binary file.
    /// </summary>
    public bool MayBeSettled(InputError fault) =>
        fault.Key != path || fault.Message.Contains($"{KeyPath.Join(KeyPath.Split(path)[..^1])}.", StringComparison.Ordinal);

    /// <summary>The path of the first key that a fault points to, other than the file's own.</summary>
    public string? RemedyOf(InputError fault) => Reports.PlainMessage.Of(fault.Message, fault.Key).Select(part => part.Path)
        .Prepend(fault.Key).FirstOrDefault(named => named is not null && named != path);

    /// <summary>Writes the files beside the project and with its permissions, and returns the key's value as TOML.</summary>
    /// <exception cref="InputException">They cannot be written.</exception>
    public string Keep(Draft project) => TomlText.Value(files
        .Select(file => project.Folder.Add($"{Subfolder}/{Folder.SafeName(file.Key)}", file.Value, project.Permissions, reuse: true))
        .ToArray());

    /// <summary>What the series of a section such as <c>hydro.flow</c> holds.</summary>
    public static SeriesKind KindOf(string section) => KeyPath.Split(section) switch
    {
        [not "load", .., "flow"] => SeriesKind.Flow,
        [not "load", .., "output"] => SeriesKind.Output,
        _ => SeriesKind.Load,
    };
}
