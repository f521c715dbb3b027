using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>The conflicts that wait for staff.</summary>
internal sealed class ConflictList(CatalogueStore store)
{
    /// <param name="sourceId">Null for all sources.</param>
    public async Task<int> CountAsync(int? sourceId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await Waiting(db, sourceId).SumAsync(row => row.Conflicts, cancellation);
    }

    /// <summary>The records that have them, oldest first.</summary>
    /// <param name="after">For the next page, the id of the last record on this one; else 0.</param>
    public async Task<List<StoredRecord>> RecordsAsync(int? sourceId, long after, int count, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var ids = await Waiting(db, sourceId).Select(row => row.Id + 0).Where(id => id > after).OrderBy(id => id).Take(count)
            .ToListAsync(cancellation);
        return await StoredRecord.LoadAsync(db, ids, cancellation);
    }

    // The sums, here and above, keep the database on the small index of conflicts, and off those of the source and the id.
    private static IQueryable<RecordRow> Waiting(CatalogueContext db, int? sourceId) =>
        db.Set<RecordRow>().Where(row => row.Conflicts > 0 && (sourceId == null || row.SourceId + 0 == sourceId));
}
