using System.IO.Packaging;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Spreadsheet;
using Filmgate.Catalogue;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Filmgate.Crosswalks;

/// <summary>Writes an XLSX workbook row by row, every cell as text. ClosedXML would hold the whole catalogue in memory.</summary>
internal static partial class WorkbookWriter
{
    public const int MaxRows = 1_048_576;

    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    private const uint TextStyle = 1;
    private const uint HeadingStyle = 2;

    /// <summary>Writes nothing unless the whole workbook can be made.</summary>
    /// <param name="sheets">Each sheet's rows, the first being its headings.</param>
    public static void Write(Stream output, IEnumerable<(string Name, IEnumerable<string[]> Rows)> sheets)
    {
        using var whole = Scratch.Open();
        WriteAsItComes(whole, sheets);
        whole.Position = 0;
        whole.CopyTo(output);
    }

    /// <summary>Passes each row on as it is made, to a stream that need not seek.</summary>
    public static void WriteAsItComes(Stream output, IEnumerable<(string Name, IEnumerable<string[]> Rows)> sheets)
    {
        // SpreadsheetDocument opens its package for reading too, and such a package keeps every sheet in memory until it is closed.
        using var package = Package.Open(output, FileMode.Create, FileAccess.Write);
        var list = new Sheets();

        // The first part's type becomes that of all XML files. Some readers look for the sheets among the types that are named.
        List<(PackagePart Part, string Kind, string Id)> related =
            [(AddPart(package, "styles", "styles", Styles().Save), "styles", "styles")];
        foreach (var (name, rows) in sheets)
        {
            var number = (uint)related.Count;
            var id = $"sheet{number}";
            related.Add((AddPart(package, $"worksheets/{id}", "worksheet", content => WriteSheet(content, rows)), "worksheet", id));
            list.Append(new Xlsx.Sheet { Name = name, Id = id, SheetId = number });
        }

        var book = AddPart(package, "workbook", "sheet.main", new Workbook(list).Save);
        related.ForEach(each => book.CreateRelationship(each.Part.Uri, TargetMode.Internal, Relationships + each.Kind, each.Id));
        package.CreateRelationship(book.Uri, TargetMode.Internal, Relationships + "officeDocument", "workbook");
    }

    private static PackagePart AddPart(Package package, string name, string kind, Action<Stream> write)
    {
        var type = $"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml";
        var part = package.CreatePart(new Uri($"/xl/{name}.xml", UriKind.Relative), type, CompressionOption.Normal);
        using var content = part.GetStream(FileMode.Create, FileAccess.Write);
        write(content);
        return part;
    }

    private static void WriteSheet(Stream content, IEnumerable<string[]> rows)
    {
        using var writer = OpenXmlWriter.Create(content);
        writer.WriteStartElement(new Worksheet());
        var frozen = new Pane { VerticalSplit = 1, TopLeftCell = "A2", ActivePane = PaneValues.BottomLeft, State = PaneStateValues.Frozen };
        writer.WriteElement(new SheetViews(new SheetView(frozen) { WorkbookViewId = 0 }));
        writer.WriteElement(new Columns(new Xlsx.Column { Min = 1, Max = 100, Width = 24, CustomWidth = true, Style = TextStyle }));
        writer.WriteStartElement(new SheetData());
        var number = 0u;
        foreach (var cells in rows)
        {
            number++;
            if (number > MaxRows)
            {
                throw new FilmgateException("A sheet holds at most 1,048,576 rows. Export one source at a time, or export to CSV.");
            }

            var row = new Row { RowIndex = number };
            row.Append(cells.Index().Where(cell => cell.Item.Length > 0).Select(cell => TextCell(cell.Item, cell.Index, number)));
            writer.WriteElement(row);
        }

        writer.WriteEndElement();
        writer.WriteEndElement();
    }

    private static Xlsx.Cell TextCell(string text, int column, uint row) => new()
    {
        CellReference = $"{XLHelper.GetColumnLetterFromNumber(column + 1)}{row}",
        DataType = CellValues.InlineString,
        StyleIndex = row == 1 ? HeadingStyle : TextStyle,
        InlineString = new InlineString(new Text(Escape().Replace(text, "_x005F_")) { Space = SpaceProcessingModeValues.Preserve }),
    };

    // Number format 49 is "text": the cell stays text when someone edits it, so 4:3 does not become a time.
    private static Xlsx.Stylesheet Styles() => new(
        new Fonts(new Font(), new Font(new Bold())),
        new Fills(
            new Fill(new PatternFill { PatternType = PatternValues.None }),
            new Fill(new PatternFill { PatternType = PatternValues.Gray125 })),
        new Borders(new Border()),
        new CellStyleFormats(new CellFormat()),
        new Xlsx.CellFormats(
            new CellFormat(),
            new CellFormat { NumberFormatId = 49, ApplyNumberFormat = true },
            new CellFormat { NumberFormatId = 49, ApplyNumberFormat = true, FontId = 1, ApplyFont = true }),
        new CellStyles(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }));

    // In a workbook _x0041_ stands for the letter A, so text that looks like that has its underscore escaped.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();
}
