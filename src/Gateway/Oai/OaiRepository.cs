using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>What stands behind one base URL. A subclass says where its items are; paging by stamp is the same for all.</summary>
internal abstract class OaiRepository(CatalogueStore store)
{
    /// <summary>The base URL's path under the site's root.</summary>
    public abstract string Path { get; }

    /// <summary>What stands before the id in its items' identifiers.</summary>
    public virtual string LocalPrefix => "";

    public string CatalogueId => store.CatalogueId;

    public DateTime EarliestDatestamp => store.CreatedAt;

    protected CatalogueStore Store => store;

    public virtual string NameUnder(Identity identity) => identity.Name;

    /// <summary>The highest stamp given before a time, or 0; with no time, the highest of all.</summary>
    public abstract Task<long> LastStampBeforeAsync(DateTime? time, CancellationToken cancellation);

    /// <summary>
    /// Up to so many sets after a key, in rising order of keys above 0, and the number of all. None means no set hierarchy.
    /// </summary>
    public abstract Task<(List<(long Key, RecordSet Set)> Sets, int Total)> SetsAsync(
        long after, int limit, CancellationToken cancellation);

    public virtual async Task<OaiItem?> FindAsync(long id, string prefix, bool withMetadata, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Shape(Items(db, set: null, prefix).Where(item => item.Id == id), withMetadata).SingleOrDefaultAsync(cancellation);
    }

    public virtual async IAsyncEnumerable<OaiItem> ListAsync(
        ListToken place, int limit, bool withMetadata, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var db = store.Public();
        var items = Shape(Rest(db, place).OrderBy(item => item.Stamp), withMetadata).Take(limit);
        await foreach (var item in items.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            yield return item;
        }
    }

    /// <summary>The same items as <see cref="ListAsync"/> gives, from an index alone.</summary>
    public async Task<List<OaiKey>> KeysAsync(ListToken place, int limit, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Rest(db, place).OrderBy(item => item.Stamp).Take(limit)
            .Select(item => new OaiKey(item.Stamp, item.Id)).ToListAsync(cancellation);
    }

    /// <summary>A number that changes whenever any stamp does; null while a changed item has yet to get its new stamp.</summary>
    public virtual Task<long?> VersionAsync(LedgerMoment moment, CancellationToken cancellation) =>
        Task.FromResult<long?>(moment.LastSequence);

    public async Task<long> CountAsync(ListToken place, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Rest(db, place).LongCountAsync(cancellation);
    }

    /// <summary>All items, tombstones included, or those of a set and its descendants. They must be indexed by stamp.</summary>
    protected abstract IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix);

    /// <summary>A query that selects no content does not join the table that holds it.</summary>
    private static IQueryable<OaiItem> Shape(IQueryable<OaiItem> items, bool withMetadata) => withMetadata
        ? items
        : items.Select(item => new OaiItem
        {
            Id = item.Id,
            Stamp = item.Stamp,
            Datestamp = item.Datestamp,
            IsDeleted = item.IsDeleted,
            Sets = item.Sets,
            IsOriginal = item.IsOriginal,
        });

    private IQueryable<OaiItem> Rest(CatalogueContext db, ListToken place)
    {
        var (after, upTo, unwrittenAfter) = (place.After, place.UpTo, place.UnwrittenAfter);
        var items = Items(db, place.Set, place.Prefix).Where(item => item.Stamp > after && item.Stamp <= upTo);
        items = place.SkipsWritten ? items.Where(item => item.IsDeleted || item.IsOriginal) : items;
        return unwrittenAfter > after ? items.Where(item => item.Stamp > unwrittenAfter || !(item.IsDeleted || item.IsOriginal)) : items;
    }
}
