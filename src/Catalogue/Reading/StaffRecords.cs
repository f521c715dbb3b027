using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Reads whole records, private parts and originals included. Each comes with its source and its content.</summary>
public sealed class StaffRecords(CatalogueStore store)
{
    /// <summary>The record, even if it is deleted.</summary>
    public async Task<RecordRow?> FindAsync(long id, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await Whole(db.Set<RecordRow>()).SingleOrDefaultAsync(row => row.Id == id, cancellation);
    }

    /// <summary>Every record that is not deleted, or those of one source, by rising id and a page at a time.</summary>
    public IAsyncEnumerable<RecordRow> AllAsync(int? sourceId, CancellationToken cancellation) =>
        RecordPages.WalkAsync(store, sourceId, rows => Whole(rows.Where(row => !row.IsDeleted)), row => row.Id, cancellation);

    /// <summary>The same, and those that the source's rules leave out.</summary>
    internal IAsyncEnumerable<RecordRow> WithLeftOutAsync(int sourceId, CancellationToken cancellation) => RecordPages.WalkAsync(
        store, sourceId, rows => Whole(rows.Where(row => !row.IsDeleted || row.IsLeftOut)), row => row.Id, cancellation);

    private static IQueryable<RecordRow> Whole(IQueryable<RecordRow> rows) => rows.Include(row => row.Source).Include(row => row.Content);
}
