using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <param name="Key">Above 0. Sets are listed by rising key.</param>
internal sealed record ListedSet(long Key, RecordSet Set);

/// <param name="Total">How many sets there are in all. None means no set hierarchy.</param>
internal sealed record SetPage(List<ListedSet> Sets, int Total);

/// <summary>What stands behind one base URL. A subclass says where its items are; paging by sequence is the same for all.</summary>
internal abstract class OaiRepository(CatalogueStore store)
{
    /// <summary>The base URL's path under the site's root.</summary>
    public abstract string Path { get; }

    /// <summary>What stands before the id in its items' identifiers.</summary>
    public virtual string LocalPrefix => "";

    public string CatalogueId => store.CatalogueId;

    public DateTime EarliestDatestamp => store.CreatedAt;

    /// <summary>Who delivers its records, for the writers that say so.</summary>
    public virtual string? Provider => null;

    protected CatalogueStore Store => store;

    public virtual string NameUnder(Identity identity) => identity.Name;

    public virtual bool Serves(string prefix) => true;

    /// <summary>When something of its own last changed all that it writes in a format.</summary>
    public virtual DateTime FormatChangedAt(string prefix) => DateTime.MinValue;

    /// <summary>A moment from before anything of the answer was read, so that its time is a safe responseDate.</summary>
    public virtual Task<LedgerMoment> MomentAsync(Ledger ledger, CancellationToken cancellation) => ledger.ReadAsync(cancellation);

    /// <summary>The highest sequence given before a time, or 0; with no time, the highest of all.</summary>
    public abstract Task<long> LastSequenceBeforeAsync(DateTime? time, CancellationToken cancellation);

    /// <summary>Up to so many sets after a key.</summary>
    public abstract Task<SetPage> SetsAsync(long after, int limit, CancellationToken cancellation);

    public async Task<OaiItem?> FindAsync(long id, string prefix, bool withMetadata, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var found = Shape(Items(db, set: null, prefix).Where(item => item.Id == id), withMetadata).AsAsyncEnumerable();
        return await (withMetadata ? WithMetadata(found, cancellation) : found).SingleOrDefaultAsync(cancellation);
    }

    public async IAsyncEnumerable<OaiItem> ListAsync(
        ListToken page, int limit, bool withMetadata, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var db = store.Public();
        var items = Shape(Rest(db, page).OrderBy(item => item.Sequence), withMetadata).Take(limit).AsAsyncEnumerable();
        await foreach (var item in (withMetadata ? WithMetadata(items, cancellation) : items).WithCancellation(cancellation))
        {
            yield return item;
        }
    }

    /// <summary>The same items as <see cref="ListAsync"/> gives, from an index alone.</summary>
    public async Task<List<OaiKey>> KeysAsync(ListToken page, int limit, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Rest(db, page).OrderBy(item => item.Sequence).Take(limit)
            .Select(item => new OaiKey(item.Sequence, item.Id)).ToListAsync(cancellation);
    }

    /// <summary>That of the latest change to any item; null while a changed item has yet to get its new one.</summary>
    public virtual Task<long?> LastSequenceAsync(LedgerMoment moment, CancellationToken cancellation) =>
        Task.FromResult<long?>(moment.LastSequence);

    public async Task<long> CountAsync(ListToken page, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Rest(db, page).LongCountAsync(cancellation);
    }

    /// <summary>All items, tombstones included, or those of a set and its descendants. They must be indexed by sequence.</summary>
    protected abstract IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix);

    /// <summary>The same items, for a query that looks each up by its id.</summary>
    protected virtual IQueryable<OaiItem> ItemsById(CatalogueContext db, string? set, string prefix) => Items(db, set, prefix);

    /// <summary>Adds the metadata that the query of <see cref="Items"/> cannot give.</summary>
    protected virtual IAsyncEnumerable<OaiItem> WithMetadata(IAsyncEnumerable<OaiItem> items, CancellationToken cancellation) => items;

    /// <summary>A query that selects no content does not join the table that holds it.</summary>
    private static IQueryable<OaiItem> Shape(IQueryable<OaiItem> items, bool withMetadata) => withMetadata
        ? items
        : items.Select(item => new OaiItem
        {
            Id = item.Id,
            Sequence = item.Sequence,
            Datestamp = item.Datestamp,
            IsDeleted = item.IsDeleted,
            Sets = item.Sets,
            IsOriginal = item.IsOriginal,
            IsRedated = item.IsRedated,
        });

    /// <summary>The offers give the order, so that a page of a format that few records meet is still one range of an index.</summary>
    private static IQueryable<OaiItem> Offered(CatalogueContext db, IQueryable<OaiItem> items, int judgementId) =>
        from offer in db.Set<OfferRow>()
        where offer.JudgementId == judgementId
        join item in items on offer.ItemId equals item.Id
        where offer.LapsedAt != null || offer.Sequence == item.Sequence
        select new OaiItem
        {
            Id = item.Id,
            Sequence = offer.Sequence,
            Datestamp = offer.LapsedAt ?? item.Datestamp,
            IsDeleted = item.IsDeleted || !offer.IsOffered,
            Sets = item.Sets,
            IsOriginal = item.IsOriginal,
            IsRedated = offer.IsRedated,
            Xml = item.Xml,
            Origin = item.Origin,
        };

    private IQueryable<OaiItem> Rest(CatalogueContext db, ListToken page)
    {
        var items = page.Offers is { } offers
            ? Offered(db, ItemsById(db, page.Set, page.Prefix), offers.JudgementId)
            : Items(db, page.Set, page.Prefix);
        items = items.Where(item => item.Sequence > page.After && item.Sequence <= page.UpTo);
        if (page.SkipsWritten)
        {
            items = items.Where(item => (item.IsDeleted || item.IsOriginal) && !item.IsRedated);
        }

        if (page.UnwrittenAfter > page.After)
        {
            items = items.Where(item => item.Sequence > page.UnwrittenAfter || !(item.IsDeleted || item.IsOriginal) || item.IsRedated);
        }

        return items;
    }
}
