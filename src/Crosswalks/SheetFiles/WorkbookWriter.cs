using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Filmgate.Catalogue;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Filmgate.Crosswalks;

/// <summary>Writes an XLSX workbook row by row, every cell as text. ClosedXML would hold the whole catalogue in memory.</summary>
internal static partial class WorkbookWriter
{
    private const int MaxRows = 1_048_576;
    private const uint TextStyle = 1;
    private const uint HeadingStyle = 2;

    /// <param name="sheets">Each sheet's rows, the first being its headings.</param>
    public static void Write(Stream output, IEnumerable<(string Name, IEnumerable<string[]> Rows)> sheets)
    {
        // A package must be written to a stream that can seek, which standard output and a response cannot.
        using var package = Scratch.Open();
        using (var document = SpreadsheetDocument.Create(package, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.AddNewPart<WorkbookStylesPart>().Stylesheet = Styles();
            var list = new Sheets();
            foreach (var (name, rows) in sheets)
            {
                var part = book.AddNewPart<WorksheetPart>();
                WriteSheet(part, rows);
                list.Append(new Xlsx.Sheet { Name = name, Id = book.GetIdOfPart(part), SheetId = (uint)list.ChildElements.Count + 1 });
            }

            book.Workbook = new Workbook(list);
        }

        package.Position = 0;
        package.CopyTo(output);
    }

    private static void WriteSheet(WorksheetPart part, IEnumerable<string[]> rows)
    {
        using var writer = OpenXmlWriter.Create(part);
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
