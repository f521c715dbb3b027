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
        new("The file is damaged, or is neither an Excel nor an OpenDocument workbook. From Numbers, save it as XLSX or CSV.", fault);

    private static List<SheetRow> Rows(IExcelDataReader reader)
    {
        var rows = new WorkbookRows(reader.Name);
        var buffer = new Cell[reader.FieldCount];
        for (var number = 1; reader.Read(); number++)
        {
            for (var i = 0; i < buffer.Length; i++)
            {
                buffer[i] = CellAt(reader, i);
            }

            rows.Add(number, buffer);
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            rows.MergeDown(range.FromRow + 1, range.ToRow + 1, range.FromColumn);
        }

        return rows.Finish();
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

    private static Cell Time(TimeSpan span, string format) => Cell.Time(span, showsSeconds: format.Contains('s'));
}
