namespace Filmgate.Crosswalks;

/// <summary>Loads the crosswalks that an archive keeps in its data directory, finding their mistakes before a record does.</summary>
internal static class OwnCrosswalks
{
    private static readonly EnumerationOptions Shallow = new() { RecurseSubdirectories = true, MaxRecursionDepth = 3 };
    private static readonly string[] FormatFiles = [Manifest.FileName, "read.xsl", "write.xsl", NeedList.FileName];

    /// <summary>The names, sizes and times of the files: a text that changes when they do, and is empty where there are none.</summary>
    public static string State(string? ownFolder)
    {
        try
        {
            var files = Directory.Exists(ownFolder) ? new DirectoryInfo(ownFolder).GetFiles("*", Shallow) : [];
            var states = files.Select(file => $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}");
            return string.Join('\n', states.Order(StringComparer.Ordinal));
        }
        catch (IOException)
        {
            // A file went while the folder was being listed. The next look will find it settled.
            return "changing";
        }
    }

    /// <summary>The folders that hold a format. Others, such as vocabularies and shared stylesheets, have none of these files.</summary>
    public static IEnumerable<string> Prefixes(string? ownFolder)
    {
        if (!Directory.Exists(ownFolder))
        {
            return [];
        }

        return new DirectoryInfo(ownFolder).GetDirectories("*", new EnumerationOptions())
            .Where(folder => FormatFiles.Any(name => File.Exists(Path.Combine(folder.FullName, name))))
            .Select(folder => folder.Name)
            .Order(StringComparer.Ordinal);
    }

    /// <exception cref="CrosswalkException">The first mistake in it.</exception>
    public static Crosswalk Load(string ownFolder, string prefix, ValueParser values, ArchiveSettings archive)
    {
        CrosswalkException Mistake(string message) => new(new(Path.GetFullPath(Path.Combine(ownFolder, prefix)), 0, message));

        if (!prefix.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.') || prefix is "csv" or "xlsx" or "all")
        {
            throw Mistake("The folder's name is the format's prefix. Use letters, digits, _ - and . only, and not csv, xlsx or all.");
        }

        if (prefix == CrosswalkSet.CataloguePrefix)
        {
            throw Mistake("Catalogue XML is the model itself and cannot be overridden. Give the folder another name.");
        }

        if (CrosswalkFile.Find(ownFolder, $"{prefix}/{Manifest.FileName}") is null)
        {
            throw Mistake($"The folder needs a {Manifest.FileName} that gives the format's namespace.");
        }

        var crosswalk = new Crosswalk(prefix, ownFolder, values, archive);
        if (!crosswalk.CanRead && !crosswalk.CanWrite)
        {
            throw Mistake("The folder needs a read.xsl, a write.xsl or both.");
        }

        foreach (var stylesheet in crosswalk.Stylesheets.Where(stylesheet => stylesheet.IsOwn))
        {
            stylesheet.Compile();
        }

        _ = crosswalk.LoadRules();
        return crosswalk;
    }
}
