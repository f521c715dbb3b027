using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A CSV, TSV, XLSX or XLS file. Which it is follows from its content, since files are often misnamed.</summary>
public sealed class SheetFile
{
    // A sheet is held in memory while it is read.
    private const int MaxMegabytes = 256;

    private readonly byte[]? given;

    public SheetFile(string name, byte[] content)
    {
        Name = name;
        given = content;
    }

    /// <summary>A file on disk, which is not opened until it is read.</summary>
    public SheetFile(string path) => Name = path;

    /// <summary>What is taken for a spreadsheet in a folder. The last two are taken in order to say how to save them.</summary>
    public static IReadOnlyList<string> Extensions { get; } =
        [".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers"];

    public string Name { get; }

    /// <summary>The encoding of a text file that does not mark its own; null to work it out.</summary>
    public string? EncodingName { get; init; }

    /// <summary>
    /// Whether a file is meant as a spreadsheet: by its name, or as text that is not XML. Excel saves tab-delimited text as .txt.
    /// </summary>
    /// <param name="profileIsNamed">With a profile, a file of any other name is one too.</param>
    public static bool IsSpreadsheet(string path, bool profileIsNamed)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        return Extensions.Contains(extension) || (extension is not ".xml" && (profileIsNamed || extension is ".txt") && !StartsAsXml(path));
    }

    /// <param name="isHeading">Tells known column headings, by which the separator of a text file is recognised.</param>
    /// <exception cref="FilmgateException">The file cannot be read as a spreadsheet.</exception>
    internal List<Sheet> ReadSheets(Func<string, bool> isHeading)
    {
        var content = given ?? Load(Name);
        if (content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return WorkbookReader.Read(Name, content);
        }

        if (content is [0x1F, 0x8B, ..])
        {
            throw new FilmgateException("The file is compressed with gzip. Unpack it first.");
        }

        var (text, assumption) = FileEncoding.Decode(content, EncodingName);
        if (text.AsSpan().TrimStart() is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..])
        {
            throw new FilmgateException("The file holds XML or HTML, not a spreadsheet. Save it as XLSX or CSV.");
        }

        return [new Sheet(Name, null, DelimitedReader.Read(text, isHeading)) { Assumption = assumption }];
    }

    // A pipe has no length, and cannot be looked into without using it up.
    private static bool StartsAsXml(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0, LinkTarget: null })
        {
            return false;
        }

        using var reader = new StreamReader(path);
        var start = new char[100];
        return start.AsSpan(0, reader.Read(start)).TrimStart() is ['<', ..];
    }

    private static byte[] Load(string path)
    {
        try
        {
            if (new FileInfo(path).Length > MaxMegabytes * 1024 * 1024)
            {
                throw new FilmgateException($"The file is larger than {MaxMegabytes} MB. Split it.");
            }

            return File.ReadAllBytes(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new FilmgateException($"The file cannot be opened: {failure.Message}", failure);
        }
    }
}
