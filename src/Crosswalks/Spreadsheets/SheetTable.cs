namespace Filmgate.Crosswalks;

/// <summary>What can only be judged of a sheet as a whole: its headings, and the habits of its columns.</summary>
internal static class SheetTable
{
    public static IEnumerable<SheetProblem> HeadingProblems(SheetHeader header)
    {
        var absent = header.Table.Columns.Where(column => !header.Matched.Contains(column)).ToList();
        foreach (var column in absent.Where(column => column.Obligation is Obligation.Recommended))
        {
            yield return MissingColumn(header, column);
        }

        var rows = header.DataRows.ToList();
        var width = header.Sheet.Name is null ? header.Columns.Length : rows.Append(header.Row).Max(row => row.Cells.Length);
        for (var i = 0; i < width; i++)
        {
            var isUsed = rows.Exists(row => row[i].Text.Length > 0) || (header.Row[i].Text.Length > 0 && !header.Profile.TakesAnySheet);
            var isUnplaced = header.PlanAt(i) is null or { Use: ColumnUse.Private, IsChosen: false };
            if (isUsed && isUnplaced && header.Columns.ElementAtOrDefault(i) is null && !SheetHeader.IsExportColumn(header.Heading(i)))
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
        var advice = Wording.Nearest(column.Name, unknown) is { } nearest ? $" If {Wording.Quote(nearest)} is that column, map it." : "";
        var message = $"The sheet lacks the {column.ObligationInWords} column {column.Name}.{advice}";
        return header.Problem(header.Row.Number, column, column.IsMandatory, message);
    }

    /// <summary>Gives each cell the reading that its column shows, or that the mapping says.</summary>
    public static void ApplyHabits(SheetHeader header, ValueParser parser)
    {
        // The cells beside a full record are a view of it, and mean what it says.
        var fullRecord = Array.FindIndex(header.Row.Cells, cell => SheetHeader.IsFullRecord(cell.Text));
        var rows = header.DataRows.ToList();
        var plainRows = rows.FindAll(row => fullRecord < 0 || row[fullRecord].Text.Length == 0);
        foreach (var index in header.PlacesOf(_ => true))
        {
            Cell Mended(SheetRow row) => header.TextAt(row, index) is var text && text != row[index].Text ? new Cell(text) : row[index];

            var order = header.PlanAt(index)?.Mapping.DateOrder;
            var dayFirst = order is null ? (bool?)null : order is DateOrder.DayFirst;
            var read = ColumnHabits.Of(header.Columns[index]!, header.Heading(index), rows.Select(Mended), parser, dayFirst);
            foreach (var row in plainRows.Where(row => index < row.Cells.Length))
            {
                var reading = read(Mended(row));
                row.Cells[index] = row[index] with { Separator = reading.Separator, Meaning = reading.Meaning };
            }
        }
    }
}
