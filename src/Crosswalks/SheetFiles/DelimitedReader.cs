using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Filmgate.Crosswalks;

/// <summary>Reads CSV and its relatives, whatever their separator and line ends.</summary>
internal static partial class DelimitedReader
{
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    public static List<SheetRow> Read(string text, Func<string, bool> isHeading)
    {
        text = OtherLineEnd().Replace(text, "\n");
        if (SeparatorLine().Match(text) is { Success: true } declared)
        {
            return [.. Rows(text[declared.Length..], declared.Groups[1].Value.Replace(@"\t", "\t", StringComparison.Ordinal))];
        }

        var start = text[..Math.Min(text.Length, 64 * 1024)];
        var separator = Separators.MaxBy(candidate => Rows(start, candidate)
            .Take(Sheet.RowsSearchedForHeadings)
            .Select(row => (Headings: row.Cells.Count(cell => isHeading(cell.Text)), Width: row.Cells.Length))
            .DefaultIfEmpty()
            .MaxBy(row => row.Headings));
        return [.. Rows(text, separator!)];
    }

    private static IEnumerable<SheetRow> Rows(string text, string separator)
    {
        var misquoted = new List<string>();
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            BadDataFound = bad => misquoted.Add(bad.Field),
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var number = 1; parser.Read(); number++)
        {
            string? fault = null;
            var cells = new Cell[parser.Count];
            for (var i = 0; i < cells.Length; i++)
            {
                var field = parser[i];
                if (misquoted is [var raw, ..] && raw.TrimStart().StartsWith('"'))
                {
                    // A title such as "M" for Murder, saved without escaping, means what it says. An unclosed quote swallows other cells.
                    field = raw;
                    if (raw.Contains('\n') || raw.Contains(separator, StringComparison.Ordinal) || raw.Count('"') % 2 == 1)
                    {
                        fault ??= Unclosed(raw);
                    }
                }

                misquoted.Clear();
                cells[i] = Cell.Saved(CellText.Restore(CellText.Clean(field)));
            }

            var row = new SheetRow(number, cells, fault);
            if (!row.IsEmpty)
            {
                yield return row;
            }
        }
    }

    private static string Unclosed(string raw)
    {
        var lines = raw.TrimEnd().Split('\n');
        var swallowed = lines.Length > 1 ? $", and it runs on over the next {lines.Length - 1} line(s)" : "";
        return $"The quotation mark that opens {lines[0][..Math.Min(lines[0].Length, 30)]} is not closed properly{swallowed}. "
            + "Close it, and double any quotation mark inside the cell.";
    }

    [GeneratedRegex(@"\r+\n|\r")]
    private static partial Regex OtherLineEnd();

    [GeneratedRegex("""\A\s*"?sep=(\\t|[^\n"])"?[,;\t ]*\n""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
