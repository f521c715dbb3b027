using System.Globalization;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Compares the entity and statement tables with the rows that documents are laid out as, a page of records at a time.</summary>
internal sealed class RowCheck(CatalogueContext db, CheckReport report)
{
    /// <summary>These are filled in after the layout, from other records.</summary>
    private static readonly string[] FilledLater = [nameof(RelationRow.TargetId)];

    private readonly Dictionary<object, RecordRow> expected = [];
    private readonly Dictionary<string, long> totals = [];

    public void Expect(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        foreach (var row in RowLayout.Of(record, document, view))
        {
            expected[row] = record;
        }
    }

    /// <summary>Looks for the rows that have been expected since the last call.</summary>
    /// <returns>The ids of the records that lack any.</returns>
    public async Task<HashSet<long>> CompareAsync(CancellationToken cancellation)
    {
        var wrong = new HashSet<long>();
        foreach (var (table, rows) in BulkTable.Sort(db.Model, expected.Keys))
        {
            totals[table.Name] = totals.GetValueOrDefault(table.Name) + rows.Count;
            var stored = await StoredAsync(table, rows, cancellation);
            var missing = rows.Where(row => !stored.Contains(TextOf(table, at => table.Columns[at].ValueOf(row))));
            foreach (var record in missing.Select(row => expected[row]).Where(record => wrong.Add(record.Id)))
            {
                report.Add(CheckedPart.Rows, $"The table {table.Name} does not hold what the record {record.Identifier} says.", record.Id);
            }
        }

        expected.Clear();
        return wrong;
    }

    /// <summary>Once all that was expected has been found, a table with more rows has some that no document accounts for.</summary>
    public async Task FindStrayRowsAsync(CancellationToken cancellation)
    {
        foreach (var name in RowRemoval.LaidOutTables)
        {
            var counting = $"SELECT COUNT(*) AS \"Value\" FROM \"{name}\"";
            var stray = await db.Database.SqlQueryRaw<int>(counting).SingleAsync(cancellation) - totals.GetValueOrDefault(name);
            if (stray > 0)
            {
                report.Add(CheckedPart.Database, $"The table {name} has rows that belong to no record's document: {stray}.");
            }
        }
    }

    /// <summary>The same text for a row as it is laid out and as each database gives it back.</summary>
    private static string TextOf(BulkTable table, Func<int, object?> valueAt)
    {
        var compared = Enumerable.Range(0, table.Columns.Length).Where(at => !FilledLater.Contains(table.Columns[at].Name));
        return string.Join('\0', compared.Select(at => TextOf(valueAt(at))));
    }

    private static string TextOf(object? value) => value switch
    {
        null or DBNull => "",
        true => "=1",
        false => "=0",
        _ => "=" + Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private async Task<HashSet<string>> StoredAsync(BulkTable table, List<object> rows, CancellationToken cancellation)
    {
        var stored = new HashSet<string>();
        var key = Array.Find(table.Columns, column => column.Name == "Id") ?? table.Columns.First(column => column.Name == "EntityId");
        var ofTheseRecords = OfTheseRecords(table);
        foreach (var ids in rows.Select(key.ValueOf).Distinct().InPieces())
        {
            var condition = $" WHERE \"{key.Name}\" IN ({string.Join(',', ids)}){ofTheseRecords}";
            await foreach (var row in table.ReadAsync(db, condition, cancellation))
            {
                stored.Add(TextOf(table, row.GetValue));
            }
        }

        return stored;
    }

    /// <summary>An agent has statements from every record that describes it.</summary>
    private string OfTheseRecords(BulkTable table)
    {
        if (!StatementTables.Names.Contains(table.Name))
        {
            return "";
        }

        return $" AND \"RecordId\" BETWEEN {expected.Values.Min(record => record.Id)} AND {expected.Values.Max(record => record.Id)}";
    }
}
