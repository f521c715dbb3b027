using System.Diagnostics.CodeAnalysis;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Makes an entity say what a row says, and touches nothing else. A new record is an edit of an empty one.</summary>
internal sealed class RecordEdit(RecordDocument document)
{
    /// <summary>The columns that have changed since the row of the record or of a child was begun.</summary>
    private readonly HashSet<string> changedColumns = [];

    public bool Changed { get; private set; }

    /// <summary>Whether an empty cell takes a value away.</summary>
    public bool Clears { get; init; } = true;

    /// <summary>The sheet was made without what is private, so it neither clears such a value nor publishes the record.</summary>
    public bool SparesPrivate { get; init; }

    /// <summary>Only the columns about a work's copies and versions are applied.</summary>
    public bool KeepsToLevels { get; init; }

    /// <summary>Columns that are neither applied nor taken as understood.</summary>
    public IReadOnlyCollection<ProfileColumn?> PassedOver { get; init; } = [];

    /// <summary>What a further row of a work says of it.</summary>
    public static RecordDocument Alone(TableRow row)
    {
        var document = new RecordDocument(new Entity(EntityKind.Work));
        row.Values.Remove(row.Table.KeyColumn);
        new RecordEdit(document).Apply(row, document.Root);
        return document;
    }

    /// <summary>Takes away the private details that were kept for headings which are understood by now.</summary>
    public void RemoveStrayDetails(TableRow row)
    {
        var understood = row.Header.Columns.Index()
            .Where(place => place.Item is { Path.Field: not Field.Detail } && !PassedOver.Contains(place.Item))
            .Select(place => row.Header.Heading(place.Index))
            .ToHashSet();
        bool IsStray(Statement said) => said is { Field: Field.Detail, IsPrivate: true, Type: { } heading } && understood.Contains(heading);

        Changed |= document.Root.Statements.RemoveAll(IsStray) > 0;
    }

    public void Apply(TableRow row, Entity scope)
    {
        var view = new RecordView(row.Table, scope, document, row);
        var before = Changed;
        Changed = false;
        foreach (var column in row.Header.InPlay)
        {
            if (row.LookedUp.TryGetValue(column, out var referenced))
            {
                Apply(referenced, column.Path.Reach(scope, startsNew: _ => false));
            }
            else if (!column.IsLookUp && Speaks(row, column, out var values) && !row.Says(column, view.Cell(column)))
            {
                Set(column, scope, view[column], values);
            }
        }

        foreach (var (heading, text) in row.Extras.Where(extra => IsSpoken(extra.Value) && extra.Value != view.ExtraCell(extra.Key)))
        {
            Changed = true;
            scope.Statements.RemoveAll(view.Extras[heading].Contains);
            if (text.Length > 0)
            {
                scope.Statements.Add(new Statement(Field.Detail, text) { Type = heading, IsPrivate = true });
            }
        }

        foreach (var constant in row.Table.Constants.Where(_ => Changed))
        {
            // A fixed value is only a default. One made from columns follows them.
            var text = ProfileFile.Quoted().Replace(constant.Text, quoted => row.TextOf(quoted.Groups[1].Value)).Trim();
            var follows = ProfileFile.Quoted().Matches(constant.Text).Any(quoted => changedColumns.Contains(quoted.Groups[1].Value));
            if (text.Length > 0 && (follows || constant.Path.ValuesAt(scope).Count == 0))
            {
                Replace(constant.Path, scope, [new CellValue(text)], isPrivate: row.QuotesPrivate(constant));
            }
        }

        Changed |= before;
    }

    /// <summary>Gives the record one entity for each row of a table of children, matched by key.</summary>
    /// <param name="rows">A row with an error leaves the entity of its key as it is.</param>
    public void ApplyChildren(ProfileTable table, IEnumerable<TableRow> rows)
    {
        var path = table.EntityPath!;
        var present = path.Entities(document.Root)
            .Select(chain => (Chain: chain, Key: new RecordView(table, chain[^1], document).Cell(table.KeyColumn)))
            .Where(child => child.Key.Length > 0).ToList();
        foreach (var row in rows.Where(row => row.IsGood))
        {
            var entity = present.Find(child => child.Key == row.Key).Chain?[^1]
                ?? path.Reach(document.Root, step => step == path.Steps[^1] || step.IsOnePerValue);
            changedColumns.Clear();
            Apply(row, entity);
        }

        foreach (var (chain, _) in present.Where(child => !rows.Any(row => row.Key == child.Key)))
        {
            Changed |= chain[^2].Children.Remove(chain[^1]);
        }
    }

    private bool IsSpoken(string privateCell) => !KeepsToLevels && (privateCell.Length > 0 || (Clears && !SparesPrivate));

    private bool Speaks(TableRow row, ProfileColumn column, [NotNullWhen(true)] out List<CellValue>? values)
    {
        var isOfLevel = column.Path.Steps is [var first, ..] && ModelPath.IsLevel(first.Kind);
        if (!row.Values.TryGetValue(column, out values) || (KeepsToLevels && !isOfLevel) || PassedOver.Contains(column))
        {
            return false;
        }

        if (column.Path.Attribute is "published" && SparesPrivate)
        {
            return !MeansPublic(values);
        }

        return values.Count > 0 || (Clears && !(SparesPrivate && column.HoldsPrivate));
    }

    private static bool MeansPublic(List<CellValue> values) => values is [] or [{ Text: "public" }];

    private void Set(ProfileColumn column, Entity scope, List<FoundValue> present, List<CellValue> values)
    {
        Changed = true;
        changedColumns.Add(column.Name);
        if (column.Path.Attribute is "published")
        {
            document.IsPublished = MeansPublic(values);
            return;
        }

        bool Agree(CellValue value, FoundValue held) => RecordView.Shown(column, value) == RecordView.Shown(column, held);

        var gone = new Queue<FoundValue>(present.Where(held => !values.Exists(value => Agree(value, held))));
        foreach (var value in values.Where(value => !present.Exists(held => Agree(value, held))))
        {
            if (gone.TryPeek(out var old) && old.TryReplace(value, hasOwnType: !column.TypeList.IsEmpty))
            {
                gone.Dequeue();
            }
            else
            {
                column.Path.AddValue(scope, value, column.Private);
            }
        }

        // An attribute has just been overwritten, unless its cell was emptied.
        foreach (var held in gone.Where(held => held.Statement is not null || held.Path.Attribute is "target" || values.Count == 0))
        {
            held.Remove();
        }

        foreach (var path in column.FurtherTargets)
        {
            Replace(path, scope, values, column.Private);
        }
    }

    private static void Replace(ModelPath path, Entity scope, List<CellValue> values, bool isPrivate)
    {
        path.ValuesAt(scope).ForEach(held => held.Remove());
        values.ForEach(value => path.AddValue(scope, value, isPrivate));
    }
}
