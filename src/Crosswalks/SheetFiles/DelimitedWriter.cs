using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Filmgate.Crosswalks;

/// <summary>Writes CSV or TSV that Excel opens correctly.</summary>
public static class DelimitedWriter
{
    private static readonly SearchValues<char> Special = SearchValues.Create("\",;\t\r\n");

    public static void Write(Stream output, IEnumerable<string[]> rows, string separator)
    {
        // Without the byte-order mark Excel reads UTF-8 as the local code page.
        using var text = new StreamWriter(output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,

            // Where Excel expects semicolons it splits an unquoted cell at one, and would run what follows as a formula.
            ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(Special),
        };
        using var csv = new CsvWriter(text, settings);
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                csv.WriteField(CellText.Defuse(cell));
            }

            csv.NextRecord();
        }
    }
}
