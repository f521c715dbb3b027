using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Makes an entity say what a row says, and touches nothing else. A new record is an edit of an empty one.</summary>
internal sealed class RecordEdit(RecordDocument document)
{
    public bool Changed { get; private set; }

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
            else if (!column.IsLookUp && row.Values.TryGetValue(column, out var values) && !row.Says(column, view.Cell(column)))
            {
                Set(column, scope, view[column], values);
            }
        }

        foreach (var (heading, text) in row.Extras.Where(extra => extra.Value != view.ExtraCell(extra.Key)))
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
            if (text.Length > 0 && (text != constant.Text || constant.Path.ValuesAt(scope).Count == 0))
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
            Apply(row, entity);
        }

        foreach (var (chain, _) in present.Where(child => !rows.Any(row => row.Key == child.Key)))
        {
            Changed |= chain[^2].Children.Remove(chain[^1]);
        }
    }

    private void Set(ProfileColumn column, Entity scope, List<FoundValue> present, List<CellValue> values)
    {
        Changed = true;
        if (column.Path.Attribute is "published")
        {
            document.IsPublished = values is [] or [{ Text: "public" }];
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
