using System.Security.Cryptography;
using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Turns the rows of sheets into records. It remembers their identifiers, so that one row does not silently replace another.
/// </summary>
internal sealed class RowRecords(ValueParser parser)
{
    private readonly CellCheck check = new(parser);
    private readonly Dictionary<string, (string File, string? Sheet, int Row)> seen = [];

    /// <param name="headers">One sheet, or all the sheets of a set of linked tables.</param>
    public IEnumerable<SheetEntry> Read(Profile profile, List<SheetHeader> headers)
    {
        var file = headers[0].Sheet.File;
        if (profile.Tables.Where(table => !headers.Exists(header => header.Table == table)).ToList() is [_, ..] missing)
        {
            var names = string.Join(", ", missing.Select(table => $"{table.Name} (key {table.KeyColumn.Name})"));
            var why = $"The profile {profile.Name} needs all its tables at once, in a folder or a workbook. Missing: {names}.";
            return [SheetEntry.Unreadable(file, why)];
        }

        var remarks = new SheetEntry(SheetOutcome.Remarks, file, [.. headers.SelectMany(SheetTable.HeadingProblems)]) { Profile = profile };
        return Entries(profile, headers.SelectMany(header => SheetTable.Rows(header, check))).Prepend(remarks);
    }

    public IEnumerable<SheetEntry> Entries(Profile profile, IEnumerable<TableRow> rows)
    {
        if (!profile.IsLinked)
        {
            return rows.Select(row => Record(profile, row, children: []));
        }

        var all = rows.ToList();
        var linked = new LinkedRows(profile, all);
        return all.Where(row => row.Table == profile.Main || row.Problems.Count > 0).Select(row => row.Table == profile.Main
            ? Record(profile, row, [.. linked.ChildrenOf(row)])
            : Entry(row.IsGood ? SheetOutcome.Remarks : SheetOutcome.Rejected, profile, row));
    }

    private SheetEntry Record(Profile profile, TableRow row, List<TableRow> children)
    {
        var identifier = IdentifierOf(row);
        if (!row.IsGood)
        {
            // A linked row that was replayed alone would make a record without its children.
            var rejected = Entry(SheetOutcome.Rejected, profile, row);
            return profile.IsLinked
                ? rejected
                : rejected with { Identifier = row.Key.Length > 0 ? row.Key : null, Original = StoredRows.Write(profile, [row]) };
        }

        if (Objection(row, identifier) is { } objection)
        {
            row.Complain(row.Key.Length > 0 ? row.Table.KeyColumn : IdentityOf(row)[0], isError: true, objection);
            return Entry(SheetOutcome.Rejected, profile, row);
        }

        var original = StoredRows.Write(profile, children.Where(child => child.IsGood).Prepend(row));
        var document = Document(profile, row, identifier, children);
        return Entry(SheetOutcome.Record, profile, row) with { Identifier = identifier, Original = original, Document = document };
    }

    private RecordDocument Document(Profile profile, TableRow row, string identifier, List<TableRow> children)
    {
        var document = row.Base ?? new RecordDocument(new Entity(EntityKind.Work));
        var edit = new RecordEdit(document);
        if (!profile.IsLinked)
        {
            // The key names the record. It becomes an identifier of a new work, while an exported one has its own.
            row.Values.Remove(row.Table.KeyColumn);
            foreach (var path in row.Table.KeyColumn.FurtherTargets.Prepend(row.Table.KeyColumn.Path).Where(_ => row.Base is null))
            {
                path.Add(document.Root, new CellValue(identifier), row.Table.KeyColumn.Private);
            }
        }

        edit.Apply(row, document.Root);
        foreach (var table in profile.ChildTables)
        {
            edit.ApplyChildren(table, children.FindAll(child => child.Table == table));
        }

        if (row.Base is null)
        {
            document.CompleteLevels();
        }

        if (row.Base is null || edit.Changed)
        {
            parser.Enrich(document);
        }

        return document;
    }

    private string? Objection(TableRow row, string identifier)
    {
        var (sheet, number) = (row.Header.Sheet, row.Source.Number);
        if (row.Base is null && row.Values.All(values => values.Value.Count == 0))
        {
            return "The row has no value in any column of the profile.";
        }

        if (identifier.Length > RecordRow.MaxIdentifierLength || identifier.Contains('\n'))
        {
            return $"An identifier is one line of at most {RecordRow.MaxIdentifierLength} characters.";
        }

        if (seen.TryAdd(identifier, (sheet.File, sheet.Name, number)))
        {
            return null;
        }

        var first = seen[identifier];
        var ofSheet = first.Sheet == sheet.Name || first.Sheet is null ? "" : $" of sheet \"{first.Sheet}\"";
        var where = $"Row {first.Row}{ofSheet}{(first.File == sheet.File ? "" : $" in {first.File}")}";
        var same = IdentityOf(row).Where(column => row.TextOf(column).Length > 0).Select(column => column.Name);
        return row.Key.Length > 0
            ? $"{where} already has the identifier {Wording.Quote(identifier)}."
            : $"{where} has the same {string.Join(", ", same)}. If they are two works, give each its own {row.Table.KeyColumn.Name}.";
    }

    private static SheetEntry Entry(SheetOutcome outcome, Profile profile, TableRow row) =>
        new(outcome, row.Header.Sheet.File, row.Problems) { Sheet = row.Header.Sheet.Name, Row = row.Source.Number, Profile = profile };

    /// <summary>The identifying columns; all of them where the first of those, usually the title, is empty.</summary>
    private static List<ProfileColumn> IdentityOf(TableRow row)
    {
        var named = row.Table.Identity.SelectMany(name => row.Table.Columns.Where(column => column.Name == name)).ToList();
        return named.Count > 0 && row.TextOf(named[0]).Length > 0 ? named : row.Table.Columns;
    }

    /// <summary>
    /// The key, else a few words and a hash of the identifying columns, in which case, spacing and the order of values do not count.
    /// </summary>
    private static string IdentifierOf(TableRow row)
    {
        if (row.Key.Length > 0)
        {
            return row.Key;
        }

        var columns = IdentityOf(row).FindAll(column => row.TextOf(column).Length > 0);
        var parts = columns.SelectMany(column => row.TextOf(column).Split("; ").Select(Comparable).Order(StringComparer.Ordinal));
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))), 0, 6);
        var words = columns is [{ HoldsPrivate: false } first, ..] ? Vocabulary.Fold(row.TextOf(first)).Split(' ') : [];
        return string.Join('-', words.Where(word => word.Length is > 0 and < 20 && Ascii.IsValid(word)).Take(5).Append(hash));
    }

    private static string Comparable(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant().Replace('’', '\'');
}
