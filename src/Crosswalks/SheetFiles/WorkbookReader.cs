using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Reads the visible sheets of an XLSX or XLS workbook.</summary>
internal static class WorkbookReader
{
    // A workbook is compressed, so a small file can unfold into more than the machine holds.
    private const int MaxCells = 30_000_000;

    // Excel counts days from here, so a time of day is a moment on this date.
    private static readonly DateTime DayZero = new(1899, 12, 31);

    public static List<Sheet> Read(string file, byte[] content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content, writable: false));
            var sheets = new List<Sheet>();
            do
            {
                if (reader.VisibleState == "visible")
                {
                    sheets.Add(new Sheet(file, reader.Name, Rows(reader)));
                }
            }
            while (reader.NextResult());
            return sheets.Count > 0 ? sheets : throw NotExcel(null);
        }
        catch (InvalidPasswordException fault)
        {
            throw new FilmgateException("The workbook is protected by a password. Save a copy without one.", fault);
        }
        catch (Exception fault) when (fault is ExcelReaderException or InvalidDataException or XmlException or IOException
            or ArgumentException or InvalidOperationException or FormatException or OverflowException or NotSupportedException
            or IndexOutOfRangeException or NullReferenceException)
        {
            // The library reports a damaged file by whichever exception it runs into.
            throw NotExcel(fault);
        }
    }

    private static FilmgateException NotExcel(Exception? fault) =>
        new("The file is damaged, or is not an Excel workbook. From LibreOffice or Numbers, save it as XLSX or CSV.", fault);

    private static List<SheetRow> Rows(IExcelDataReader reader)
    {
        var rows = new List<SheetRow>();
        var buffer = new Cell[reader.FieldCount];
        var cellCount = 0;
        for (var number = 1; reader.Read(); number++)
        {
            for (var i = 0; i < buffer.Length; i++)
            {
                buffer[i] = CellAt(reader, i);
            }

            var width = Array.FindLastIndex(buffer, cell => cell.Text.Length > 0) + 1;
            if (width > 0)
            {
                rows.Add(new SheetRow(number, buffer[..width]));
            }

            cellCount += width;
            if (cellCount > MaxCells)
            {
                throw new FilmgateException($"Sheet \"{reader.Name}\" has more than {MaxCells / 1_000_000} million cells. Split it.");
            }
        }

        FillMergedCells(rows, reader.MergeCells ?? []);
        return rows;
    }

    // A cell merged down over several rows is meant for each of them, but is stored only in the first.
    private static void FillMergedCells(List<SheetRow> rows, CellRange[] merged)
    {
        var places = rows.Index().ToDictionary(row => row.Item.Number - 1, row => row.Index);
        foreach (var range in merged)
        {
            if (!places.TryGetValue(range.FromRow, out var top) || rows[top].Cells.Length <= range.FromColumn)
            {
                continue;
            }

            for (var i = top + 1; i < rows.Count && rows[i].Number - 1 <= range.ToRow; i++)
            {
                var padding = Enumerable.Repeat(new Cell(""), Math.Max(0, range.FromColumn + 1 - rows[i].Cells.Length));
                Cell[] cells = [.. rows[i].Cells, .. padding];
                cells[range.FromColumn] = rows[top].Cells[range.FromColumn];
                rows[i] = rows[i] with { Cells = cells };
            }
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null when reader.GetCellError(column) is { } error => new Cell($"#{error}", CellKind.Error),
        null => new Cell(""),
        string text => new Cell(CellText.Clean(text)),
        true => new Cell("TRUE"),
        false => new Cell("FALSE"),
        TimeSpan span => Time(span, Format(reader, column)),
        DateTime moment => Moment(moment, Format(reader, column)),
        double number => new Cell(Number(number, Format(reader, column))),
        var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private static string Format(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)?.ToLowerInvariant() ?? "";

    // An inventory number such as 0042 is stored as 42 with a format of zeros.
    private static string Number(double number, string format)
    {
        var isPadded = format.Length > 1 && format.All(digit => digit == '0');
        return number.ToString(isPadded ? format : "0.##########", CultureInfo.InvariantCulture);
    }

    private static Cell Moment(DateTime moment, string format)
    {
        // [$-409] names a locale.
        var shown = format.StartsWith("[$", StringComparison.Ordinal) ? format[(format.IndexOf(']') + 1)..] : format;
        if (!shown.Contains('y') && !shown.Contains('d') && (shown.Contains('h') || shown.Contains('s')))
        {
            return Time(moment.Year == 1900 ? moment - DayZero : moment.TimeOfDay, format);
        }

        var pattern = shown switch
        {
            "yyyy" => "yyyy",
            _ when shown.Contains('y') && !shown.Contains('d') => "yyyy-MM",
            _ when moment.TimeOfDay == TimeSpan.Zero => "yyyy-MM-dd",
            _ => "yyyy-MM-ddTHH:mm:ss",
        };
        return new Cell(moment.ToString(pattern, CultureInfo.InvariantCulture), CellKind.Date);
    }

    private static Cell Time(TimeSpan span, string format)
    {
        var seconds = (long)Math.Round(span.TotalSeconds);
        var text = FormattableString.Invariant($"{seconds / 3600}:{seconds / 60 % 60:00}");
        var showsSeconds = format.Contains('s') || seconds % 60 != 0;
        return new Cell(showsSeconds ? FormattableString.Invariant($"{text}:{seconds % 60:00}") : text, CellKind.Time);
    }
}
