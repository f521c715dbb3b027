using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>Holds a form to the rules that the profile has for a sheet, and then writes it into a record as such rows would be.</summary>
internal sealed class EntryCheck
{
    private readonly ProfileEntry entry;
    private readonly ProfileEntry? stored;
    private readonly KnownRows known;
    private readonly CellCheck check;
    private readonly bool isPublished;
    private readonly Dictionary<EntryRow, TableRow> rows = [];

    /// <summary>Puts each error beside its cell.</summary>
    /// <param name="stored">Null for a new record.</param>
    public EntryCheck(ProfileEntry entry, ProfileEntry? stored, KnownRows known, ValueParser parser, bool isPublished)
    {
        this.entry = entry;
        this.stored = stored;
        this.known = known;
        this.isPublished = isPublished;
        check = new CellCheck(parser);

        // A new location may be typed for one row and named by its key alone in another.
        var lookUps = Kept.SelectMany(row => row.Cells).Where(cell => cell.LookedUp is { IsBlank: false });
        foreach (var cell in lookUps.OrderByDescending(cell => cell.LookedUp!.Cells.Count(part => part.Text.Length > 0)))
        {
            TakeNewRow(cell, cell.LookedUp!);
        }

        foreach (var row in Kept)
        {
            rows[row] = Checked(row, isNew: StoredAs(row) is null);
            LookUp(row);
        }

        var namesakes = Kept.Where(row => row.Key.Text.Length > 0).GroupBy(row => (row.Table, row.Key.Text.ToUpperInvariant()));
        foreach (var row in namesakes.SelectMany(same => same.Skip(1)).Where(row => row.Key.IsChanged))
        {
            row.Key.Errors.Add($"{Wording.Quote(row.Key.Text)} is in this form twice.");
        }
    }

    /// <summary>What was accepted, though the profile would have it otherwise.</summary>
    public List<string> Warnings { get; } = [];

    public IEnumerable<EntryRow> Kept => entry.Children.Where(child => !child.IsRemoved && !child.IsBlank).Prepend(entry.Main);

    public bool HasErrors => entry.Rows.SelectMany(row => row.Cells)
        .SelectMany(cell => (cell.LookedUp?.Cells ?? []).Append(cell))
        .Any(cell => cell.Errors.Count > 0);

    /// <param name="document">The one that the stored entry was read from, or an empty one.</param>
    public void ApplyTo(RecordDocument document)
    {
        var edit = new RecordEdit(document);
        foreach (var row in Kept)
        {
            LetGoOfOldLookUps(row, edit);
        }

        edit.Apply(rows[entry.Main], document.Root);
        foreach (var table in entry.Profile.ChildTables)
        {
            edit.ApplyChildren(table, [.. Kept.Where(row => row.Table == table).Select(row => rows[row])]);
        }
    }

    private EntryRow? StoredAs(EntryRow row) => row == entry.Main ? stored?.Main : stored?.ChildLike(row);

    /// <summary>Another interviewee is another person, and not the same one renamed.</summary>
    private void LetGoOfOldLookUps(EntryRow row, RecordEdit edit)
    {
        if (StoredAs(row) is not { Scope: { } scope } before)
        {
            return;
        }

        foreach (var cell in row.Cells.Where(cell => cell is { Column.IsLookUp: true, IsChanged: true, Was.Length: > 0 }))
        {
            if (cell.Column.Path.Steps.Exists(step => step.IsOnePerValue))
            {
                cell.Column.Path.ValuesAt(scope)[0].Remove();
            }
            else if (cell.Text.Length == 0)
            {
                edit.Apply(AsSheetRow(new EntryRow(cell.Column.Referenced!)), before[cell.Column].LookedUp!.Scope!);
            }
        }
    }

    private void TakeNewRow(EntryCell cell, EntryRow typed)
    {
        var key = typed.Key.Text;
        if (known.Find(typed.Table, key) is not { } namesake)
        {
            rows[typed] = Checked(typed, isNew: true);
            known.Add(typed);
            cell.Values = [new CellValue(key)];
            return;
        }

        cell.Values = namesake.Key.Values;
        var said = typed.Cells.Where(part => part != typed.Key && part.Text.Length > 0);
        if (said.Any(part => !Wording.Same(part.Text, namesake[part.Column].Text)))
        {
            var values = string.Join(", ", namesake.Cells.Where(part => part != namesake.Key).Select(part => part.Text));
            typed.Key.Errors.Add($"{Wording.Quote(key)} is taken: {values}. Choose that one from the list, or give another code.");
        }
    }

    private void LookUp(EntryRow row)
    {
        foreach (var cell in row.Cells.Where(cell => cell is { Column.IsLookUp: true, Text.Length: > 0 }))
        {
            // A row that is looked up as before is left as this record has it, and still lends its values to the constants.
            var own = cell.IsChanged ? null : StoredAs(row)?[cell.Column].LookedUp;
            if ((own ?? known.Find(cell.Column.Referenced!, cell.Text)) is { } found)
            {
                rows[row].LookedUp[cell.Column] = rows.GetValueOrDefault(found) ?? AsSheetRow(found);
            }
            else
            {
                cell.Errors.Add($"No record has {Wording.Quote(cell.Text)} any more. Choose another, or add it again.");
            }
        }
    }

    /// <summary>What a stored record lacks does not hold up a change to another of its cells.</summary>
    private TableRow Checked(EntryRow row, bool isNew)
    {
        var read = AsSheetRow(row);
        foreach (var cell in row.Cells.Where(cell => isNew || cell.IsChanged))
        {
            var problems = read.Problems.Where(problem => problem.Column == cell.Column.Name).ToList();
            var isBeingTyped = cell.LookedUp is { IsBlank: false };
            cell.Errors.AddRange(problems.Where(problem => problem.IsError && !isBeingTyped).Select(problem => problem.Message));
            Warnings.AddRange(problems.Where(problem => !problem.IsError && cell.Text.Length > 0).Select(problem => problem.Message));
        }

        read.Problems.Clear();
        return read;
    }

    private TableRow AsSheetRow(EntryRow row)
    {
        var table = row.Table;
        var header = SheetHeader.Over(table, table.Columns.Select(column => column.Name));
        return new TableRow(header, new SheetRow(2, [.. table.Columns.Select(column => new Cell(TextOf(row, column)))]), check);
    }

    private string TextOf(EntryRow row, ProfileColumn column)
    {
        if (column == row.Table.Parent)
        {
            return entry.Main.Key.Text;
        }

        if (column.Path.Attribute is "published")
        {
            return isPublished ? "public" : "private";
        }

        return row[column].Text;
    }
}
