using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What the rows of one record say, to be laid over a record that is there already. Absent columns say nothing.</summary>
/// <param name="children">The rows of linked tables that belong to it.</param>
internal sealed class SheetRecord(TableRow row, List<TableRow> children, RowIdentifier identifier, ValueParser parser)
{
    // Reading the row applies its cells to its Full record, in place.
    private readonly RecordDocument? fullRecord = row.Base?.Copy();

    public RowIdentifier Identifier => identifier;

    public ExportMark? Mark => row.Mark;

    public bool HasKeyColumn => row.Header.Matched.Contains(row.Table.KeyColumn);

    public bool HasFullRecord => fullRecord is not null;

    public bool IsOfExport => Mark is not null || ExportSigns.Of(row.Header).IsExport;

    /// <summary>Its empty private cells are no word that there is nothing private.</summary>
    public bool OmitsPrivate => Mark?.IsPublic ?? (ExportSigns.Of(row.Header).OmitsPrivate && !HoldsPrivate);

    private bool HoldsPrivate => fullRecord is not null && Privacy.PublicView(fullRecord) != fullRecord;

    public bool MeetsPrivateNotes(RecordDocument record) => PrivateNotes.PlacesIn(row, record, followsChoice: true).Count > 0;

    /// <summary>Changes what a source said before into what it says with these rows.</summary>
    /// <param name="clears">Whether an empty cell takes a value away.</param>
    /// <param name="omitsPrivate">See <see cref="OmitsPrivate"/>, which a row that is replayed alone cannot tell.</param>
    public RecordDocument Amend(RecordDocument document, bool clears, bool omitsPrivate)
    {
        if (row.Base is not null)
        {
            return omitsPrivate ? LeftOutValues.Restore(row.Base, document) : row.Base;
        }

        var copies = document.Root.AndDescendants().FindAll(entity => entity.Kind is EntityKind.Item && !IsEmpty(entity));
        var notes = PrivateNotes.PlacesIn(row, document, followsChoice: clears);
        PrivateNotes.Update(document, row, notes, clears && !omitsPrivate);
        var edit = new RecordEdit(document)
        {
            Clears = clears,
            SparesPrivate = omitsPrivate,
            PassedOver = notes.ConvertAll(place => row.Header.Columns[place]),
        };
        edit.RemoveStrayDetails(row);
        using (CopyFocus.On(document, row, mayAdd: row.Companions.Count > 0 || copies.Count > 1))
        {
            Apply(edit, document);
        }

        foreach (var companion in row.Companions)
        {
            AddCompanion(companion, document, clears);
        }

        if (edit.Changed || row.Companions.Count > 0)
        {
            var emptied = copies.FindAll(IsEmpty);
            document.Root.AndDescendants().ForEach(entity => entity.Children.RemoveAll(emptied.Contains));
            Interpret(document);
        }

        return document;
    }

    /// <summary>The exported record with what was edited in the row. Its entities keep their ids.</summary>
    public RecordDocument Edited(RecordDocument exported)
    {
        var document = exported.Copy();
        Apply(new RecordEdit(document), document);
        if (fullRecord is not null && fullRecord.Root.Kind == exported.Root.Kind && !SaysTheSame(fullRecord, exported))
        {
            var retyped = fullRecord.Copy();
            EntityIds.Carry(exported, retyped);
            DocumentMerge.Apply(exported, retyped, document, Decisions.None);
        }

        return document;
    }

    private static void AddCompanion(TableRow companion, RecordDocument document, bool clears)
    {
        using var focus = CopyFocus.On(document, companion, mayAdd: true);
        if (focus is not null)
        {
            new RecordEdit(document) { Clears = clears, KeepsToLevels = true }.Apply(companion, document.Root);
        }

        document.Absorb(RecordEdit.Alone(companion));
    }

    private static bool IsEmpty(Entity entity) => entity is { Statements: [], Children: [], Key: null };

    private static bool SaysTheSame(RecordDocument withoutIds, RecordDocument stored)
    {
        var plain = stored.Copy();
        plain.Root.AndDescendants().ForEach(entity => entity.Id = 0);
        return plain.IsSameAs(withoutIds);
    }

    private void Apply(RecordEdit edit, RecordDocument document)
    {
        edit.Apply(row, document.Root);
        foreach (var table in row.Profile.ChildTables)
        {
            edit.ApplyChildren(table, children.FindAll(child => child.Table == table));
        }
    }

    /// <summary>A cell that was moved to another field when it was first read is moved there again, and must not stand twice.</summary>
    private void Interpret(RecordDocument document)
    {
        parser.Interpret(document);
        foreach (var statements in document.Root.AndDescendants().Select(entity => entity.Statements))
        {
            var distinct = statements.Where((said, index) => statements.FindIndex(said.IsSameAs) == index).ToList();
            statements.Clear();
            statements.AddRange(distinct);
        }
    }
}
