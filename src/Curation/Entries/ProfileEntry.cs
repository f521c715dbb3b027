using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>What is typed for one column of a profile.</summary>
internal sealed class EntryCell(ProfileColumn column)
{
    public ProfileColumn Column => column;

    public List<CellValue> Values { get; set; } = [];

    /// <summary>The <see cref="Text"/> that the record had when the form was made, by which a colleague's change is told.</summary>
    public string Was { get; set; } = "";

    /// <summary>For a column that looks up a row: the row as the record has it, or a new one that is being typed.</summary>
    public EntryRow? LookedUp { get; set; }

    public List<string> Errors { get; } = [];

    /// <summary>The values as a spreadsheet's cell would have them.</summary>
    public string Text => RepeatedValues.Join(Values.Select(Spelt).Where(text => text.Length > 0), column);

    public bool IsChanged => Text != Was;

    // A type such as "No dialogue" may stand alone.
    private string Spelt(CellValue value) => value.Text.Length == 0 ? value.Type ?? "" : RecordView.Shown(column, value);
}

/// <summary>What is typed for one row of a profile's table.</summary>
internal sealed class EntryRow(ProfileTable table)
{
    public ProfileTable Table => table;

    /// <summary>A child's parent is the record that it stands in, and publishing is a step of its own, so neither is typed.</summary>
    public List<EntryCell> Cells { get; } =
    [
        .. table.Columns.Where(column => column != table.Parent && column.Path.Attribute is not "published")
            .Select(column => new EntryCell(column)),
    ];

    /// <summary>The entity that it was read from; null if it was typed.</summary>
    public Entity? Scope { get; private init; }

    public bool IsRemoved { get; set; }

    public EntryCell Key => this[table.KeyColumn];

    public bool IsBlank => Cells.TrueForAll(cell => cell.Text.Length == 0 && cell.LookedUp is null or { IsBlank: true });

    public EntryCell this[ProfileColumn column] => Cells.First(cell => cell.Column == column);

    public static EntryRow Of(ProfileTable table, Entity scope, RecordDocument document)
    {
        var row = new EntryRow(table) { Scope = scope };
        var view = new RecordView(table, scope, document);
        foreach (var cell in row.Cells)
        {
            if (!cell.Column.IsLookUp)
            {
                cell.Values = ValuesOf(cell.Column, view);
            }
            else if (cell.Column.Path.Entities(scope).FirstOrDefault() is { } chain)
            {
                cell.LookedUp = Of(cell.Column.Referenced!, chain[^1], document);
                cell.Values = cell.LookedUp.Key.Values;
            }

            cell.Was = cell.Text;
        }

        return row;
    }

    private static List<CellValue> ValuesOf(ProfileColumn column, RecordView view)
    {
        var types = column.TypeList;
        if (types.IsEmpty)
        {
            var texts = RepeatedValues.Split(view.Cell(column), column);
            return [.. texts.Where(text => text.Length > 0).Select(text => new CellValue(text))];
        }

        string? TypeOf(Statement? said) => types.Find(said?.Type ?? "") ?? types.Find(said?.TypeCode ?? "");

        return view[column].ConvertAll(found => new CellValue(CellText.Fit(found.Text), TypeOf(found.Statement)));
    }
}

/// <summary>A record as a profile's form has it: a row of the first table, and the rows of its children.</summary>
internal sealed record ProfileEntry(EntryRow Main, List<EntryRow> Children)
{
    public Profile Profile => Main.Table.Profile;

    public IEnumerable<EntryRow> Rows => Children.Prepend(Main);

    /// <summary>The profiles that have a form. The general one has the cataloguing forms, and a saved mapping only reads sheets.</summary>
    public static IEnumerable<Profile> WithForms(ProfileSet profiles) =>
        profiles.All.Where(profile => profile is { Mapping: null, TakesAnySheet: false });

    public static ProfileEntry Blank(Profile profile) => new(new EntryRow(profile.Main), []);

    /// <returns>Null if the record is no work, or the profile has linked tables and the record is not of their kind.</returns>
    public static ProfileEntry? Of(Profile profile, RecordDocument document)
    {
        if (document.Root.Kind is not EntityKind.Work)
        {
            return null;
        }

        var main = EntryRow.Of(profile.Main, document.Root, document);
        if (profile.IsLinked && main.Key.Text.Length == 0)
        {
            return null;
        }

        var children = profile.ChildTables
            .SelectMany(table => table.EntityPath!.Entities(document.Root).Select(chain => EntryRow.Of(table, chain[^1], document)))
            .Where(child => child.Key.Text.Length > 0);
        return new ProfileEntry(main, [.. children]);
    }

    public EntryRow? ChildLike(EntryRow other) => Children.Find(child => child.Table == other.Table && child.Key.Text == other.Key.Was);
}
