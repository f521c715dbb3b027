using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Makes an entity say what a row says, and touches nothing else. A new record is an edit of an empty one.</summary>
internal sealed class RecordEdit(RecordDocument document)
{
    public bool Changed { get; private set; }

    public void Apply(TableRow row, Entity scope)
    {
        var view = new RecordView(row.Table, scope, document);
        var before = Changed;
        Changed = false;
        foreach (var column in row.Table.Columns)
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
            scope.Statements.AddRange(text.Length == 0 ? [] : [new Statement(Field.Detail, text) { Type = heading, IsPrivate = true }]);
        }

        foreach (var constant in row.Table.Constants.Where(_ => Changed))
        {
            // A fixed value is only a default. One made from columns follows them.
            var text = ProfileFile.Quoted().Replace(constant.Text, quoted => row.TextOf(quoted.Groups[1].Value)).Trim();
            if (text.Length > 0 && (text != constant.Text || constant.Path.Find(scope).Count == 0))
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

    private void Set(ProfileColumn column, Entity scope, List<Spot> spots, List<CellValue> values)
    {
        Changed = true;
        if (column.Path.Attribute is "published")
        {
            document.IsPublished = values is [] or [{ Text: "public" }];
            return;
        }

        bool Agree(CellValue value, Spot spot) => RecordView.Shown(column, value) == RecordView.Shown(column, spot);

        var gone = new Queue<Spot>(spots.Where(spot => !values.Exists(value => Agree(value, spot))));
        foreach (var value in values.Where(value => !spots.Exists(spot => Agree(value, spot))))
        {
            if (gone.TryPeek(out var old) && old.TryReplace(value, hasOwnType: !column.TypeList.IsEmpty))
            {
                gone.Dequeue();
            }
            else
            {
                column.Path.Add(scope, value, column.Private);
            }
        }

        // An attribute has just been overwritten, unless its cell was emptied.
        foreach (var spot in gone.Where(spot => spot.Statement is not null || spot.Path.Attribute is "target" || values.Count == 0))
        {
            spot.Remove();
        }

        foreach (var path in column.FurtherTargets)
        {
            Replace(path, scope, values, column.Private);
        }
    }

    private static void Replace(ModelPath path, Entity scope, List<CellValue> values, bool isPrivate)
    {
        path.Find(scope).ForEach(spot => spot.Remove());
        values.ForEach(value => path.Add(scope, value, isPrivate));
    }
}
