using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Turns the rows of sheets into records. It remembers their identifiers, so that one row does not silently replace another.
/// </summary>
internal sealed class RowRecords(ValueParser parser)
{
    private readonly CellCheck check = new(parser);
    private readonly Dictionary<string, RowPlace> seen = [];

    /// <param name="headers">The sheets of a file, or those of a set of linked tables.</param>
    /// <param name="groups">Their rows, by work.</param>
    public IEnumerable<SheetEntry> Read(List<SheetHeader> headers, IEnumerable<RowGroup> groups)
    {
        var profile = headers[0].Profile;
        var file = headers[0].Sheet.File;
        if (profile.Tables.Where(table => !headers.Exists(header => header.Table == table)).ToList() is [_, ..] missing)
        {
            var names = string.Join(", ", missing.Select(table => $"{table.Name} (key {table.KeyColumn.Name})"));
            var why = $"The profile {profile.Name} needs all its tables at once, in a folder or a workbook. Missing: {names}.";
            return [SheetEntry.Unreadable(file, why)];
        }

        var remarks = new SheetEntry(SheetOutcome.Remarks, file, [.. headers.SelectMany(SheetTable.HeadingProblems)]) { Profile = profile };
        headers.ForEach(header => SheetTable.ApplyHabits(header, parser));
        return Entries(profile, groups.SelectMany(group => group.Read(check))).Prepend(remarks);
    }

    public IEnumerable<SheetEntry> Entries(Profile profile, IEnumerable<TableRow> rows)
    {
        if (!profile.IsLinked)
        {
            return rows.Select(row => Record(row, children: []));
        }

        var all = rows.ToList();
        var linked = new LinkedRows(profile, all);
        return all.Where(row => row.Table == profile.Main || row.Problems.Count > 0).Select(row => LinkedEntry(row, linked));
    }

    private SheetEntry LinkedEntry(TableRow row, LinkedRows linked)
    {
        // A linked row that was replayed alone would make a record without its children, so no original is kept.
        if (!row.IsGood)
        {
            return Entry(SheetOutcome.Rejected, row);
        }

        if (row.Table != row.Profile.Main)
        {
            return Entry(SheetOutcome.Remarks, row);
        }

        return Record(row, [.. linked.ChildrenOf(row)]);
    }

    private SheetEntry Record(TableRow row, List<TableRow> children)
    {
        if (!row.IsGood)
        {
            var key = row.Key.Length > 0 ? row.Key : null;
            return Entry(SheetOutcome.Rejected, row) with { Identifier = key, Original = StoredRows.Write(row.Profile, [row]) };
        }

        var name = RowIdentifier.Of(row);
        var identifier = name.Text;
        if (Objection(row, identifier) is { } objection)
        {
            row.Complain(row.Key.Length > 0 ? row.Table.KeyColumn : RowIdentifier.ColumnsOf(row)[0], isError: true, objection);
            return Entry(SheetOutcome.Rejected, row);
        }

        var original = StoredRows.Write(row.Profile, [row, .. row.Companions, .. children.Where(child => child.IsGood)]);
        var cells = new SheetRecord(row, children, name, parser);
        var document = Document(row, identifier, children);
        return Entry(SheetOutcome.Record, row) with
        {
            Identifier = identifier,
            Original = original,
            Document = document,
            Cells = cells,
            Changes = [.. children.Concat(row.Companions).Prepend(row).SelectMany(each => each.Changes)],
        };
    }

    private RecordDocument Document(TableRow row, string identifier, List<TableRow> children)
    {
        var document = row.Base ?? new RecordDocument(new Entity(EntityKind.Work));
        if (!row.Profile.IsLinked)
        {
            // The key names the record. It becomes an identifier of a new work, while an exported one has its own.
            var key = row.Table.KeyColumn;
            row.Values.Remove(key, out var typed);
            var named = new CellValue(identifier) { Marks = typed?.FirstOrDefault().Marks };
            foreach (var path in key.FurtherTargets.Prepend(key.Path).Where(_ => row.Base is null))
            {
                path.AddValue(document.Root, named, key.Private);
            }
        }

        var edit = new RecordEdit(document);
        edit.Apply(row, document.Root);
        foreach (var table in row.Profile.ChildTables)
        {
            edit.ApplyChildren(table, children.FindAll(child => child.Table == table));
        }

        row.Companions.ForEach(companion => document.Absorb(RecordEdit.Alone(companion)));
        if (row.Base is null)
        {
            document.CompleteLevels();
            parser.Interpret(document);
        }
        else if (edit.Changed)
        {
            parser.Enrich(document);
        }

        return document;
    }

    private string? Objection(TableRow row, string identifier)
    {
        if (row.Header.Objections.TryGetValue(row.Source.Number, out var objection))
        {
            return objection;
        }

        if (row.Base is null && row.Values.All(values => values.Value.Count == 0))
        {
            return "The row has no value in any column of the profile.";
        }

        if (identifier.Length > RecordRow.MaxIdentifierLength || identifier.Contains('\n'))
        {
            return $"An identifier is one line of at most {RecordRow.MaxIdentifierLength} characters.";
        }

        var place = new RowPlace(row.Header.Sheet.File, row.Header.Sheet.Name, row.Source.Number);
        if (seen.TryAdd(identifier, place))
        {
            return null;
        }

        var where = seen[identifier].SeenFrom(place);
        if (row.Key.Length > 0)
        {
            return $"{where} already has the identifier {Wording.Quote(identifier)}.";
        }

        var same = RowIdentifier.ColumnsOf(row).Where(column => row.TextOf(column).Length > 0).Select(column => column.Name);
        return $"{where} has the same {string.Join(", ", same)}. If they are two works, give each its own {row.Table.KeyColumn.Name}.";
    }

    private static SheetEntry Entry(SheetOutcome outcome, TableRow row) =>
        new(outcome, row.Header.Sheet.File, row.Problems) { Sheet = row.Header.Sheet.Name, Row = row.Source.Number, Profile = row.Profile };

    private readonly record struct RowPlace(string File, string? Sheet, int Row)
    {
        public string SeenFrom(RowPlace here)
        {
            var ofSheet = Sheet is null || Sheet == here.Sheet ? "" : $" of sheet \"{Sheet}\"";
            var inFile = File == here.File ? "" : $" in {File}";
            return $"Row {Row}{ofSheet}{inFile}";
        }
    }
}
