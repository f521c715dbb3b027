using System.Globalization;
using System.IO.Compression;
using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads the visible sheets of an OpenDocument workbook, packed or flat.</summary>
internal static class OpenDocumentReader
{
    public const string MediaType = "application/vnd.oasis.opendocument.spreadsheet";

    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private const string Content = "content.xml";
    private const int MaxRows = 1 << 20;
    private const int MaxColumns = 1 << 14;
    private const long MaxCharacters = 1L << 30;

    public static bool IsPackage(byte[] content)
    {
        if (content is not [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return false;
        }

        try
        {
            using var package = new ZipArchive(new MemoryStream(content, writable: false));
            return package.GetEntry(Content) is not null || package.GetEntry("encrypted-package") is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <exception cref="FilmgateException">The file is damaged, locked, too large, or no workbook.</exception>
    public static List<Sheet> ReadPackage(string file, byte[] content)
    {
        try
        {
            using var package = new ZipArchive(new MemoryStream(content, writable: false));
            if (package.GetEntry(Content) is not { } entry || IsEncrypted(package))
            {
                throw new FilmgateException("The workbook is protected by a password. Save a copy without one.");
            }

            using var reader = Open(entry);
            return Read(file, reader);
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException or IOException)
        {
            throw new FilmgateException($"The OpenDocument file is damaged or too large: {fault.Message}", fault);
        }
    }

    /// <param name="reader">At the root of the content.</param>
    public static List<Sheet> Read(string file, XmlReader reader)
    {
        var sheets = new List<Sheet>();
        var hiddenStyles = new HashSet<string?>();
        string? style = null;
        var isWorkbook = false;
        foreach (var element in reader.Within())
        {
            switch (element.LocalName)
            {
                case "style":
                    style = element.GetAttribute("name", Style);
                    break;
                case "table-properties" when element.GetAttribute("display", Table) is "false":
                    hiddenStyles.Add(style);
                    break;
                case "spreadsheet":
                    isWorkbook = true;
                    break;
                case "table" when isWorkbook && !hiddenStyles.Contains(element.GetAttribute("style-name", Table) ?? ""):
                    var name = element.GetAttribute("name", Table) ?? $"Sheet{sheets.Count + 1}";
                    sheets.Add(new Sheet(file, name, Rows(element, name)));
                    break;
                case "table" or "dde-links" or "tracked-changes":
                    element.PassOver();
                    break;
            }
        }

        return isWorkbook ? sheets : throw new FilmgateException("The OpenDocument file is not a spreadsheet, but a text or a drawing.");
    }

    private static XmlReader Open(ZipArchiveEntry entry)
    {
        var settings = SafeXml.Settings();
        settings.MaxCharactersInDocument = MaxCharacters;
        settings.CloseInput = true;
        var reader = XmlReader.Create(entry.Open(), settings);
        reader.MoveToContent();
        return reader;
    }

    private static bool IsEncrypted(ZipArchive package)
    {
        using var manifest = package.GetEntry("META-INF/manifest.xml") is { } entry ? Open(entry) : null;
        return manifest is not null && manifest.Within().Any(element => element.LocalName is "encryption-data");
    }

    // A sheet ends in a million empty rows of a thousand empty cells, each written once with its count.
    private static List<SheetRow> Rows(XmlReader table, string name)
    {
        var rows = new WorkbookRows(name);
        var number = 1;
        foreach (var element in table.Within())
        {
            if (element.LocalName is "shapes")
            {
                element.PassOver();
            }
            else if (element.LocalName is "table-row")
            {
                var times = Count(element, "number-rows-repeated", MaxRows);
                var cells = Cells(element, number, rows);
                if (cells.Length > 0 && number + times - 1 > MaxRows)
                {
                    throw new FilmgateException($"Sheet \"{name}\" has more than a million rows. Split it.");
                }

                rows.Add(number, cells, times);
                number = Math.Min(number + times, MaxRows + 1);
            }
        }

        return rows.Finish();
    }

    private static Cell[] Cells(XmlReader row, int number, WorkbookRows rows)
    {
        var cells = new List<Cell>();
        var column = 0;
        foreach (var element in row.Children().Where(child => child.LocalName is "table-cell" or "covered-table-cell"))
        {
            var times = Math.Min(Count(element, "number-columns-repeated", MaxColumns), MaxColumns - column);
            var height = Count(element, "number-rows-spanned", MaxRows);

            // What a merge covers is not shown.
            var cell = element.LocalName is "table-cell" ? OpenDocumentCell.Read(element) : new Cell("");
            if (cell.Text.Length > 0)
            {
                cells.AddRange(Enumerable.Repeat(new Cell(""), column - cells.Count));
                cells.AddRange(Enumerable.Repeat(cell, times));
                if (height > 1)
                {
                    rows.MergeDown(number, number + height - 1, column);
                }
            }

            column += times;
        }

        return [.. cells];
    }

    private static int Count(XmlReader element, string attribute, int most)
    {
        var isGiven = long.TryParse(element.GetAttribute(attribute, Table), CultureInfo.InvariantCulture, out var count);
        return isGiven ? (int)Math.Clamp(count, 1, most) : 1;
    }
}
