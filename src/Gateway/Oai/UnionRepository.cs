using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>/oai/union: one item for each merged work. A merge updates one item and deletes the other; a split updates both.</summary>
internal sealed class UnionRepository(CatalogueStore store, IEnumerable<IRecordSetRule> rules) : OaiRepository(store)
{
    private readonly CatalogueRepository catalogue = new(store, rules);

    private readonly Func<CatalogueContext, CancellationToken, Task<long?>> lastSequenceIfCurrent = EF.CompileAsyncQuery(
        (CatalogueContext db, CancellationToken _) => db.Set<MatchProgress>()
            .Where(progress => !db.Set<RecordRow>().Any(row => row.Stamp > progress.Position))
            .Select(progress => (long?)progress.Version)
            .SingleOrDefault());

    public override string Path => "/oai/union";

    public override string LocalPrefix => "union/";

    public override string NameUnder(Identity identity) => $"{identity.Name} (merged works)";

    /// <summary>
    /// Datestamps rise with sequences, so halving the sequences finds the page without an index that every write would pay for.
    /// </summary>
    public override async Task<long> LastSequenceBeforeAsync(DateTime? time, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var high = await db.Set<MatchedWork>().MaxAsync(row => row.Stamp, cancellation) ?? 0;
        var low = time is null ? high : 0;
        while (low < high)
        {
            var middle = low + ((high - low + 1) / 2);
            var datestamp = await db.Set<MatchedWork>().Where(row => row.Stamp >= middle).OrderBy(row => row.Stamp)
                .Select(row => row.Datestamp).FirstAsync(cancellation);
            if (datestamp < time)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return high;
    }

    public override Task<SetPage> SetsAsync(long after, int limit, CancellationToken cancellation) =>
        catalogue.SetsAsync(after, limit, cancellation);

    public override async Task<long?> LastSequenceAsync(LedgerMoment moment, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        return await lastSequenceIfCurrent(db, cancellation);
    }

    protected override IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix)
    {
        var rows = db.Set<MatchedWork>().Where(row => row.Stamp != null);
        if (set is not null)
        {
            var itself = $" {set} ";
            var subset = $" {set}:";
            rows = rows.Where(row => (" " + row.Sets + " ").Contains(itself) || (" " + row.Sets).Contains(subset));
        }

        return rows.Select(row => new OaiItem
        {
            Id = row.WorkId,
            Sequence = row.Stamp!.Value,
            Datestamp = row.Datestamp,
            IsDeleted = row.Evidence == null || row.JoinedTo != null,
            Sets = row.Sets,
            IsOriginal = false,
            IsRedated = false,
            Xml = null,
            Origin = null,
        });
    }

    protected override IAsyncEnumerable<OaiItem> WithMetadata(IAsyncEnumerable<OaiItem> items, CancellationToken cancellation) =>
        MergedItems.WithMetadataAsync(Store, items, cancellation);
}
