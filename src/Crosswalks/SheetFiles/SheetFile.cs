using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// A file of rows: delimited text, an Excel or OpenDocument workbook, or the XML of FileMaker or Adlib. Which it is follows from its
/// content, since files are often misnamed.
/// </summary>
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

    /// <summary>What is taken for a spreadsheet in a folder. The last is taken in order to say how to save it.</summary>
    public static IReadOnlyList<string> Extensions { get; } =
        [".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".fods", ".numbers"];

    public string Name { get; }

    /// <summary>The encoding of a text file that does not mark its own; null to work it out.</summary>
    public string? EncodingName { get; init; }

    /// <summary>
    /// Whether a file is meant as a spreadsheet: by its name, as XML that holds a table, or as text in no syntax of a format.
    /// Excel saves tab-delimited text as .txt.
    /// </summary>
    /// <param name="profileIsNamed">With a profile, a file of any other name is one too.</param>
    public static bool IsSpreadsheet(string path, bool profileIsNamed)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        if (Extensions.Contains(extension))
        {
            return true;
        }

        var start = StartOf(path);
        if (start.AsSpan().TrimStart() is ['<', ..])
        {
            return XmlTables.Holds(start);
        }

        if (Syntax.LabelOf(Encoding.ASCII.GetBytes(start)) is not null)
        {
            return false;
        }

        var isOpenDocument = start is ['P', 'K', ..] && start.Contains(OpenDocumentReader.MediaType, StringComparison.Ordinal);
        return isOpenDocument || (extension is not ".xml" && (profileIsNamed || extension is ".txt"));
    }

    /// <param name="isHeading">Tells known column headings, by which the separator of a text file is recognised.</param>
    /// <exception cref="FilmgateException">The file cannot be read as a spreadsheet.</exception>
    internal List<Sheet> ReadSheets(Func<string, bool> isHeading)
    {
        var content = given ?? Load(Name);
        if (OpenDocumentReader.IsPackage(content))
        {
            return OpenDocumentReader.ReadPackage(Name, content);
        }

        if (content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return WorkbookReader.Read(Name, content);
        }

        if (content is [0x1F, 0x8B, ..])
        {
            throw new FilmgateException("The file is compressed with gzip. Unpack it first.");
        }

        var (text, assumption) = FileEncoding.Decode(content, EncodingName ?? XmlTables.DeclaredEncoding(content));
        if (XmlTables.Holds(text))
        {
            return XmlTables.Read(Name, text).ConvertAll(sheet => sheet with { Assumption = sheet.Assumption ?? assumption });
        }

        if (text.AsSpan().TrimStart() is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..])
        {
            throw new FilmgateException("The file holds XML or HTML, not a spreadsheet. Save it as XLSX or CSV.");
        }

        return [new Sheet(Name, null, DelimitedReader.Read(text, isHeading)) { Assumption = assumption }];
    }

    // A pipe has no length, and cannot be looked into without using it up.
    private static string StartOf(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (!file.Exists || (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is not FileInfo { Exists: true, Length: > 0 })
            {
                return "";
            }

            var start = new byte[XmlTables.StartLength];
            using var stream = SharedFile.OpenRead(path);
            var length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);

            // Only markup is looked for, which is ASCII. Without the zeros and the mark, UTF-16 is that too.
            return string.Concat(start.Take(length).Where(unit => unit is > 0 and < 0x80).Select(unit => (char)unit));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Whatever reads the file says why it cannot.
            return "";
        }
    }

    private static byte[] Load(string path)
    {
        try
        {
            if (new FileInfo(path).Length > MaxMegabytes * 1024 * 1024)
            {
                throw new FilmgateException($"The file is larger than {MaxMegabytes} MB. Split it.");
            }

            return SharedFile.ReadAllBytes(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new FilmgateException($"The file cannot be opened: {failure.Message}", failure);
        }
    }
}
