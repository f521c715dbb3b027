using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Filmgate.Crosswalks;

/// <summary>The row of a sheet that holds a table's headings, and which column each heading stands for.</summary>
internal sealed partial class SheetHeader
{
    /// <summary>The column in which an export puts the catalogue XML of a record that the other columns cannot hold.</summary>
    public const string FullRecord = "Full record";

    private SheetHeader(Sheet sheet, SheetRow row, ProfileTable table)
    {
        Sheet = sheet;
        Row = row;
        Table = table;
        Columns = [.. row.Cells.Select(cell => ColumnFor(table, cell.Text))];
        var singles = Columns.Index().Where(place => place.Item is { Repeatable: false });
        foreach (var rivals in singles.GroupBy(place => place.Item!, place => place.Index))
        {
            // With both Date and Year, Year is some other date.
            var spellings = rivals.Select(index => Wording.Fold(row.Cells[index].Text)).ToList();
            var winner = spellings.Find(spelling => spelling == Wording.Fold(rivals.Key.Name)) ?? spellings[0];
            foreach (var (index, _) in rivals.Zip(spellings).Where(rival => rival.Second != winner).ToList())
            {
                Columns[index] = null;
            }
        }

        Matched = [.. Columns.OfType<ProfileColumn>()];
    }

    public Sheet Sheet { get; }

    public SheetRow Row { get; }

    public ProfileTable Table { get; }

    public Profile Profile => Table.Profile;

    /// <summary>For each cell of the row, its column; null for one that the table does not know.</summary>
    public ProfileColumn?[] Columns { get; }

    public HashSet<ProfileColumn> Matched { get; }

    /// <summary>The row that fits the table best, if any fits.</summary>
    public static SheetHeader? Find(Sheet sheet, ProfileTable table) => sheet.Rows.Take(Sheet.RowsSearchedForHeadings)
        .Select(row => new SheetHeader(sheet, row, table))
        .Where(header => header.IsPlausible())
        .MaxBy(header => header.Matched.Count);

    /// <summary>The header of a sheet that is made up of these headings and rows.</summary>
    public static SheetHeader Over(ProfileTable table, IEnumerable<string> headings, params SheetRow[] rows)
    {
        var top = new SheetRow(1, [.. headings.Select(heading => new Cell(heading))]);
        return new SheetHeader(new Sheet(table.Name, null, [top, .. rows]), top, table);
    }

    public static ProfileColumn? ColumnFor(ProfileTable table, string heading)
    {
        if (heading.Length > 100)
        {
            return null;
        }

        var folded = Wording.Fold(Remark().Replace(heading, ""));
        if (table.Headings.TryGetValue(folded, out var column))
        {
            return column;
        }

        // Director 2, or Directors.
        var stem = folded.EndsWith('s') ? folded[..^1] : WithoutNumber(folded);
        return table.Headings.GetValueOrDefault(stem) is { Repeatable: true } repeated ? repeated : null;
    }

    public static bool IsFullRecord(string heading) => heading.Length < 100 && WithoutNumber(Wording.Fold(heading)) == "fullrecord";

    public static string Letter(int index) =>
        index < XLHelper.MaxColumnNumber ? XLHelper.GetColumnLetterFromNumber(index + 1) : $"{index + 1}";

    public string Heading(int index) => Row[index].Text.Length > 0 ? Row[index].Text : $"Column {Letter(index)}";

    /// <summary>A problem of a whole row.</summary>
    public SheetProblem Problem(int row, bool isError, string message) =>
        new(Sheet.File, isError, message) { Sheet = Sheet.Name, Row = row };

    public SheetProblem Problem(int row, int index, bool isError, string message) =>
        Problem(row, isError, message) with { Column = Columns.ElementAtOrDefault(index)?.Name ?? Heading(index), Letter = Letter(index) };

    public SheetProblem Problem(int row, ProfileColumn column, bool isError, string message)
    {
        var index = Array.IndexOf(Columns, column);
        return Problem(row, isError, message) with { Column = column.Name, Letter = index < 0 ? null : Letter(index) };
    }

    // A row of data can hold Sound and Colour too, so headings must include one that a sheet cannot do without.
    private bool IsPlausible() =>
        Matched.Any(column => column == Table.KeyColumn || Table.Identity.Contains(column.Name) || column.IsMandatory)
        || Matched.Count * 2 > Row.Cells.Count(cell => cell.Text.Length > 0);

    private static string WithoutNumber(string folded) => folded.AsSpan().TrimEnd("0123456789").ToString();

    [GeneratedRegex(@"[(\[](required|mandatory|recommended|optional|private|repeatable|s)[)\]]", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();
}
