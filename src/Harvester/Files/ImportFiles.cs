using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Finds the files that an import's paths stand for.</summary>
public static class ImportFiles
{
    private static readonly string[] Readable = [".xml", .. SheetFile.Extensions];

    /// <summary>
    /// A named file is taken whatever it is called. In a folder and those below it, hidden files and other kinds are passed over.
    /// </summary>
    /// <param name="extensions">The kinds of file to take from folders, with their dots; null for XML and spreadsheets.</param>
    /// <returns>Full paths, each once, in the order given and within a folder by name.</returns>
    /// <exception cref="FilmgateException">A path does not exist, or a folder holds no such file.</exception>
    public static List<string> Find(IEnumerable<string> paths, IReadOnlyCollection<string>? extensions = null) =>
        FilesAt(paths, extensions ?? Readable, isClaimed: _ => false);

    /// <summary>As <see cref="Find"/>, and also the files of formats that are not XML.</summary>
    internal static List<string> FindReadable(IEnumerable<string> paths, CrosswalkSet crosswalks) =>
        FilesAt(paths, Readable, crosswalks.Claims);

    private static List<string> FilesAt(IEnumerable<string> paths, IReadOnlyCollection<string> extensions, Func<string, bool> isClaimed) =>
        [.. paths.SelectMany(path => FilesAt(path, extensions, isClaimed)).Select(Path.GetFullPath).Distinct()];

    private static List<string> FilesAt(string path, IReadOnlyCollection<string> extensions, Func<string, bool> isClaimed)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        if (!Directory.Exists(path))
        {
            throw new FilmgateException($"There is no file or folder at {path}.");
        }

        var files = Walk(new DirectoryInfo(path))
            .Where(file => extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase) || isClaimed(file))
            .Order(StringComparer.Ordinal)
            .ToList();
        if (files.Count == 0)
        {
            throw new FilmgateException($"The folder {path} holds no file to import ({string.Join(", ", extensions)}).");
        }

        return files;
    }

    /// <summary>Links to folders are not followed, since one may lead back up. Names with ~$ are Office's lock files.</summary>
    private static IEnumerable<string> Walk(DirectoryInfo folder) => folder.EnumerateFileSystemInfos()
        .Where(entry => entry.Name is not (['.', ..] or ['~', '$', ..] or "__MACOSX"))
        .SelectMany(entry => entry switch
        {
            DirectoryInfo { LinkTarget: not null } => [],
            DirectoryInfo below => Walk(below),
            _ => [entry.FullName],
        });
}
