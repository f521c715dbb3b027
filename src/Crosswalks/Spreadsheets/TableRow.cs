using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>One row of a sheet, sorted into its table's columns and checked against their rules.</summary>
internal sealed class TableRow
{
    /// <summary>The attribute of a full record that names the row it was exported in.</summary>
    public const string RowAttribute = "row";

    private readonly Dictionary<ProfileColumn, List<TypedValue>> typed = [];

    public TableRow(SheetHeader header, SheetRow row, CellCheck check)
    {
        Header = header;
        Source = row;
        var fullRecord = SortCells();
        if (Fault() is { } fault)
        {
            Problems.Add(header.Problem(row.Number, isError: true, fault));
            return;
        }

        RecordView? view = null;
        if (fullRecord.Length > 0 && ReadFullRecord(fullRecord) is { } exported)
        {
            Base = exported;
            view = new RecordView(Table, exported.Root, exported, this);
        }

        foreach (var column in header.InPlay)
        {
            // What an export wrote and nobody edited goes back in as it was, whether or not it meets the rules.
            var isKept = view is not null && !column.IsLookUp && (!typed.ContainsKey(column) || Says(column, view.Cell(column)));
            Check(column, check, isKept);
        }

        KeepTitleFirst();
    }

    public SheetHeader Header { get; }

    public SheetRow Source { get; }

    public ProfileTable Table => Header.Table;

    public Profile Profile => Table.Profile;

    /// <summary>How many cells or headings it has, whichever are more.</summary>
    public int Width => Math.Max(Header.Columns.Length, Source.Cells.Length);

    /// <summary>The checked values of the columns that the sheet has.</summary>
    public Dictionary<ProfileColumn, List<CellValue>> Values { get; } = [];

    /// <summary>The cells of the columns that the table does not know, by heading.</summary>
    public SortedDictionary<string, string> Extras { get; } = new(StringComparer.Ordinal);

    public Dictionary<ProfileColumn, TableRow> LookedUp { get; } = [];

    /// <summary>The record in the row's Full record cell, of which the other cells are a view.</summary>
    public RecordDocument? Base { get; }

    /// <summary>Further rows of the same work, which add copies and credits to this one.</summary>
    public List<TableRow> Companions { get; } = [];

    /// <inheritdoc cref="RowGroup.Distinction"/>
    public string? Distinction { get; set; }

    public ExportMark? Mark { get; private set; }

    public List<SheetProblem> Problems { get; } = [];

    /// <summary>The values that the record has in another spelling than was typed.</summary>
    public List<CellChange> Changes { get; } = [];

    public bool IsGood => !Problems.Exists(problem => problem.IsError);

    public string Key => TextOf(Table.KeyColumn);

    public string TextOf(ProfileColumn column)
    {
        // A row is known by this text, which must not change when more rows show that a cell is a list.
        if (typed.GetValueOrDefault(column) is [{ Cell.Separator: "," }, ..] listed)
        {
            return string.Join("; ", listed.Select(value => Source[value.Index].Text).Distinct());
        }

        if (Values.TryGetValue(column, out var values))
        {
            return string.Join("; ", values.Select(DayOrText));
        }

        return string.Join("; ", TypedIn(column));
    }

    /// <summary>The text of a column of this row, or of a row that it looks up.</summary>
    public string TextOf(string column) => Named(column) is var (row, found) ? row.TextOf(found) : "";

    public bool QuotesPrivate(ProfileConstant constant) =>
        ProfileFile.Quoted().Matches(constant.Text).Any(quoted => Named(quoted.Groups[1].Value) is (_, { HoldsPrivate: true }));

    /// <summary>Whether the row has in a column just what this cell would give.</summary>
    public bool Says(ProfileColumn column, string cell) =>
        TypedIn(column).SequenceEqual(RepeatedValues.Split(cell, column).Where(text => text.Length > 0).Distinct());

    /// <summary>Whether the sheet lacks a column that was added later, and has this value of it where exports used to put it.</summary>
    public bool HasInOlderColumn(ProfileColumn column, string text) => column.AddedLater && !Header.Matched.Contains(column)
        && typed.Any(older => older.Key.Path.Field == column.Path.Field && older.Key.Path.Narrowness < column.Path.Narrowness
            && older.Value.Exists(value => value.Cell.Text == text));

    public void Complain(ProfileColumn column, bool isError, string message) =>
        Problems.Add(Header.Problem(Source.Number, column, isError, message));

    // A day that its column has settled is one day, however it was typed.
    private static string DayOrText(CellValue value) => value.Parsed.Code is [_, _, _, _, '-', _, _, '-', _, _] day ? day : value.Text;

    private IEnumerable<string> TypedIn(ProfileColumn column) => typed.GetValueOrDefault(column, []).Select(value => value.Cell.Text);

    private (TableRow Row, ProfileColumn Column)? Named(string name)
    {
        if (Table.Columns.Find(column => column.Name == name) is { } own)
        {
            return (this, own);
        }

        return LookedUp.Values.Select(row => row.Named(name)).FirstOrDefault(found => found is not null);
    }

    /// <returns>The text of the Full record cells.</returns>
    private string SortCells()
    {
        var cells = new MappedCells(Header, Source);
        foreach (var column in Header.Matched)
        {
            typed[column] = [];
        }

        for (var i = 0; i < Header.Columns.Length; i++)
        {
            if (Header.Columns[i] is { } column)
            {
                Take(cells.ValuesAt(i, column));
            }
        }

        foreach (var (plan, text) in Header.Constants.Where(constant => typed[constant.Plan.Column!].Count == 0))
        {
            Take(RepeatedValues.Split(text, plan.Column!).Select(value => new TypedValue(plan.Column!, new Cell(value), Index: -1)));
        }

        if (Header.Guarded is { } visibility && cells.IsWithheld)
        {
            typed[visibility] = [new TypedValue(visibility, new Cell("private"), Index: -1)];
        }

        var fullRecord = "";
        for (var i = 0; i < Width; i++)
        {
            if (Header.Columns.ElementAtOrDefault(i) is not null || !cells.IsDetail(i))
            {
                continue;
            }

            if (SheetHeader.IsFullRecord(Header.Heading(i)))
            {
                fullRecord += Source[i].Text;
            }
            else if (ExportMark.IsHeading(Header.Heading(i)))
            {
                Mark = ExportMark.Parse(Source[i].Text);
            }
            else
            {
                var text = Source[i].Text.Length > 0 ? Header.TextAt(Source, i) : "";
                Extras[Header.Heading(i)] = $"{Extras.GetValueOrDefault(Header.Heading(i))}\n{text}".Trim();
            }
        }

        return fullRecord;
    }

    private void Take(IEnumerable<TypedValue> values)
    {
        foreach (var value in values.Where(value => value.Cell.Text.Length > 0))
        {
            if (!typed[value.Column].Exists(other => other.Cell.Text == value.Cell.Text && other.Marks == value.Marks))
            {
                typed[value.Column].Add(value);
            }
        }
    }

    // An original title outranks one without a type, but what a sheet has under Title is what the archive calls the work.
    private void KeepTitleFirst()
    {
        var titles = Values.Where(values => values.Key.Path is { Field: Field.Title, Steps: [] }).ToList();
        var hasOriginal = titles.Exists(values => values is { Key: { AddedLater: true, Name: "Original Title" }, Value.Count: > 0 });
        if (Base is null && hasOriginal && titles.Find(values => values.Key.Name is "Title").Value is [{ Marks: null } first, ..] main)
        {
            main[0] = first with { Marks = new ValueMarks { Type = "preferred" } };
        }
    }

    private string? Fault()
    {
        var width = Array.FindLastIndex(Source.Cells, cell => cell.Text.Length > 0) + 1;
        if (Source.Fault is null && Header.Sheet.Name is null && width > Header.Columns.Length)
        {
            return $"The row has {width} cells but there are {Header.Columns.Length} headings. "
                + "A cell that holds the separator must stand in quotation marks.";
        }

        return Source.Fault;
    }

    private RecordDocument? ReadFullRecord(string xml)
    {
        var index = Array.FindIndex(Header.Row.Cells, cell => SheetHeader.IsFullRecord(cell.Text));
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), SafeXml.Settings());
            reader.MoveToContent();
            if (reader.GetAttribute(RowAttribute) is { } exported && exported != Key)
            {
                var message = $"The row also takes all that is known of {Wording.Quote(exported)}. If it is another work, empty this cell.";
                Problems.Add(Header.Problem(Source.Number, index, isError: false, message));
            }

            return CatalogueXml.Read(reader);
        }
        catch (Exception fault) when (fault is XmlException or FilmgateException)
        {
            var message = $"The cell is damaged. {fault.Message} Copy it from a fresh export.";
            Problems.Add(Header.Problem(Source.Number, index, isError: true, message));
            return null;
        }
    }

    private void Check(ProfileColumn column, CellCheck check, bool isKept)
    {
        var isMandatory = column.IsMandatory && !isKept;
        if (!typed.TryGetValue(column, out var cells))
        {
            // A recommended column that is missing is reported once, with the headings.
            if (isMandatory)
            {
                Problems.Add(SheetTable.MissingColumn(Header, column));
            }

            return;
        }

        if (cells.Count == 0 && column.Obligation is not Obligation.Optional)
        {
            Complain(column, isMandatory, column.MissingValue());
        }

        // Any field can hold what several columns were mapped to, but a row has one key.
        var takesSeveral = column.Repeatable || (Profile.TakesAnySheet && column.Path.Field is not null && column != Table.KeyColumn);
        if (cells is [var first, var second, ..] && !takesSeveral)
        {
            var message = $"{column.Name} takes one value, but column {SheetHeader.Letter(first.Index)} has another.";
            Problems.Add(Header.Problem(Source.Number, second.Index, isError: true, message));
        }

        Values[column] = [.. cells.Select(Checked).Distinct()];
        var lists = cells.Where(value => value.Cell.Separator is ",").GroupBy(value => value.Index);
        foreach (var list in lists.Where(list => list.Count() > 1))
        {
            NoteChange(list.Key, Source[list.Key].Text, string.Join("; ", list.Select(value => value.Cell.Text)));
            if (Header.PlanAt(list.Key)?.Mapping.Separator is null && check.FirstListIn(Header.Sheet, column))
            {
                var message = $"Commas are read as parting values here and below: {Wording.Quote(Changes[^1].Became)}. "
                    + "To keep a cell whole, end it with a semicolon.";
                Problems.Add(Header.Problem(Source.Number, list.Key, isError: false, message));
            }
        }

        CellValue Checked(TypedValue typedValue)
        {
            if (isKept)
            {
                return new CellValue(typedValue.Cell.Text);
            }

            var (value, complaints) = check.Check(column, typedValue.Cell);
            if (typedValue.Index < 0)
            {
                complaints.ForEach(found => Complain(column, found.IsError, found.Message));
                return value;
            }

            Problems.AddRange(complaints.Select(found =>
                Header.Problem(Source.Number, typedValue.Index, found.IsError, found.Message) with { Text = typedValue.Cell.Text }));
            if (RecordView.Shown(column, value) is var kept && kept != typedValue.Cell.Text)
            {
                NoteChange(typedValue.Index, typedValue.Cell.Text, kept);
            }

            return value with { Marks = typedValue.Marks };
        }
    }

    private void NoteChange(int index, string text, string became) =>
        Changes.Add(new CellChange(Header.Heading(index), SheetHeader.Letter(index), Source.Number, text, became));
}
