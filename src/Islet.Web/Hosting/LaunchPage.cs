using System.Net;

namespace Islet.Web.Hosting;

/// <summary>
/// A page that only its owner can read, and that leads on to the workbench. A browser is started on this page and not on the address,
/// because every account can read a command line, and would see the token there.
/// </summary>
internal sealed class LaunchPage : IDisposable
{
    // .NET creates this folder for its owner alone.
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("islet-");

    /// <exception cref="IOException">There is no place for temporary files.</exception>
    public LaunchPage(Uri address)
    {
        string link = WebUtility.HtmlEncode(address.AbsoluteUri);
        File.WriteAllText(Place, $"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="refresh" content="0; url={link}">
            <title>Islet</title>
            <a href="{link}">Open the workbench</a>
            </html>
            """);
    }

    public string Place => Path.Combine(_folder.FullName, "workbench.html");

    public void Dispose()
    {
        try
        {
            _folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // The system may have cleaned it up already. A page that stays holds a token that no longer works.
        }
    }
}
