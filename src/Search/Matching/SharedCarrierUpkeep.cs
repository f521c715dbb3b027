using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>One round of matching's change to the table of <see cref="SharedCarrier"/>s.</summary>
internal sealed class SharedCarrierUpkeep(CatalogueContext db)
{
    private List<long> recordIds = [];
    private List<SharedCarrier> before = [];
    private List<SharedCarrier> after = [];

    /// <returns>The works that are, or were until now, held on a carrier that these records have a say in.</returns>
    public async Task<List<long>> FollowAsync(IEnumerable<long> changedRecordIds, CancellationToken cancellation)
    {
        recordIds = [.. changedRecordIds];
        after = await SharedCarriers.OfRecordsAsync(db, recordIds, cancellation);
        if (await db.Set<SharedCarrier>().AnyAsync(cancellation))
        {
            before = await Stored(db, recordIds).ToListAsync(cancellation);
        }

        return [.. before.Concat(after).Select(carrier => carrier.WorkId).Distinct()];
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        if (before.ToHashSet().SetEquals(after))
        {
            return;
        }

        await Stored(turn.Db, recordIds).ExecuteDeleteAsync(cancellation);
        await turn.InsertAsync(after, cancellation);
    }

    private static IQueryable<SharedCarrier> Stored(CatalogueContext db, List<long> ids) =>
        db.Set<SharedCarrier>().Where(row => EF.Parameter(ids).Contains(row.WorkId) || EF.Parameter(ids).Contains(row.RecordId));
}
