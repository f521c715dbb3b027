using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Finds the files that an import's paths stand for.</summary>
public static class ImportFiles
{
    // Excel's have 165 bytes, or twice that.
    private const int LockFileBytes = 512;

    private static readonly string[] Readable = [".xml", .. SheetFile.Extensions];

    /// <summary>
    /// A named file is taken whatever it is called, unless it is Office's lock file. A path may have wildcards. In a folder and those
    /// below it, hidden files and other kinds are passed over.
    /// </summary>
    /// <param name="extensions">The kinds of file to take from folders, with their dots; null for XML and spreadsheets.</param>
    /// <returns>Full paths, each once, in the order given and within a folder by name.</returns>
    /// <exception cref="FilmgateException">A path does not exist, or a folder holds no such file.</exception>
    public static List<string> Find(IEnumerable<string> paths, IReadOnlyCollection<string>? extensions = null) =>
        FilesAt(paths, extensions ?? Readable, isClaimed: _ => false);

    /// <summary>As <see cref="Find"/>, and also the files of formats that are not XML.</summary>
    internal static List<string> FindReadable(IEnumerable<string> paths, CrosswalkSet crosswalks) =>
        FilesAt(paths, Readable, crosswalks.Claims);

    private static List<string> FilesAt(IEnumerable<string> paths, IReadOnlyCollection<string> extensions, Func<string, bool> isClaimed)
    {
        var named = paths.SelectMany(Wildcards.Expand).ToList();
        var meant = named.FindAll(path => !IsLockFile(path));
        if (meant is [] && named is [var first, ..])
        {
            throw new FilmgateException($"{first} is only the note that Excel keeps while a workbook is open. Name the workbook itself.");
        }

        return [.. meant.SelectMany(path => FilesAt(path, extensions, isClaimed)).Select(Path.GetFullPath).Distinct()];
    }

    /// <summary>A shell's *.xlsx names these too.</summary>
    private static bool IsLockFile(string path) =>
        Path.GetFileName(path) is ['~', '$', ..] && new FileInfo(path) is { Exists: true, Length: <= LockFileBytes };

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

    /// <summary>Links to folders are not followed, since one may lead back up.</summary>
    private static IEnumerable<string> Walk(DirectoryInfo folder) => folder.EnumerateFileSystemInfos()
        .Where(entry => !Wildcards.IsPassedOver(entry.Name))
        .SelectMany(entry => entry switch
        {
            DirectoryInfo { LinkTarget: not null } => [],
            DirectoryInfo below => Walk(below),
            _ => [entry.FullName],
        });
}
