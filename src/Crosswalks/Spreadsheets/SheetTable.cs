using System.Globalization;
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
            var isUsed = TextAt(header.Row, i).Length > 0 || rows.Exists(row => TextAt(row, i).Length > 0);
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
        var isError = column.Obligation is Obligation.Mandatory;
        var message = $"The sheet lacks the {(isError ? "mandatory" : "recommended")} column {column.Name}.{advice}";
        return header.Problem(header.Row.Number, column, isError, message);
    }

    public static IEnumerable<TableRow> Rows(SheetHeader header, CellCheck check)
    {
        var dateColumns = header.Columns.Index()
            .Where(place => place.Item is { Format: ValueFormat.Day } or { Format: ValueFormat.Text, Path.Field: Field.Date })
            .Select(place => (place.Index, DayFirst: IsDayFirst(DataRows(header).Select(row => TextAt(row, place.Index)))))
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

    private static string TextAt(SheetRow row, int index) => index < row.Cells.Length ? row.Cells[index].Text : "";

    // Headings come again where files were joined, or at the top of each printed page.
    private static IEnumerable<SheetRow> DataRows(SheetHeader header) =>
        header.Sheet.Rows.Where(row => row.Number > header.Row.Number && !row.Cells.AsSpan().SequenceEqual(header.Row.Cells));

    /// <summary>
    /// One 24/05/2016 shows how to read every 03/05/2016 of its column. Dates with dots have the day first. Null if nothing shows it.
    /// </summary>
    private static bool? IsDayFirst(IEnumerable<string> cells)
    {
        var dates = cells.Select(cell => YearLast().Match(cell)).Where(date => date.Success).ToList();
        var orders = dates.Where(date => (Number(date, "a") > 12) != (Number(date, "b") > 12))
            .Select(date => Number(date, "a") > 12).Distinct().ToList();
        return orders is [var only] ? only : orders is [] && dates.TrueForAll(date => date.Value.Contains('.')) ? true : null;
    }

    private static Cell Settled(Cell cell, bool? dayFirst)
    {
        if (dayFirst is null || YearLast().Match(cell.Text) is not { Success: true } date
            || Number(date, "a") is 0 or > 12 || Number(date, "b") is 0 or > 12)
        {
            return cell;
        }

        var (day, month) = dayFirst.Value ? (Number(date, "a"), Number(date, "b")) : (Number(date, "b"), Number(date, "a"));
        return new Cell(FormattableString.Invariant($"{date.Groups["y"].Value}-{month:00}-{day:00}"));
    }

    private static int Number(Match date, string group) => int.Parse(date.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})[-./] ?(?<b>[0-9]{1,2})[-./] ?(?<y>[12][0-9]{3})( 0?0:00(:00)?| 12:00(:00)? AM)?$")]
    private static partial Regex YearLast();
}
