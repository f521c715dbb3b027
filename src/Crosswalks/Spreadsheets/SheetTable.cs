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
        Func<Cell, Cell> HabitsOf(int index) =>
            ColumnHabits.Of(header.Columns[index]!, header.Heading(index), DataRows(header).Select(row => row[index]), check.Parser);

        var mapped = Enumerable.Range(0, header.Columns.Length).Where(index => header.Columns[index] is not null);
        var habits = mapped.ToDictionary(index => index, HabitsOf);
        var fullRecord = Array.FindIndex(header.Row.Cells, cell => SheetHeader.IsFullRecord(cell.Text));
        foreach (var row in DataRows(header))
        {
            // The cells beside a full record are a view of it, and mean what it says.
            var isView = fullRecord >= 0 && row[fullRecord].Text.Length > 0;
            foreach (var (index, read) in habits.Where(habit => !isView && habit.Key < row.Cells.Length))
            {
                row.Cells[index] = read(row.Cells[index]);
            }

            yield return new TableRow(header, row, check);
        }
    }

    // Headings come again where files were joined, or at the top of each printed page.
    private static IEnumerable<SheetRow> DataRows(SheetHeader header) =>
        header.Sheet.Rows.Where(row => row.Number > header.Row.Number && !row.Cells.AsSpan().SequenceEqual(header.Row.Cells));
}
