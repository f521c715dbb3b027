using System.Collections.Frozen;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A file of the crosswalks folder: the archive's own, on disk or made in the console, or a built-in one.</summary>
/// <param name="Path">Its place in the folder, such as pbcore/read.xsl.</param>
/// <param name="Location">Where to tell a user that it is.</param>
internal sealed record CrosswalkFile(string Path, string Location, bool IsOwn, byte[] Content)
{
    private const string ResourcePrefix = "crosswalks/";
    private const string ConsolePrefix = "crosswalks/";

    // A build on Windows leaves backslashes in the names of resources.
    private static readonly FrozenDictionary<string, string> Resources = typeof(CrosswalkFile).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal))
        .ToFrozenDictionary(name => name[ResourcePrefix.Length..].Replace('\\', '/'));

    public static IEnumerable<string> BuiltInPaths => Resources.Keys;

    public static IEnumerable<string> BuiltInPathsIn(string folder) =>
        BuiltInPaths.Where(path => path.StartsWith($"{folder}/", StringComparison.Ordinal));

    /// <summary>The paths of the archive's files that match a pattern, in one folder, which need not exist.</summary>
    public static IEnumerable<string> OwnPathsIn(string? ownFolder, string folder, string pattern)
    {
        if (ownFolder is null || !Directory.Exists(System.IO.Path.Combine(ownFolder, folder)))
        {
            return [];
        }

        var files = new DirectoryInfo(System.IO.Path.Combine(ownFolder, folder)).GetFiles(pattern);
        return files.Select(file => $"{folder}/{file.Name}");
    }

    /// <summary>The place of a file among all that the console has made.</summary>
    public static string ConsolePath(string path) => ConsolePrefix + path;

    public static CrosswalkFile FromConsole(string path, byte[] content) => new(path, $"console:/{path}", IsOwn: true, content);

    /// <summary>The files that the console has made in one folder.</summary>
    public static IEnumerable<CrosswalkFile> AllFromConsole(ConsoleFiles files, string folder) => files.Paths
        .Where(path => path.StartsWith(ConsolePath($"{folder}/"), StringComparison.Ordinal))
        .Select(path => FromConsole(path[ConsolePrefix.Length..], files.Find(path)!));

    public static bool AnyDiffers(ConsoleFiles one, ConsoleFiles other) =>
        one.Differences(other).Any(path => path.StartsWith(ConsolePrefix, StringComparison.Ordinal));

    /// <summary>The archive's own file if it has one at that path, else the built-in one.</summary>
    public static CrosswalkFile? Find(string? ownFolder, string path) => Own(ownFolder, path) ?? BuiltIn(path);

    public static CrosswalkFile? BuiltIn(string path)
    {
        if (!Resources.TryGetValue(path, out var name))
        {
            return null;
        }

        using var stream = typeof(CrosswalkFile).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new CrosswalkFile(path, $"built-in:/{path}", IsOwn: false, content);
    }

    public static CrosswalkFile? Own(string? ownFolder, string path)
    {
        if (ownFolder is null || path.Split('/', '\\').Contains("..") || System.IO.Path.IsPathRooted(path))
        {
            return null;
        }

        var location = System.IO.Path.GetFullPath(System.IO.Path.Combine(ownFolder, path));
        try
        {
            return File.Exists(location) ? new CrosswalkFile(path, location, IsOwn: true, SharedFile.ReadAllBytes(location)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CrosswalkException(new(location, 0, error.Message), error);
        }
    }

    /// <param name="line">0 where the file as a whole is at fault.</param>
    public CrosswalkException Mistake(int line, string message, Exception? cause = null) => new(new(Location, line, message), cause);

    public MemoryStream Open() => new(Content, writable: false);

    /// <summary>An editor may have saved the file with a byte-order mark, or as UTF-16.</summary>
    public string Text()
    {
        using var reader = new StreamReader(Open());
        return reader.ReadToEnd();
    }
}
