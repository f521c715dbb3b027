namespace Filmgate.Crosswalks;

/// <summary>Lays records whose fields have names out as a sheet: the names in its first row, and a row for each record.</summary>
internal sealed class FieldTable(string file)
{
    private readonly OrderedDictionary<string, int> columns = [];
    private readonly WorkbookRows rows = new(Path.GetFileName(file));
    private int count;

    /// <summary>The values of a repeated field go into one cell, a line each.</summary>
    public void Add(IEnumerable<FieldValue> values)
    {
        var byColumn = TypedFields.Headed(values).Where(value => value.Cell.Text.Length > 0)
            .ToLookup(value => ColumnOf(value.Heading), value => value.Cell);
        var cells = Enumerable.Range(0, columns.Count).Select(column => byColumn[column].Distinct().ToList() switch
        {
            [var only] => only,
            var several => new Cell(string.Join('\n', several.Select(cell => cell.Text))),
        });
        count++;
        rows.Add(count + 1, [.. cells]);
    }

    public Sheet ToSheet()
    {
        var headings = new SheetRow(1, [.. columns.Keys.Select(heading => new Cell(heading))]);
        return new Sheet(file, null, columns.Count == 0 ? [] : [headings, .. rows.Finish()]);
    }

    private int ColumnOf(string heading)
    {
        columns.TryAdd(heading, columns.Count);
        return columns[heading];
    }
}
