using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Filmgate.Crosswalks;

/// <summary>The row of a sheet that holds a table's headings, and which column each heading stands for.</summary>
internal sealed partial class SheetHeader
{
    /// <summary>The column in which an export puts the catalogue XML of a record that the other columns cannot hold.</summary>
    public const string FullRecord = "Full record";

    /// <param name="mapping">Headings that it maps count as the columns that it names.</param>
    public SheetHeader(Sheet sheet, SheetRow row, ProfileTable table, SheetMapping? mapping = null)
    {
        Sheet = sheet;
        Row = row;
        Table = table;
        Columns = [.. row.Cells.Select(cell => ColumnFor(table, mapping?.Find(cell.Text)?.To ?? cell.Text))];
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

        IsOwnLayout = HasMost(table.Columns.FindAll(column => !column.AddedLater), share: 0.75);

        // An export from before a column was added may have a private detail of the same name.
        if (IsOwnLayout && HasMost(table.Columns.FindAll(column => column.AddedLater), share: 0.5))
        {
            Columns = [.. Columns.Select((column, index) => column ?? AddedLater(table, row[index].Text))];
        }

        Matched = [.. Columns.OfType<ProfileColumn>()];
        InPlay = table.Columns;
        ByNarrowness = table.ColumnsByNarrowness;
    }

    /// <summary>The same header, read by a mapping.</summary>
    /// <param name="plans">For each column its plan, or null to leave it as the profile's own headings have it.</param>
    /// <param name="visibility">The column for which guards speak.</param>
    public SheetHeader(SheetHeader plain, ColumnPlan?[] plans, IReadOnlyList<PlannedConstant> constants, ProfileColumn visibility)
    {
        Sheet = plain.Sheet;
        Row = plain.Row;
        Table = plain.Table;
        IsOwnLayout = plain.IsOwnLayout;
        Plans = plans;
        Constants = constants;
        Columns = [.. plans.Select((plan, index) => plan is null ? plain.Columns.ElementAtOrDefault(index) : plan.Column)];
        Guarded = Array.Exists(plans, plan => plan?.Withholds is not null) ? visibility : null;
        var diverted = plans.SelectMany(plan => plan?.Diversions ?? []).Select(diversion => diversion.Column);
        var reached = Columns.Concat(diverted).Concat(constants.Select(constant => constant.Plan.Column)).Append(Guarded);
        Matched = [.. reached.OfType<ProfileColumn>()];
        InPlay = [.. Table.Columns.Union(reached.OfType<ProfileColumn>())];
        ByNarrowness = ProfileTable.ByNarrowness(InPlay);
        Qualifiers = Enumerable.Range(0, plans.Length).Where(index => plans[index]?.Of is not null).ToLookup(OwnerOf);
    }

    public Sheet Sheet { get; }

    public SheetRow Row { get; }

    public ProfileTable Table { get; }

    public Profile Profile => Table.Profile;

    /// <summary>For each cell of the row, its column; null for one that the table does not know.</summary>
    public ProfileColumn?[] Columns { get; }

    /// <summary>The columns of which the sheet speaks. A mapping may add some that are not the table's.</summary>
    public HashSet<ProfileColumn> Matched { get; }

    /// <summary>The table's columns, and then those that a mapping adds.</summary>
    public IReadOnlyList<ProfileColumn> InPlay { get; }

    public IReadOnlyList<ProfileColumn> ByNarrowness { get; }

    /// <summary>Whether the sheet is the table's template or an export, so that any other column is meant as a private detail.</summary>
    public bool IsOwnLayout { get; }

    public IReadOnlyList<ColumnPlan?> Plans { get; } = [];

    public IReadOnlyList<PlannedConstant> Constants { get; } = [];

    /// <summary>The column of visibility, if the sheet has guards.</summary>
    public ProfileColumn? Guarded { get; }

    /// <summary>For each column, those that give its type, role and the like. Under -1 are those whose column is missing.</summary>
    public ILookup<int, int> Qualifiers { get; } = Array.Empty<int>().ToLookup(index => index);

    /// <summary>The numbers of the rows that are no data, such as the caption of a section.</summary>
    public HashSet<int> StrayRows { get; } = [];

    /// <summary>By row number, why a row must not become a record.</summary>
    public Dictionary<int, string> Objections { get; } = [];

    /// <summary>Whether its rows add copies or credits to the works of another sheet.</summary>
    public bool IsSupplement { get; set; }

    public bool HasExportColumns => Array.Exists(Row.Cells, cell => IsExportColumn(cell.Text));

    /// <summary>Headings come again where files were joined, or at the top of each printed page.</summary>
    public IEnumerable<SheetRow> DataRows => Sheet.Rows.Where(row =>
        row.Number > Row.Number && !StrayRows.Contains(row.Number) && !row.Cells.AsSpan().SequenceEqual(Row.Cells));

    /// <summary>The row that fits the table best, if any fits.</summary>
    public static SheetHeader? Find(Sheet sheet, ProfileTable table, SheetMapping mapping) => sheet.Rows
        .Take(Sheet.RowsSearchedForHeadings)
        .Where(row => mapping.HeadingRow is null || row.Number == mapping.HeadingRow)
        .Select(row => new SheetHeader(sheet, row, table, mapping))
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
            return column.AddedLater ? null : column;
        }

        // Director 2, or Directors.
        var stem = folded.EndsWith('s') ? folded[..^1] : WithoutNumber(folded);
        return table.Headings.GetValueOrDefault(stem) is { Repeatable: true, AddedLater: false } repeated ? repeated : null;
    }

    public static ProfileColumn? AddedLater(ProfileTable table, string heading) =>
        table.Headings.GetValueOrDefault(Wording.Fold(heading)) is { AddedLater: true } column ? column : null;

    public static bool IsFullRecord(string heading) => heading.Length < 100 && WithoutNumber(Wording.Fold(heading)) == "fullrecord";

    /// <summary>Whether it is one of the columns that an export adds to the profile's.</summary>
    public static bool IsExportColumn(string heading) => IsFullRecord(heading) || ExportMark.IsHeading(heading);

    public static string Letter(int index) =>
        index < XLHelper.MaxColumnNumber ? XLHelper.GetColumnLetterFromNumber(index + 1) : $"{index + 1}";

    public static string HeadingIn(SheetRow row, int index) => row[index].Text.Length > 0 ? row[index].Text : $"Column {Letter(index)}";

    public string Heading(int index) => HeadingIn(Row, index);

    public ColumnPlan? PlanAt(int index) => index < Plans.Count ? Plans[index] : null;

    /// <summary>The text of a cell, or what the mapping puts in its place.</summary>
    public string TextAt(SheetRow row, int index) => PlanAt(index)?.Mapping.Replaced(row[index].Text) ?? row[index].Text;

    /// <summary>The places of the columns that go to such a column of the profile.</summary>
    public List<int> PlacesOf(Func<ProfileColumn, bool> isWanted) =>
        [.. Enumerable.Range(0, Columns.Length).Where(index => Columns[index] is { } column && isWanted(column))];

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

    private bool HasMost(List<ProfileColumn> columns, double share)
    {
        if (columns.Count == 0 || Row.Cells.Length < columns.Count * share)
        {
            return false;
        }

        return columns.Count(column => Array.Exists(Row.Cells, cell => Wording.Same(cell.Text, column.Name))) >= columns.Count * share;
    }

    // Of several columns with one heading, the nearest on the left is meant.
    private int OwnerOf(int qualifier)
    {
        var owner = new ColumnMapping(Plans[qualifier]!.Of!, "");
        var nearestFirst = Enumerable.Range(0, qualifier).Reverse().Concat(Enumerable.Range(qualifier, Columns.Length - qualifier));
        return nearestFirst.FirstOrDefault(index => Columns[index] is not null && owner.IsFor(Heading(index)), -1);
    }

    // A row of data can hold Sound and Colour too, so headings must include one that a sheet cannot do without.
    private bool IsPlausible() =>
        Matched.Any(column => column == Table.KeyColumn || Table.Identity.Contains(column.Name) || column.IsMandatory)
        || Matched.Count * 2 > Row.Cells.Count(cell => cell.Text.Length > 0);

    private static string WithoutNumber(string folded) => folded.AsSpan().TrimEnd("0123456789").ToString();

    [GeneratedRegex(@"[(\[](required|mandatory|recommended|optional|private|repeatable|s)[)\]]", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();
}
