using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What can only be judged of a sheet as a whole: its headings, and which way round its dates are written.</summary>
internal static partial class SheetTable
{
    public static IEnumerable<SheetProblem> HeadingProblems(SheetHeader header)
    {
        var absent = header.Table.Columns.Where(column => !header.Matched.Contains(column)).ToList();
        foreach (var column in absent.Where(column => column.Obligation is Obligation.Recommended))
        {
            yield return MissingColumn(header, column);
        }

        var rows = DataRows(header).ToList();
        var width = header.Sheet.Name is null ? header.Columns.Length : rows.Append(header.Row).Max(row => row.Cells.Length);
        for (var i = 0; i < width; i++)
        {
            var isUsed = header.Row[i].Text.Length > 0 || rows.Exists(row => row[i].Text.Length > 0);
            if (isUsed && header.Columns.ElementAtOrDefault(i) is null && !SheetHeader.IsFullRecord(header.Heading(i)))
            {
                var suggestion = Wording.Suggestion(header.Heading(i), absent.Select(column => column.Name));
                var message =
                    $"The profile has no column {Wording.Quote(header.Heading(i))}, so its values are kept as private details.{suggestion}";
                yield return header.Problem(header.Row.Number, i, isError: false, message);
            }
        }
    }

    public static SheetProblem MissingColumn(SheetHeader header, ProfileColumn column)
    {
        var unknown = header.Row.Cells.Where((_, index) => header.Columns[index] is null).Select(cell => cell.Text);
        var advice = Wording.Nearest(column.Name, unknown) is { } nearest ? $" If {Wording.Quote(nearest)} is that column, rename it." : "";
        var message = $"The sheet lacks the {column.ObligationInWords} column {column.Name}.{advice}";
        return header.Problem(header.Row.Number, column, column.IsMandatory, message);
    }

    public static IEnumerable<TableRow> Rows(SheetHeader header, CellCheck check)
    {
        var dateColumns = header.Columns.Index()
            .Where(place => place.Item is { Format: ValueFormat.Day } or { Format: ValueFormat.Text, Path.Field: Field.Date })
            .Select(place => (place.Index, DayFirst: IsDayFirst(DataRows(header).Select(row => row[place.Index].Text))))
            .ToList();
        foreach (var row in DataRows(header))
        {
            foreach (var (index, dayFirst) in dateColumns.Where(column => column.Index < row.Cells.Length))
            {
                row.Cells[index] = Settled(row.Cells[index], dayFirst);
            }

            yield return new TableRow(header, row, check);
        }
    }

    // Headings come again where files were joined, or at the top of each printed page.
    private static IEnumerable<SheetRow> DataRows(SheetHeader header) =>
        header.Sheet.Rows.Where(row => row.Number > header.Row.Number && !row.Cells.AsSpan().SequenceEqual(header.Row.Cells));

    /// <summary>
    /// One 24/05/2016 shows how to read every 03/05/2016 of its column. Dates with dots have the day first. Null if nothing shows it.
    /// </summary>
    private static bool? IsDayFirst(IEnumerable<string> cells)
    {
        var dates = cells.Select(cell => YearLast().Match(cell)).Where(date => date.Success).ToList();
        var showsDayFirst = dates.Exists(date => date.Integer("a") > 12 && date.Integer("b") <= 12);
        var showsMonthFirst = dates.Exists(date => date.Integer("b") > 12 && date.Integer("a") <= 12);
        return (showsDayFirst, showsMonthFirst) switch
        {
            (true, false) => true,
            (false, true) => false,
            (false, false) when dates.TrueForAll(date => date.Value.Contains('.')) => true,
            _ => null,
        };
    }

    private static Cell Settled(Cell cell, bool? dayFirst)
    {
        var date = YearLast().Match(cell.Text);
        var first = date.Integer("a");
        var second = date.Integer("b");
        if (dayFirst is null || first is 0 or > 12 || second is 0 or > 12)
        {
            return cell;
        }

        var year = date.Integer("y");
        return new Cell(dayFirst.Value ? $"{year}-{second:00}-{first:00}" : $"{year}-{first:00}-{second:00}");
    }

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})[-./] ?(?<b>[0-9]{1,2})[-./] ?(?<y>[12][0-9]{3})( 0?0:00(:00)?| 12:00(:00)? AM)?$")]
    private static partial Regex YearLast();
}
