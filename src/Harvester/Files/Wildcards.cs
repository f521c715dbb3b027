using System.IO.Enumeration;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Expands * and ? in a path, which cmd and PowerShell leave to the program.</summary>
internal static class Wildcards
{
    /// <returns>The path itself if it exists or has no wildcard; otherwise what it matches in any case, by name.</returns>
    /// <exception cref="FilmgateException">Nothing matches.</exception>
    public static List<string> Expand(string path)
    {
        if (!HasWildcard(path) || Path.Exists(path))
        {
            return [path];
        }

        var matches = Matches(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))).Order(StringComparer.Ordinal).ToList();
        return matches.Count > 0 ? matches : throw new FilmgateException($"There is no file or folder that matches {path}.");
    }

    /// <summary>Hidden files, what macOS adds to a zip, and Office's lock files, whose names start with ~$.</summary>
    public static bool IsPassedOver(string name) => name is ['.', ..] or ['~', '$', ..] or "__MACOSX";

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static IEnumerable<string> Matches(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return [path];
        }

        var pattern = Path.GetFileName(path);
        var folders = Matches(parent).Where(Directory.Exists);
        if (!HasWildcard(pattern))
        {
            return folders.Select(folder => Path.Combine(folder, pattern)).Where(Path.Exists);
        }

        return from folder in folders
               from entry in new DirectoryInfo(folder).EnumerateFileSystemInfos()
               where !IsPassedOver(entry.Name) && FileSystemName.MatchesSimpleExpression(pattern, entry.Name)
               select entry.FullName;
    }
}
