using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Compares the entity and statement tables with the rows that documents are laid out as, a page of records at a time.</summary>
internal sealed class RowCheck(CatalogueContext db, CheckReport report)
{
    private readonly Dictionary<long, string> identifiers = [];
    private readonly Dictionary<string, long> totals = [];
    private StoredRows page = new(db);

    public void Expect(RecordRow record, RecordDocument document, RecordDocument? view)
    {
        identifiers[record.Id] = record.Identifier;
        page.Expect(record.Id, RowLayout.Of(record, document, view));
    }

    /// <summary>Looks for the rows that have been expected since the last call.</summary>
    /// <returns>The ids of the records that lack any.</returns>
    public async Task<HashSet<long>> CompareAsync(CancellationToken cancellation)
    {
        foreach (var (table, rows) in BulkTable.Sort(db.Model, page.Expected))
        {
            totals[table.Name] = totals.GetValueOrDefault(table.Name) + rows.Count;
        }

        var wrong = new HashSet<long>();
        foreach (var (table, id, isLacking) in await page.CompareAsync(cancellation))
        {
            if (isLacking && wrong.Add(id))
            {
                report.Add(CheckedPart.Rows, $"The table {table} does not hold what the record {identifiers[id]} says.", id);
            }
        }

        identifiers.Clear();
        page = new StoredRows(db);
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
}
