using System.Text;

namespace Islet.Projects;

/// <summary>Dotted keys as TOML writes them: <c>pv.count</c>, <c>pv."east roof".count</c>.</summary>
internal static class KeyPath
{
    public static string Join(params IEnumerable<string> parts) => string.Join('.', parts.Select(Quote));

    /// <summary>A path one level deeper; the top level's path is empty.</summary>
    public static string Append(string path, string part) => path.Length == 0 ? Quote(part) : $"{path}.{Quote(part)}";

    public static string[] Split(string path)
    {
        var parts = new List<string>();
        var part = new StringBuilder();
        bool quoted = false;
        for (int i = 0; i < path.Length; i++)
        {
            if (path[i] == '"')
            {
                quoted = !quoted;
            }
            else if (path[i] == '.' && !quoted)
            {
                parts.Add(part.ToString());
                part.Clear();
            }
            else
            {
                part.Append(quoted && path[i] == '\\' && i + 1 < path.Length ? path[++i] : path[i]);
            }
        }

        return [.. parts, part.ToString()];
    }

    public static bool IsBare(string part) => part.Length > 0 && part.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-');

    private static string Quote(string part) => IsBare(part) ? part : $"\"{part.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}
